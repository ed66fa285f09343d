/** A Nix string whose value is `text`, whatever that holds. */
export function nixString(text: string): string {
  return `"${text.replace(/["\\$]/g, "\\$&").replaceAll("\r", "\\r")}"`;
}

export function nixList(texts: readonly string[]): string {
  return `[ ${texts.map(nixString).join(" ")} ]`;
}

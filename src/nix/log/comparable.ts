/**
 * A message without what differs between two copies of a repository: where they lie, the numbers of lines and of
 * entries, and the store's hashes. `roots` are their folders.
 */
export function comparable(message: string, roots: readonly string[]): string {
  return roots
    .reduce((text, root) => text.replaceAll(`${root}/`, ""), message)
    .replace(/(?:\/[^\s/'"`‘]+)*\/(?:[0-9a-z]{32}-)+source\/|«[^»\n]*»\//g, "")
    .replace(/\b[0-9a-z]{32}-|(?<=\.nix)(?::\d+)+|(?<=\[definition )[^\]]*/g, "");
}

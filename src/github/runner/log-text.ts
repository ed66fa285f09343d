import { setSecret } from "@actions/core";

// biome-ignore lint/suspicious/noControlCharactersInRegex: it finds them
const controls = /(\x1b\[[\d;]*m|[\t\n])|\x1b\[[\d;?]*[A-Za-z]|\p{Cc}/gu;

/**
 * Text in which the runner finds no workflow command. It obeys `::` after any indentation and `##[` anywhere, and a lone
 * carriage return ends a line. Of control characters, only colours are kept.
 */
export function inert(text: string): string {
  return text
    .replace(/\r\n?/g, "\n")
    .replace(controls, "$1")
    .replaceAll("##[", "## [")
    .replace(/^(?=[^\S\n]*::)/gm, "| ");
}

/** Everything goes to standard output, because the runner does not keep the two streams in order. */
export function print(text: string): void {
  process.stdout.write(`${inert(text)}\n`);
}

/** Has the runner hide each secret: whole, line by line, and in the form that `print` would give it. */
export function maskSecrets(secrets: Iterable<string>): void {
  const parts = [...secrets].flatMap((secret) => [secret, ...secret.split(/[\r\n]/).map((line) => line.trim())]);
  for (const form of new Set([...parts, ...parts.map(inert)])) if (form.trim()) setSecret(form);
}

// What `echo` and `printf` print.
import { indirect, joined, type TracedText, textOf, withHoles, withValues } from "../traced-text.js";

const escapes: Readonly<Record<string, string>> = { n: "\n", t: "\t" };

export function echo(args: readonly TracedText[]): TracedText {
  const flags = /^-[neE]+$/.exec(withValues(args[0] ?? []))?.[0] ?? "";
  const line = joined(args.slice(flags ? 1 : 0));
  return [...(flags.includes("e") ? unescaped(line) : line), ...textOf(flags.includes("n") ? "" : "\n")];
}

/** The format repeats until the arguments are used up. `%q` and `%d` give nothing that could become code. */
export function printf(args: readonly TracedText[]): TracedText {
  const [format = [], ...left] = withValues(args[0] ?? []) === "--" ? args.slice(1) : args;
  if (withValues(format) === "-v") return [];
  const count = left.length;
  const convert = (conversion: string): TracedText => {
    if (conversion === "%%") return textOf("%");
    const arg = left.shift() ?? [];
    if (!/[sb]$/.test(conversion)) return textOf("0");
    return conversion.includes(".") ? indirect(arg, "part") : arg;
  };
  const rounds: TracedText[] = [];
  do rounds.push(replaced(unescaped(format), /%[-+ #\d.]*[a-z%]/gi, convert));
  while (left.length > 0 && left.length < count);
  return rounds.flat();
}

function unescaped(text: TracedText): TracedText {
  return replaced(text, /\\[nt\\"']/g, ([, char = ""]) => textOf(escapes[char] ?? char));
}

function replaced(text: TracedText, pattern: RegExp, replace: (found: string) => TracedText): TracedText {
  const pieces: TracedText[] = [];
  let at = 0;
  for (const { 0: found, index } of withHoles(text).matchAll(pattern)) {
    pieces.push(text.slice(at, index), replace(found));
    at = index + found.length;
  }
  return [...pieces, text.slice(at)].flat();
}

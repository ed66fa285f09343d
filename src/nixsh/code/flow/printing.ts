import { type Cell, filled, joined, outlined, relayed, type Text, textOf } from "../text.js";

const escapes: Readonly<Record<string, string>> = { n: "\n", t: "\t", "\\": "\\", '"': '"', "'": "'" };

/** What `echo` or `printf` prints. Undefined for any other program. */
export function printed(program: string, args: readonly Text[]): Text | undefined {
  if (program === "printf") {
    const [format = [], ...rest] = filled(args[0] ?? []) === "--" ? args.slice(1) : args;
    return filled(format) === "-v" ? [] : formatted(unescaped(format), rest);
  }
  if (program !== "echo") return undefined;
  const flags = /^-[neE]+$/.exec(filled(args[0] ?? []))?.[0] ?? "";
  const line = joined(args.slice(flags ? 1 : 0));
  return [...(flags.includes("e") ? unescaped(line) : line), ...textOf(flags.includes("n") ? "" : "\n")];
}

function replaced(text: Text, pattern: RegExp, replace: (found: string) => Text): Text {
  const pieces: Text[] = [];
  let at = 0;
  for (const { 0: found, index } of outlined(text).matchAll(pattern)) {
    pieces.push(text.slice(at, index), replace(found));
    at = index + found.length;
  }
  return [...pieces, text.slice(at)].flat();
}

function unescaped(text: Text): Text {
  return replaced(text, /\\[nt\\"']/g, (found) => textOf(escapes[found.slice(1)] ?? ""));
}

/** The format repeats until the arguments are used up. `%q` and the numbers give nothing that is active. */
function formatted(format: Text, args: readonly Text[]): Text {
  const left = [...args];
  const convert = (found: string): readonly Cell[] => {
    if (found === "%%") return textOf("%");
    const arg = left.shift() ?? [];
    if (!/[sb]$/.test(found)) return textOf("0");
    return found.includes(".") ? relayed(arg, "part") : arg;
  };
  const rounds: Text[] = [];
  do rounds.push(replaced(format, /%[-+ #\d.]*[a-z%]/gi, convert));
  while (left.length > 0 && left.length < args.length);
  return rounds.flat();
}

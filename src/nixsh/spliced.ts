import { basename } from "node:path";
import type { Span } from "../nix/syntax/tree.js";
import { outlineShell } from "../shell/commands.js";
import { hole } from "../shell/outline.js";
import { parseShebang } from "../system/shebang.js";
import { takesAnything } from "./code/judge.js";
import { type Cell, outlined, type Reader, type Text } from "./code/text.js";
import { type Use, usesInOtherScript, usesInScript } from "./code/uses.js";
import { commandOf, isShell } from "./script.js";
import { type ParsedScript, sketchScript } from "./sketch.js";

/** A declared variable in another program's code, with its offsets in the script's source. */
export interface Spliced extends Span, Reader {
  readonly name: string;
  /** Where the command that hands it on starts, if that is in this file. */
  readonly command?: number;
}

/** What some value would turn into code. The arguments are those of `undeclaredReads`. */
export function splicedVariables(text: string, nix?: ParsedScript): Spliced[] {
  if (!nix) {
    const declared = parseShebang(text)?.args.map((arg) => arg.text) ?? [];
    const cells = text.split("").flatMap((char, at) => (char === "\r" ? [] : { char, at }));
    return placed(inShell(cells, declared), (start, end) => ({ start, end }));
  }
  const sketch = sketchScript(text, nix, true);
  if (!sketch) return [];
  const cells = sketch.text.split("").map((char, at): Cell => {
    const splice = sketch.splices.get(at);
    return { char, at, value: splice && { ...splice, start: at, end: at + 1 } };
  });
  const interpreter = basename(commandOf(text)[0] ?? "");
  const uses = isShell(interpreter) ? inShell(cells, sketch.declared) : usesInOtherScript(cells, interpreter);
  return placed(uses, sketch.place);
}

function inShell(cells: Text, declared: readonly string[]): Use[] {
  return usesInScript(cells, outlineShell(outlined(cells)), (name, start, end) =>
    declared.includes(name) ? [[{ char: hole, at: start, value: { name, start, end, isRelayed: true } }]] : [],
  );
}

/** One for each place in the source, with the first program that reads it. */
function placed(uses: readonly Use[], place: (start: number, end: number) => Span | undefined): Spliced[] {
  const found = new Map<number, Spliced>();
  for (const use of uses) {
    const { value, reading, command } = use;
    const span = takesAnything(use) ? undefined : place(value.start, value.end);
    if (!span || found.has(span.start)) continue;
    const { where, advice } = reading;
    found.set(span.start, { ...span, name: value.name, where, advice, command: place(command, command + 1)?.start });
  }
  return [...found.values()].sort((a, b) => a.start - b.start);
}

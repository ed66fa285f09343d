import { basename } from "node:path";
import { hole } from "../shell/outline.js";
import { type VariableRead, variableUse } from "../shell/variables.js";
import { parseShebang } from "../system/text/shebang.js";
import { commandOf, isShell } from "./script.js";
import { type ParsedScript, sketchScript } from "./sketch.js";

/**
 * For the lint rule `undeclared-variable`: the reads of variables that a script does not declare,
 * set or give a default.
 * Without `nix`, the text is an sbash script. Scripts for other interpreters give nothing.
 */
export function undeclaredReads(text: string, nix?: ParsedScript): VariableRead[] {
  if (!nix) return unhandledReads(text, parseShebang(text)?.args.map((arg) => arg.text) ?? []);
  const sketch = isShell(basename(commandOf(text)[0] ?? "")) && sketchScript(text, nix);
  if (!sketch) return [];
  const reads = unhandledReads(sketch.text, sketch.declared).flatMap(({ name, start, end }) => {
    const span = sketch.place(start, end);
    // A name that runs into an interpolation is not the whole name.
    return span && sketch.text[end] !== hole ? [{ name, ...span }] : [];
  });
  // A fragment may be used twice.
  return [...new Map(reads.map((read) => [read.start, read])).values()].sort((a, b) => a.start - b.start);
}

function unhandledReads(text: string, declared: readonly string[]): VariableRead[] {
  const { reads, handled, unknownFrom } = variableUse(text.replaceAll("\r", " "));
  return reads.filter(({ name, start }) => start < unknownFrom && !handled.has(name) && !declared.includes(name));
}

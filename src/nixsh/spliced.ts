import { basename } from "node:path";
import type { Span } from "../nix/syntax/tree.js";
import { outlineShell } from "../shell/commands.js";
import { hole } from "../shell/outline.js";
import { parseShebang } from "../system/text/shebang.js";
import { usesInOtherScript, usesInShellScript } from "./code/search.js";
import { type TracedChar, type TracedText, withHoles } from "./code/traced-text.js";
import { type CodeUse, type Recipient, takesAnything } from "./code/uses.js";
import { commandOf, isShell } from "./script.js";
import { type ParsedScript, sketchScript } from "./sketch.js";

/** A declared variable in another program's code, with its offsets in the script's source. */
export interface VariableInCode extends Span, Recipient {
  readonly name: string;
  /** Where the command that hands it on starts, if that is in this file. */
  readonly command?: number;
}

/** For the lint rule `value-as-code`: the variables whose values could become code. Without `nix`, `text` is sbash. */
export function splicedVariables(text: string, nix?: ParsedScript): VariableInCode[] {
  if (!nix) {
    const declared = parseShebang(text)?.args.map((arg) => arg.text) ?? [];
    const traced = text.split("").flatMap((char, at) => (char === "\r" ? [] : { char, at }));
    return placed(inShell(traced, declared), (start, end) => ({ start, end }));
  }
  const sketch = sketchScript(text, nix, true);
  if (!sketch) return [];
  const traced = sketch.text.split("").map((char, at): TracedChar => {
    const variable = sketch.interpolated.get(at);
    return { char, at, value: variable && { ...variable, start: at, end: at + 1 } };
  });
  const interpreter = basename(commandOf(text)[0] ?? "");
  const uses = isShell(interpreter) ? inShell(traced, sketch.declared) : usesInOtherScript(traced, interpreter);
  return placed(uses, sketch.place);
}

function inShell(traced: TracedText, declared: readonly string[]): CodeUse[] {
  return usesInShellScript(traced, outlineShell(withHoles(traced)), (name, start, end) =>
    declared.includes(name) ? [[{ char: hole, at: start, value: { name, start, end, isIndirect: true } }]] : [],
  );
}

/** One for each place in the source, with the first program that reads it. */
function placed(uses: readonly CodeUse[], place: (start: number, end: number) => Span | undefined): VariableInCode[] {
  const found = new Map<number, VariableInCode>();
  for (const use of uses) {
    const { value, where, advice, command } = use;
    const span = takesAnything(use) ? undefined : place(value.start, value.end);
    if (!span || found.has(span.start)) continue;
    found.set(span.start, { ...span, name: value.name, where, advice, command: place(command, command + 1)?.start });
  }
  return [...found.values()].sort((a, b) => a.start - b.start);
}

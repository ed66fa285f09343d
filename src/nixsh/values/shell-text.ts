import { outlineShell } from "../../shell/commands.js";
import { type HereDocument, type Hole, hole, type Outline } from "../../shell/outline.js";
import { shellWord } from "../../shell/quote.js";
import type { Environment } from "../../system/processes/environment.js";
import { type TracedText, withHoles, withValues } from "../code/traced-text.js";
import type { CodeUse } from "../code/uses.js";
import { type Insertion, isPlain, refusalOf, type ScriptPiece, tracedTextOf } from "./insertion.js";
import { mayReadOwnPath, ownPathsIn, type ScriptPaths } from "./own-path.js";
import { completesName, nameBefore, pendingIn, staysText } from "./plain-values.js";
import { References, type ShellEdit } from "./references.js";

export interface ShellText {
  readonly text: string;
  /** Shell code that sets the variables that stand in `text` for its values. Empty if there are none. */
  readonly definitions: string;
}

/** Looks at where the values go. It gives the insertions as they must be written, and their uses in traps. */
export type CodeCheck = (
  text: TracedText,
  outline: Outline,
  insertions: ReadonlyMap<number, Insertion>,
  environment: Environment,
) => { insertions: ReadonlyMap<number, Insertion>; inTraps: readonly CodeUse[] };

/** How much of the code on either side tells what a plain value would be taken for. */
const maxAround = 200;
const asSyntax = {
  where: "where the shell reads it as syntax",
  advice: 'Read it at run time instead, as "$NAME".',
};

/** Writes a script so that each insertion arrives whole and the rest parses as it would without, or refuses a value. */
export function writeShell(
  pieces: readonly ScriptPiece[],
  environment: Environment,
  check: CodeCheck,
  paths?: ScriptPaths,
): ShellText {
  const code = pieces.map((piece) => (typeof piece === "string" ? piece : hole)).join("");
  const readsOwnPath = paths && mayReadOwnPath.test(code);
  if (!code.includes(hole) && !readsOwnPath) return { text: code, definitions: "" };
  const writer = new ShellWriter(code, environment);
  if (code.includes(hole)) writer.addInsertions(pieces, check);
  if (readsOwnPath) writer.addOwnPaths(paths);
  const ownName = readsOwnPath ? `BASH_ARGV0=${shellWord(paths.script)}\n` : "";
  return { text: writer.text(), definitions: ownName + writer.references.definitions };
}

class ShellWriter {
  readonly references: References;
  private readonly outline: Outline;
  private readonly edits: ShellEdit[] = [];
  /** The here-documents such as `<<'EOF'` that need a variable in them, and so must lose their quotes. */
  private readonly toUnquote = new Map<HereDocument, Hole>();

  constructor(
    private readonly code: string,
    private readonly environment: Environment,
  ) {
    this.outline = outlineShell(code);
    this.references = new References(this.outline, environment);
  }

  addInsertions(pieces: readonly ScriptPiece[], check: CodeCheck): void {
    const { traced, insertions } = tracedTextOf(pieces);
    const checked = check(traced, this.outline, insertions, this.environment);
    const holes = new Map(this.outline.holes.map((site) => [site.offset, site]));
    const traps = new Map(checked.inTraps.map((use) => [use.value.start, use]));
    for (const [offset, given] of checked.insertions) {
      const site = holes.get(offset);
      const at = site?.document?.delimiter.start ?? offset;
      const trap = traps.get(offset);
      const read = site?.quoting === "single" ? unescaped(given) : given;
      const insertion = trap ? this.inTrap(read, trap, at) : read;
      const { text, start } = this.write(insertion, site, traced, this.outline, at);
      if (site?.quoting === "verbatim" && site.document && text !== insertion.text)
        this.toUnquote.set(site.document, site);
      this.edits.push({ start: offset + start, end: offset + 1, text });
    }
  }

  /**
   * A trap's code is parsed twice.
   * So the script inserts, as data, the code that reads the value when the trap fires.
   */
  private inTrap(insertion: Insertion, { context: { trapHole: site }, code }: CodeUse, at: number): Insertion {
    const read = site?.quoting === "single" ? unescaped(insertion) : insertion;
    const { text, start } = this.write(read, site, code, outlineShell(withHoles(code)), at);
    // The dollar sign before it cannot be taken back here, but an empty string ends it as well.
    return text === read.text ? read : { name: insertion.name, text: start < 0 ? `""${text.slice(2)}` : text };
  }

  /**
   * The code for an insertion: the value itself, or a variable.
   * `start` is -1 if it also replaces the character before.
   */
  private write(
    insertion: Insertion,
    site: Hole | undefined,
    traced: TracedText,
    outline: Outline,
    at: number,
  ): { text: string; start: number } {
    const { text: value, name, isSecret } = insertion;
    if (!site || site.role === "syntax") {
      if (!/^[\w.-]+$/.test(value)) throw refusalOf(insertion, asSyntax);
      return { text: value, start: 0 };
    }
    const { offset, quoting } = site;
    const before = withValues(traced.slice(Math.max(0, offset - maxAround), offset));
    const after = withValues(traced.slice(offset + 1, offset + maxAround));
    const code = outline === this.outline ? this.code : withHoles(traced);
    const prefix = nameBefore(site, outline, code);
    const pending = /^(?:single|verbatim|comment)$/.test(quoting)
      ? undefined
      : pendingIn(code.slice(Math.max(0, offset - maxAround), offset));
    if (value !== "" && isPlain(value)) {
      const joins = prefix !== undefined && completesName(prefix, value + after, this.code, this.environment);
      const mayStay = (!isSecret && prefix === undefined) || (quoting === "none" && pending === "\\");
      if (joins || (mayStay && staysText(value, site, { before, after }))) return { text: value, start: 0 };
    }
    if (quoting === "none" && pending === "\\") throw refusalOf(insertion, asSyntax);
    const reference = referenceAt(site, `\${${this.references.variable(value, at, name)}?}`);
    // A `$` or a backslash before it must stay a character.
    if (pending === "$" && quoting !== "ansi") return { text: `\\$${reference}`, start: -1 };
    return { text: pending === "\\" ? `\\${reference}` : reference, start: 0 };
  }

  addOwnPaths(paths: ScriptPaths): void {
    for (const { start, end, means } of ownPathsIn(this.code, this.outline)) {
      const variable = this.references.variable(paths[means], start);
      this.edits.push({ start, end, text: this.code[start + 1] === "{" ? `\${${variable}` : `\${${variable}}` });
    }
  }

  text(): string {
    const { code } = this;
    const documents = [...this.toUnquote].flatMap(([document, { inBackticks }]) =>
      unquoting(code, document, inBackticks),
    );
    const all = [...this.references.inFunctions(code), ...this.edits, ...documents];
    all.sort((a, b) => a.start - b.start || a.end - b.end);
    const pieces = all.map(({ start, text }, index) => code.slice(all[index - 1]?.end ?? 0, start) + text);
    return pieces.join("") + code.slice(all.at(-1)?.end ?? 0);
  }
}

/** Between single quotes, the shell undoes `lib.escapeShellArg`. A variable must hold what is left. */
function unescaped(insertion: Insertion): Insertion {
  return insertion.escaping === "shell"
    ? { ...insertion, text: insertion.unescaped ?? "", escaping: undefined }
    : insertion;
}

/** An expansion that gives one word at that hole, also from inside single quotes. */
function referenceAt({ quoting, role, inBackticks }: Hole, expansion: string): string {
  // Between backticks, `\"` may or may not be a quote. This is one word either way.
  const word = inBackticks ? `\${__nixsh-"${expansion}"}` : `"${expansion}"`;
  if (quoting === "single") return `'${word}'`;
  if (quoting === "ansi") return `'${word}$'`;
  if (typeof role === "object") return expansion;
  return quoting === "none" || (inBackticks && quoting === "double") ? word : expansion;
}

/** Turns a here-document with a quoted delimiter into one that expands, and that has the same text of its own. */
function unquoting(code: string, { delimiter, start, end, after }: HereDocument, inBackticks: boolean): ShellEdit[] {
  let name = "NIXSH_END";
  while (code.includes(name)) name += "_";
  const escapes = [...code.slice(start, end).matchAll(inBackticks ? /\\[\\$`]|[\\$]/g : /[\\$`]/g)].map(
    ({ 0: found, index }) => {
      const char = found.slice(-1);
      return {
        start: start + index,
        end: start + index + found.length,
        text: inBackticks ? `\\\\\\${char}` : `\\${char}`,
      };
    },
  );
  const opening = { start: delimiter.start, end: delimiter.start + delimiter.text.length, text: name };
  return [opening, ...escapes, ...(after > end ? [{ start: end, end: after, text: name }] : [])];
}

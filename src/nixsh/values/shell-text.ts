import { outlineShell } from "../../shell/commands.js";
import { type HereDocument, type Hole, hole, type Outline } from "../../shell/outline.js";
import { shellWord } from "../../shell/quote.js";
import type { Environment } from "../../system/environment.js";
import { filled, outlined, type Reading, type Text, textOf } from "../code/text.js";
import { usesInScript } from "../code/uses.js";
import { cellsOf, guard, refusal } from "./guard.js";
import { isPlain, type Landing, type Piece } from "./landing.js";
import { mayReadOwnPath, ownPathsIn, type Paths } from "./own-path.js";
import { completesName, nameBefore, pendingIn, staysText } from "./plain.js";
import { References, type Replacement } from "./references.js";

export interface ShellText {
  readonly text: string;
  /** Shell code that sets the variables through which `text` refers to its landings. Empty if there are none. */
  readonly definitions: string;
}

/** How much of the code on either side tells what a plain value would be taken for. */
const context = 200;
const asSyntax = {
  where: "where the shell reads it as syntax",
  advice: 'VariableRead it at run time instead, as "$NAME".',
};

/** Writes a script so that each landing arrives whole and the rest parses as it would without, or refuses a value. */
export function writeShell(pieces: readonly Piece[], environment: Environment, paths?: Paths): ShellText {
  const code = pieces.map((piece) => (typeof piece === "string" ? piece : hole)).join("");
  const readsOwnPath = paths && mayReadOwnPath.test(code);
  if (!code.includes(hole) && !readsOwnPath) return { text: code, definitions: "" };
  const writer = new ShellWriter(code, environment);
  if (code.includes(hole)) writer.addLandings(pieces);
  if (readsOwnPath) writer.addOwnPaths(paths);
  const ownName = readsOwnPath ? `BASH_ARGV0=${shellWord(paths.script)}\n` : "";
  return { text: writer.text(), definitions: ownName + writer.references.definitions };
}

class ShellWriter {
  readonly references: References;
  private readonly outline: Outline;
  private readonly replacements: Replacement[] = [];
  /** The here-documents with a quoted delimiter that need a reference. */
  private readonly opened = new Map<HereDocument, Hole>();

  constructor(
    private readonly code: string,
    private readonly environment: Environment,
  ) {
    this.outline = outlineShell(code);
    this.references = new References(this.outline, environment);
  }

  addLandings(pieces: readonly Piece[]): void {
    const { cells, landings } = cellsOf(pieces);
    const uses = usesInScript(cells, this.outline, (name) => this.exported(name));
    const holes = new Map(this.outline.holes.map((spot) => [spot.offset, spot]));
    const traps = new Map(uses.flatMap(({ value, reading }) => (reading.trapSpot ? [[value.start, reading]] : [])));
    for (const [offset, given] of guard(uses, landings, this.environment)) {
      const spot = holes.get(offset);
      const at = spot?.document?.delimiter.start ?? offset;
      const trap = traps.get(offset);
      const read = spot?.quoting === "single" ? unescaped(given) : given;
      const landing = trap ? this.inTrap(read, trap, at) : read;
      const { text, start } = this.write(landing, spot, cells, this.outline, at);
      if (spot?.quoting === "verbatim" && spot.document && text !== landing.text) this.opened.set(spot.document, spot);
      this.replacements.push({ start: offset + start, end: offset + 1, text });
    }
  }

  /** `$NAME` is the script's own business, but it may hold a program's name, its options or some of its code. */
  private exported(name: string): Text[] {
    return Object.hasOwn(this.environment, name) ? [textOf(this.environment[name] ?? "")] : [];
  }

  /** A trap's text is parsed when it fires, so what lands in the text is the code of a reference. */
  private inTrap(landing: Landing, { trapSpot: spot, code }: Reading, at: number): Landing {
    const read = spot?.quoting === "single" ? unescaped(landing) : landing;
    const { text, start } = this.write(read, spot, code, outlineShell(outlined(code)), at);
    // The dollar sign before it cannot be taken back here, but an empty string ends it as well.
    return text === read.text ? read : { name: landing.name, text: start < 0 ? `""${text.slice(2)}` : text };
  }

  /** The code for a landing, and where it starts: at its hole, or one before. */
  private write(
    landing: Landing,
    spot: Hole | undefined,
    cells: Text,
    outline: Outline,
    at: number,
  ): { text: string; start: number } {
    const { text: value, name, isSecret } = landing;
    if (!spot || spot.role === "syntax") {
      if (!/^[\w.-]+$/.test(value)) throw refusal(landing, asSyntax);
      return { text: value, start: 0 };
    }
    const { offset, quoting } = spot;
    const before = filled(cells.slice(Math.max(0, offset - context), offset));
    const after = filled(cells.slice(offset + 1, offset + context));
    const code = outline === this.outline ? this.code : outlined(cells);
    const prefix = nameBefore(spot, outline, code);
    const pending = /^(?:single|verbatim|comment)$/.test(quoting)
      ? undefined
      : pendingIn(code.slice(Math.max(0, offset - context), offset));
    if (isPlain(value)) {
      const joins = prefix !== undefined && completesName(prefix, value + after, this.code, this.environment);
      const mayStay = (!isSecret && prefix === undefined) || (quoting === "none" && pending === "\\");
      if (joins || (mayStay && staysText(value, spot, { before, after }))) return { text: value, start: 0 };
    }
    if (quoting === "none" && pending === "\\") throw refusal(landing, asSyntax);
    const reference = referenceAt(spot, `\${${this.references.variable(value, at, name)}?}`);
    // What precedes must not join the reference.
    if (pending === "$" && quoting !== "ansi") return { text: `\\$${reference}`, start: -1 };
    return { text: pending === "\\" ? `\\${reference}` : reference, start: 0 };
  }

  addOwnPaths(paths: Paths): void {
    for (const { start, end, means } of ownPathsIn(this.code, this.outline)) {
      const variable = this.references.variable(paths[means], start);
      this.replacements.push({ start, end, text: this.code[start + 1] === "{" ? `\${${variable}` : `\${${variable}}` });
    }
  }

  text(): string {
    const { code } = this;
    const documents = [...this.opened].flatMap(([document, { inBackticks }]) => unquoting(code, document, inBackticks));
    const all = [...this.references.travelling(code), ...this.replacements, ...documents];
    all.sort((a, b) => a.start - b.start || a.end - b.end);
    const pieces = all.map(({ start, text }, index) => code.slice(all[index - 1]?.end ?? 0, start) + text);
    return pieces.join("") + code.slice(all.at(-1)?.end ?? 0);
  }
}

function unescaped(landing: Landing): Landing {
  return landing.escaping === "shell" ? { ...landing, text: landing.unescaped ?? "", escaping: undefined } : landing;
}

function referenceAt({ quoting, role, inBackticks }: Hole, expansion: string): string {
  // Between backticks, `\"` may or may not be a quote. This is one word either way.
  const word = inBackticks ? `\${__nixsh-"${expansion}"}` : `"${expansion}"`;
  if (quoting === "single") return `'${word}'`;
  if (quoting === "ansi") return `'${word}$'`;
  if (typeof role === "object") return expansion;
  return quoting === "none" || (inBackticks && quoting === "double") ? word : expansion;
}

/** Turns a here-document with a quoted delimiter into one that expands, and that has the same text of its own. */
function unquoting(code: string, { delimiter, start, end, after }: HereDocument, inBackticks: boolean): Replacement[] {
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

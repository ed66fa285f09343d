import type { FlakeSources, Place } from "../../../nix/log/sources.js";
import { canSpell } from "../../../nix/log/throw-site.js";
import { isVerbatim } from "../../../nix/syntax/strings.js";
import type { NixString, Node } from "../../../nix/syntax/tree.js";
import { walk } from "../../../nix/syntax/walk.js";
import type { SourceText } from "../../../system/text/source-text.js";

/** Text between a line's interpolations. `offsets` has the source offset of each character, and of what follows. */
interface Literal {
  text: string;
  readonly offsets: number[];
}

/** A Nix string or a shell file that a built script may have come from. */
interface Origin {
  readonly file: string;
  readonly source: SourceText;
  readonly lines: readonly (readonly Literal[])[];
  readonly node?: Node;
}

/** A position in a script that a build wrote. */
export interface InScript {
  readonly name: string;
  /** The script's lines, as far as they are known. */
  readonly lines: readonly (string | undefined)[];
  readonly line: number;
  readonly column: number;
}

const shellFile = /\.(?:ba)?sh$|(?:^|\/)[^./]+$/;

/**
 * Finds the source of a line of a built script. The writers' headers differ between nixpkgs releases, and an
 * interpolation may add lines, so this goes by the text: the line with the most matching neighbours wins.
 */
export async function placeInSource(script: InScript, sources: FlakeSources): Promise<Place | undefined> {
  const wanted = script.lines[script.line - 1];
  if (!wanted?.trim()) return undefined;
  let best: { score: number; place: Place } | undefined;
  for (const origin of await findOrigins(wanted, sources)) {
    for (const [index, literals] of origin.lines.entries()) {
      if (!canSpell(textsOf(literals), wanted)) continue;
      const agreeing = countAgreeing(origin, index, script, -1) + countAgreeing(origin, index, script, 1);
      const spelled = textsOf(literals).join("").length / wanted.length;
      const score = agreeing + spelled + (isNamed(origin, script.name) ? 1.5 : 0);
      if (best && score <= best.score) continue;
      const offset = offsetIn(literals, wanted, [...wanted].slice(0, script.column - 1).join("").length);
      best = { score, place: { file: origin.file, ...origin.source.position(offset) } };
    }
  }
  return best?.place;
}

async function findOrigins(wanted: string, sources: FlakeSources): Promise<Origin[]> {
  const origins: Origin[] = [];
  const words = wanted.match(/\w+/g) ?? [""];
  for (const { file, source, root } of await sources.parsed((text) => words.some((word) => text.includes(word)))) {
    walk(root, (node) => {
      if (node.kind !== "string") return;
      const isRelated = node.parts.some(
        (part) => part.kind === "text" && words.some((word) => part.value.includes(word)),
      );
      if (isRelated) origins.push({ file, source, node, lines: linesOfString(node) });
    });
  }
  // `text = builtins.readFile ./deploy.sh`
  for (const file of (await sources.files()).filter((name) => shellFile.test(name))) {
    const source = sources.read(file);
    if (!source?.text.includes(wanted)) continue;
    const lines = new LineSplitter();
    lines.add(source.text, (index) => index);
    origins.push({ file, source, lines: lines.end(source.text.length) });
  }
  return origins;
}

function linesOfString({ parts, end }: NixString): Literal[][] {
  const lines = new LineSplitter();
  for (const part of parts) {
    if (part.kind === "interpolation") lines.interpolate(part.start);
    else for (const run of part.runs) lines.add(run.text, (index) => run.start + (isVerbatim(run) ? index : 0));
  }
  return lines.end(end);
}

class LineSplitter {
  private literal: Literal = { text: "", offsets: [] };
  private readonly lines: Literal[][] = [[this.literal]];

  add(text: string, offsetOf: (index: number) => number): void {
    for (let index = 0; index < text.length; index++) {
      this.literal.offsets.push(offsetOf(index));
      if (text[index] === "\n") this.lines.push([this.next()]);
      else if (text[index] !== "\r") this.literal.text += text[index];
    }
  }

  interpolate(offset: number): void {
    this.literal.offsets.push(offset);
    this.lines.at(-1)?.push(this.next());
  }

  end(offset: number): Literal[][] {
    this.literal.offsets.push(offset);
    return this.lines;
  }

  private next(): Literal {
    this.literal = { text: "", offsets: [] };
    return this.literal;
  }
}

function textsOf(literals: readonly Literal[]): string[] {
  return literals.map(({ text }) => text);
}

/** How many lines in a row, in one direction, are the same in the origin and in the script. */
function countAgreeing({ lines }: Origin, index: number, script: InScript, step: 1 | -1): number {
  for (let distance = 1; ; distance++) {
    const literals = lines[index + step * distance];
    const built = script.lines[script.line - 1 + step * distance];
    if (!literals || built === undefined) return distance - 1;
    const texts = textsOf(literals);
    const isBlank = texts.every((text) => !text.trim());
    if (!(isBlank ? texts.length > 1 || !built.trim() : canSpell(texts, built))) return distance - 1;
  }
}

/** Whether the call around the string gives the script's name. */
function isNamed({ source, node }: Origin, name: string): boolean {
  let call = node;
  while (call && call.kind !== "call") call = call.parent;
  return call !== undefined && source.text.slice(call.start, call.end).includes(`"${name}"`);
}

/** The source offset of the character at `index` of the built line. Inside an interpolation, that of its `${`. */
function offsetIn(literals: readonly Literal[], built: string, index: number): number {
  let [from, offset] = [0, 0];
  for (const [number, { text, offsets }] of literals.entries()) {
    const isLast = number > 0 && number === literals.length - 1;
    const start = isLast ? built.length - text.length : built.indexOf(text, from);
    if (index < start) break;
    offset = offsets[Math.min(index - start, text.length)] ?? offset;
    from = start + text.length;
  }
  return offset;
}

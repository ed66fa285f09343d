import { outlineShell } from "../../shell/commands.js";
import { assignment, covers, hole, invocation, programName, type Spot, unquoted } from "../../shell/outline.js";
import { shellWord } from "../../shell/quote.js";
import type { Environment } from "../../system/environment.js";
import { ValueRefused } from "../refusal.js";
import { isPlain, type Landing, type Piece, withHoles } from "./landing.js";

export interface ShellText {
  readonly text: string;
  /** Shell code that sets the variables through which `text` refers to its landings. Empty if there are none. */
  readonly definitions: string;
}

const shells = /^(?:ba|da|k|z)?sh$/;
const numericTest = /^-(?:eq|ne|lt|le|gt|ge|v)$/;
/** Programs to which a here-document is data. */
const readers = /^(?:base64|cat|curl|git|gh|grep|head|jq|mapfile|read|readarray|sort|tail|tee|tr|wc|)$/;

export function isShell(name: string): boolean {
  return /^(?:ba|da)?sh$/.test(name);
}

/**
 * Writes each landing as a reference to a shell variable, in the form that its quoting needs. The shell never runs
 * what a variable holds, so even a misjudged spot could garble a value but not run it.
 */
export function writeShell(pieces: readonly Piece[], environment: Environment): ShellText {
  const { text: outlined, offsets } = withHoles(pieces);
  const spots = new Map(outlineShell(outlined).spots.map((spot) => [spot.offset, spot]));
  const variables = new Map<string, string>();
  const definitions: string[] = [];
  // An exported function runs in another shell, which must have the values too.
  const keyword = /\bexport\s+-f/.test(outlined) ? "export " : "";

  const refer = (name: string, value: string): string => {
    if (!variables.has(value)) {
      const variable = `__nixsh_${variables.size}`;
      // Taking it from the environment keeps a secret off the disk.
      const isExported = /^\w+$/.test(name) && environment[name] === value;
      definitions.push(`${keyword}${variable}=${isExported ? `"$${name}"` : shellWord(value)}\n`);
      variables.set(value, `\${${variable}}`);
    }
    return variables.get(value) ?? "";
  };

  const written = pieces.map((piece, index) =>
    typeof piece === "string" ? piece : writeLanding(piece, spots.get(offsets[index] ?? 0), outlined, refer),
  );
  return { text: written.join(""), definitions: definitions.join("") };
}

function writeLanding(
  landing: Landing,
  spot: Spot | undefined,
  text: string,
  refer: (name: string, value: string) => string,
): string {
  if (spot?.quoting === "comment") return landing.name;
  const obstacle = spot && obstacleAt(spot, text);
  if (!isPlain(landing.text)) {
    const danger = spot ? (obstacle ?? dangerAt(spot)) : "in a place that is not understood";
    if (danger) throw refusal(landing, danger);
  }
  if (!spot || obstacle) return landing.text;
  const reference = refer(landing.name, spot.quoting === "single" ? (landing.unescaped ?? landing.text) : landing.text);
  if (spot.quoting === "single") return `'"${reference}"'`;
  if (spot.quoting === "ansi") return `'"${reference}"$'`;
  if (spot.quoting === "none") return `"${reference}"`;
  // What precedes must not join the reference.
  const pending = pendingCharacter(text, spot.offset);
  return `${pending === "\\" ? "\\" : pending === "$" ? '""' : ""}${reference}`;
}

/** The backslash or dollar sign before `offset`, if it is not escaped itself. */
function pendingCharacter(text: string, offset: number): string | undefined {
  const last = text[offset - 1];
  if (last !== "\\" && last !== "$") return undefined;
  let start = offset - 1;
  while (text[start - 1] === "\\") start--;
  return (offset - start) % 2 === 1 ? last : undefined;
}

function refusal({ name }: Landing, danger: string): ValueRefused {
  const reason = `The value of ${name} holds special characters, and \${${name}} stands ${danger}, where they could become code.`;
  return new ValueRefused(
    "unsafe-value",
    name,
    `${reason} Hand it over as data instead, as in the argument "$${name}".`,
  );
}

/** Completes "… stands", where a reference would not give the value. */
function obstacleAt({ quoting, computed, offset }: Spot, text: string): string | undefined {
  if (computed) return "in arithmetic, a subscript or a pattern of ${…}";
  if (quoting === "verbatim") return "in a here-document with a quoted delimiter";
  return quoting !== "single" && quoting !== "double" && pendingCharacter(text, offset)
    ? "right after \\ or $"
    : undefined;
}

/** Completes "… stands", where the command would take the value for code. */
function dangerAt({ command, offset, quoting }: Spot): string | undefined {
  const words = invocation(command);
  const index = words.findIndex((word) => covers(word, offset));
  const [first, ...args] = words;
  const word = words[index];
  const program = programName(first);
  if (quoting === "document" && !readers.test(program)) return `in a here-document for ${program}`;
  if (!word || index === 0) return undefined;
  const before = words.slice(1, index).map(unquoted);
  if (program === "eval" || program === "let" || (program === "trap" && index <= 2)) return `in the code of ${program}`;
  const shell = words.slice(0, index).findLastIndex((other) => shells.test(programName(other)));
  const isShellCode = shell >= 0 && /^-[a-z]*c[a-z]*$/.test(before.at(-1) ?? "");
  if (isShellCode) return `in the code of ${programName(words[shell])} -c`;
  const isNumber =
    program === "[["
      ? [words[index - 1], words[index + 1]].some((other) => numericTest.test(other?.text ?? ""))
      : /^(?:declare|local|typeset)$/.test(program) && args.some(({ text }) => /^-\w*[in]/.test(text));
  if (isNumber) return "where bash computes a number";
  const isName =
    /^(?:declare|local|typeset|unset|read)$/.test(program) && word.text.replace(/["']/g, "").startsWith(hole);
  return isName && !assignment.test(word.text) && !before.at(-1)?.endsWith("p")
    ? "as the name of a variable"
    : undefined;
}

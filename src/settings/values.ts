import { UsageError } from "../system/errors.js";
import type { Environment } from "../system/processes/environment.js";
import { SourceText } from "../system/text/source-text.js";

// No message here quotes its input: a slip in either may put a secret anywhere in the text.

type Input = "vars" | "secrets" | "push-secrets";

const variableName = /^[A-Za-z_][\w-]*$/;
const ignorable = /(?:\s|#.*)*/y;
const assignment = /(?:export[ \t]+)?([A-Za-z_][\w-]*)[ \t]*=[ \t]*/y;
/** Quotes count only around the whole value, which may then span lines. */
const quotedValue = /(?:"((?:[^"\\]|\\.)*)"|'([^']*)')(?:[ \t]+#[^\n]*|[ \t]*)(?=\n|$)/sy;
const jsonToken = /"(?:[^"\\]|\\.)*"|-?\d[\d.eE+-]*/g;

/** `Fix #12` and `Post to #general` do not look like a value with a comment. */
const looksCommented = /(?:^|\s)#+(?:\s|$)|(?:\s\s|\t)#|^\S+ #\D/;

type Warn = (message: string) => void;

/** A JSON object, or `NAME=value` lines. */
export function readVars(given: string, warn?: Warn): Map<string, string> {
  const text = normalised(given);
  return readJson("vars", text) ?? readAssignments("vars", text, warn);
}

/** Names, whose values come from `environment`, or else the forms that `readVars` takes. */
export function readSecrets(
  given: string,
  environment: Environment,
  input: Input = "secrets",
  warn?: Warn,
): Map<string, string> {
  const text = normalised(given);
  const json = readJson(input, text);
  if (json) return json;
  if (matchAt(assignment, text, skipIgnorable(text, 0))) return readAssignments(input, text, warn);
  const names = text.replace(/#.*/g, "").match(/[^\s,]+/g) ?? [];
  const wrong = names.findIndex((name) => !variableName.test(name));
  if (wrong >= 0) {
    throw new UsageError(
      `Input "${input}" must be names of variables or a JSON object, and word ${wrong + 1} is not a name. ` +
        'Pass the value in the step\'s "env", and only its name here.',
    );
  }
  return new Map(names.map((name) => [name, Object.hasOwn(environment, name) ? (environment[name] ?? "") : ""]));
}

function normalised(text: string): string {
  return text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
}

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

function skipIgnorable(text: string, offset: number): number {
  return offset + (matchAt(ignorable, text, offset)?.[0].length ?? 0);
}

function readAssignments(input: Input, text: string, warn?: Warn): Map<string, string> {
  const values = new Map<string, string>();
  const refuse = (offset: number, fault: string): never => {
    const { line } = new SourceText(text).position(offset);
    throw new UsageError(`Input "${input}" must be a JSON object or NAME=value lines, and line ${line} ${fault}.`);
  };
  for (let at = skipIgnorable(text, 0); at < text.length; at = skipIgnorable(text, at)) {
    const [head = "", name = ""] = matchAt(assignment, text, at) ?? refuse(at, "is neither");
    at += head.length;
    const quoted = matchAt(quotedValue, text, at);
    const raw = quoted?.[0] ?? matchAt(/[^\n]*/y, text, at)?.[0] ?? "";
    if (!quoted && /^(?:"[^"]*|'[^']*)$/.test(raw)) refuse(at, "opens a quote that is not closed");
    const value = quoted ? (quoted[1]?.replace(/\\(["\\$`])/g, "$1") ?? quoted[2] ?? "") : raw.trimEnd();
    if (!quoted && value !== "#" && looksCommented.test(value)) {
      warn?.(
        `In input "${input}", the value of ${name} includes the # and what follows it. ` +
          "Move a comment to a line of its own, or put the value in quotes.",
      );
    }
    values.set(name, storable(input, name, value));
    at += raw.length;
  }
  return values;
}

/** Undefined when the text is not meant as JSON. */
function readJson(input: Input, text: string): Map<string, string> | undefined {
  const trimmed = text.trim();
  if (trimmed === "null") return new Map();
  if (trimmed === "Object") {
    throw new UsageError(
      `Input "${input}" is the word "Object". Write \${{ toJSON(${input === "vars" ? "vars" : "secrets"}) }} to pass a context.`,
    );
  }
  if (!/^[{["]/.test(trimmed)) return undefined;
  const parsed = parseJson(input, text);
  if (typeof parsed !== "object" || parsed === null || Array.isArray(parsed)) {
    throw new UsageError(`Input "${input}" is JSON, but not an object of names and values.`);
  }
  const entries = Object.entries(JSON.parse(withNumbersQuoted(text)) as Record<string, unknown>);
  return new Map(
    entries.map(([name, value]) => {
      if (typeof value === "object" && value !== null) {
        throw new UsageError(`In input "${input}", ${JSON.stringify(name)} must be a string, a number or a boolean.`);
      }
      return [name, storable(input, name, String(value ?? ""))];
    }),
  );
}

function parseJson(input: Input, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const offset = /at position (\d+)/.exec(String(error))?.[1];
    const place = offset === undefined ? undefined : new SourceText(text).position(Number(offset));
    const where = place ? ` at line ${place.line}, column ${place.column}` : "";
    throw new UsageError(`Input "${input}" is not valid JSON${where}. Write each value as \${{ toJSON(…) }}.`);
  }
}

/** As numbers, 1.10 and a twenty-digit account would lose digits. */
function withNumbersQuoted(json: string): string {
  return json.replace(jsonToken, (token) => (/^[-\d]/.test(token) ? `"${token}"` : token));
}

function storable(input: Input, name: string, value: string): string {
  if (!value.includes("\0")) return Buffer.from(value).toString();
  throw new UsageError(`In input "${input}", ${JSON.stringify(name)} holds a NUL character, which no variable can.`);
}

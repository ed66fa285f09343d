import { ValueRefused } from "../refusal.js";
import { isPlain, type Landing, type Piece } from "./landing.js";

const readings: readonly [RegExp, (name: string) => string][] = [
  [/^(?:python|pypy)/, (name) => `os.environ["${name}"]`],
  [/^(?:node|deno|bun)/, (name) => `process.env.${name}`],
  [/^ruby/, (name) => `ENV["${name}"]`],
  [/^perl/, (name) => `$ENV{${name}}`],
  [/awk$/, (name) => `ENVIRON["${name}"]`],
];

/** The text of a script in a language whose quoting we do not know. Only plain values and plain prose may land in it. */
export function writeOther(pieces: readonly Piece[], interpreter: string): string {
  let text = "";
  for (const piece of pieces) {
    if (typeof piece !== "string" && !isHarmless(piece, text)) throw refusal(piece, interpreter);
    text += typeof piece === "string" ? piece : piece.text;
  }
  return text;
}

function isHarmless({ text }: Landing, before: string): boolean {
  const line = before.slice(before.lastIndexOf("\n") + 1);
  const isInString = /["']/.test(line.replace(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|(["'].*)/g, "$1"));
  return isPlain(isInString ? text.replace(/[ !?]/g, "") : text);
}

function refusal({ name }: Landing, interpreter: string): ValueRefused {
  const reading = readings.find(([language]) => language.test(interpreter))?.[1](name) ?? `the variable ${name}`;
  const reason = `The value of ${name} holds special characters, which could become ${interpreter} code where \${${name}} stands.`;
  return new ValueRefused("unsafe-value", name, `${reason} Read it from the environment instead, as ${reading}.`);
}

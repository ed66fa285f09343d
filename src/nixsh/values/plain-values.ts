import { type Hole, invocation, type Outline, unquoted } from "../../shell/outline.js";
import { variableUse } from "../../shell/variables.js";
import type { Environment } from "../../system/processes/environment.js";

const reserved = /^(?:if|then|elif|else|fi|while|until|do|done|for|select|in|case|esac|function|coproc|time)$/;
const testOperator = /^(?:[=!]?=|=~|[<>]|&&|\|\||\]\]|-(?:eq|ne|lt|le|gt|ge|nt|ot|ef))(?:\s|$|;)/;

/** The code on either side of a hole, with the other values in it. */
export interface Around {
  readonly before: string;
  readonly after: string;
}

/** The backslash or dollar sign that ends `before`, if it is not escaped itself. It would act on what comes next. */
export function pendingIn(before: string): string | undefined {
  const [, backslashes = "", dollars = ""] = /(\\*)(\$*)$/.exec(before.slice(-64)) ?? [];
  if (!dollars) return backslashes.length % 2 === 1 ? "\\" : undefined;
  return (dollars.length - (backslashes.length % 2)) % 2 === 1 ? "$" : undefined;
}

/**
 * Whether a plain value can stand in the text as it is, which also lets it be a name, or an end of `{1..N}`.
 * It cannot where the shell would take it, or a part of it, for syntax. Each comment below gives such a value.
 */
export function staysText(
  value: string,
  { quoting, role, document, command }: Hole,
  { before, after }: Around,
): boolean {
  if (document) {
    // `EOF` would end the here-document.
    const line = before.slice(before.lastIndexOf("\n") + 1) + value + after.split("\n", 1)[0];
    if (line.replace(/^\t+/, "") === unquoted(document.delimiter)) return false;
  }
  // `a/b` in `${text/…/new}` would end the pattern.
  if (role === "pattern") return !/^[%,]|\//.test(value) || quoting !== "none";
  // `-1` in `${text:…}` would make the operator `:-`.
  if (typeof role === "object") return /^\w/.test(value);
  if (quoting === "ansi") return pendingIn(before) !== "\\";
  if (quoting !== "none" || pendingIn(before) === "\\") return true;
  const [left, right] = [/[^\s;&|()<>]*$/.exec(before)?.[0] ?? "", /^[^\s;&|()<>]*/.exec(after)?.[0] ?? ""];
  const word = left + value + right;
  // `-n` in `[[ … == a ]]` would be a test.
  if (command.words[0]?.text === "[[")
    return !(word.startsWith("-") && testOperator.test(after.slice(right.length).trimStart()));
  // `2` in `echo …>file` would be a file descriptor.
  if (/^\d+$/.test(word)) return !/^[<>]/.test(after.slice(right.length)) || invocation(command)[0]?.text === "\0";
  // `a,b` in `{x,…}` would add an item. In `{…}` alone, that is what the script asks for.
  const isOwnList = left.endsWith("{") && right.startsWith("}");
  if (/,|\.\./.test(value) && left.includes("{") && right.includes("}") && !isOwnList) return false;
  // `done` would be a keyword, and `a=b` an assignment.
  return !reserved.test(word) && !(value.includes("=") && !left.includes("="));
}

/**
 * Whether a plain value after `$` or `$NAME` is meant to complete a variable's name, as in `$URL_${STAGE}`.
 * Anywhere else it would turn the variable before it into one that is empty.
 */
export function completesName(prefix: string, rest: string, text: string, environment: Environment): boolean {
  const { handled } = variableUse(text);
  const isKnown = (name: string): boolean => handled.has(name) || Object.hasOwn(environment, name);
  return !isKnown(prefix) && (isKnown(prefix + (/^\w*/.exec(rest)?.[0] ?? "")) || prefix.endsWith("_"));
}

/** The name of the variable directly before a hole, as `x` in `$x${NAME}`. It is empty after a lone `$`. */
export function nameBefore({ offset, quoting }: Hole, { expansions }: Outline, text: string): string | undefined {
  if (quoting !== "none" && quoting !== "double" && quoting !== "document") return undefined;
  if (pendingIn(text.slice(Math.max(0, offset - 64), offset)) === "$") return "";
  return expansions.find(({ start, end }) => end === offset && text[start + 1] !== "{")?.name;
}

import { attributePath, boundValue, dottedName, stringValue } from "../../../nix/syntax/query.js";
import type { Binding, Expression, NixString, Node, Text } from "../../../nix/syntax/tree.js";
import { walk } from "../../../nix/syntax/walk.js";
import type { Rule, Violation } from "../rule.js";
import { isSecretValue, namesSecret, namesSecretFile, secretFormats } from "./secret-text.js";

const advice =
  "Nix copies it into the store, which every user can read. Read it from a file at run time, " +
  "as with a *File option and secrix, agenix or sops-nix.";
const documentation = /^(example|examples|description|longDescription|defaultText)$/;
const quotingCall = /^literal(Expression|Example|MD|DocBook)$/;
/** Their last argument is their value. */
const transparentCall = /^(mkDefault|mkForce|mkOptionDefault|mkOverride|mkIf|optionalString)$/;
const assignment = /(?<![\w$-])([A-Z][A-Z\d_]{2,63})=(?:"([^"$`\n]+)"|'([^'\n]+)'|([^\s"'$`;&|()<>\\]+)(?=[\s;]|$))/g;
const urlPassword = /(?<=\w:\/\/[\w.%-]{0,64}:)[^\s/@:$"'{<]{3,200}(?=@[\w[])/g;
const placeholderPassword = /^(pass(word|wd)?|secret|token|x+|%\w+)$/i;

export const plaintextSecret: Rule = {
  name: "plaintext-secret",
  level: "error",
  sensitive: true,
  check({ tree }) {
    if (!tree) return [];
    const named = new Map<NixString, Violation>();
    const strings: NixString[] = [];
    walk(tree.root, (node) => {
      if (isDocumentation(node)) return false;
      if (node.kind === "string") strings.push(node);
      for (const [name, string] of secretsGivenBy(node)) {
        const message = `${name} is a secret written as a string. ${advice}`;
        if (!named.has(string)) named.set(string, { start: string.start, end: string.end, owner: node.start, message });
      }
      return true;
    });
    return [...named.values(), ...strings.filter((string) => !named.has(string)).flatMap(secretsInside)];
  },
};

function isDocumentation(node: Node): boolean {
  if (node.kind === "call") return quotingCall.test(calleeOf(node));
  if (node.kind !== "binding" || !documentation.test(node.path.at(-1)?.name ?? "")) return false;
  // `services.example = { … }` is a service, and not an option's example.
  return (
    node.value.kind === "string" ||
    (node.parent?.parent?.kind === "call" && /Option$/.test(calleeOf(node.parent.parent)))
  );
}

function calleeOf(node: Expression): string {
  return node.kind === "call" ? (dottedName(node.callee).at(-1) ?? "") : "";
}

function secretsGivenBy(node: Node): (readonly [string, NixString])[] {
  const name = node.kind === "binding" ? node.path.at(-1)?.name : node.kind === "parameter" ? node.name : undefined;
  const value = node.kind === "binding" ? node.value : node.kind === "parameter" ? node.fallback : undefined;
  if (name === undefined || !value || !/pass|psk|secret|token|key/i.test(name)) return [];
  if (node.kind === "binding" && isManaged(node)) return [];
  const written = namesSecretFile(name) ? writtenText(value) : namesSecret(name) ? value : undefined;
  const strings = written ? possibleStrings(written, 0) : [];
  return strings.filter((string) => isSecretValue(name, stringValue(string) ?? "")).map((string) => [name, string]);
}

/** Below these, a secret's name leads to where it is kept. */
function isManaged(binding: Binding): boolean {
  return attributePath(binding)
    .slice(0, -1)
    .some((key) => key === "sops" || key === "age" || key === "secrix");
}

/** A file that Nix writes is in the store as well. */
function writtenText(value: Expression): Expression | undefined {
  const [part] = value.kind === "string" && value.parts.length === 1 ? value.parts : [];
  if (part?.kind === "interpolation") return writtenText(part.expression);
  if (value.kind !== "call") return undefined;
  if (calleeOf(value) === "toString" && value.args[0]) return writtenText(value.args[0]);
  return /^(writeText|toFile)$/.test(calleeOf(value)) ? value.args[1] : undefined;
}

/** The literal strings that an expression may come to. `hops` ends a name that is defined by itself. */
function possibleStrings(value: Expression | undefined, hops: number): NixString[] {
  if (!value || hops > 8) return [];
  if (value.kind === "string") return [value];
  if (value.kind === "variable") return possibleStrings(boundValue(value), hops + 1);
  if (value.kind === "if") return [value.whenTrue, value.whenFalse].flatMap((arm) => possibleStrings(arm, hops + 1));
  if (value.kind !== "call") return [];
  const last = value.args.at(-1);
  if (transparentCall.test(calleeOf(value))) return possibleStrings(last, hops + 1);
  if (calleeOf(value) !== "mkOption" || last?.kind !== "set") return [];
  const members = last.members.filter((member) => member.kind === "binding");
  return possibleStrings(members.find(({ path }) => path[0]?.name === "default")?.value, hops + 1);
}

/** Tokens, `NAME=value` lines and URLs with a password, inside a longer text such as a script. */
function secretsInside(string: NixString): Violation[] {
  const found: Violation[] = [];
  for (const part of string.parts) {
    if (part.kind !== "text" || part.value.length < 8) continue;
    const add = (what: string, index: number, length: number): void => {
      const [start, end] = [sourceOffset(part, index), sourceOffset(part, index + length - 1) + 1];
      if (found.some((other) => start < other.end && other.start < end)) return;
      found.push({ start, end, owner: string.parent?.start, message: `This string holds ${what}. ${advice}` });
    };
    for (const [what, format] of secretFormats) {
      // Manuals fill a token with one repeated character.
      for (const { 0: text, index } of part.value.matchAll(format))
        if (!/(.)\1{11}/.test(text)) add(what, index, text.length);
    }
    for (const { 0: text, 1: name = "", 2: double, 3: single, 4: bare, index } of part.value.matchAll(assignment)) {
      const runsIntoInterpolation = bare && index + text.length === part.value.length && part !== string.parts.at(-1);
      if (runsIntoInterpolation || !namesSecret(name) || !isSecretValue(name, double ?? single ?? bare ?? "")) continue;
      add(`the value of ${name}`, index, text.length);
    }
    for (const { 0: text, index } of part.value.includes("://") ? part.value.matchAll(urlPassword) : []) {
      if (!placeholderPassword.test(text) && isSecretValue("password", text))
        add("a URL's password", index, text.length);
    }
  }
  return found;
}

function sourceOffset({ runs }: Text, index: number): number {
  let left = index;
  for (const { text, start, end } of runs) {
    if (left < text.length) return text.length === end - start ? start + left : start;
    left -= text.length;
  }
  return runs.at(-1)?.end ?? 0;
}

import { isSecretValue, namesSecret, namesSecretFile } from "../../../nix/secret-names.js";
import { secretsInText } from "../../../nix/secret-text.js";
import { attributePath, boundValue, dottedName, stringValue } from "../../../nix/syntax/query.js";
import type { Binding, Expression, NixString, Node, Text } from "../../../nix/syntax/tree.js";
import { walk } from "../../../nix/syntax/walk.js";
import type { ProjectNames } from "../project-names.js";
import type { Rule, Violation } from "../rule.js";
import {
  isBesideItsStore,
  isExpectedText,
  isInSample,
  isKeyForLocalServer,
  isLocalDefault,
  isLogin,
  namesAround,
} from "./secret-context.js";
import {
  describesSecret,
  isDummy,
  isGuessable,
  isLabel,
  isMarkerToken,
  isPhraseForKey,
  isSpelledAsName,
} from "./secret-text.js";

const advice =
  "Nix copies it into the store, which every user can read. Read it from a file at run time, " +
  "as with a *File option and secrix, agenix or sops-nix.";
const documentation = /^(example|examples|description|longDescription|defaultText)$/;
const quotingCall = /^literal(Expression|Example|MD|DocBook)$/;
/** Their last argument is their value. */
const transparentCall = /^(mkDefault|mkForce|mkOptionDefault|mkOverride|mkIf|optionalString)$/;

interface Secret extends Violation {
  readonly value: string;
  /** The binding that names it, or the string that holds it. */
  readonly place: Node;
  /** Its form shows what it is. A service issues a token, so none is made up for a test. */
  readonly form?: "key" | "token";
}

export const plaintextSecret: Rule = {
  name: "plaintext-secret",
  level: "error",
  sensitive: true,
  check({ tree, file, source }, project) {
    if (!tree) return [];
    const named = new Map<NixString, Secret>();
    const strings: NixString[] = [];
    walk(tree.root, (node) => {
      if (isDocumentation(node)) return false;
      if (node.kind === "string") strings.push(node);
      for (const [name, string] of secretsGivenBy(node)) {
        const value = stringValue(string) ?? "";
        const form = secretsInText(value)[0]?.form;
        if (!form && node.kind === "binding" && isExpectedText(node, tree, source.text)) continue;
        const { start, end } = string;
        const message = `${name} is a secret written as a string. ${advice}`;
        const secret = {
          start,
          end,
          owner: node.start,
          message,
          value,
          place: node,
          form,
        };
        if (!named.has(string)) named.set(string, secret);
      }
      return true;
    });
    const secrets = [...named.values(), ...strings.filter((string) => !named.has(string)).flatMap(secretsInside)];
    return secrets.flatMap((secret) => weighed(secret, file, project));
  },
};

/** A dummy is no finding, and a throwaway value is advisory. */
function weighed({ value, place, form, ...violation }: Secret, file: string, project: ProjectNames): Violation[] {
  const advisory = (why: string): Violation[] => [
    { ...violation, message: `${violation.message}\nAdvisory, as ${why}.`, advisory: true },
  ];
  const isPlaceholder = !form && isDummy(value);
  if (isPlaceholder && !isLogin(place)) return [];
  if (form === "token") return [violation];
  if (isInSample(file, place)) return advisory("it is in a test, an example or an installer");
  if (isPlaceholder) return advisory("it looks like a placeholder, though it does open this account");
  if (isKeyForLocalServer(place, value)) return advisory("it looks like a placeholder for a local server");
  if (!form && isLabel(value)) return advisory("it reads as a label or a prompt");
  const name = place.kind === "binding" ? (place.path.at(-1)?.name ?? "") : "";
  if (isMarkerToken(name, value)) return advisory("it is too short and plain for a service's token");
  if (isPhraseForKey(name, value)) return advisory("it is plain words, and a service's key is random");
  if (!form && project.isReplaced(value)) return advisory("a script replaces it");
  const around = [file, ...namesAround(place)];
  const isEntry = /key$/i.test(name) && /^[a-z]+(?:[-_./][a-z]+)*$/.test(value) && isBesideItsStore(place);
  const isName = (): boolean =>
    isSpelledAsName(value) && (project.isName(value) || project.isLookup(name) || describesSecret(value, name, around));
  if (!form && !isLogin(place) && (isEntry || isName()))
    return advisory("it reads as the name of a secret that is kept elsewhere");
  const held = place.kind === "binding" ? place.value : place;
  const isStock = !form && isLocalDefault(file, held) && isGuessable(value, around);
  return isStock ? advisory("it is a well-known default") : [violation];
}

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
function secretsInside(string: NixString): Secret[] {
  return string.parts.flatMap((part) => {
    if (part.kind !== "text" || part.value.length < 8) return [];
    // What runs into an interpolation is only the start of a value.
    const text = part === string.parts.at(-1) ? part.value : `${part.value}$`;
    return secretsInText(text).map(({ what, start, end, value, form }) => ({
      start: sourceOffset(part, start),
      end: sourceOffset(part, end - 1) + 1,
      owner: string.parent?.start,
      message: `This string holds ${what}. ${advice}`,
      value,
      place: string,
      form,
    }));
  });
}

function sourceOffset({ runs }: Text, index: number): number {
  let left = index;
  for (const { text, start, end } of runs) {
    if (left < text.length) return text.length === end - start ? start + left : start;
    left -= text.length;
  }
  return runs.at(-1)?.end ?? 0;
}

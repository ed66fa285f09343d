// A workflow may hold a token as plain text. In doubt, `init` neither copies nor prints a text.
import { words } from "../../nix/secret-names.js";
import { mayHoldSecret } from "../../nix/secret-text.js";
import { isKnown, isMapping, unknown } from "./workflows/expressions.js";

const secretWord = /token|secret|pass(?:w|phrase|\b)|\b(?:pw|pwd|pat|pin|keys?|auth|creds?|credentials?|dsn)\b|apikey/;
const commit = /(?<=\b(?:github|gitlab|sourcehut):[\w.~-]+\/[\w.-]+\/|[?&]rev=|\/archive\/)[\da-f]{40}\b/g;

export function maySpellSecret(name: string): boolean {
  return secretWord.test(words(name));
}

export function mayBeSecret(text: string): boolean {
  const runs = text.replace(commit, "").match(/[A-Za-z\d+]{16,}/g) ?? [];
  const looksRandom = (run: string): boolean => /\d\D.*\d/.test(run) || (run.match(/[a-z][A-Z]/g) ?? []).length > 4;
  const namesOne = [...text.matchAll(/--([\w-]+)[ =][^\s-]|([\w-]+)=\S/g)].some(([, flag, name]) =>
    maySpellSecret(flag ?? name ?? ""),
  );
  return namesOne || runs.some(looksRandom) || /\bhttps?:\/\/[^\s/]*@/.test(text) || mayHoldSecret(text);
}

/** Makes unknown what has the name or the look of a secret, before an expression can carry it elsewhere. */
export function withoutSecretValues(value: unknown, name = ""): unknown {
  if (Array.isArray(value)) return value.map((item) => withoutSecretValues(item, name));
  if (isMapping(value))
    return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, withoutSecretValues(inner, key)]));
  const isText = (typeof value === "string" && value !== "") || typeof value === "number";
  const isReference = !isKnown(value) && /^\$\{\{ secrets\.\w+ \}\}$/.test(String(value));
  return isText && !isReference && maySpellSecret(name) ? unknown : value;
}

/** For a message: a name from a workflow, if it is only a name. */
export function nameOr(name: string, otherwise: string): string {
  return /^[\w./ #[-]{1,100}$/.test(name) && !mayBeSecret(name) ? name : otherwise;
}

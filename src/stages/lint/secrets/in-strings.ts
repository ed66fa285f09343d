// Secrets that are written in the Nix file itself.
import { isSecretValue, namesSecret, namesSecretFile } from "../../../nix/secret-names.js";
import { secretsInText } from "../../../nix/secret-text.js";
import { calleeName, stringValue } from "../../../nix/syntax/query.js";
import type { Expression, NixString, Node, StringText } from "../../../nix/syntax/tree.js";
import { namedValue, possibleValues } from "./attributes.js";
import type { Secret } from "./secret.js";

export function secretsInStrings(code: readonly Node[]): Secret[] {
  const named = new Map<Node, Secret>();
  for (const place of code) {
    const { name, value: given } = namedValue(place) ?? {};
    if (!name || !given) continue;
    const written = namesSecretFile(name) ? writtenText(given) : namesSecret(name) ? given : undefined;
    for (const string of possibleValues(written)) {
      const value = stringValue(string) ?? "";
      if (named.has(string) || !isSecretValue(name, value)) continue;
      const { start, end } = string;
      const message = `${name} is a secret written as a string.`;
      named.set(string, { start, end, owner: place.start, message, value, place, form: secretsInText(value)[0]?.form });
    }
  }
  const others = code.filter((node): node is NixString => node.kind === "string" && !named.has(node));
  return [...named.values(), ...others.flatMap(secretsInside)];
}

/** A file that Nix writes is in the store as well. */
function writtenText(value: Expression): Expression | undefined {
  const [part] = value.kind === "string" && value.parts.length === 1 ? value.parts : [];
  if (part?.kind === "interpolation") return writtenText(part.expression);
  if (value.kind !== "call") return undefined;
  if (calleeName(value) === "toString" && value.args[0]) return writtenText(value.args[0]);
  return /^(writeText|toFile)$/.test(calleeName(value)) ? value.args[1] : undefined;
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
      message: `This string holds ${what}.`,
      value,
      place: string,
      form,
    }));
  });
}

function sourceOffset({ runs }: StringText, index: number): number {
  let left = index;
  for (const { text, start, end } of runs) {
    if (left < text.length) return text.length === end - start ? start + left : start;
    left -= text.length;
  }
  return runs.at(-1)?.end ?? 0;
}

// Secrets in other files of the repository, which a path in the Nix file copies into the store.
import { posix } from "node:path";
import { writtenPath } from "../../../nix/embedded/paths.js";
import { isSecretValue, namesSecret, namesSecretFile } from "../../../nix/secret-names.js";
import { type SecretInText, secretsInText } from "../../../nix/secret-text.js";
import { attributePath, bindingAround, calleeName, usesOf } from "../../../nix/syntax/query.js";
import type { Expression, Node } from "../../../nix/syntax/tree.js";
import { namedValue, possibleValues } from "./attributes.js";
import type { SecretProject } from "./project.js";
import type { Secret } from "./secret.js";

/** These use a path's name, and copy nothing. */
const leavesInPlace = /^(?:toString|pathExists|baseNameOf|dirOf|hashFile|readFileType)$/;
/** Their value is their last argument's text, or a file that holds it. */
const passesTextOn = /^(?:readFile|fileContents|import|trim|removeSuffix|replaceStrings|writeText|toFile)$/;
const settingsFile = /\.(?:json|ya?ml|toml|ini|conf|cfg|env|properties)$/;
const settingLine =
  /^[ \t]*"?([\w.-]{3,100})"?[ \t]*[=:][ \t]*(?:"([^"\n]+)"|'([^'\n]+)'|([^\s"',[{|>&*!]+)),?[ \t\r]*$/gm;
const maxHops = 8;
const maxPerFile = 100;

/** One place that copies a file. */
interface Copy {
  /** Where the finding goes. */
  readonly shown: Expression;
  readonly place: Node;
  /** The name of the secret that the file is given to, if it is. */
  readonly name?: string;
}

export function secretsInFiles(code: readonly Node[], nixFile: string, project: SecretProject): Secret[] {
  return [...copiesIn(code)].flatMap(([path, { shown, place, name }]): Secret[] => {
    const written = writtenPath(path);
    if (!written || !isCopied(shown)) return [];
    const copiedFile = posix.join(posix.dirname(nixFile), written);
    const where = { start: shown.start, end: shown.end, owner: place.start, place, copiedFile };
    const text = project.plainText(copiedFile);
    if (text === undefined)
      return name ? [{ ...where, value: "", message: `${name} is a secret that comes from ${copiedFile}.` }] : [];
    const secrets = secretsOfFile(copiedFile, text, name).slice(0, maxPerFile);
    return secrets.map(({ what, value, form, start }) => {
      const line = text.slice(0, start).split("\n").length;
      return { ...where, value, form, message: `Line ${line} of ${copiedFile} holds ${what}.` };
    });
  });
}

/** Each path once. One that is given to a secret's name is shown there. */
function copiesIn(code: readonly Node[]): Map<Expression, Copy> {
  const copies = new Map<Expression, Copy>();
  for (const node of code) {
    if (node.kind !== "path") continue;
    const path = wholePath(node);
    copies.set(path, { shown: path, place: bindingAround(path) ?? path });
  }
  for (const place of code) {
    const { name, value } = namedValue(place) ?? {};
    if (!name || !value || !(namesSecret(name) || namesSecretFile(name))) continue;
    for (const path of pathsBehind(value, 0)) copies.set(path, { shown: value, place, name });
  }
  return copies;
}

function secretsOfFile(file: string, text: string, name: string | undefined): Omit<SecretInText, "end">[] {
  // A Nix file gets findings of its own, unless it is only a string: `password = import ./password.nix`.
  const isNix = file.endsWith(".nix");
  const found = isNix ? [] : secretsInCopy(text).concat(settingsFile.test(file) ? secretSettings(text) : []);
  if (found.length > 0 || !name) return found;
  const value = isNix ? (/^"([^"$]*)"$/.exec(text.trim())?.[1] ?? "") : text.trim();
  const isWholeSecret = !settingsFile.test(file) && isSecretValue(name.replace(/_?(?:file|path)$/i, ""), value);
  return isWholeSecret ? [{ what: `the secret for ${name}`, value, start: text.indexOf(value) }] : [];
}

/** A file may be a program in any language, whose messages can show `export TOKEN=…` in the middle of a line. */
function secretsInCopy(text: string): Omit<SecretInText, "end">[] {
  return secretsInText(text).filter(({ form, start }) => {
    const before = text.slice(Math.max(0, start - 200), start).replace(/^.*\n/s, "");
    return form || /^\s*(?:export +|Environment="?)?$|^[^#]*:\/\/[^/]*:$/.test(before);
  });
}

function secretSettings(text: string): Omit<SecretInText, "end">[] {
  return [...text.matchAll(settingLine)].flatMap(({ 1: name = "", 2: double, 3: single, 4: bare, index: start }) => {
    const value = double ?? single ?? bare ?? "";
    // In `token = SECRET`, the capitals are a mark for something to fill in.
    const isSecret = namesSecret(name) && isSecretValue(name, value) && !/^[A-Z_]+$/.test(value);
    return isSecret ? { what: `the value of ${name}`, value, start } : [];
  });
}

/** The paths in `./key`, `"${./key}"` and `trim (readFile ./key)`. */
function pathsBehind(given: Expression | undefined, hops: number): Expression[] {
  return possibleValues(hops > maxHops ? undefined : given).flatMap((value) => {
    if (value.kind === "call" && passesTextOn.test(calleeName(value))) return pathsBehind(value.args.at(-1), hops + 1);
    const [part, more] = value.kind === "string" ? value.parts : [];
    if (part?.kind === "interpolation" && !more) return pathsBehind(part.expression, hops + 1);
    return writtenPath(value) ? value : [];
  });
}

/** A path with what is joined to its end: `./keys + "/a.pem"` or `"${./keys}/a.pem"`. */
function wholePath(path: Expression): Expression {
  const { parent } = path;
  if (parent?.kind === "binary" && parent.operator === "+" && parent.left === path) return wholePath(parent);
  const string = parent?.kind === "interpolation" ? parent.parent : undefined;
  const goesOn = string?.kind === "string" && string.parts.length > 1 && /^\S+$/.test(writtenPath(string) ?? "");
  return goesOn ? wholePath(string) : path;
}

function isCopied(path: Node): boolean {
  const { parent } = path;
  if (parent?.kind === "call") return !leavesInPlace.test(calleeName(parent));
  if (parent?.kind !== "binding") return true;
  if (parent.parent?.kind === "let" && parent.path.length === 1) return usesOf(parent).some(isCopied);
  // NixOps, Colmena and morph upload these files themselves, to keep them out of the store.
  return !attributePath(parent).includes("deployment");
}

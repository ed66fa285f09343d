import type { Derivation } from "../nix/derivation.js";
import { namesSecret } from "../nix/secret-names.js";
import { mayHoldSecret } from "../nix/secret-text.js";
import type { Redactor } from "../report/redact.js";

export interface TextPolicy {
  /** If not, the plan says only which texts differ. */
  readonly quotes: boolean;
  /** Hides the secrets that the job was given. */
  readonly redact: Redactor;
}

interface GeneratedText {
  readonly attribute?: string;
  readonly text: string;
  readonly lines?: readonly string[];
}

/** Takes the place of a line. It is the same for all, as even a hash of a password can be cracked. */
export const withheldLine = "(withheld, as it may hold a secret)";
/** In characters. A larger text is data, such as the manual's list of options. */
const longestText = 200_000;
/** The other attributes of a generated file say how it is written. */
const plumbing = /^(?:name|pname|version|system|builder|args|stdenv|outputs|passAsFile|__\w+)$/;

/** As text, and alike with and without `__structuredAttrs`. The outputs' own paths are left out. */
export function attributesOf({
  env,
  structuredAttrs,
  args,
  builder,
  system,
  outputs,
}: Derivation): Map<string, string> {
  const isWord = (value: unknown): boolean => typeof value !== "object";
  const asText = (value: unknown): string =>
    Array.isArray(value) && value.every(isWord)
      ? value.join(" ")
      : isWord(value)
        ? String(value)
        : JSON.stringify(value);
  const structured = Object.entries(structuredAttrs ?? {}).map(([name, value]) => [name, asText(value)] as const);
  const own = [...env].filter(([name]) => name !== "__json" && !outputs.has(name));
  return new Map([...own, ...structured, ["args", args.join(" ")], ["builder", builder], ["system", system]]);
}

/** `/nix/store/HASH-nginx-1.18.0/bin/nginx` becomes `<nginx>/bin/nginx`, which a rebuild or an upgrade leaves alone. */
export function withoutHashes(
  text: string,
  store: string,
  ownOutputs: readonly string[],
  makerOf: (path: string) => { readonly name: string } | undefined,
): string {
  if (!text.includes(store)) return text;
  const storePath = new RegExp(`${store.replace(/\W/g, "\\$&")}/[0-9a-z]{32}-([\\w+.?=-]*[\\w+])`, "g");
  return text.replace(storePath, (path: string, name: string) =>
    ownOutputs.includes(path) ? "$out" : `<${withoutRelease(makerOf(path)?.name ?? name)}>`,
  );
}

/** NixOS names some generated derivations after its release or the kernel's, as in `initrd-linux-5.4.61`. */
export function withoutRelease(name: string): string {
  return name.replace(/-\d+\.\d[^-]*/, "");
}

/**
 * The texts in a derivation's attributes. That is `text` for a file that nixpkgs' writers make, and for any other
 * generated file the attributes that have lines. Of an output's own derivation, every attribute counts.
 */
export function generatedTexts(
  name: string,
  attributes: ReadonlyMap<string, string>,
  isOutput: boolean,
  policy: TextPolicy,
): GeneratedText[] {
  const quote = (text: string, attribute?: string): GeneratedText => {
    const isSecret = namesSecret(attribute ?? name) || namesSecret(name);
    const mayQuote = policy.quotes && text.length <= longestText;
    const isWithheld = (line: string): boolean => isSecret || mayHoldSecret(line) || policy.redact(line) !== line;
    const lines = mayQuote ? linesOf(text).map((line) => (isWithheld(line) ? withheldLine : line)) : undefined;
    return { attribute, text, lines };
  };
  const text = attributes.get("text");
  if (text !== undefined) return [quote(text)];

  const asFiles = attributes.get("passAsFile")?.split(" ") ?? [];
  const own = [...attributes].filter(([attribute, value]) => !plumbing.test(attribute) && !isListOfPaths(value));
  const isLong = ([attribute, value]: readonly [string, string]): boolean =>
    asFiles.includes(attribute) || value.trim().includes("\n") || isJson(value);
  const long = own.filter(isLong).map(([attribute, value]) => [attribute, isOutput ? value : withoutLinking(value)]);
  const texts = long.flatMap(([attribute, value]) => (value?.trim() ? quote(value, attribute) : []));
  const settings = own.filter((entry) => !isLong(entry)).map(([attribute, value]) => `${attribute} = ${value.trim()}`);
  return isOutput ? [...texts, quote(settings.join("\n"), "attributes")] : texts;
}

/** The packages tell the same. It may be JSON, as buildEnv's is. */
function isListOfPaths(value: string): boolean {
  if (!value.includes("<")) return value.trim() === "";
  return /^[\s\d[\]{}:,-]*$/.test(value.replace(/"?<[^>\s]+>[\w/.-]*"?|"\w+":/g, ""));
}

/** The lines that put things in place say nothing that the list of packages and files does not. */
function withoutLinking(script: string): string {
  const links = (line: string): boolean => /\$\{?out\b/.test(line) || (line.match(/<[^>\s]+>/g)?.length ?? 0) > 3;
  return isJson(script) ? script : script.replace(/^.*$/gm, (line) => (links(line) ? "" : line));
}

function isJson(text: string): boolean {
  return /^[[{].*[\]}]$/.test(text.trim());
}

/** JSON on one line is spread over many, so that a change shows as its own line. */
function linesOf(text: string): string[] {
  let spread = text;
  try {
    // A list of names stays on one line.
    if (isJson(text)) spread = JSON.stringify(JSON.parse(text), null, 2).replace(/\[\n[^[\]{}]{0,300}\]/g, joinLines);
  } catch {
    // It only looks like JSON.
  }
  return spread.split("\n").flatMap((line) => line.trimEnd() || []);
}

function joinLines(list: string): string {
  return list.replace(/\n */g, " ");
}

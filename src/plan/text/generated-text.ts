import { namesSecret } from "../../nix/secret-names.js";
import { mayHoldSecret } from "../../nix/secret-text.js";
import type { Redactor } from "../../report/redact.js";
import { withoutRelease } from "../graph/attributes.js";
import { digestOf, type StepText } from "../graph/graph.js";

export interface TextPolicy {
  /** If not, the plan says only which texts differ. */
  readonly quotes: boolean;
  /** Hides the secrets that the job was given. */
  readonly redact: Redactor;
}

interface TextOwner {
  readonly name: string;
  readonly isPackage: boolean;
  /** One of the plan's own outputs, a generated file, or a collection of those, such as /etc. */
  readonly role: "output" | "file" | "collection";
}

/** Takes the place of a line. */
export const withheldLine = "(withheld, as it may hold a secret)";
/** In characters. A larger text is data, such as the manual's list of options. */
const longestText = 200_000;
/** These change with nixpkgs, or the packages tell them. */
const plumbing = /^(?:name|pname|version|stdenv|passAsFile|__\w+)$/;

export function quoteText(
  name: string,
  text: string,
  policy: TextPolicy,
): Omit<StepText, "attribute" | "file" | "rank"> {
  const digest = digestOf(text);
  if (!policy.quotes || text.length > longestText) return { digest };
  const isSecretFile = name.split(" ").some(namesSecret);
  const withheld: string[] = [];
  // The indentation of a line such as `password: |`, below which all is its value.
  let secretDepth: number | undefined;
  const lines = linesOf(text).map((line) => {
    const depth = line.search(/\S/);
    if (secretDepth !== undefined && depth <= secretDepth) secretDepth = undefined;
    const isValue = secretDepth !== undefined;
    const [, setting = "", rest] = /([\w.-]+)["']?\s*[:=]\s*(?:[[{|>]-?\s*(.*))?$/.exec(line.slice(0, 500)) ?? [];
    const opensSecret = namesSecret(setting) || namesSecret(setting.replace(/s$/, ""));
    if (opensSecret) secretDepth ??= depth;
    const isSafe =
      !isSecretFile &&
      !isValue &&
      !(opensSecret && /\w/.test(rest ?? "")) &&
      !mayHoldSecret(line) &&
      policy.redact(line) === line;
    if (!isSafe) withheld.push(line);
    return isSafe ? line : withheldLine;
  });
  return { digest, lines, withheld: withheld.length > 0 ? digestOf(withheld) : undefined };
}

/** Each attribute with lines is a text, and the short ones together are another. */
export function generatedTexts(
  { name, isPackage, role }: TextOwner,
  attributes: ReadonlyMap<string, string>,
  policy: TextPolicy,
): StepText[] {
  const asFiles = ["text", ...(attributes.get("passAsFile")?.split(" ") ?? [])];
  const isLong = ([attribute, value]: readonly [string, string]): boolean =>
    asFiles.includes(attribute) || value.trim().includes("\n") || isJson(value);
  const own = [...attributes].filter(
    ([attribute, value]) => attribute === "text" || !(plumbing.test(attribute) || isListOfPaths(value)),
  );
  // nixpkgs' writers make every file with one script, and a collection's script only puts its files in place.
  const isWritten = attributes.has("text") && role !== "output";
  const rankOf = (attribute: string): StepText["rank"] => {
    if (attribute === "text" || role === "output") return undefined;
    if (isWritten || (role === "collection" && /^(?:buildCommand|attributes)$/.test(attribute))) return "last resort";
    return attribute === "attributes" ? "aside" : undefined;
  };
  const short = [...(isPackage ? [] : [["name", withoutRelease(name)]]), ...own.filter((entry) => !isLong(entry))];
  const settings = short.map(([attribute, value = ""]) => `${attribute} = ${value.trim()}`).join("\n");
  return [...own.filter(isLong), ["attributes", settings] as const].map(([attribute, value]) => ({
    attribute: attribute === "text" ? undefined : attribute,
    rank: rankOf(attribute),
    ...quoteText(`${name} ${attribute}`, value, policy),
  }));
}

/** The packages tell the same. It may be JSON, as buildEnv's is. */
function isListOfPaths(value: string): boolean {
  if (!value.includes("<")) return value.trim() === "";
  return /^[\s\d[\]{}:,-]*$/.test(value.replace(/"?<[^>\s]+>[\w/.-]*"?|"\w+":/g, ""));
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

import type { FlakeSources } from "../sources.js";
import { canSpell, literalsOf } from "../throw-site.js";
import type { Match } from "./bindings.js";
import { type Mention, mentionsIn, pathsIn } from "./mentions.js";
import { isDeclaration, optionAnywhere, optionIn, type Sought, wholeBinding } from "./options.js";
import { usesOfPackage } from "./packages.js";
import { type FindingSpot, findSites, type Site, sitesIn, spotOf } from "./sites.js";
import { isAnonymous, type Trail } from "./trail.js";

/** How the module system lists a definition: its file, and its value on the same line or from the next. */
const listedDefinition = /^- In `(.+?)'(?::\s+(.*))?$/gm;

const mostOptions = 5;

/** What a message says before it lists values or offers other names. */
function subjectOf(message: string): string {
  return message.split(/^- In `|Did you mean/im, 1)[0] ?? "";
}

/** The files and options that a message names. They are better than the trace, which only shows who read the value. */
export async function namedSpots(message: string, trail: Trail): Promise<FindingSpot[]> {
  const paths = pathsIn(subjectOf(message));
  const [option = /\bimports\b/.test(message) ? ["imports"] : []] = paths;
  if (message.search(listedDefinition) >= 0) return spotsOfDefinitions(message, option, trail);

  const { sources } = trail;
  const spots: FindingSpot[] = [];
  const wantsDeclaration = /already declared|would be a parent/.test(message) || undefined;
  for (const mention of await mentionsIn(message, sources)) {
    const found = paths.map((steps) => optionIn(mention.file, { steps, isDeclaration: wantsDeclaration }, sources));
    const matches = found.find(([match]) => match?.left === 0) ?? found.find(([match]) => match) ?? [];
    const [match] = mention.line ? [] : await trail.narrow(matches);
    if (mention.line) spots.push(spotOnLine(mention, paths.flat(), sources));
    else if (match) spots.push(spotOfMatch(match, message));
  }
  return spots;
}

async function spotsOfDefinitions(message: string, steps: string[], trail: Trail): Promise<FindingSpot[]> {
  const { sources } = trail;
  const spots: FindingSpot[] = [];
  const isNotTaken = ({ node }: Site): boolean => !spots.some(({ site }) => site?.node === node);
  for (const [, printed = "", value] of message.matchAll(listedDefinition)) {
    const sought: Sought = { steps, value };
    const [mention] = await mentionsIn(printed, sources);
    let match: Match | undefined;
    if (mention) [match] = await trail.narrow(optionIn(mention.file, sought, sources).filter(isNotTaken));
    // For `imports = [ self.nixosModules.a ]`, Nix names the importing file, and the definition is in another.
    if (mention ? !match || match.left > 0 : isAnonymous(printed)) {
      const parsed = mention && sources.parse(mention.file);
      const reach = parsed && (await trail.reach({ ...parsed, node: parsed.root }));
      const elsewhere = (await optionAnywhere(sought, sources)).filter((site) => !mention || reach?.has(site));
      const others = await trail.narrow(elsewhere.filter(isNotTaken));
      const [other] = others.every(({ file }) => file === others[0]?.file) ? others : [];
      if (other && other.names > (match?.names ?? 0)) match = other;
    }
    const isNewFile = mention && !spots.some(({ file }) => file === mention.file);
    if (match) spots.push(spotOfMatch(match, message));
    else if (isNewFile) spots.push({ file: mention.file, certainty: "near" });
  }
  return spots;
}

/**
 * The mistake is somewhere inside a binding that has only the start of the option's path. So it may be inside a set
 * or a list that is of the wrong type, as a type can check all the entries at once.
 */
function spotOfMatch(match: Match, message: string): FindingSpot {
  const hasEntries = sitesIn(wholeBinding(match), ({ kind }) => kind === "set" || kind === "list").length > 0;
  return spotOf(match, match.left > 0 || (hasEntries && message.includes("is not of type")) ? "near" : "named");
}

/** With the column of one of `names`, if that is on the line. */
function spotOnLine({ file, line }: Mention, names: readonly string[], sources: FlakeSources): FindingSpot {
  const parsed = sources.parse(file);
  const named = parsed
    ? sitesIn({ ...parsed, node: parsed.root }, (node) => "name" in node && names.includes(node.name ?? ""))
    : [];
  return named.map((site) => spotOf(site)).find((spot) => spot.line === line) ?? { file, line };
}

/** A file that a message names without an option. If the message is about imports, that file's `imports`. */
export async function namedFile(message: string, { sources, spot }: Trail): Promise<FindingSpot | undefined> {
  const [mention] = await mentionsIn(message, sources);
  if (!mention?.file.endsWith(".nix") || mention.file === spot?.file) return undefined;
  const [imports] = /\bimports\b/.test(message) ? optionIn(mention.file, { steps: ["imports"] }, sources) : [];
  return imports ? spotOf(imports) : { file: mention.file, certainty: "near" };
}

/** The options that a message speaks of, in order. */
export function optionsIn(message: string): string[][] {
  return pathsIn(subjectOf(message))
    .filter((steps) => steps.length > 1)
    .slice(0, mostOptions);
}

/** The binding of the first option in a message that the user sets, or else of the set that should hold it. */
export async function optionSpot(message: string, trail: Trail): Promise<FindingSpot | undefined> {
  const wantsDeclaration = /\boption declaration\b/.test(message);
  for (const mostLeft of [0, 1, 2]) {
    for (const steps of optionsIn(message)) {
      const found = await optionAnywhere({ steps, isDeclaration: wantsDeclaration }, trail.sources, mostLeft);
      const matches = await trail.narrow(
        found.filter((match) => mostLeft > 0 || isDeclaration(match) === wantsDeclaration),
      );
      const [first] = matches;
      if (first && matches.every(({ file }) => file === first.file)) return spotOf(first, "guessed");
    }
  }
  return undefined;
}

/** The string that a message was made from, as `"${name} needs a key"` for "web needs a key". */
async function stringOfMessage(message: string, trail: Trail): Promise<FindingSpot | undefined> {
  const unspaced = (text: string): string => text.trim().replace(/\s+/g, " ");
  const text = unspaced(message);
  const words = text.match(/\w{3,}/g) ?? [];
  const lengthIn = ({ node }: Pick<Site, "node">): number => {
    const literals = node.kind === "string" ? literalsOf(node).map(unspaced) : [];
    const length = literals.join("").length;
    // home-manager puts the user's name in front, and `+` joins strings.
    const isMost = length >= Math.max(12, text.length / 2) && canSpell(["", ...literals, ""], text);
    return isMost || (length >= Math.min(8, text.length) && canSpell(literals, text)) ? length : 0;
  };
  const mayHold = (source: string): boolean =>
    words.filter((word) => source.includes(word)).length >= Math.ceil(words.length / 4);
  const strings = await findSites(trail.sources, mayHold, (node) => node.kind === "string" && lengthIn({ node }) > 0);
  const longest = Math.max(...strings.map(lengthIn));
  const [string] = await trail.narrow(strings.filter((site) => lengthIn(site) === longest));
  return string && spotOf(string, "near");
}

/** The places for a failed assertion or a warning. These have no trace, so their words are all there is to go by. */
export async function statementSpots(message: string, trail: Trail): Promise<FindingSpot[]> {
  const named = await namedSpots(message, trail);
  if (named.length > 0) return named;
  const spot =
    (await stringOfMessage(message, trail)) ?? (await namedFile(message, trail)) ?? (await optionSpot(message, trail));
  return spot ? [spot] : [];
}

/** The uses of the package or function that a message starts with, or quotes first. */
export async function usesOfSubject(message: string, sources: FlakeSources): Promise<Site[]> {
  const opening = /^[a-z_][\w.-]*\w/.exec(message)?.[0].split(".");
  for (const path of [opening, pathsIn(message)[0]]) {
    const uses = path ? await usesOfPackage(path.at(-1) ?? "", sources) : [];
    if (uses.length > 0) return uses;
  }
  return [];
}

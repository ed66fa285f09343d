import type { FlakeSources } from "../sources.js";
import { canSpell, literalsOf } from "../throw-site.js";
import type { Match } from "./bindings.js";
import { type Mention, mentionsIn, pathsIn } from "./mentions.js";
import { isDeclaration, optionAnywhere, optionIn, optionsReadIn, type Sought } from "./options.js";
import { usesOf } from "./packages.js";
import { findSites, only, type Site, type Spot, sitesIn, spotOf } from "./sites.js";
import { isAnonymous, type Trail } from "./trail.js";

/** How the module system lists a definition: its file, and its value on the same line or from the next. */
const listedDefinition = /^- In `(.+?)'(?::\s+(.*))?$/gm;

/** What a message says before it lists values or offers other names. */
function subjectOf(message: string): string {
  return message.split(/^- In `|Did you mean/im, 1)[0] ?? "";
}

/** The places that a message itself names. They outdo any trace, which only shows who asked for the value. */
export async function namedSpots(message: string, trail: Trail): Promise<Spot[]> {
  const paths = pathsIn(subjectOf(message));
  const definitions = [...message.matchAll(listedDefinition)];
  const [option = /\bimports\b/.test(message) ? ["imports"] : []] = paths;
  if (definitions.length > 0) return definedSpots(definitions, option, trail);

  const { sources } = trail;
  const spots: Spot[] = [];
  const isMeant = /already declared|would be a parent/.test(message) || undefined;
  for (const mention of await mentionsIn(message, sources)) {
    const found = paths.map((steps) => optionIn(mention.file, { steps, isDeclaration: isMeant }, sources));
    const matches = found.find(([match]) => match?.left === 0) ?? found.find(([match]) => match) ?? [];
    const [match] = mention.line ? [] : await trail.narrow(matches);
    if (mention.line) spots.push(spotOnLine(mention, paths.flat(), sources));
    else if (match) spots.push(spotOf(match));
  }
  return spots;
}

async function definedSpots(definitions: readonly string[][], steps: string[], trail: Trail): Promise<Spot[]> {
  const { sources } = trail;
  const spots: Spot[] = [];
  const isFree = ({ node }: Site): boolean => !spots.some(({ site }) => site?.node === node);
  for (const [, printed = "", value] of definitions) {
    const sought: Sought = { steps, value };
    const [mention] = await mentionsIn(printed, sources);
    let match: Match | undefined;
    if (mention) [match] = await trail.narrow(optionIn(mention.file, sought, sources).filter(isFree));
    // A module that is passed around as a value is counted to the file that took it.
    if (mention ? !match || match.left > 0 : isAnonymous(printed)) {
      const parsed = mention && sources.parse(mention.file);
      const reach = parsed && (await trail.reach({ ...parsed, node: parsed.root }));
      const elsewhere = (await optionAnywhere(sought, sources)).filter((site) => !mention || reach?.has(site));
      const others = await trail.narrow(elsewhere.filter(isFree));
      const [other] = others.every(({ file }) => file === others[0]?.file) ? others : [];
      if (other && other.names > (match?.names ?? 0)) match = other;
    }
    if (match) spots.push(spotOf(match));
    else if (mention && !spots.some(({ file }) => file === mention.file)) spots.push({ file: mention.file });
  }
  return spots;
}

/** With the column of one of `names`, if that is on the line. */
function spotOnLine({ file, line }: Mention, names: readonly string[], sources: FlakeSources): Spot {
  const parsed = sources.parse(file);
  const named = parsed
    ? sitesIn({ ...parsed, node: parsed.root }, (node) => "name" in node && names.includes(node.name ?? ""))
    : [];
  return named.map(spotOf).find((spot) => spot.line === line) ?? { file, line };
}

/** A file that a message names with nothing to find in it. One that speaks of imports means the file's own. */
export async function namedFile(message: string, { sources, spot }: Trail): Promise<Spot | undefined> {
  const [mention] = await mentionsIn(message, sources);
  if (!mention?.file.endsWith(".nix") || mention.file === spot?.file) return undefined;
  const [imports] = /\bimports\b/.test(message) ? optionIn(mention.file, { steps: ["imports"] }, sources) : [];
  return imports ? spotOf(imports) : { file: mention.file };
}

/** The binding of the first option in a message that the user sets, or else of the set that should hold it. */
export async function optionSpot(message: string, trail: Trail): Promise<Spot | undefined> {
  const paths = pathsIn(subjectOf(message)).filter((steps) => steps.length > 1);
  const isMeant = /\boption declaration\b/.test(message);
  for (const slack of [0, 1, 2]) {
    for (const steps of paths.slice(0, 5)) {
      const found = await optionAnywhere({ steps, isDeclaration: isMeant }, trail.sources, slack);
      const matches = await trail.narrow(found.filter((match) => slack > 0 || isDeclaration(match) === isMeant));
      const [first] = matches;
      if (first && matches.every(({ file }) => file === first.file)) return spotOf(first);
    }
  }
  return undefined;
}

/** The string in the user's files that a message was made from. */
async function spelledSpot(message: string, trail: Trail): Promise<Spot | undefined> {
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
  return string && spotOf(string);
}

/** An assertion of the user's own is meant. The mistake is the option that it tests, if just one of those is set. */
async function offendingSpot(message: Site, trail: Trail): Promise<Spot | undefined> {
  const set = message.node.parent?.parent;
  const members = set?.kind === "set" ? set.members : [];
  const condition = members.find((member) => member.kind === "binding" && member.path[0]?.name === "assertion");
  const tested = condition ? optionsReadIn({ ...message, node: condition }) : [];
  const found = await Promise.all(tested.map((steps) => optionAnywhere({ steps }, trail.sources)));
  const definition = only(await trail.narrow(found.flat().filter((match) => !isDeclaration(match))));
  // Another host's definition is no part of this one's failure.
  const reach = definition && trail.output && (await trail.reach(trail.output));
  return definition && (!reach || reach.has(definition)) ? spotOf(definition) : undefined;
}

/** For a failed assertion or a warning, which are bare words. */
export async function statementSpots(message: string, trail: Trail): Promise<Spot[]> {
  const named = await namedSpots(message, trail);
  if (named.length > 0) return named;
  const spelled = await spelledSpot(message, trail);
  const spot = spelled
    ? ((spelled.site && (await offendingSpot(spelled.site, trail))) ?? spelled)
    : ((await namedFile(message, trail)) ?? (await optionSpot(message, trail)));
  return spot ? [spot] : [];
}

/** The uses of the package or function that a message starts with, or quotes first. */
export async function usesOfSubject(message: string, sources: FlakeSources): Promise<Site[]> {
  const opening = /^[a-z_][\w.-]*\w/.exec(message)?.[0].split(".");
  for (const path of [opening, pathsIn(message)[0]]) {
    const uses = path ? await usesOf(path.at(-1) ?? "", sources) : [];
    if (uses.length > 0) return uses;
  }
  return [];
}

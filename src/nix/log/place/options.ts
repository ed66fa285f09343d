import type { FlakeSources } from "../sources.js";
import { keysAround, type Match, matchPath, printedLiteral } from "./bindings.js";
import { importedFile, isBoundKey, type Site } from "./sites.js";

/** The definition to look for, as a message describes it. */
export interface Sought {
  /** The option's path, such as `["users", "al", "uid"]`. */
  readonly steps: readonly string[];
  /** The first line of its value, as the module system prints it. */
  readonly value?: string | undefined;
  /** Whether to prefer the option's `mkOption`, or a definition of its value. Absent if either will do. */
  readonly isDeclaration?: boolean;
}

/** The bindings in a file, or in what it imports, that fit an option best: its own, or the nearest around it. */
export function optionIn(file: string, sought: Sought, sources: FlakeSources): Match[] {
  const parsed = importedFile(file, sources);
  return parsed ? best(matchPath(parsed, sought.steps, sources), sought) : [];
}

/**
 * Like `optionIn`, for when Nix names no file. Nothing then says that the option is set in the repository at all, so
 * a match must have the path from its start, and may lack only its last `mostLeft` steps.
 */
export async function optionAnywhere(sought: Sought, sources: FlakeSources, mostLeft = 0): Promise<Match[]> {
  const { steps } = sought;
  const ending = steps.filter((step) => !step.startsWith("[")).slice(-1 - mostLeft);
  const files = await sources.parsed((text) => ending.some((step) => text.includes(step)));
  const fits = (match: Match): boolean =>
    match.isAnchored &&
    match.left <= mostLeft &&
    match.names >= Math.min(Math.max(2, match.left + 1), steps.length) &&
    valueAgreement(match, sought) >= 0;
  return best(files.flatMap((parsed) => matchPath(parsed, steps, sources)).filter(fits), sought);
}

/** The bindings that may define one of the flake's outputs. */
export async function outputBindings(steps: readonly string[], sources: FlakeSources): Promise<Site[]> {
  return (await optionAnywhere({ steps }, sources)).map(wholeBinding);
}

/** For a key, the binding with its value. */
export function wholeBinding(site: Site): Site {
  return site.node.kind === "key" && site.node.parent ? { ...site, node: site.node.parent } : site;
}

/** Keeps the matches that do best by each measure in turn. The least nested comes first. */
function best(matches: readonly Match[], sought: Sought): Match[] {
  const entries = matches.filter(({ isCounted, node }) => isCounted !== undefined && node.parent?.kind === "list");
  // An entry with another number is still the one if it has the printed value, or if there is no other entry.
  const isLoneEntry = entries.length === 1 && !entries[0]?.isCounted;
  const isSure = (match: Match): boolean =>
    match.isCounted !== false || valueAgreement(match, sought) > 0 || isLoneEntry;
  let left = matches.filter(isSure).map((match) => atDefault(match, sought));
  const measures: ((match: Match) => number)[] = [
    (match) => (sought.isDeclaration === undefined ? 0 : Number(isDeclaration(match) === sought.isDeclaration)),
    ({ names }) => names,
    (match) => -match.left,
    (match) => valueAgreement(match, sought),
    ({ isAnchored }) => Number(isAnchored),
    (match) => Number(!isDeclaration(match)),
    ({ isCounted }) => Number(isCounted ?? false),
  ];
  for (const measure of measures) {
    const most = left.reduce((top, match) => Math.max(top, measure(match)), -Infinity);
    left = left.filter((match) => measure(match) === most);
  }
  const distinct = [...new Map(left.map((match) => [match.node, match])).values()];
  return distinct.sort((a, b) => keysAround(a.node).length - keysAround(b.node).length);
}

export function isDeclaration({ node }: Site): boolean {
  return keysAround(node).includes("options");
}

/** A wrong value in an `mkOption` is in its `default`, so the match moves there. */
function atDefault(match: Match, { isDeclaration: isMeant }: Sought): Match {
  const [attributes] = match.left === 0 && !isMeant && match.value?.kind === "call" ? match.value.args : [];
  if (attributes?.kind !== "set" || !isDeclaration(match)) return match;
  for (const member of attributes.members) {
    const [key] = member.kind === "binding" ? member.path : [];
    if (member.kind === "binding" && key && isBoundKey(key, "default")) {
      return { ...match, node: key, value: member.value };
    }
  }
  return match;
}

/** 1 if the binding has the value that the message prints, 0.5 if one of its kind, -1 if another, 0 if unknown. */
function valueAgreement({ value, left, source }: Match, sought: Sought): number {
  if (!value || left > 0 || !sought.value) return 0;
  const literal = printedLiteral(value);
  // An unknown option's value is printed with its wrappers, as a set.
  if (literal !== undefined)
    return literal === sought.value ? 1 : value.kind === "call" && /^\{/.test(sought.value) ? 0 : -1;
  const name = /^<derivation (.+?)(?:-\d.*)?>$/.exec(sought.value)?.[1];
  const isSameKind =
    (value.kind === "list" && sought.value[0] === "[") || (value.kind === "set" && sought.value[0] === "{");
  return isSameKind || (name && source.text.slice(value.start, value.end).includes(name)) ? 0.5 : 0;
}

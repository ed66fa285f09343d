import type { FlakeSources } from "../sources.js";
import { keysAround, type Match, matchPath, printedLiteral } from "./bindings.js";
import { importedFile, isBoundKey, type Site } from "./sites.js";

/** What a message tells of one definition of an option. */
export interface Sought {
  readonly steps: readonly string[];
  /** The first line of its value, as the module system prints it. */
  readonly value?: string | undefined;
  /** It is the `mkOption` that is meant. */
  readonly isDeclaration?: boolean;
}

/** The bindings in a file, or in what it imports, that fit an option best: its own, or the nearest around it. */
export function optionIn(file: string, sought: Sought, sources: FlakeSources): Match[] {
  const parsed = importedFile(file, sources);
  return parsed ? best(matchPath(parsed, sought.steps, sources), sought) : [];
}

/**
 * The same in any file, for a module with no file of its own or a message that names none. With no word that the
 * binding is there at all, it has to spell the path from its start, and all but the last `slack` steps.
 */
export async function optionAnywhere(sought: Sought, sources: FlakeSources, slack = 0): Promise<Match[]> {
  const { steps } = sought;
  const ending = steps.filter((step) => !step.startsWith("[")).slice(-1 - slack);
  const files = await sources.parsed((text) => ending.some((step) => text.includes(step)));
  const fits = (match: Match): boolean =>
    match.isAnchored &&
    match.left <= slack &&
    match.names >= Math.min(Math.max(2, match.left + 1), steps.length) &&
    agreement(match, sought) >= 0;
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

function best(matches: readonly Match[], sought: Sought): Match[] {
  const entries = matches.filter(({ isCounted }) => isCounted !== undefined);
  const isSure = (match: Match): boolean =>
    match.isCounted !== false || agreement(match, sought) > 0 || entries.length === 1;
  let left = matches.filter(isSure).map((match) => atDefault(match, sought));
  const measures: ((match: Match) => number)[] = [
    (match) => (sought.isDeclaration === undefined ? 0 : Number(isDeclaration(match) === sought.isDeclaration)),
    ({ names }) => names,
    (match) => -match.left,
    (match) => agreement(match, sought),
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

/** A declaration defines its option through `default`. */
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

/** 1 if the source has the printed value, -1 if it has another, and 0 if that takes evaluating. */
function agreement({ value, left, source }: Match, sought: Sought): number {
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

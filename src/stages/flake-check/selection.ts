import { attributeNames } from "../../nix/flake.js";
import type { Shard } from "../../settings/settings.js";
import { GateError } from "../../system/errors.js";
import { listed, nearMatch } from "../../system/wording.js";
import { type KindName, kinds, type OutputPath, setOf } from "./outputs.js";

export type SelectingInput = "checks" | "build";

export interface Pattern {
  readonly text: string;
  readonly excludes: boolean;
  readonly kinds: readonly KindName[];
  /** For the output's own name, with `*` and `?` as wildcards. */
  readonly glob: string;
}

const buildKinds = (Object.keys(kinds) as KindName[]).filter((kind) => kind !== "checks");
const systemName = /^[\w*]+-(?:linux|darwin|freebsd|\*)$/;
const shownNames = 12;

export function readPatterns(input: SelectingInput, texts: readonly string[], system: string): Pattern[] {
  return texts.map((text) => {
    const excludes = text.startsWith("!");
    const names = attributeNames(text.replace(/^!?(?:\.?#)?/, ""));
    const isBareName = input === "checks" && !(names[0] === "checks" && names.length > 1);
    if (isBareName) return { text, excludes, kinds: ["checks"], glob: names.join(".") };

    const [kind = "", ...rest] = names;
    const named: KindName[] = input === "checks" ? ["checks"] : buildKinds.filter((name) => matches(kind, name));
    if (named.length === 0) {
      const near = nearMatch(kind, buildKinds);
      const advice = near ? `Did you mean ${near}?` : `For a package, write packages.${names.join(".")}.`;
      throw refusal(input, text, `must start with ${listed(buildKinds, "or")}. ${advice}`);
    }
    const [first = ""] = rest;
    if (named.some((name) => kinds[name].perSystem)) {
      if (first === system || (rest.length > 1 && matches(first, system))) rest.shift();
      else if (rest.length > 1 && systemName.test(first)) {
        throw refusal(input, text, `matches nothing, as this machine builds for ${system}.`);
      }
    }
    return { text, excludes, kinds: named, glob: rest.join(".") || "*" };
  });
}

/** The kinds whose names `select` needs. With nothing but exclusions, all is taken to begin with. */
export function kindsAskedFor(input: SelectingInput, patterns: readonly Pattern[]): KindName[] {
  return input === "checks" ? ["checks"] : [...new Set(patterns.flatMap((pattern) => pattern.kinds))];
}

/** The outputs that a pattern takes and none excludes. Each pattern must match, or a typo would pass unchecked. */
export function select(
  input: SelectingInput,
  patterns: readonly Pattern[],
  available: ReadonlyMap<KindName, readonly string[]>,
  system: string,
): OutputPath[] {
  const candidates = [...available].flatMap(([kind, names]) => names.map((name) => ({ kind, name })));
  const takes = (pattern: Pattern, { kind, name }: (typeof candidates)[number]): boolean =>
    pattern.kinds.includes(kind) && matches(pattern.glob, name);
  for (const pattern of patterns) {
    if (candidates.some((candidate) => takes(pattern, candidate))) continue;
    const names = pattern.kinds.flatMap((kind) => available.get(kind) ?? []);
    throw refusal(input, pattern.text, `matches nothing. ${describeChoice(pattern, names, system)}`);
  }
  const including = patterns.filter(({ excludes }) => !excludes);
  const chosen = candidates.filter(
    (candidate) =>
      (including.length === 0 || including.some((pattern) => takes(pattern, candidate))) &&
      !patterns.some((pattern) => pattern.excludes && takes(pattern, candidate)),
  );
  if (patterns.length > 0 && chosen.length === 0) {
    throw new GateError(`Input "${input}" excludes all that it matches, so nothing would run.`);
  }
  return chosen.map(({ kind, name }) => [...setOf(kind, system), name]);
}

/** Deals the outputs out in turn. Nix lists names sorted, so every job of a matrix deals alike. */
export function partOf<Entry>(entries: readonly Entry[], shard: Shard | undefined): Entry[] {
  return entries.filter((_, index) => !shard || index % shard.total === shard.index - 1);
}

function describeChoice(pattern: Pattern, names: readonly string[], system: string): string {
  if (names.length === 0) return `The flake has no ${listed(pattern.kinds, "or")} for ${system}.`;
  const near = nearMatch(pattern.glob, names);
  if (near) return `Did you mean "${near}"?`;
  const more = names.length > shownNames ? [`${names.length - shownNames} more`] : [];
  return `The flake has ${listed([...names.slice(0, shownNames), ...more])}.`;
}

function refusal(input: SelectingInput, text: string, fault: string): GateError {
  return new GateError(`Input "${input}" has the pattern ${JSON.stringify(text)}, which ${fault}`);
}

/** Only the last `*` is ever retried, so no pattern takes long. */
function matches(glob: string, name: string): boolean {
  const [wanted, given] = [[...glob], [...name]];
  let at = 0;
  let star: { at: number; from: number } | undefined;
  for (let from = 0; from < given.length; ) {
    if (wanted[at] === "*") star = { at: ++at, from };
    else if (wanted[at] === "?" || wanted[at] === given[from]) [at, from] = [at + 1, from + 1];
    else if (star) [at, from] = [star.at, ++star.from];
    else return false;
  }
  return wanted.slice(at).every((character) => character === "*");
}

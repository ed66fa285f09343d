import { attributeNames, attributePath } from "../../nix/flake.js";
import { GateError } from "../../system/errors.js";
import { firstOf, nearMatch } from "../../system/text/wording.js";
import { isKind, kinds, type OutputPath } from "../outputs.js";

export type SelectingInput = "checks" | "build" | "skip";

const shownNames = 12;

/** One word of `checks`, `build` or `skip`. */
export class Pattern {
  readonly excludes: boolean;
  /** An attribute path, with `*` and `?` as wildcards. It may leave the system out. */
  readonly names: readonly string[];

  /** `system` is undefined for a Nix file, whose attributes have none. */
  constructor(
    readonly input: SelectingInput,
    readonly text: string,
    private readonly system: string | undefined,
  ) {
    this.excludes = text.startsWith("!");
    // As for `nix build`, the flake itself stands for its default package.
    const isFlake = input === "build" && system !== undefined && /^!?\.#?$/.test(text);
    const names = isFlake ? ["packages", "default"] : attributeNames(text.replace(/^!?(?:\.?#)?/, ""));
    if (names.length === 0) throw this.refusal("names nothing.");
    const isBareName = system !== undefined && input === "checks" && !(names[0] === "checks" && names.length > 1);
    this.names = isBareName ? ["checks", names.join(".")] : names;
  }

  isAbout(kind: string): boolean {
    return matches(this.names[0] ?? "", kind);
  }

  /** Whether it names the output, or a set that holds it. A name with dots in it needs no quotes. */
  covers([kind = "", ...inside]: OutputPath): boolean {
    if (!this.isAbout(kind)) return false;
    const hasSystem = this.system !== undefined && (isKind(kind) ? kinds[kind].perSystem : inside[0] === this.system);
    const [system = "", ...below] = hasSystem ? inside : ["", ...inside];
    const fits = (globs: readonly string[]): boolean =>
      globs.length === 0 || below.some((_, at) => matches(globs.join("."), below.slice(0, at + 1).join(".")));
    return fits(this.names.slice(1)) || (hasSystem && this.spells(system) && fits(this.names.slice(2)));
  }

  /** Whether its second name stands for this system. A lone `*` stands for the members. */
  spells(system: string): boolean {
    const [, second = "", third] = this.names;
    return second === system || (third !== undefined && matches(second, system));
  }

  refusal(fault: string): GateError {
    return new GateError(`Input "${this.input}" has the pattern ${JSON.stringify(this.text)}, which ${fault}`);
  }

  /** For a pattern whose name `glob` is none of the `names` that `owner` has. */
  mismatch(glob: string, names: readonly string[], owner: string): GateError {
    const near = nearMatch(glob, names);
    const choice = `${owner} has ${firstOf(names, shownNames) || "no attributes"}.`;
    return this.refusal(`matches nothing. ${near ? `Did you mean "${near}"?` : choice}`);
  }
}

/** Whether some pattern takes the output, and none excludes it. */
export function takes(patterns: readonly Pattern[], path: OutputPath): boolean {
  const covering = patterns.filter((pattern) => pattern.covers(path));
  return covering.length > 0 && !covering.some(({ excludes }) => excludes);
}

/** Whether `checks` takes a check, of this system or another. */
export function takesCheck(texts: readonly string[], system: string): (path: OutputPath) => boolean {
  const patterns = texts.map((text) => new Pattern("checks", text, system));
  const takesAll = patterns.every(({ excludes }) => excludes);
  return (path) => (takesAll ? !patterns.some((pattern) => pattern.covers(path)) : takes(patterns, path));
}

export function readSkip(texts: readonly string[], system: string | undefined): Pattern[] {
  const patterns = texts.map((text) => new Pattern("skip", text, system));
  const [first] = patterns;
  if (first && patterns.every(({ excludes }) => excludes)) {
    throw first.refusal("makes an exception to no other pattern. To skip that output, leave the ! out.");
  }
  return patterns;
}

/** For a `skip` that covers none of `paths`. People leave the kind out, as they may in `checks`. */
export function unmatchedSkip(pattern: Pattern, paths: readonly OutputPath[], system?: string): GateError {
  const short = (path: OutputPath): string => attributePath(path.filter((name, at) => at !== 1 || name !== system));
  const asked = pattern.names.filter((name, at) => at !== 1 || name !== system).join(".");
  const named = paths.find((path) => path.at(-1) === asked);
  if (named) return pattern.refusal(`matches nothing. Did you mean "${short(named)}"?`);
  const beside = paths.filter(([kind = ""]) => pattern.isAbout(kind)).map(short);
  const tops = [...new Set(paths.map(([kind = ""]) => kind))];
  const owner = system ? "The flake" : "The file";
  return beside.length > 0
    ? pattern.mismatch(asked, beside, owner)
    : pattern.mismatch(pattern.names[0] ?? "", tops, owner);
}

export function isLiteral(glob: string): boolean {
  return !/[*?]/.test(glob);
}

/** Only the last `*` is ever retried, so no pattern takes long. */
export function matches(glob: string, name: string): boolean {
  const [wanted, given] = [[...glob], [...name]];
  let at = 0;
  let star: { at: number; from: number } | undefined;
  for (let from = 0; from < given.length;) {
    if (wanted[at] === "*") star = { at: ++at, from };
    else if (wanted[at] === "?" || wanted[at] === given[from]) [at, from] = [at + 1, from + 1];
    else if (star) [at, from] = [star.at, ++star.from];
    else return false;
  }
  return wanted.slice(at).every((character) => character === "*");
}

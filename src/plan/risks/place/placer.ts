import { join } from "node:path";
import { Evaluator } from "../../../evaluator/evaluator.js";
import { memberUnit, type Unit } from "../../../evaluator/units.js";
import { readLocks } from "../../../evaluator/wrapper/locks.js";
import { attributeNames, attributePath } from "../../../nix/flake.js";
import { FlakeSources } from "../../../nix/log/sources.js";
import { sourcePathHash } from "../../../nix/store-path.js";
import type { CompiledPackage, InputChange } from "../../../report/plan.js";
import { cached } from "../../../system/collections.js";
import { readFileState } from "../../../system/files/file-state.js";
import { once } from "../../../system/once.js";
import type { BaseTree } from "../../../workspace/baseline.js";
import type { Workspace } from "../../../workspace/workspace.js";
import type { ChangedLines } from "../../compare/changed-lines.js";
import { type Definitions, definitionsQuestion } from "../../facts/questions.js";
import type { Evaluating } from "../../planned.js";
import type { Draft } from "../draft.js";
import { convincing, likeness } from "./likeness.js";
import { reachedFrom, type Spot, Statements, spotsOf } from "./spots.js";

export interface PlaceContext {
  readonly base: BaseTree;
  readonly lines: readonly ChangedLines[];
  readonly evaluating: Evaluating;
  readonly workspace: Workspace;
}

export type Place = Pick<CompiledPackage, "file" | "line" | "isPlaceUnsure" | "input">;

/** What the module system says of one host and one risk. Files are the repository's. */
interface Origin {
  /** The host's modules. Undefined where its nixpkgs does not list them. */
  readonly modules: ReadonlySet<string> | undefined;
  /** Those, and what they name. */
  readonly read: ReadonlySet<string>;
  /** The files that define the risk's options, and all of those as Nix names them. */
  readonly defining: ReadonlySet<string>;
  readonly paths: readonly string[];
}

/** Finds the line of the change that causes each risk. */
export class Placer {
  private readonly head: Statements;
  private readonly spots: () => readonly Spot[];
  private readonly sources: FlakeSources;
  private readonly inputPlaces = new Map<string, Place>();

  constructor(
    private readonly context: PlaceContext,
    private readonly inputs: readonly InputChange[],
  ) {
    this.head = new Statements(context.workspace.root);
    this.spots = once(() => spotsOf(context.lines, new Statements(context.base.root), this.head));
    this.sources = new FlakeSources(context.evaluating.evaluator.wrappers.tree.flake);
  }

  /** The place that the change's lines alone suggest, which takes no evaluation. */
  guess(output: string, draft: Draft): Place {
    return this.place(output, draft, undefined);
  }

  /** By the output's name, a place for each of its drafts. */
  async placeEach(drafts: ReadonlyMap<string, readonly Draft[]>): Promise<Map<string, Place[]>> {
    const risky = [...drafts].filter(([, own]) => own.length > 0);
    if (risky.length === 0) return new Map();
    const { evaluator, pool, subjects, showWait } = this.context.evaluating;
    // Asking takes a part of the host's evaluation again, and one changed file leaves nothing to ask.
    const mustAsk = new Set(this.spots().map(({ file }) => file)).size + this.inputs.length > 1;
    const questionFor = (name: string, own: readonly Draft[]): Unit => {
      const { attribute } = subjects.find(({ path }) => attributePath(path) === name) ?? {};
      const question = definitionsQuestion(own.map(({ options }) => options));
      return memberUnit(attributeNames(name), { attribute, topic: "definitions", question });
    };
    const questions = risky.map(([name, own]) => questionFor(name, own));
    const asker = new Evaluator(evaluator.wrappers, pool);
    if (mustAsk) showWait("finding the risks' lines");
    if (mustAsk) await asker.evaluate(questions);

    const places = new Map<string, Place[]>();
    for (const [index, [name, own]] of risky.entries()) {
      const answer = asker.records.get(questions[index]?.key ?? "")?.answer as Definitions | undefined;
      const origins = await this.originsOf(answer);
      places.set(
        name,
        own.map((draft, at) => this.place(name, draft, origins[at])),
      );
    }
    return places;
  }

  /** The input's node in flake.lock. */
  ofInput(name: string): Place {
    return cached(this.inputPlaces, name, () => this.findInLock(name));
  }

  private findInLock(name: string): Place {
    const file = join(this.context.workspace.prefix, "flake.lock");
    const locks = readLocks(join(this.context.workspace.root, file));
    const step = (node: unknown, input: string): unknown => locks?.nodes[String(node)]?.inputs?.[input];
    const node = JSON.stringify(name.split("/").reduce(step, locks?.root));
    const linesAt = (root: string): string[] =>
      (readFileState(join(root, file))?.content.toString() ?? "").split("\n").map((line) => line.trim());
    const lines = linesAt(this.context.workspace.root);
    const start = lines.findIndex(
      (line, at) => line === `${node}: {` && !/^"(?:locked|original|inputs)"/.test(lines[at - 1] ?? ""),
    );
    // Only a line that has changed shows in the diff. The hash has, unless only the address is another.
    const old = new Set(linesAt(this.context.base.root));
    const end = lines.indexOf('"original": {', start);
    const changed = lines.findIndex((line, at) => at > start && at < end && !old.has(line));
    return { file, line: Math.max(start, start < 0 ? 0 : changed) + 1 };
  }

  private async originsOf(answer: Definitions | undefined): Promise<Origin[]> {
    const own = async (paths: readonly string[]): Promise<Set<string>> => {
      const files = await Promise.all(paths.map((path) => this.sources.fileOf(path.replace(/, via option .*/, ""))));
      return new Set(
        files.flatMap((file) => (file === undefined ? [] : /\.\w+$/.test(file) ? file : join(file, "default.nix"))),
      );
    };
    const modules = answer?.modules ? await own(answer.modules) : undefined;
    const read = reachedFrom(
      [...(modules ?? [])].filter((file) => file !== this.sources.flakeFile),
      this.head,
    );
    return Promise.all(
      (answer?.files ?? []).map(async (paths) => ({ modules, read, defining: await own(paths), paths })),
    );
  }

  private place(output: string, draft: Draft, origin: Origin | undefined): Place {
    const [set = "", host = ""] = attributeNames(output);
    const isForOther = ({ paths }: Spot): boolean => {
      const hosts = paths.flatMap((path) => (path.includes(set) && path[path.indexOf(set) + 1]) || []);
      return hosts.length > 0 && !hosts.includes(host) && !hosts.includes("*");
    };
    const isRead = ({ file }: Spot): boolean =>
      !origin?.modules || origin.read.has(file) || origin.defining.has(file) || !!draft.files?.includes(file);
    const bonus = (spot: Spot): number =>
      (origin?.defining.has(spot.file) ? 3 : 0) +
      (origin?.read.has(spot.file) ? 3 : 0) +
      (spot.file.split(/[/.]/).includes(host) ? 2 : 0);
    const possible = this.spots().filter((spot) => !isForOther(spot));
    const scored = possible.map((spot) => ({ spot, likeness: likeness(spot, draft) }));
    // A module that flake.nix holds itself, or that is imported as a value, is in no list of files.
    const known = scored.filter(({ spot }) => isRead(spot) || spot.file === this.sources.flakeFile);
    const candidates =
      known.length > 0 ? known : scored.filter((each) => each.likeness >= convincing || this.inputs.length === 0);
    const scoreOf = (each: (typeof scored)[number]): number => each.likeness + bonus(each.spot);
    const [best, ...others] = candidates.sort((a, b) => scoreOf(b) - scoreOf(a));
    if (!best || (best.likeness < convincing / 2 && this.inputs.length > 0))
      return this.inLock(draft.sources ?? origin?.paths ?? [], best !== undefined);
    const rival = others.find(({ spot }) => spot.block !== best.spot.block);
    const isGuess = best.likeness < convincing / 3 && others.some(({ spot }) => spot.line !== best.spot.line);
    const isUnsure = isGuess || (rival && (best.likeness < convincing / 2 || scoreOf(best) - scoreOf(rival) < 0.5));
    return { file: best.spot.file, line: best.spot.line, ...(isUnsure && { isPlaceUnsure: true }) };
  }

  /** Of the inputs that moved, the one that `paths` lie in. nixpkgs' modules define most options, so any other goes first. */
  private inLock(paths: readonly string[], hasRivals: boolean): Place {
    const moved = this.inputs.filter(({ to }) => to);
    const defining = moved.filter(({ to }) => {
      const hash = to?.narHash && sourcePathHash(to.narHash);
      return hash && paths.some((path) => path.includes(hash));
    });
    const isNixpkgs = ({ name }: InputChange): boolean => /^nix(?:pkgs|os)/.test(name);
    const likeliest = defining.find((input) => !isNixpkgs(input)) ?? defining[0] ?? moved.find(isNixpkgs) ?? moved[0];
    const isUnsure = hasRivals || (moved.length > 1 && defining.length !== 1);
    return likeliest
      ? { ...this.ofInput(likeliest.name), input: likeliest.name, ...(isUnsure && { isPlaceUnsure: true }) }
      : {};
  }
}

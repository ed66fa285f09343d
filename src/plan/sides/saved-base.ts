import { isHost, isMember, type OutputPath } from "../../evaluator/outputs.js";
import { isImpure } from "../../evaluator/tree.js";
import type { Unit } from "../../evaluator/units.js";
import { needsForeignBuild } from "../../evaluator/worker.js";
import { lockedInputs } from "../../evaluator/wrapper/locks.js";
import type { Wrappers } from "../../evaluator/wrapper/wrappers.js";
import type { RecordCache } from "../../host/cache.js";
import { attributePath } from "../../nix/flake.js";
import type { Settings } from "../../settings/settings.js";
import { debug } from "../../system/debug.js";
import { version as ownVersion } from "../../system/version.js";
import { factKinds } from "../facts/kinds.js";
import { factQuestions } from "../facts/questions.js";
import { digestOf } from "../graph/graph.js";
import { revisionStamps } from "../graph/stamps.js";
import { packSnapshot, snapshotVersion, unpackSnapshot } from "./saved-form.js";
import type { Snapshot } from "./snapshot.js";

/** Keeps a commit's snapshot in the job's cache, which spares later plans the evaluation of their base. */
export class SavedBases {
  /** A hash of all that bears on evaluation, besides the commit. */
  private readonly circumstances: string;
  /** The change's commit. Undefined if the commit alone does not decide what it evaluates to. */
  private readonly revision: string | undefined;

  constructor(
    private readonly records: RecordCache | undefined,
    { tree, metadata, revision }: Wrappers,
    settings: Settings,
    more: { readonly system: string; readonly prefix: string; readonly quotes: boolean },
  ) {
    const { flakeArgs, nixConfig, checks, build, skip, shard, systems } = settings;
    const overridden = flakeArgs.flatMap((flag, at) => (flag === "--override-input" ? flakeArgs[at + 1] : []));
    const overrides = metadata && lockedInputs(metadata.locks).filter(([name]) => overridden.includes(name));
    const { version, flavor } = tree.flake.nix;
    this.circumstances = digestOf([
      version,
      flavor,
      flakeArgs,
      overrides,
      nixConfig,
      checks,
      build,
      skip,
      shard,
      systems,
      more,
      // So a new fact, or a new way to read one, needs no new format.
      [[...factQuestions()], factKinds, ownVersion],
    ]);
    this.revision = isImpure(tree) ? undefined : revision;
  }

  /** Undefined unless it was saved, and has every one of `subjects` that the commit has. */
  async load(commit: string, subjects: readonly Unit[]): Promise<Snapshot | undefined> {
    const data = this.revision && (await this.records?.load(this.keyOf(commit)));
    const snapshot = data ? unpackSnapshot(data) : undefined;
    const others = new Set(snapshot?.paths.map(attributePath));
    const isKnown = ({ path, target }: Unit): boolean => {
      const name = attributePath(path);
      // An attribute that `build` reaches deep inside an output is in no list.
      return snapshot?.outputs.has(name) || (!others.has(name) && (isListed(path) || target === "machine"));
    };
    const isWhole = snapshot !== undefined && subjects.every((unit) => unit.topic || isKnown(unit));
    debug(
      isWhole ? `The cache has the base ${commit}.` : `The cache lacks the base ${commit}, or some of its outputs.`,
    );
    return isWhole ? snapshot : undefined;
  }

  save(snapshot: Snapshot): void {
    const { outputs, graph, stampsRead } = snapshot;
    // What did not evaluate may have failed through the network, and must not stay unknown.
    const isWhole = [...outputs.values()].every((output) =>
      output.state === "evaluated"
        ? output.derivations.every((path) => graph.has(path))
        : output.state === "absent" || output.reason === needsForeignBuild,
    );
    // A revision that is read and nowhere to be found has gone in in some other form, such as a hash.
    const isFound = [...graph.values()].some(({ unstamped }) => unstamped);
    const stamp = stampsRead.find((name) => !isFound || !revisionStamps.includes(name));
    if (!this.records || !this.revision || !isWhole || stamp) {
      debug(`This commit is not saved as a base${stamp ? `, as the flake reads self.${stamp}` : ""}.`);
      return;
    }
    this.records.save(this.keyOf(this.revision), packSnapshot(snapshot));
  }

  private keyOf(commit: string): string {
    return `plan-${snapshotVersion}-${commit}-${this.circumstances}`;
  }
}

function isListed(path: OutputPath): boolean {
  return isHost(path) || (isMember(path) && path[0] !== "apps");
}

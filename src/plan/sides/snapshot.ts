import { dirname } from "node:path";
import type { Evaluation } from "../../evaluator/evaluation.js";
import type { Evaluator } from "../../evaluator/evaluator.js";
import { isHost, type OutputPath } from "../../evaluator/outputs.js";
import type { Unit } from "../../evaluator/units.js";
import { needsForeignBuild } from "../../evaluator/worker.js";
import { attributePath } from "../../nix/flake.js";
import { comparable } from "../../nix/log/comparable.js";
import type { Identity, Machine } from "../facts/entries.js";
import { type Replies, type Reply, readMachines, type Sealer, withheld } from "../facts/machines.js";
import { storePathsIn, withoutHashes } from "../graph/attributes.js";
import { closureOf, digestOf, type Graph } from "../graph/graph.js";
import { readGraph } from "../graph/read-graph.js";
import { revisionRemover, revisionStamps } from "../graph/stamps.js";
import type { Quoter } from "../text/quoter.js";

export interface Evaluated {
  readonly state: "evaluated";
  readonly derivations: readonly string[];
  /** Set for a machine: itself, and then those inside it. Empty if it shows no configuration to read. */
  readonly machines?: readonly Machine[] | undefined;
}

/** One output of one side of the comparison. */
export type OutputState =
  | Evaluated
  /** The tree has no such output, or it is not for its system. */
  | { readonly state: "absent" }
  /** `fault` is a hash of the error, which is the same wherever the tree lies. */
  | {
      readonly state: "unknown";
      readonly reason: string;
      readonly error?: string;
      readonly fault?: string | undefined;
    };

/** All that the plan needs of one tree. The default branch's run saves it, for the changes that build on its commit. */
export interface Snapshot {
  /** By name: this job's outputs. */
  readonly outputs: ReadonlyMap<string, OutputState>;
  /** The paths of all the tree's outputs that the inputs choose, whichever shard has them. */
  readonly paths: readonly OutputPath[];
  readonly graph: Graph;
  /** The attributes of `self` that say which commit it is, as far as the flake has read them. */
  readonly stampsRead: readonly string[];
  readonly warnings: readonly string[];
}

interface SnapshotSource {
  /** It has evaluated `units`. One that Nix never finished has no record. */
  readonly evaluator: Evaluator;
  /** The outputs, and the questions about their facts. */
  readonly units: readonly Unit[];
  readonly paths: Snapshot["paths"];
  readonly revision: string | undefined;
}

export async function takeSnapshot(source: SnapshotSource, quoter: Quoter): Promise<Snapshot> {
  const { evaluator, units, paths } = source;
  const { records, wrappers } = evaluator;
  const { stampsRead, tree } = wrappers;
  const subjects = units.filter(({ topic }) => !topic);
  const questions = Map.groupBy(
    units.filter(({ topic }) => topic),
    ({ path }) => attributePath(path),
  );
  const rootsOf = (some: readonly Unit[]): string[] => some.flatMap(({ key }) => records.get(key)?.derivations ?? []);
  const identities = units.flatMap(
    ({ key, topic }) => (topic === "identity" && (records.get(key)?.answer as Reply[] | undefined)) || [],
  );
  const labels = identities.flatMap(
    ({ answer }) => (answer as { machine?: Identity } | undefined)?.machine?.labels ?? [],
  );
  const revision = revisionStamps.some((name) => stampsRead.has(name)) ? source.revision : undefined;
  const isMachine = ({ path, target }: Unit): boolean => !tree.flake.entry && (isHost(path) || target === "machine");
  const graph = await readGraph(rootsOf(subjects), {
    hosts: new Set(rootsOf(subjects.filter(isMachine))),
    // A label that is a plain word may stand in any text.
    labels: [...new Set(labels)]
      .filter((label) => /\d\d\.\d\d.|[0-9a-f]{7}/.test(label))
      .sort((a, b) => b.length - a.length),
    revision,
    quoter,
  });

  const sealer = sealerFor(graph, revision, quoter);
  const stateOf = (unit: Unit): OutputState => {
    const record = records.get(unit.key);
    if (record?.status === "missing" || (record?.status === "skipped" && record.note !== needsForeignBuild))
      return { state: "absent" };
    if (record?.note === needsForeignBuild) return { state: "unknown", reason: needsForeignBuild };
    if (!record?.derivations || (record.status !== "evaluated" && !record.isQuestion)) {
      const message = record?.problems.at(-1)?.error.message;
      const fault = message && digestOf(comparable(message, [tree.flake.root]));
      return { state: "unknown", reason: "does not evaluate", fault, error: errorOf(record, quoter) };
    }
    const replies = (questions.get(attributePath(unit.path)) ?? []).flatMap(({ key, topic }) => {
      const answered = records.get(key);
      return answered ? [[topic, answered.answer ?? errorOf(answered, quoter) ?? "an option does not evaluate"]] : [];
    });
    const machines = isMachine(unit) ? readMachines(Object.fromEntries(replies) as Replies, sealer) : undefined;
    return { state: "evaluated", derivations: record.derivations, machines };
  };
  const warnings = [...records.values()].flatMap((record) => record.warnings.map((text) => quoter.redact(text)));
  const outputs = new Map(subjects.map((unit) => [attributePath(unit.path), stateOf(unit)]));
  return { outputs, paths, graph, stampsRead: [...stampsRead].sort(), warnings };
}

/** The first line of Nix's error, if it may be shown. */
function errorOf(record: Evaluation | undefined, quoter: Quoter): string | undefined {
  const [words = ""] = comparable(record?.problems.at(-1)?.error.message ?? "", []).split("\n");
  return words !== "" && quoter.mayShow(words) ? words.slice(0, 200) : undefined;
}

export function sealerFor(graph: Graph, revision: string | undefined, quoter: Quoter): Sealer {
  const [anyPath] = graph.keys();
  const store = anyPath ? dirname(anyPath) : "/nix/store";
  const makers = new Map(
    [...graph].flatMap(([path, step]) => [path, ...step.outputs].map((output) => [output, step] as const)),
  );
  const unstamp = revision === undefined ? (text: string) => text : revisionRemover(revision);
  return {
    open: (text) => quoter.redact(text),
    quote(text: string): string {
      const plain = unstamp(withoutHashes(text, store, [], (path) => makers.get(path)?.name));
      return quoter.mayShow(plain) ? plain : withheld(plain);
    },
    identify(text: string): string {
      const paths = revision === undefined ? [] : storePathsIn(text, store);
      return unstamp(paths.reduce((rest, path) => rest.replace(path, makers.get(path)?.unstamped ?? path), text));
    },
  };
}

/** A saved base also has outputs that the change removed. Without them it compares as one that is evaluated does. */
export function narrowedTo(base: Snapshot, head: Snapshot): Snapshot {
  const roots = [...base.outputs].flatMap(([name, output]) =>
    output.state === "evaluated" && (head.outputs.has(name) || output.machines) ? output.derivations : [],
  );
  const needed = closureOf(base.graph, roots);
  return { ...base, graph: new Map([...base.graph].filter(([path]) => needed.has(path))) };
}

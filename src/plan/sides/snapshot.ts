import { gunzipSync, gzipSync } from "node:zlib";
import type { Evaluation } from "../../evaluator/evaluation.js";
import type { Evaluator } from "../../evaluator/evaluator.js";
import { isHost } from "../../evaluator/outputs.js";
import type { Unit } from "../../evaluator/units.js";
import { needsForeignBuild } from "../../evaluator/worker.js";
import { attributePath } from "../../nix/flake.js";
import { comparable } from "../../nix/log/comparable.js";
import { mayHoldSecret } from "../../nix/secret-text.js";
import { debug } from "../../system/debug.js";
import { describeError } from "../../system/errors.js";
import { closureOf, digestOf, type Graph, type Step } from "../graph/graph.js";
import { readGraph } from "../graph/read-graph.js";
import { describeKeys } from "../host-effects.js";
import type { HostFacts } from "../host-facts.js";
import { type TextPolicy, withheldLine } from "../text/generated-text.js";

/** One output of one side of the comparison. */
export type OutputState =
  | { readonly state: "evaluated"; readonly derivations: readonly string[]; readonly facts?: HostFacts }
  /** The tree has no such output, or it is not for its system. */
  | { readonly state: "absent" }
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
  readonly paths: readonly (readonly string[])[];
  readonly graph: Graph;
  /** The attributes of `self` that say which commit it is, as far as the flake has read them. */
  readonly stampsRead: readonly string[];
  readonly warnings: readonly string[];
}

/** Of the saved form. A record of another version is not read, which costs an evaluation of the base. */
export const snapshotVersion = 1;

interface SnapshotSource {
  /** It has evaluated `units`. One that Nix never finished has no record. */
  readonly evaluator: Evaluator;
  readonly units: readonly Unit[];
  readonly paths: Snapshot["paths"];
  readonly revision: string | undefined;
}

export async function takeSnapshot(source: SnapshotSource, policy: TextPolicy): Promise<Snapshot> {
  const { evaluator, units, paths, revision } = source;
  const { records, wrappers } = evaluator;
  const { stampsRead, tree } = wrappers;
  const outputs = new Map(
    units.map(({ path, key }) => [attributePath(path), stateOf(records.get(key), policy, tree.flake.root)]),
  );
  const warnings = [...records.values()].flatMap((record) => record.warnings);
  const rootsOf = (some: readonly Unit[]): string[] => some.flatMap(({ key }) => records.get(key)?.derivations ?? []);
  const graph = await readGraph(rootsOf(units), {
    hosts: new Set(rootsOf(units.filter(({ path }) => !tree.flake.entry && isHost(path)))),
    revision: stampsRead.has("rev") || stampsRead.has("shortRev") ? revision : undefined,
    policy,
  });
  return { outputs, paths, graph, stampsRead: [...stampsRead].sort(), warnings: warnings.map(policy.redact) };
}

/** A saved base also has outputs that the change removed. Without them it compares as one that is evaluated does. */
export function narrowedTo(base: Snapshot, head: Snapshot): Snapshot {
  const roots = [...base.outputs].flatMap(([name, output]) =>
    head.outputs.has(name) && output.state === "evaluated" ? output.derivations : [],
  );
  const needed = closureOf(base.graph, roots);
  return { ...base, graph: new Map([...base.graph].filter(([path]) => needed.has(path))) };
}

function stateOf(record: Evaluation | undefined, policy: TextPolicy, root: string): OutputState {
  // A host whose facts cannot be read still has its derivation.
  if (record?.derivations && (record.status === "evaluated" || record.isQuestion)) {
    const facts = record.answer ? withoutSecrets(record.answer as HostFacts, policy) : undefined;
    return { state: "evaluated", derivations: record.derivations, facts };
  }
  if (record?.note === needsForeignBuild) return { state: "unknown", reason: needsForeignBuild };
  if (record?.status === "missing" || record?.status === "skipped") return { state: "absent" };
  const [words = ""] = record?.problems.at(-1)?.error.message.split("\n") ?? [];
  const mayQuote = words !== "" && policy.quotes && !mayHoldSecret(words);
  const message = record?.problems.at(-1)?.error.message;
  const fault = message && digestOf(comparable(message, [root]));
  return { state: "unknown", reason: "does not evaluate", fault, error: mayQuote ? words.slice(0, 200) : undefined };
}

/** Mount options and kernel parameters can hold a password. */
function withoutSecrets(facts: HostFacts, { quotes, redact }: TextPolicy): HostFacts {
  const users = Object.entries(facts.users ?? {}).map(([name, user]) => [
    name,
    { ...user, keys: user.keys.flatMap((text) => describeKeys(text, quotes)) },
  ]);
  const safe = (text: string): string => (mayHoldSecret(text) || redact(text) !== text ? withheldLine : text);
  const mounts = Object.entries(facts.fileSystems ?? {}).map(([name, { device, type, options }]) => [
    name,
    { device: device && safe(device), type, options: options.map(safe) },
  ]);
  return {
    ...facts,
    users: facts.users && Object.fromEntries(users),
    fileSystems: facts.fileSystems && Object.fromEntries(mounts),
    kernel: facts.kernel && { ...facts.kernel, parameters: facts.kernel.parameters.map(safe) },
  };
}

interface SavedSnapshot extends Omit<Snapshot, "outputs" | "graph"> {
  readonly version: number;
  readonly outputs: [string, OutputState][];
  readonly graph: [string, Step][];
}

export function packSnapshot(snapshot: Snapshot): Buffer {
  const { outputs, graph } = snapshot;
  const saved: SavedSnapshot = { version: snapshotVersion, ...snapshot, outputs: [...outputs], graph: [...graph] };
  return gzipSync(JSON.stringify(saved));
}

/** Undefined for a record that is damaged, which gzip's checksum shows, or is of another version. */
export function unpackSnapshot(data: Buffer): Snapshot | undefined {
  try {
    const { version, outputs, graph, paths, stampsRead, warnings } = JSON.parse(
      gunzipSync(data).toString(),
    ) as SavedSnapshot;
    if (version !== snapshotVersion) throw new Error(`its version is ${version}`);
    return {
      outputs: new Map(outputs),
      graph: new Map(graph),
      paths: [...paths],
      stampsRead: [...stampsRead],
      warnings: [...warnings],
    };
  } catch (error) {
    debug(`The saved base cannot be read, so the base is evaluated: ${describeError(error)}`);
    return undefined;
  }
}

import { attributePath, currentSystem, keepLockFile } from "../nix/flake.js";
import { type Logged, runLogged } from "../nix/log/run.js";
import { isAtLeast } from "../nix/nix.js";
import { nixList } from "../nix/quote.js";
import { GateError } from "../system/errors.js";
import { once } from "../system/once.js";
import { evalArgs, listNames } from "./ask.js";
import type { Evaluation, Evaluations } from "./evaluation.js";
import { listedKinds, type OutputPath, setOf } from "./outputs.js";
import { readProblem, sawThrough } from "./problems.js";
import type { NixTree } from "./tree.js";
import { wholeUnit } from "./units.js";
import { passedOver, Worker } from "./worker.js";

/** Linux allows one argument 128 KiB. */
const longestNameList = 96 << 10;
/** Each error ends its process, and a fault that all outputs share would start one for each. */
const mostErrors = 25;
const marker = "nixgate-derivations ";

/** What a second evaluation found of one check. */
type Found = Pick<Evaluation, "derivations" | "problems">;

/** The real `nix flake check` on the user's own flake. It also builds the checks. */
export class BareCheck {
  private readonly worker: Worker;
  /** Whether it came to the end of the outputs. */
  hasEvaluated = false;

  constructor(private readonly tree: NixTree) {
    // Where names take a second evaluation, it runs beside the builds. It is awaited, and its error thrown, in `run`.
    this.worker = new Worker(tree, { onBuilding: () => void this.findUnnamed().catch(() => {}) });
  }

  get records(): Evaluations {
    return this.worker.records;
  }

  async run(): Promise<Logged> {
    const { flake, flakeArgs } = this.tree;
    const run = await this.worker.run(["flake", "check", flake.reference, "--keep-going", keepLockFile, ...flakeArgs]);
    this.hasEvaluated = this.worker.isBuilding || sawThrough(run);
    if (!this.hasEvaluated && flake.nix.flavor !== "determinate") return run;

    const { paths, checks } = await this.findUnnamed();
    for (const path of paths) {
      const name = attributePath(path);
      const found = checks.get(name);
      const record = this.records.get(name) ?? this.recordOfUnnamed(path, found);
      if (!record) continue;
      this.records.set(name, record);
      record.derivations ??= found?.derivations;
      // Old Nix does not say which check imported a failed build, but the second evaluation does.
      if (run.code !== 0 && found?.problems.length && record.status !== "failed") {
        Object.assign(record, { status: "failed", problems: found.problems });
      }
    }
    return run;
  }

  /** Old Nix names only the top-level output that it is in, so that one's verdict is its members' too. */
  private recordOfUnnamed(path: OutputPath, found: Found | undefined): Evaluation | undefined {
    const record: Evaluation = { path, status: "evaluated", problems: [], warnings: [] };
    if (found) return record;
    if (this.tree.flake.nix.flavor === "determinate") return { ...record, status: "skipped", note: passedOver };
    const [kind = ""] = path;
    return this.records.has(wholeUnit(kind).key) && !this.records.has(kind) ? record : undefined;
  }

  /** Old Nix and Determinate Nix leave names or derivations out of their logs, so those are asked for apart. */
  private readonly findUnnamed = once(async (): Promise<{ paths: OutputPath[]; checks: Map<string, Found> }> => {
    const { flake, flakeArgs } = this.tree;
    const system = await currentSystem(flake.nix);
    const seen = this.worker.seen();
    const isDeterminate = flake.nix.flavor === "determinate";
    const isSilent = isDeterminate || !isAtLeast(flake.nix.version, "2.20");
    const sets = listedKinds
      .filter((kind) => isSilent && (isDeterminate || seen.some(({ path }) => path[0] === kind)))
      .map((kind) => setOf(kind, system));
    const listed = await Promise.all(
      sets.map(async (set) => (await listNames(this.tree, set)).map((name) => [...set, name])),
    );
    const paths = isSilent ? listed.flat() : seen.filter(({ isSet }) => !isSet).map(({ path }) => path);
    const isKnown = ({ derivations, problems }: Evaluation): boolean => !!derivations || problems.length > 0;
    const known = new Set(seen.filter(isKnown).map(({ path }) => attributePath(path)));
    // Old Nix does not say which output imported a build that failed, and it may be any.
    const hasStrayImport = seen.some(({ path, problems }) => path.length < 3 && problems.some(({ build }) => build));
    const kinds = hasStrayImport
      ? ["checks", "packages", "devShells"]
      : flakeArgs.includes("--no-build")
        ? []
        : ["checks"];
    const checks = new Map<string, Found>();
    for (const kind of kinds) {
      const open = paths.filter((path) => path[0] === kind && path[1] === system && !known.has(attributePath(path)));
      for (const [name, found] of await evaluateAgain(this.tree, open)) checks.set(name, found);
    }
    return { paths, checks };
  });
}

/** By name. Nothing is logged. */
async function evaluateAgain(tree: NixTree, checks: readonly OutputPath[]): Promise<Map<string, Found>> {
  const found = new Map<string, Found>();
  for (let [left, errors] = [checks, 0]; left.length > 0 && errors < mostErrors;) {
    const batch = firstBatch(left);
    const run = await evaluateBatch(tree, batch, found);
    const culprit = batch.find((path) => !found.has(attributePath(path)));
    if (culprit) {
      const problems = run.errors.map(readProblem);
      const last = problems.pop();
      if (!last) throw new GateError(`Nix did not name the derivation of ${attributePath(culprit)}.`);
      found.set(attributePath(culprit), { problems: [...problems, { ...last, output: culprit }] });
      errors++;
    }
    left = left.slice(culprit ? batch.indexOf(culprit) + 1 : batch.length);
  }
  return found;
}

function firstBatch(paths: readonly OutputPath[]): OutputPath[] {
  let size = 0;
  const end = paths.findIndex((path, index) => {
    size += Buffer.byteLength(attributePath(path));
    return size > longestNameList && index > 0;
  });
  return paths.slice(0, end < 0 ? undefined : end);
}

/** Results leave through `trace`, one by one, so that an error loses none of those before it. */
function evaluateBatch(tree: NixTree, batch: readonly OutputPath[], found: Map<string, Found>): Promise<Logged> {
  const set = batch[0]?.slice(0, -1) ?? [];
  const names = nixList(batch.map((path) => path.at(-1) ?? ""));
  const report = `builtins.trace ("${marker}" + builtins.toJSON [ name [ set.\${name}.drvPath ] ]) null`;
  return runLogged(tree.flake, evalArgs(tree, set, `set: map (name: ${report}) ${names}`), (event) => {
    if (event.kind !== "message" || !event.text.startsWith(`trace: ${marker}`)) return;
    const [name, derivations] = JSON.parse(event.text.slice(event.text.indexOf("["))) as [string, string[]];
    found.set(attributePath([...set, name]), { derivations, problems: [] });
  });
}

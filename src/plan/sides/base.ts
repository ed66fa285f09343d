import { existsSync } from "node:fs";
import { basename, join, relative } from "node:path";
import { treeAt } from "../../evaluator/copies.js";
import { allEnded, Evaluator } from "../../evaluator/evaluator.js";
import { isHost, type OutputPath } from "../../evaluator/outputs.js";
import type { Pool } from "../../evaluator/pool.js";
import { type Choice, isFirst } from "../../evaluator/selection/selection.js";
import type { NixTree } from "../../evaluator/tree.js";
import type { Unit } from "../../evaluator/units.js";
import { type Stamps, Wrappers } from "../../evaluator/wrapper/wrappers.js";
import { attributePath } from "../../nix/flake.js";
import { debug } from "../../system/debug.js";
import { Copier } from "../../system/files/copier.js";
import { temporaryFolder } from "../../system/files/temporary.js";
import { git, nulSeparated, tryGit } from "../../system/git/git.js";
import { cancellation } from "../../system/processes/cancel.js";
import type { Baseline, BaseTree } from "../../workspace/baseline.js";
import type { Quoter } from "../text/quoter.js";
import { evaluateNested, findOtherMachines, machineQuestions } from "./machines.js";
import { type Snapshot, takeSnapshot } from "./snapshot.js";
import { asQuestion, listOutputs } from "./subjects.js";

export interface BaseRequest {
  readonly head: NixTree;
  /** Those of the change, which the base is given too. */
  readonly stamps: Stamps | undefined;
  readonly revision: string | undefined;
  readonly subjects: readonly Unit[];
  readonly choice: Choice;
  readonly pool: Pool;
  /** Whether the change has such an output, in any shard. */
  readonly isKept: (path: OutputPath) => boolean;
  readonly quoter: Quoter;
}

/** Evaluates the change's outputs on the base. It rejects if the base cannot be read at all. */
export async function evaluateBase(base: BaseTree, request: BaseRequest): Promise<Snapshot> {
  const { head, stamps, revision, subjects, choice, pool, isKept, quoter } = request;
  const { root, folder, entry } = head.flake;
  const known = { stampsRead: [], warnings: [], graph: new Map() };
  // A change that brings the flake adds every output.
  if (!existsSync(join(base.root, entry ?? join(relative(root, folder), "flake.nix"))))
    return { ...known, outputs: new Map(), paths: [] };

  const tree = await treeAt(head, await layOut(base, head));
  const wrappers = await Wrappers.open(tree, { stamps });
  const evaluator = new Evaluator(wrappers, pool);
  const questions = subjects.map(asQuestion);
  // A machine that the change removes may only be renamed, which its facts tell.
  const listing = pool.run(async () => {
    const { paths, catalogue } = await listOutputs(wrappers, choice);
    const others = catalogue && isFirst(choice.shard) ? await findOtherMachines(wrappers, catalogue, choice) : [];
    const gone = isFirst(choice.shard) ? paths.filter((path) => isHost(path) && !isKept(path)) : [];
    const asked = new Set(questions.map(({ key }) => key));
    return {
      paths,
      more: [...gone.flatMap((path) => machineQuestions(path)), ...others.filter(({ key }) => !asked.has(key))],
    };
  });
  await allEnded([listing.then(({ more }) => evaluator.evaluate(more)), evaluator.evaluate(questions)]);
  const { paths, more } = await listing;
  const units = [...questions, ...more, ...(await evaluateNested(evaluator, [...questions, ...more], choice))];
  for (const { path, key } of questions) {
    const problems = evaluator.records.get(key)?.problems ?? [];
    for (const { error } of problems) debug(`On the base, ${attributePath(path)} says: ${error.message}`);
  }
  return takeSnapshot({ evaluator, units, paths, revision }, quoter);
}

/** For a change that cannot be listed itself: the outputs of its base. None if that cannot be listed either. */
export async function outputsOfBase(baseline: Baseline, head: NixTree, choice: Choice): Promise<readonly OutputPath[]> {
  try {
    if ("unavailable" in baseline) return [];
    const wrappers = await Wrappers.open(await treeAt(head, await layOut(baseline, head)));
    return (await listOutputs(wrappers, choice)).paths;
  } catch {
    cancellation.throwIfAborted();
    return [];
  }
}

/** The base's files, laid out so that Nix makes of them what it makes of the checkout. Gives their root. */
async function layOut(base: BaseTree, { flake }: NixTree): Promise<string> {
  if (flake.entry) {
    // Outside a flake, Nix names the copy of `./.` after its folder.
    const root = join(temporaryFolder("base"), basename(flake.root));
    await new Copier(base.root, root).copyAll(nulSeparated(await git(base.root, ["ls-files", "-z"])));
    await addSubmodules(base, root, flake.root);
    return root;
  }
  await git(base.root, ["update-ref", "--no-deref", "HEAD", base.commit]);
  await addSubmodules(base, base.root, flake.root);
  return base.root;
}

/** From the checkout's own copies. One whose commit is not there stays empty, as does one that was never checked out. */
async function addSubmodules(base: BaseTree, root: string, checkout: string): Promise<void> {
  if (!existsSync(join(base.root, ".gitmodules"))) return;
  // Nix fetches a commit's submodules itself, and a relative URL starts from the repository's own.
  const origin = (await tryGit(checkout, ["config", "remote.origin.url"])).stdout.trim();
  await git(base.root, ["config", "remote.origin.url", origin.replace(/(?<=^https?:\/\/)[^/@]*@/, "") || checkout]);
  for (const entry of nulSeparated(await git(base.root, ["ls-files", "-z", "--stage"]))) {
    const [, commit, path] = /^160000 (\w+) \d\t(.*)$/s.exec(entry) ?? [];
    if (!commit || !path || !existsSync(join(checkout, path, ".git"))) continue;
    const target = join(root, path);
    await tryGit(root, ["clone", "--quiet", "--no-checkout", "--template=", "--", join(checkout, path), target]);
    if (existsSync(join(target, ".git"))) await tryGit(target, ["checkout", "--quiet", "--detach", commit]);
  }
}

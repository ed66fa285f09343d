import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import { type Flake, folderReference, openFlake } from "../nix/flake.js";
import { type NixError, readError } from "../nix/log/errors.js";
import { cancellation } from "../system/cancel.js";
import { describeError } from "../system/errors.js";
import { Evaluator } from "./evaluator.js";
import type { Pool } from "./pool.js";
import { openTree, type Tree } from "./tree.js";
import { memberUnit, type Unit } from "./units.js";
import { type Stamps, Wrappers } from "./wrapper/wrappers.js";

/** The same flake or file, in another copy of the repository. */
export async function treeAt({ flake, flakeArgs }: Tree, root: string): Promise<Tree> {
  const folder = join(root, relative(flake.root, flake.folder));
  const plain: Flake = {
    ...flake,
    root,
    folder,
    reference: flake.entry ? "." : folderReference(flake.nix, root, folder),
  };
  const isRepository = !flake.entry && existsSync(join(root, ".git"));
  return openTree(isRepository ? await openFlake(flake.nix, folder) : plain, flakeArgs);
}

/**
 * What the flake's `self` says of its commit. A copy that is given these has the same derivations where it has the
 * same code, also with `system.configurationRevision = self.rev`.
 */
export async function readStamps(tree: Tree, pool: Pool): Promise<Stamps | undefined> {
  if (tree.flake.entry) return undefined;
  const wrappers = await Wrappers.open({ ...tree, show: () => {} }, { stamps: "watched" });
  // In a shallow clone, new Nix has a revCount that throws.
  const unit = memberUnit([], { question: '_: builtins.removeAttrs stamps [ "revCount" ]' });
  const evaluator = new Evaluator(wrappers, pool);
  await evaluator.evaluate([unit]);
  const stamps = evaluator.records.get(unit.key)?.answer as Stamps | undefined;
  const revCount = stamps?.rev === undefined ? undefined : wrappers.metadata?.locked?.revCount;
  // A flake that does not evaluate cannot be asked, and Nix's own record of it has the same facts.
  return { ...(stamps ?? stampsIn(wrappers.metadata?.locked)), ...(typeof revCount === "number" && { revCount }) };
}

function stampsIn({ rev, lastModified }: Readonly<Record<string, unknown>> = {}): Stamps {
  const time = Number(lastModified ?? 0);
  const lastModifiedDate = new Date(time * 1000).toISOString().replace(/\D/g, "").slice(0, 14);
  return { lastModified: time, lastModifiedDate, ...(typeof rev === "string" && { rev, shortRev: rev.slice(0, 7) }) };
}

/** Evaluates one unit in a copy of the repository at `root`. Nothing is logged, and every failure is an `error`. */
export async function evaluateCopy(
  original: Tree,
  root: string,
  unit: Unit,
  pool: Pool,
  stamps: Stamps | undefined,
): Promise<{ error?: NixError; value?: unknown }> {
  try {
    const evaluator = new Evaluator(await Wrappers.open(await treeAt(original, root), { stamps }), pool);
    await evaluator.evaluate([unit]);
    const records = [...evaluator.records.values()];
    const name = unit.path.join(".");
    const error = records.flatMap(({ problems }) => problems).at(-1)?.error;
    const record = evaluator.records.get(unit.key);
    if (error || record?.status === "evaluated" || record?.status === "skipped")
      return { error, value: record?.answer };
    return { error: readError(`error: Nix gave no result for ${name}`) };
  } catch (error) {
    cancellation.throwIfAborted();
    return { error: readError(`error: ${describeError(error)}`) };
  }
}

import { existsSync, realpathSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { type Flake, folderReference, openFlake } from "../nix/flake.js";
import type { FlagTable } from "../nix/flake-args.js";
import { type NixError, readError } from "../nix/log/errors.js";
import { describeError } from "../system/errors.js";
import { tryGit } from "../system/git/git.js";
import { cancellation } from "../system/processes/cancel.js";
import { Evaluator } from "./evaluator.js";
import type { Pool } from "./pool.js";
import { type NixTree, openTree } from "./tree.js";
import type { Unit } from "./units.js";
import { type Stamps, Wrappers } from "./wrapper/wrappers.js";

/** The same flake or file, in another copy of the repository. */
export async function treeAt({ flake, flakeArgs }: NixTree, root: string): Promise<NixTree> {
  const folder = join(root, relative(flake.root, flake.folder));
  const plain: Flake = {
    ...flake,
    root,
    folder,
    reference: flake.entry ? "." : folderReference(flake.nix, root, folder),
  };
  const isRepository = !flake.entry && existsSync(join(root, ".git"));
  return openTree(isRepository ? await openFlake(flake.nix, folder) : plain, await movedTo(root, flake, flakeArgs));
}

/** The flags whose last value names a file or a flake, with the number of values that each takes. */
const pathFlags: FlagTable = {
  "--override-input": 2,
  "--override-flake": 2,
  "--inputs-from": 1,
  "--reference-lock-file": 1,
  "--include": 1,
  "-I": 1,
};

/** Points the flags that name a part of the repository at the copy's, and all other paths at where they are now. */
function movedTo(root: string, flake: Flake, args: readonly string[]): Promise<string[]> {
  const move = async (value: string): Promise<string> => {
    const [, scheme = "", path, query = ""] =
      /^(path:|git\+file:(?:\/\/)?|[\w-]+=)?([./][^?#]*)(.*)$/s.exec(value) ?? [];
    if (path === undefined || !existsSync(resolve(flake.folder, path))) return value;
    const place = realpathSync(resolve(flake.folder, path));
    const inside = relative(flake.root, place);
    const isTracked =
      !inside.startsWith("..") &&
      (await tryGit(flake.root, ["--literal-pathspecs", "ls-files", "--", inside || "."])).stdout !== "";
    const needsGit = scheme.startsWith("git+");
    const prefix =
      needsGit && isTracked && !existsSync(join(root, ".git")) ? "path:" : needsGit ? "git+file://" : scheme;
    return prefix + (isTracked ? join(root, inside) : place) + query;
  };
  const isPath = (at: number): boolean => [1, 2].some((back) => pathFlags[args[at - back] ?? ""] === back);
  return Promise.all(args.map((value, at) => (isPath(at) ? move(value) : value)));
}

/** Evaluates one unit in a copy of the repository at `root`. Nothing is logged, and every failure is an `error`. */
export async function evaluateCopy(
  original: NixTree,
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

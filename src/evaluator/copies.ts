import { existsSync, realpathSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { type Flake, folderReference, openFlake } from "../nix/flake.js";
import type { FlagTable } from "../nix/flake-args.js";
import { type NixError, readError } from "../nix/log/errors.js";
import { type Nix, nixEnvironment } from "../nix/nix.js";
import { describeError } from "../system/errors.js";
import { tryGit } from "../system/git/git.js";
import { cancellation } from "../system/processes/cancel.js";
import { Evaluator } from "./evaluator.js";
import type { Pool } from "./pool.js";
import { isImpure, type NixTree, openTree } from "./tree.js";
import type { Unit } from "./units.js";
import { type Stamps, Wrappers } from "./wrapper/wrappers.js";

/** The same flake or file, in another copy of the repository. */
export async function treeAt(original: NixTree, root: string): Promise<NixTree> {
  const { flake, flakeArgs } = original;
  const folder = join(root, relative(flake.root, flake.folder));
  const nix = isImpure(original) ? await withVariablesMoved(flake, root) : flake.nix;
  const plain: Flake = {
    ...flake,
    nix,
    root,
    folder,
    reference: flake.entry ? "." : folderReference(nix, root, folder),
  };
  const isRepository = !flake.entry && existsSync(join(root, ".git"));
  return openTree(isRepository ? await openFlake(nix, folder) : plain, await movedTo(root, flake, flakeArgs));
}

/** Where a path of this machine is in the repository, by whatever links it gets there. Undefined if it is elsewhere. */
export function placeInRepository(path: string, root: string): string | undefined {
  const inside = existsSync(path) ? relative(root, realpathSync(path)) : "..";
  return inside.split("/")[0] === ".." ? undefined : inside;
}

async function isTracked(inside: string | undefined, root: string): Promise<boolean> {
  if (inside === undefined) return false;
  return (await tryGit(root, ["--literal-pathspecs", "ls-files", "--", inside || "."])).stdout !== "";
}

/** An impure evaluation may reach the checkout through a variable, such as NIX_PATH or GITHUB_WORKSPACE. */
async function withVariablesMoved({ nix, root: checkout }: Flake, root: string): Promise<Nix> {
  const move = async (piece: string): Promise<string> => {
    const inside = piece.startsWith("/") ? placeInRepository(piece, checkout) : undefined;
    return (await isTracked(inside, checkout)) ? join(root, inside ?? "") : piece;
  };
  const variables = { ...nix.variables };
  for (const [name, value] of Object.entries(nixEnvironment(nix))) {
    const moved = (await Promise.all(value.split(/([:=\n])/).map(move))).join("");
    if (moved !== value) variables[name] = moved;
  }
  return { ...nix, variables };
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
    const inside = placeInRepository(place, flake.root);
    const isOurs = await isTracked(inside, flake.root);
    const needsGit = scheme.startsWith("git+");
    const prefix = needsGit && isOurs && !existsSync(join(root, ".git")) ? "path:" : needsGit ? "git+file://" : scheme;
    return prefix + (isOurs ? join(root, inside ?? "") : place) + query;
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

import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import type { Flags } from "../settings/flags.js";
import { isSet, readSettings } from "../settings/settings.js";
import { findGitRoot } from "../system/git/git.js";
import { stepEnvironment } from "../system/processes/environment.js";
import { indexOfCommit, isInHook, isRunByPreCommit } from "./hook.js";
import { forFiles, forPlan, forTargets, type Narrowed } from "./narrow.js";
import { type Operands, readOperands } from "./operands.js";
import { planFlags, valuesForPlan } from "./plan.js";
import { findProject, findProjectsIn, hasSettingsFile, isBelow } from "./project.js";
import { readIndex } from "./staged.js";

/** What the command was asked to check, in one folder. */
export interface Scope extends Narrowed {
  /** Absolute, with links resolved. Empty when none were named. */
  readonly files: readonly string[];
  /**
   * `index`: the files as they are staged. `handed`: the files that pre-commit hands a hook outside a commit, as they
   * are on disk. It has put unstaged work aside where it means the staged content.
   */
  readonly source: "checkout" | "index" | "handed";
}

interface Place {
  readonly directory: string | undefined;
  readonly files: readonly string[];
}

/** There are several only for a hook or `--staged`, in a repository that has several nixgate.toml. */
export async function readScopes(flags: Flags, folder: string): Promise<Scope[]> {
  const isPlan = flags.subcommand === "plan";
  const values = isPlan ? valuesForPlan(flags) : flags.values;
  const operands = readOperands(flags);
  const { targets } = operands;
  const staged = flags.switches.has("staged");
  const isHanded = isRunByPreCommit() && !indexOfCommit() && operands.files.length > 0;
  const source = staged ? (isHanded ? "handed" : "index") : "checkout";
  const project = values["working-directory"] ? undefined : findProject(folder);

  return (await findPlaces(flags, operands, project, folder)).map(({ directory, files }): Scope => {
    const settings = readSettings({ ...values, "working-directory": directory }, folder, stepEnvironment(), targets);
    const narrow = (): Narrowed => {
      if (isPlan) return forPlan(settings, planFlags);
      if (targets.length > 0) return forTargets(settings);
      const others = source === "index" ? "Files that are not staged" : "Other files";
      if (staged || files.length > 0) return forFiles(settings, staged, others);
      const missesFlake = project && project !== settings.workingDirectory && isSet(settings, "flake-check");
      return { settings, unchecked: missesFlake ? flakeAbove(project, folder) : [] };
    };
    return { ...narrow(), files, source };
  });
}

async function findPlaces(
  { values, switches, subcommand }: Flags,
  { files, targets }: Operands,
  project: string | undefined,
  folder: string,
): Promise<Place[]> {
  const only = (directory: string | undefined): Place[] => [{ directory, files }];
  if (values["working-directory"]) return only(values["working-directory"]);
  const staged = switches.has("staged");
  const isPlain = !staged && !subcommand && files.length + targets.length === 0;
  // A plain run moves up only to a nixgate.toml, so that it keeps its meaning in a repository that has none.
  if (project) return only(!isPlain || (!values.config && hasSettingsFile(project)) ? project : undefined);

  // git starts a hook at its root, wherever the flake is.
  const root = findGitRoot(folder);
  const below = root && !values.config && (!isPlain || isInHook()) ? await findProjectsIn(root) : [];
  const atHand = staged || files.length > 0 ? root : undefined;
  if (!root || below.length === 0) return only(atHand);
  if (isPlain) return below.map((directory) => ({ directory, files }));
  if (staged) return below.length === 1 ? only(below[0]) : shareOut(files, below, root);
  const fitting = below.filter((directory) => files.every((file) => isBelow(file, directory)));
  return only(fitting.length === 1 ? fitting[0] : atHand);
}

/** Gives each project its own files. The first also gets those that are in none, to list them as not checked. */
async function shareOut(named: readonly string[], projects: readonly string[], root: string): Promise<Place[]> {
  const files = named.length > 0 ? named : (await readIndex(root)).staged.map((file) => join(root, file));
  const touched = projects.filter((project) => files.some((file) => isBelow(file, project)));
  const chosen = touched.length > 0 ? touched : projects.slice(0, 1);
  const ownerOf = (file: string): string | undefined => chosen.find((project) => isBelow(file, project)) ?? chosen[0];
  return chosen.map((directory) => ({ directory, files: files.filter((file) => ownerOf(file) === directory) }));
}

function flakeAbove(project: string, folder: string): string[] {
  if (!existsSync(join(project, "flake.nix"))) return [];
  const path = relative(folder, project);
  return [
    `The flake above, ${path}/flake.nix. Run nixgate --working-directory ${path}, ` +
      "or let nixgate init write a nixgate.toml there, which is found from any folder below.",
  ];
}

import { mkdirSync } from "node:fs";
import { join, relative } from "node:path";
import { runGate } from "../gate/run.js";
import type { Host } from "../host/host.js";
import type { Outcome, StageReport } from "../report/report.js";
import { isSet, type Settings } from "../settings/settings.js";
import { UsageError } from "../system/errors.js";
import { firstOf } from "../system/text/wording.js";
import { openWorkspace, Workspace } from "../workspace/workspace.js";
import { isRunByPreCommit } from "./hook.js";
import type { Scope } from "./scope.js";
import { readEntries, readIndex, stagedTree, unwatchedIn } from "./staged.js";

const shownFiles = 5;

/** One run of the gate. */
export interface Round {
  /** Under `--staged`, its root may be a copy. */
  readonly outcome: Outcome;
  /** The git root, where fixes go. */
  readonly checkout: string;
  /** Under `--staged`, the files with unstaged changes, and the untracked files and folders. */
  readonly unstaged?: ReadonlySet<string>;
  /** Under `--staged`, the files that git is told not to look at. They may hold unstaged work too. */
  readonly unwatched?: ReadonlySet<string>;
}

export async function checkScope(scope: Scope, host: Host): Promise<Round> {
  const { settings, source } = scope;
  if (source === "checkout" && scope.files.length === 0) {
    const outcome = await runGate(settings, host);
    return { outcome: withUnchecked(outcome, scope.unchecked), checkout: outcome.root };
  }
  const whole = await openWorkspace(settings.workingDirectory, settings.exclude);
  const named = scope.files.map((file) => relative(whole.root, file));
  const open = { checkout: openNamed, index: openStaged, handed: openHanded }[source];
  const { workspace, ...rest } = await open(whole, named, settings);
  // Renames are found in the whole checkout: among a few files, every other one would look deleted.
  const outcome = await runGate(settings, { ...host, workspace, baseline: () => host.baseline(whole) });
  const unchecked = [...leftOut(workspace, named), ...scope.unchecked];
  return { outcome: withUnchecked(withChoiceNoted(outcome), unchecked), checkout: whole.root, ...rest };
}

type Opened = Pick<Round, "unstaged" | "unwatched"> & { readonly workspace: Workspace };

async function openNamed(whole: Workspace, named: readonly string[], { exclude }: Settings): Promise<Opened> {
  const { root, directory, isRepository } = whole;
  const outside = named.find((file) => file.startsWith("../") || !whole.isInside(file));
  if (outside) {
    throw new UsageError(`${join(root, outside)} is not in ${directory}. Name its folder with --working-directory.`);
  }
  return { workspace: new Workspace(root, directory, isRepository, exclude, { files: new Set(named) }) };
}

/** pre-commit hands over files from anywhere, even the commit's message. */
async function openHanded(whole: Workspace, named: readonly string[], { exclude }: Settings): Promise<Opened> {
  const { root, directory, isRepository } = whole;
  const files = new Set(named.filter((file) => !/^\.(?:\.|git)\//.test(file)));
  const entries = isRepository ? await readEntries(root) : [];
  return {
    workspace: new Workspace(root, directory, isRepository, exclude, { files }),
    unwatched: unwatchedIn(entries),
  };
}

async function openStaged(whole: Workspace, named: readonly string[], settings: Settings): Promise<Opened> {
  if (!whole.isRepository) throw new UsageError(`--staged needs git and a repository, and ${whole.root} is in none.`);
  const index = await readIndex(whole.root);
  const entries = index.entries.map(({ file }) => file).sort();
  const tracked = new Set(entries);
  const untracked = isRunByPreCommit() ? undefined : named.find((file) => !tracked.has(file));
  if (untracked) throw new UsageError(`${untracked} is not staged. Run git add on it, or leave --staged out.`);
  const files = named.length > 0 ? named.filter((file) => tracked.has(file)) : index.staged;
  const runsTools = (["flake-check", "format", "commands", "scripts", "plan"] as const).some((name) =>
    isSet(settings, name),
  );
  const root = await stagedTree(whole.root, index, runsTools ? "all" : files);
  const directory = join(root, whole.prefix);
  mkdirSync(directory, { recursive: true });
  return {
    workspace: new Workspace(root, directory, root === whole.root, settings.exclude, {
      files: new Set(files),
      entries,
    }),
    unstaged: index.unstaged,
    unwatched: unwatchedIn(index.entries),
  };
}

function leftOut(workspace: Workspace, named: readonly string[]): string[] {
  const chosen = [...(workspace.choice?.files ?? [])];
  if (chosen.length + named.length === 0) return ["Any file, as nothing is staged. Run git add first."];
  const groups: [files: string[], reason: string][] = [
    [named.filter((file) => !workspace.choice?.files.has(file)), "which the commit would not hold"],
    [chosen.filter((file) => !workspace.isInside(file)), `outside ${workspace.prefix}`],
    [chosen.filter((file) => workspace.isInside(file) && workspace.isExcluded(file)), 'which "exclude" leaves out'],
  ];
  return groups.flatMap(([files, reason]) => (files.length > 0 ? `${firstOf(files, shownFiles)}, ${reason}.` : []));
}

/** The report says it too, on the stage that has left out the most. */
function withUnchecked(outcome: Outcome, sentences: readonly string[]): Outcome {
  return withStages(outcome, (stage) =>
    stage.name === "flake-check" && sentences.length > 0
      ? { ...stage, unchecked: [...(stage.unchecked ?? []), ...sentences] }
      : stage,
  );
}

/** "There are no shell scripts" may be untrue of the repository. */
function withChoiceNoted(outcome: Outcome): Outcome {
  return withStages(outcome, (stage) =>
    stage.note.startsWith("there are no ") ? { ...stage, note: `${stage.note} among these files` } : stage,
  );
}

function withStages(outcome: Outcome, edit: (stage: StageReport) => StageReport): Outcome {
  return { ...outcome, report: { ...outcome.report, stages: outcome.report.stages.map(edit) } };
}

import picomatch from "picomatch";
import { nixgateSteps, type Workflow } from "../../workspace/workflows.js";
import { nameOr } from "./secrets.js";
import { actionName, entersDevShell, readAction } from "./steps/actions.js";
import { aside, type Doing, isWork } from "./steps/doings.js";
import type { Place } from "./steps/nix-commands.js";
import { comparesCheckout, readScript } from "./steps/script.js";
import { asText, isKnown, isMapping, mapping } from "./workflows/expressions.js";
import { type Leg, legsOf, systemOfRunner } from "./workflows/jobs.js";

/** A job of the workflows that are there. */
export interface OldJob {
  readonly file: string;
  readonly id: string;
  readonly needs: readonly string[];
  readonly triggers: Triggers;
  readonly runs: readonly OldRun[];
}

/** What it does on one runner. */
export interface OldRun {
  readonly runner: string;
  /** Undefined unless the runner is one of GitHub's for Linux or macOS. */
  readonly system: string | undefined;
  readonly doings: readonly Doing[];
}

interface Triggers {
  /** It checks changes, on a pull request or a push. */
  readonly isCheck: boolean;
  /** It runs on what is not merged yet, so it is no deploy. */
  readonly seesProposals: boolean;
  readonly hasQueue: boolean;
  readonly branches: readonly string[];
  /** When else it runs. Each follows the word "it". */
  readonly others: readonly string[];
}

export function readOldJobs(root: string, workflows: readonly Workflow[], place: Place, branch: string): OldJob[] {
  const awaited = workflows.flatMap(({ content }) => list(mapping(mapping(content.on).workflow_run).workflows));
  return workflows.flatMap((workflow) => {
    const { file, content } = workflow;
    const events = isMapping(content.on) ? content.on : Object.fromEntries(list(content.on).map((name) => [name, {}]));
    // A called workflow is read where it is called.
    if (nixgateSteps(workflow).length > 0 || Object.keys(events).join() === "workflow_call") return [];
    const triggers = readTriggers(events, branch, awaited.includes(asText(content.name)));
    return Object.entries(mapping(content.jobs)).map(([id, job]) => {
      const runs = legsOf(root, workflow, job).map((leg) => readLeg(leg, place));
      return { file, id, needs: list(mapping(job).needs), triggers, runs };
    });
  });
}

/** Of the folders that have a flake, the one whose flake the checking jobs work on most. */
export function mostChecked(
  root: string,
  workflows: readonly Workflow[],
  folders: readonly string[],
  branch: string,
): string | undefined {
  const counted = folders.map((folder) => {
    const jobs = readOldJobs(root, workflows, { folder, hasFlake: true }, branch).filter(
      ({ triggers }) => triggers.isCheck,
    );
    const doings = jobs.flatMap(({ runs }) => runs).flatMap((run) => run.doings);
    return { folder, count: doings.filter(({ kind }) => kind === "check" || kind === "build").length };
  });
  return counted.filter(({ count }) => count > 0).sort((a, b) => b.count - a.count)[0]?.folder;
}

function list(value: unknown): string[] {
  return [value ?? []].flat().map(asText);
}

function readTriggers(events: Readonly<Record<string, unknown>>, branch: string, isAwaited: boolean): Triggers {
  const push = mapping(events.push);
  const hasTags = "tags" in push;
  const branches = list(push.branches).filter(Boolean);
  const isAny = "push" in events && !hasTags && branches.length === 0;
  const takesAll = isAny || "branches-ignore" in push || branches.some((pattern) => /^\*+$/.test(pattern));
  const types = list(mapping(events.pull_request).types);
  const onPull =
    "pull_request" in events && (types.length === 0 || types.includes("synchronize") || types.includes("opened"));
  const seesProposals = onPull || takesAll || "merge_group" in events;
  const isCheck = seesProposals || branches.some((pattern) => picomatch.isMatch(branch, pattern));
  // With inputs, a run by hand may do what no other run does.
  const byHand = mapping(events.workflow_dispatch).inputs ? [] : ["workflow_dispatch"];
  const usual = ["push", "merge_group", ...byHand, ...(onPull ? ["pull_request"] : [])];
  const named = Object.keys(events).filter((name) => !isCheck || !usual.includes(name));
  const when = (name: string): string =>
    ({
      schedule: "on a schedule",
      pull_request: "when a pull request is labelled, closed or the like",
      workflow_dispatch: "by hand",
      workflow_call: "when another workflow calls it",
      push: hasTags ? "on tags" : "on other branches",
    })[name] ?? `on ${nameOr(name, "another event")}`;
  const others = [...named, ...(isCheck && hasTags ? ["push"] : [])].map(
    (name) => `${isCheck ? "also " : ""}runs ${when(name)}`,
  );
  return {
    isCheck,
    seesProposals,
    hasQueue: "merge_group" in events,
    branches: takesAll ? [] : branches,
    others: [...others, ...(isAwaited ? ["starts another workflow"] : [])],
  };
}

function readLeg({ runner, steps, obstacles }: Leg, place: Place): OldRun {
  const doings: Doing[] = obstacles.map((what) => ({ kind: "other", what }));
  let inDevShell = false;
  let lastWork = 0;
  for (const step of steps) {
    const read = step.uses === undefined ? readScript(step, place, inDevShell) : readAction(step);
    inDevShell ||= actionName(step) === entersDevShell;
    const meant = step.isOptional ? read.flatMap(whenOptional) : read;
    for (const doing of meant) {
      if (doing === meant.find(isWork)) lastWork = doings.length;
      const isComparison = doing.kind === "other" && doing.what === comparesCheckout;
      if (!isComparison || !markGenerators(doings, lastWork)) doings.push(doing);
    }
  }
  const system = systemOfRunner(runner);
  const label = isKnown(runner)
    ? `the runner ${nameOr(runner, "of its own")}`
    : "a runner that only a run can work out";
  return { runner, system, doings: [...(system || steps.length === 0 ? [] : aside(`runs on ${label}`)), ...doings] };
}

/** What is left of a step that may fail, or that pull requests leave out. No later step can depend on it. */
function whenOptional(doing: Doing): Doing[] {
  if (isWork(doing)) return aside("has a step that may fail, or that pull requests leave out");
  if (doing.kind === "other") return aside(doing.what);
  if (doing.kind !== "cachix" || !doing.token) return [doing];
  return [{ ...doing, token: undefined }, ...aside(`pushes to the Cachix cache ${doing.name} on some runs only`)];
}

/** For the commands of the step that a `git diff --exit-code` follows. False if there is nothing that it could be for. */
function markGenerators(doings: Doing[], from: number): boolean {
  // Generators run on a copy of the checkout, which lacks what earlier commands have made.
  if (doings.slice(0, from).some((doing) => doing.kind === "command" && !doing.mustChangeNothing)) return false;
  for (const [at, doing] of doings.entries()) {
    if (at >= from && doing.kind === "command") doings[at] = { ...doing, mustChangeNothing: true };
  }
  return doings.slice(from).some(({ kind }) => kind === "command" || kind === "format");
}

import picomatch from "picomatch";
import { nixgateSteps, type Workflow } from "../../workspace/workflows.js";
import { nameOr } from "./secrets.js";
import { actionName, entersDevShell, readAction } from "./steps/actions.js";
import { aside, type Doing, isWork, settingsIn } from "./steps/doings.js";
import { comparesCheckout, type Place, readScript } from "./steps/script.js";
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
  const usual = ["push", "merge_group", "workflow_dispatch", ...(onPull ? ["pull_request"] : [])];
  const named = Object.keys(events).filter((name) => !isCheck || !usual.includes(name));
  const when = (name: string): string =>
    ({
      schedule: "on a schedule",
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
    for (const doing of read) {
      if (doing.kind === "variable" && doing.name === "NIX_CONFIG") doings.push(...settingsIn(doing.value));
      else if (isWork(doing) && step.isOptional)
        doings.push(...aside("has a step that may fail, or that pull requests leave out"));
      else if (doing.kind === "cachix" && doing.token && step.isOptional)
        doings.push(
          { ...doing, token: undefined },
          ...aside(`pushes to the Cachix cache ${doing.name} on some runs only`),
        );
      else if (doing.kind === "other" && doing.what === comparesCheckout && markGenerators(doings, lastWork)) continue;
      else {
        if (isWork(doing) && doing === read.find(isWork)) lastWork = doings.length;
        doings.push(doing);
      }
    }
  }
  const system = systemOfRunner(runner);
  const label = isKnown(runner)
    ? `the runner ${nameOr(runner, "of its own")}`
    : "a runner that only a run can work out";
  return { runner, system, doings: [...(system || steps.length === 0 ? [] : aside(`runs on ${label}`)), ...doings] };
}

/** For the commands of the step that a `git diff --exit-code` follows. False if there is nothing that it could be for. */
function markGenerators(doings: Doing[], from: number): boolean {
  for (const [at, doing] of doings.entries()) {
    if (at >= from && doing.kind === "command") doings[at] = { ...doing, mustChangeNothing: true };
  }
  return doings.slice(from).some(({ kind }) => kind === "command" || kind === "format");
}

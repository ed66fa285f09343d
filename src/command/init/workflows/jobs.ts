// Makes plain lists of steps from a workflow's matrices, composite actions and called workflows.
import { join } from "node:path";
import { readYaml, type Workflow } from "../../../workspace/workflows.js";
import { withoutSecretValues } from "../secrets.js";
import { asText, type Contexts, fillIn, isKnown, isMapping, mapping, neverHolds, unknown } from "./expressions.js";
import { matrixRows } from "./matrix.js";

export type Texts = Readonly<Record<string, string>>;

export interface Step {
  readonly uses?: string;
  readonly with: Texts;
  readonly run?: string;
  readonly shell: string;
  readonly folder: string;
  /** With those of the job and the workflow. */
  readonly env: Texts;
  /** It is left out of pull requests, or it may fail. */
  readonly isOptional: boolean;
}

/** What one runner does: a job, or one row of its matrix. */
export interface Leg {
  readonly runner: string;
  readonly steps: readonly Step[];
  /** What it has besides steps, or what could not be read. Each follows the word "it". */
  readonly obstacles: readonly string[];
}

interface Caller {
  readonly root: string;
  readonly contexts: Contexts;
  readonly isOptional: boolean;
  /** The files that are being read, as one may call itself. */
  readonly within: readonly string[];
}

/** `./` is the checkout, and `$/` the commit that the workflow is from. */
const isLocal = /^[.$]\//;
const rest = { "*": () => unknown };
const anyRun: Contexts = {
  secrets: { "*": (name: string) => `\${{ secrets.${name} }}` },
  github: { ...rest, token: "${{ secrets.GITHUB_TOKEN }}", workspace: "." },
};
const greenPullRequest: Contexts = {
  isGreen: true,
  github: {
    ...rest,
    event_name: "pull_request",
    ref: "refs/pull/1/merge",
    ref_name: "1/merge",
    ref_type: "branch",
    event: { ...rest, pull_request: { ...rest, merged: false } },
  },
};

export function legsOf(root: string, workflow: Workflow, job: unknown): Leg[] {
  // On a push or a pull request, a workflow has no inputs.
  const caller = { root, contexts: { ...anyRun, inputs: {} }, isOptional: false, within: [workflow.file] };
  return expandJob(workflow, mapping(job), caller);
}

function expandJob(workflow: Workflow, job: Contexts, caller: Caller): Leg[] {
  if (neverHolds(job.if, caller.contexts)) return [];
  const rows = matrixRows(fillIn(mapping(job.strategy).matrix, caller.contexts));
  const obstacles = [
    !rows && "has a matrix that only a run can work out",
    job.environment !== undefined && "uses an environment",
    job.services !== undefined && "has services",
    job.container !== undefined && "runs in a container",
  ].filter((obstacle) => obstacle !== false);
  return (rows ?? [unknown]).flatMap((matrix) => {
    const contexts = { ...caller.contexts, matrix: withoutSecretValues(matrix) };
    const inner = { ...caller, contexts, isOptional: isOptional(job, { ...caller, contexts }) };
    const legs = job.uses === undefined ? [ownLeg(workflow, job, inner)] : calledLegs(job, inner);
    return legs.map((leg) => ({ ...leg, obstacles: [...obstacles, ...leg.obstacles] }));
  });
}

function isOptional(part: Contexts, { contexts, isOptional: already }: Caller): boolean {
  const mayFail = fillIn(part["continue-on-error"], contexts);
  return already || (!!mayFail && mayFail !== "false") || neverHolds(part.if, { ...contexts, ...greenPullRequest });
}

function texts(values: unknown, contexts: Contexts): Texts {
  const filled = fillIn(values, contexts);
  if (!isKnown(filled)) return { env: unknown };
  return Object.fromEntries(Object.entries(mapping(filled)).map(([name, value]) => [name, asText(value)]));
}

/** What a call gives, over the defaults of what it calls. */
function inputsOf(declared: unknown, given: unknown, contexts: Contexts): Contexts {
  const defaults = Object.entries(mapping(declared)).map(([name, input]) => [name, mapping(input).default ?? ""]);
  return mapping(withoutSecretValues(fillIn({ ...Object.fromEntries(defaults), ...mapping(given) }, contexts)));
}

function calledLegs(job: Contexts, caller: Caller): Leg[] {
  const unread = (obstacle: string): Leg[] => [{ runner: "", steps: [], obstacles: [obstacle] }];
  const uses = asText(job.uses);
  if (!isLocal.test(uses)) return unread("calls a workflow of another repository");
  const called = readYaml(caller.root, join(uses.slice(2)));
  if (called.problem || caller.within.includes(called.file)) return unread(cannotRead(called));
  const declared = mapping(mapping(called.content.on).workflow_call).inputs;
  const contexts = {
    ...anyRun,
    inputs: inputsOf(declared, job.with, caller.contexts),
    secrets: job.secrets === "inherit" ? caller.contexts.secrets : secretsOf(job, caller.contexts),
  };
  const inner = { ...caller, contexts, within: [...caller.within, called.file] };
  const jobs = Object.values(mapping(called.content.jobs));
  return jobs.flatMap((calledJob) => expandJob(called, mapping(calledJob), inner));
}

function secretsOf(job: Contexts, contexts: Contexts): Contexts {
  const given = Object.entries(texts(job.secrets, contexts));
  const references = given.map(([name, value]) => [name, /^\$\{\{ secrets\.\w+ \}\}$/.test(value) ? value : unknown]);
  return { GITHUB_TOKEN: mapping(anyRun.github).token, ...Object.fromEntries(references) };
}

function cannotRead({ file, problem = "it calls itself" }: Workflow): string {
  return `uses ${file}, which could not be read (${problem})`;
}

function ownLeg({ content }: Workflow, job: Contexts, caller: Caller): Leg {
  const labels = fillIn(job["runs-on"], caller.contexts);
  const runner = isMapping(labels) && labels.group ? "self-hosted" : [mapping(labels).labels ?? labels].flat();
  const label = [runner].flat().map(asText).join(" ");
  const [cpu, os] = systemOfRunner(label)?.split("-") ?? [];
  const machine = { ...rest, os: os === "linux" ? "Linux" : "macOS", arch: cpu === "x86_64" ? "X64" : "ARM64" };
  const contexts = { ...caller.contexts, runner: os ? machine : unknown };
  const env = { ...texts(content.env, contexts), ...texts(job.env, contexts) };
  const defaults = { ...mapping(mapping(content.defaults).run), ...mapping(mapping(job.defaults).run) };
  const obstacles: string[] = [];
  return { runner: label, steps: expandSteps(job.steps, env, defaults, { ...caller, contexts }, obstacles), obstacles };
}

function expandSteps(steps: unknown, outer: Texts, defaults: Contexts, caller: Caller, obstacles: string[]): Step[] {
  if (!Array.isArray(steps)) obstacles.push("has no list of steps");
  return (Array.isArray(steps) ? steps : []).map(mapping).flatMap((step): Step[] => {
    const env = { ...outer, ...texts(step.env, { ...caller.contexts, env: visible(outer) }) };
    const contexts = { ...caller.contexts, env: visible(env) };
    if (neverHolds(step.if, contexts)) return [];
    const inner = { ...caller, contexts, isOptional: isOptional(step, { ...caller, contexts }) };
    const text = (name: string): string => asText(fillIn(step[name] ?? defaults[name], contexts));
    const action = isLocal.test(text("uses")) ? localAction(caller.root, text("uses").slice(2)) : undefined;
    const runs = mapping(action?.content.runs);
    if (action && (action.problem || caller.within.includes(action.file))) obstacles.push(cannotRead(action));
    else if (action && runs.using === "composite") {
      const given = Object.entries(inputsOf(action.content.inputs, step.with, contexts));
      const inputs = Object.fromEntries(given.map(([name, value]) => [name, asText(value)]));
      const composite = { ...inner, contexts: { ...contexts, inputs }, within: [...caller.within, action.file] };
      return expandSteps(runs.steps, env, {}, composite, obstacles);
    }
    const doing = step.uses === undefined ? { run: text("run") } : { uses: text("uses") };
    const place = { shell: text("shell"), folder: text("working-directory") };
    return [{ ...doing, ...place, with: texts(step.with, contexts), env, isOptional: inner.isOptional }];
  });
}

/** An earlier step may have set any other variable. */
function visible(env: Texts): Contexts {
  return { ...rest, ...mapping(withoutSecretValues(env)) };
}

function localAction(root: string, folder: string): Workflow {
  const [usual, other] = [readYaml(root, join(folder, "action.yml")), readYaml(root, join(folder, "action.yaml"))];
  return usual.isMissing && !other.isMissing ? other : usual;
}

/** Nix's name for one of GitHub's own runners. Undefined for any other, and for Windows. */
export function systemOfRunner(label: string): string | undefined {
  if (/^ubuntu-(?:latest|slim|\d\d\.\d\d)(?:-arm)?$/i.test(label))
    return label.endsWith("-arm") ? "aarch64-linux" : "x86_64-linux";
  if (!/^macos-(?:latest|\d\d)(?:-x?large|-intel)?$/i.test(label)) return undefined;
  return /-(?:1[0-3]|large|intel)$/.test(label) ? "x86_64-darwin" : "aarch64-darwin";
}

import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import type { Report } from "../../src/report/report.js";
import { actionFolder, type CommandOptions, type Machine, type Result, type Running } from "./machine.js";
import { node24 } from "./toolchains.js";
import { readStepOutput, type StepOutput } from "./workflow-commands.js";

export const manifest = parse(readFileSync(join(actionFolder, "action.yml"), "utf8"));
export const jobToken = "ghs_jobTokenOfTheTestRunner";
export const runtimeToken = "runtime.token.of-the-test-runner";

export interface JobOptions {
  /** Added to every step's environment. Undefined removes a variable. */
  env?: Record<string, string | undefined>;
  event?: { name: string; payload: object };
  matrix?: object;
  /** Runs every step as this user, who is given the machine's home, workspace and temporary folders. */
  uid?: number;
}

export interface Step extends Result, StepOutput {
  outputs: Record<string, string>;
  state: Record<string, string>;
  summary: string;
}

export interface ActionStep extends Step {
  report: Report;
}

/** `NAME=value` and `NAME<<DELIMITER` entries, as FileCommandManager.cs reads them. */
function readPairs(file: string): Record<string, string> {
  const pairs: Record<string, string> = {};
  const lines = readFileSync(file, "utf8").split("\n");
  for (let line = lines.shift(); line !== undefined; line = lines.shift()) {
    if (!line) continue;
    const [, name, operator, rest] = /^(.+?)(=|<<)(.*)$/s.exec(line) ?? [];
    const end = lines.indexOf(rest!);
    if (!name || (operator === "<<" && end < 0)) throw new Error(`Invalid format in ${file}: ${line}`);
    pairs[name] =
      operator === "="
        ? rest!
        : lines
            .splice(0, end + 1)
            .slice(0, -1)
            .join("\n");
  }
  return pairs;
}

function checkedOut(machine: Machine): string {
  try {
    return machine.git(["-c", "safe.directory=*", "rev-parse", "HEAD"]);
  } catch {
    return "1".repeat(40);
  }
}

/** One job of a workflow, run as GitHub's runner runs it. No service is reachable unless a test sets its URL. */
export class Job {
  readonly temp: string;
  readonly masks = new Set([jobToken, runtimeToken]);
  readonly env: Record<string, string | undefined>;
  private readonly posts: (() => Running<Step>)[] = [];

  constructor(
    readonly machine: Machine,
    private readonly options: JobOptions = {},
  ) {
    this.temp = join(machine.folder, "runner-temp");
    mkdirSync(this.temp, { recursive: true });
    const eventFile = join(machine.folder, "event.json");
    writeFileSync(eventFile, JSON.stringify(options.event?.payload ?? {}));
    this.env = {
      PATH: machine.env.PATH,
      CI: "true",
      GITHUB_ACTIONS: "true",
      GITHUB_WORKSPACE: machine.workspace,
      GITHUB_WORKFLOW: "CI",
      GITHUB_JOB: "gate",
      GITHUB_RUN_ID: "1",
      GITHUB_RUN_ATTEMPT: "1",
      GITHUB_REPOSITORY: "octo/repo",
      GITHUB_REF: "refs/heads/main",
      GITHUB_SHA: checkedOut(machine),
      GITHUB_EVENT_NAME: options.event?.name ?? "push",
      GITHUB_EVENT_PATH: eventFile,
      // Names under .localhost are loopback, and @actions/cache takes them for github.com.
      GITHUB_SERVER_URL: "http://github.localhost",
      GITHUB_API_URL: "http://127.0.0.1:9",
      RUNNER_TEMP: this.temp,
      RUNNER_OS: "Linux",
      RUNNER_ARCH: process.arch.toUpperCase(),
      // On a hosted runner the action changes kernel settings, which a test must opt in to.
      RUNNER_ENVIRONMENT: "self-hosted",
      ...options.env,
    };
  }

  /** Starts `uses:` with these inputs. */
  start(inputs: Record<string, string> = {}, options: CommandOptions = {}): Running<ActionStep> {
    const env = { ...this.inputVariables(inputs), ACTIONS_RUNTIME_TOKEN: runtimeToken, ...options.env };
    const launch = (entry: string, more = {}) =>
      this.step([node24, join(actionFolder, manifest.runs[entry])], { ...options, env: { ...env, ...more } });
    const main = launch("main");
    const done = main.done.then((step) => {
      const state = Object.fromEntries(Object.entries(step.state).map(([name, value]) => [`STATE_${name}`, value]));
      this.posts.unshift(() => launch("post", state));
      return {
        ...step,
        get report(): Report {
          if (!step.outputs.report) throw new Error(`The step set no report:\n${step.stdout}${step.stderr}`);
          return JSON.parse(readFileSync(step.outputs.report, "utf8"));
        },
      };
    });
    return { ...main, done };
  }

  action(inputs?: Record<string, string>, options?: CommandOptions): Promise<ActionStep> {
    return this.start(inputs, options).done;
  }

  /** A `run:` step. */
  run(script: string, options: CommandOptions & { shell?: string } = {}): Promise<Step> {
    const file = join(mkdtempSync(join(this.temp, "run-")), "step");
    writeFileSync(file, script);
    const command = (options.shell ?? "bash -e {0}").split(" ").map((word) => (word === "{0}" ? file : word));
    return this.step(command, options).done;
  }

  /** Starts the post step of the last action that has not had it. */
  startPost(): Running<Step> {
    return this.posts.shift()!();
  }

  /** Runs the post steps, last first. */
  async finish(): Promise<Step[]> {
    const steps: Step[] = [];
    while (this.posts.length > 0) steps.push(await this.startPost().done);
    return steps;
  }

  private inputVariables(inputs: Record<string, string>): Record<string, string> {
    const contexts: Record<string, string> = {
      "github.token": jobToken,
      "github.job": this.env.GITHUB_JOB!,
      "toJSON(matrix)": JSON.stringify(this.options.matrix ?? null, null, 2),
    };
    const evaluate = (_: string, expression: string) => {
      if (!(expression in contexts)) throw new Error(`action.yml uses an unknown expression: ${expression}`);
      return contexts[expression]!;
    };
    const defaults = Object.entries<any>(manifest.inputs).map(([name, input]) => [
      name,
      String(input.default ?? "").replace(/\$\{\{ (.*?) \}\}/g, evaluate),
    ]);
    // A Nix that is not found must not send the action to the real release host.
    const all = [...defaults, ["nix-mirror", "http://127.0.0.1:9"], ...Object.entries(inputs)];
    return Object.fromEntries(all.map(([name, value]) => [`INPUT_${name!.replaceAll(" ", "_").toUpperCase()}`, value]));
  }

  private step(command: string[], options: CommandOptions): Running<Step> {
    const folder = mkdtempSync(join(this.temp, "_runner_file_commands-"));
    const names = ["GITHUB_OUTPUT", "GITHUB_ENV", "GITHUB_PATH", "GITHUB_STATE", "GITHUB_STEP_SUMMARY"];
    const files = Object.fromEntries(names.map((name) => [name, join(folder, name)]));
    for (const file of Object.values(files)) writeFileSync(file, "");
    const { uid } = this.options;
    const { home, temp, workspace } = this.machine;
    if (uid) execFileSync("chown", ["-R", `${uid}:${uid}`, this.temp, home, temp, workspace]);

    const running = this.machine.start(command, { uid, ...options, env: { ...this.env, ...files, ...options.env } });
    const done = running.done.then((result) => {
      Object.assign(this.env, readPairs(files.GITHUB_ENV!));
      for (const path of readFileSync(files.GITHUB_PATH!, "utf8").split("\n").filter(Boolean)) {
        this.env.PATH = `${path}:${this.env.PATH}`;
      }
      return {
        ...result,
        ...readStepOutput([result.stdout, result.stderr], this.masks),
        outputs: readPairs(files.GITHUB_OUTPUT!),
        state: readPairs(files.GITHUB_STATE!),
        summary: readFileSync(files.GITHUB_STEP_SUMMARY!, "utf8"),
      };
    });
    return { ...running, done };
  }
}

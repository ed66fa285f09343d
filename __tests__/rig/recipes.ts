import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { project } from "../project.js";
import type { Job, Step } from "./runner.js";

/** The first YAML under that heading of the manual's page on deploying. */
export function recipe(heading: string): any {
  const [, section] = readFileSync(join(project, "docs/deploying.md"), "utf8").split(`# ${heading}\n`);
  return parse(/^```yaml\n(.*?)^```/ms.exec(section!)![1]!);
}

/** Runs a job's steps as they are written, up to the first that fails. The job has its checkout already. */
export async function runSteps(job: Job, steps: any[], moreInputs: Record<string, string> = {}): Promise<Step[]> {
  const [ran, byId] = [[] as Step[], {} as Record<string, Step>];
  const outputOf = (_: string, expression: string) => {
    const [, id, name] = /^steps\.([\w-]+)\.outputs\.([\w-]+)$/.exec(expression) ?? [];
    if (!id) throw new Error(`The recipe has an expression that is not known here: ${expression}`);
    return byId[id]!.outputs[name!] ?? "";
  };
  const filled = (values: object = {}) =>
    Object.fromEntries(
      Object.entries(values).map(([name, value]) => [name, String(value).replace(/\$\{\{ (.*?) \}\}/g, outputOf)]),
    );
  for (const step of steps.filter(({ uses }) => !uses?.startsWith("actions/checkout@"))) {
    const shell = step.shell === "bash" ? "bash --noprofile --norc -eo pipefail {0}" : undefined;
    const env = filled(step.env);
    const result = await (step.run
      ? job.run(step.run, { env, shell })
      : job.action({ ...moreInputs, ...filled(step.with) }, { env }));
    byId[step.id] = result;
    ran.push(result);
    if (result.code !== 0) break;
  }
  await job.finish();
  return ran;
}

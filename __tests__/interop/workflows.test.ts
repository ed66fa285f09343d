import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { project } from "../project.js";
import { type Files, Machine } from "../rig/machine.js";
import { interopProgram } from "./programs.js";

const read = (file: string) => readFileSync(join(project, file), "utf8");
const below = (folder: string) => readdirSync(join(project, folder)).map((name) => join(folder, name));

/** A snippet that is only steps, or only jobs, is put into a workflow. */
function asWorkflow(snippet: string): string {
  const value = parse(snippet);
  if (value.on) return snippet;
  const indented = (depth: number) => snippet.replace(/^(?=.)/gm, " ".repeat(depth));
  const head = "on: push\npermissions: {}\n";
  if (Array.isArray(value)) return `${head}jobs:\n  job:\n    runs-on: ubuntu-latest\n    steps:\n${indented(6)}`;
  if (value.jobs) return head + snippet;
  throw new Error(`This is neither a workflow, nor jobs, nor steps:\n${snippet}`);
}

/** Our workflows, and every YAML block of the manual. Those use the local action, so that its inputs are checked. */
function repository(): Machine {
  const files: Files = { "dist/main.js": "", "dist/post.js": "" };
  for (const file of ["action.yml", ".github/zizmor.yml", ".github/dependabot.yml", ...below(".github/workflows")]) {
    files[file] = read(file);
  }
  for (const page of ["README.md", ...below("docs").filter((name) => name.endsWith(".md"))]) {
    for (const { 1: snippet, index } of read(page).matchAll(/^```yaml\n(.*?)^```/gms)) {
      const name = `.github/workflows/${page.replace(/\W/g, "-")}-${index}.yml`;
      files[name] = asWorkflow(snippet!).replaceAll("your-org/nixgate@v1", "./");
    }
  }
  expect(Object.keys(files).length).toBeGreaterThan(15);
  return new Machine().commit(files);
}

test("actionlint accepts every workflow", async () => {
  expect(await repository().run([interopProgram("actionlint")])).toMatchObject({ code: 0, stdout: "" });
});

test("zizmor accepts every workflow", async () => {
  const { code, stdout } = await repository().run([interopProgram("zizmor"), "--offline", "--no-progress", "."]);
  expect([stdout, code]).toEqual([expect.stringMatching(/^No findings/), 0]);
});

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { project } from "../project.js";
import { bashCompletions, fishCompletions, zshCompletions } from "./completions.js";
import { actionInputs, manualTable } from "./inputs.js";
import { settingsSchema } from "./schema.js";

// `npm run generate` runs this file with --update, which writes the files.

function withPart(file: string, part: RegExp, text: string): string {
  const whole = readFileSync(join(project, file), "utf8");
  expect(whole).toMatch(part);
  return whole.replace(part, () => text);
}

function formatted(file: string, input: string): string {
  const biome = join(project, "node_modules/.bin/biome");
  return execFileSync(biome, ["format", `--stdin-file-path=${file}`], { input, cwd: project, encoding: "utf8" });
}

const files: Record<string, () => string> = {
  "action.yml": () => withPart("action.yml", /^inputs:\n(?: .*\n)+/m, actionInputs()),
  "docs/inputs.md": () => formatted("a.md", withPart("docs/inputs.md", /^\| input .*\n(?:\|.*\n)+/m, manualTable())),
  "nixgate.schema.json": () => formatted("a.json", settingsSchema()),
  "completions/nixgate.bash": bashCompletions,
  "completions/_nixgate": zshCompletions,
  "completions/nixgate.fish": fishCompletions,
};

test.each(Object.entries(files))("%s is what the table of inputs gives", async (file, make) => {
  await expect(make()).toMatchFileSnapshot(join(project, file));
});

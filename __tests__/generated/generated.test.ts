import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { project } from "../rig/toolchains.js";
import { actionInputs, manualTable } from "./inputs.js";

// `npm run generate` runs this file with --update, which writes the files.

function withPart(file: string, part: RegExp, text: string): string {
  const whole = readFileSync(join(project, file), "utf8");
  expect(whole).toMatch(part);
  return whole.replace(part, () => text);
}

const files: Record<string, () => string> = {
  "action.yml": () => withPart("action.yml", /^inputs:\n(?: .*\n)+/m, actionInputs()),
  "docs/inputs.md": () => withPart("docs/inputs.md", /^\| input .*\n(?:\|.*\n)+/m, manualTable()),
};

test.each(Object.entries(files))("%s is what the table of inputs gives", async (file, make) => {
  await expect(make()).toMatchFileSnapshot(join(project, file));
});

import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { project } from "../project.js";
import { Machine } from "../rig/machine.js";
import { copyProject } from "../tracked-files.js";
import { withNpm } from "./npm.js";

// In two parts, or the command would change this file too.
const placeholder = ["your", "org"].join("-");
const longestOwner = "o".repeat(39);

test("one command puts the owner in every file, the bundle included, and refuses what is no owner", async () => {
  const machine = withNpm(new Machine());
  const [, present] = /github\.com\/([\w-]+)\/nixgate/.exec(readFileSync(join(project, "SECURITY.md"), "utf8"))!;
  const naming = machine.git(["-c", "safe.directory=*", "grep", "-lF", present!], project).split("\n");
  copyProject(machine.workspace, [...naming, "package.json", "biome.json", ".gitignore", "dist", "scripts"]);
  // Where the owner has been set already, the placeholder comes back first.
  for (const file of present === placeholder ? [] : naming) {
    machine.write({ [file]: machine.read(file).replaceAll(`${present}/nixgate`, `${placeholder}/nixgate`) });
  }
  machine.commit();
  const files = machine.git(["grep", "-lF", placeholder]);
  symlinkSync(join(project, "node_modules"), join(machine.workspace, "node_modules"));
  const setOwner = (owner: string) => machine.run(["sh", "-c", "npm run set-owner -- $0", owner]);

  expect(await setOwner("octo/nixgate")).toMatchObject({ code: 1, stderr: expect.stringContaining("alone") });
  expect(await setOwner(longestOwner)).toMatchObject({ code: 0 });
  expect(machine.git(["diff", "--name-only"])).toBe(files);
  expect(await setOwner("octo")).toMatchObject({ code: 1, stderr: expect.stringContaining("already") });

  const user = join(machine.folder, "user");
  machine.commit({ "flake.nix": "{ outputs = _: { }; }\n" }, user);
  await machine.run(["node", join(machine.workspace, "dist/nixgate.js"), "init"], { cwd: user });
  expect(machine.read("../user/.github/workflows/nixgate.yml")).toContain(`uses: ${longestOwner}/nixgate@`);
});

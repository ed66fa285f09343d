import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { openWorkspace } from "../../src/workspace/workspace.js";
import { Machine } from "../rig/machine.js";

const scanned = async (folder: string, ...exclude: string[]) => (await openWorkspace(folder, exclude)).files();
const tree = {
  ".gitignore": "*.log\nbuild/\n",
  "-a b\n.sh": "",
  "build/x": "",
  "sub/.gitignore": "!kept.log\n",
  "sub/kept.log": "",
  "sub/gen/日本.sh": "",
  "x.log": "",
  loop: { link: "loop" },
  up: { link: ".." },
};
const visible = ["-a b\n.sh", ".gitignore", "sub/.gitignore", "sub/gen/日本.sh", "sub/kept.log"];

test("a plain folder is scanned as a repository is, with no link followed", async () => {
  const machine = new Machine().write(tree);
  expect(await scanned(machine.workspace)).toEqual(visible);
  expect(await scanned(machine.commit().workspace)).toEqual(visible);
});

test("untracked files count, and deleted ones do not", async () => {
  const machine = new Machine().commit({ deleted: "" }).write({ untracked: "" });
  rmSync(join(machine.workspace, "deleted"));
  expect(await scanned(machine.workspace)).toEqual(["untracked"]);
});

test.each(["gen/", "/gen", "./gen", "sub/gen", "*.sh"])("in a subfolder, %s excludes", async (pattern) => {
  const folder = join(new Machine().commit(tree).workspace, "sub");
  expect(await scanned(folder, pattern)).toEqual(["sub/.gitignore", "sub/kept.log"]);
});

test("a name that is not UTF-8 is refused until it is excluded", async () => {
  const machine = new Machine().commit({ a: "" });
  writeFileSync(Buffer.from(`${machine.workspace}/caf\xe9.sh`, "latin1"), "");
  await expect(scanned(machine.workspace)).rejects.toThrow("is not UTF-8");
  expect(await scanned(machine.workspace, "caf*")).toEqual(["a"]);
});

test("a folder that the repository ignores is refused, as nothing in it would be checked", async () => {
  await expect(scanned(join(new Machine().commit(tree).workspace, "build"))).rejects.toThrow(
    "ignores everything in build",
  );
});

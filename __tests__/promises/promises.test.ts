import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { describeInput, type InputName } from "../../src/settings/inputs.js";
import { project } from "../project.js";
import { Machine } from "../rig/machine.js";
import { manifest } from "../rig/runner.js";
import { system } from "../rig/toolchains.js";
import { fixture, repositories, runWorkflow } from "./first-release.js";

// A cache entry of the first release is opened in ../cache/.

const offered = fixture("interface.json");

test("every input is still there with its default, and so is every output and command", () => {
  // action.yml has no default for what nixgate.toml may hold, and an empty input then means the table's.
  const defaultOf = (name: InputName) => manifest.inputs[name].default ?? describeInput(name).default ?? "";
  const defaults = Object.keys(manifest.inputs).map((name) => [name, defaultOf(name as InputName)]);
  expect(Object.fromEntries(defaults)).toMatchObject(offered.inputs);
  expect(Object.values<any>(manifest.inputs).filter(({ required }) => required)).toEqual([]);
  expect(Object.keys(manifest.outputs)).toEqual(expect.arrayContaining(offered.outputs));
  expect(JSON.parse(readFileSync(join(project, "package.json"), "utf8")).bin).toMatchObject(offered.commands);
});

test("the command still takes every flag", async () => {
  const machine = new Machine().commit(repositories.green);
  const switches = ["--help", "--version", "--json", "--fix"];
  const flags = offered.flags.filter((flag: string) => !switches.includes(flag));
  const given = flags.map((flag: string) => `${flag}=${offered.inputs[flag.slice(2)].replace(/^\$\{\{.*/, "")}`);
  const { code, report } = await machine.gate([...given, "--exclude", "nixpkgs/", "--fix"]);
  expect([code, report.result]).toEqual([0, "passed"]);
  for (const flag of ["--help", "--version"]) expect((await machine.command("nixgate", [flag])).code).toBe(0);
});

/** Wording, times and hashes may change, as long as the field stays and keeps its type. */
const free = new Set(["seconds", "note", "message", "log", "derivation", "nixVersion", "key", "bytes"]);

/** Matches a value that has all that `old` had. Objects may gain fields, and lists entries. */
function keeping(old: any, field = ""): unknown {
  if (free.has(field)) return expect.any(old.constructor);
  if (Array.isArray(old)) return expect.arrayContaining(old.map((entry) => keeping(entry)));
  if (typeof old === "string") return old.replace("x86_64-linux", system);
  if (typeof old !== "object") return old;
  return expect.objectContaining(
    Object.fromEntries(Object.entries(old).map(([key, value]) => [key, keeping(value, key)])),
  );
}

test.each(["green", "red"] as const)("a %s run keeps its report, check runs and fingerprints", async (name) => {
  const old = fixture(`${name}.json`);
  const { step, written } = await runWorkflow(name);
  expect(written.report).toEqual(keeping(old.report));
  expect(written.report.stages.map((stage) => stage.name)).toEqual(old.report.stages.map((stage: any) => stage.name));
  expect(written.checkRuns).toEqual(old.checkRuns);
  expect(written.fingerprints).toEqual(keeping(old.fingerprints));
  expect(step.outputs).toEqual({
    result: old.report.result,
    report: expect.stringMatching(/^\//),
    patch: name === "red" ? expect.stringMatching(/^\//) : "",
    "nix-version": written.report.nixVersion,
    "cache-hit": "false",
    plan: "",
    changed: "",
    risks: "",
    hosts: "[]",
  });
  expect(step.code).toBe(name === "red" ? 1 : 0);
  expect(/to staging in eu-west-1, with 15 characters\n.*told staging/s.test(step.log)).toBe(name === "green");
});

import { expect, test } from "vitest";
import type { Finding } from "../../src/report/report.js";
import { placeOf } from "../../src/report/report.js";
import { flake } from "../rig/flakes.js";
import { Machine } from "../rig/machine.js";
import { node24, usualToolchains } from "../rig/toolchains.js";
import { runStage } from "../stages/flake-check/gate.js";
import { recording } from "./linters.js";
import { programs, sources } from "./programs.js";

/** What was read from logs, by place. The builds' own failures are on flake.nix. */
const read = (findings: readonly Finding[]) =>
  Object.fromEntries(
    findings
      .filter(({ file }) => file !== "flake.nix")
      .map((found) => [
        `${placeOf(found)} ${found.rule}${found.level === "error" ? "" : ` ${found.level}`}`,
        found.message,
      ]),
  );
const holding = (expected: Record<string, string>) =>
  Object.fromEntries(Object.entries(expected).map(([place, text]) => [place, expect.stringContaining(text)]));
/** As stdenv does, it unpacks the source under the name that it has in the store. */
const building = (script: string, src = "self") =>
  flake(`checks.\${system}.it = pkgs.runCommand "it" { src = ${src}; } ''
    cp -r --no-preserve=mode $src $(basename $src); cd $(basename $src)
    ${script}
    exit 1
  '';`);

test.each(programs)("$name's recorded output gives its places", async ({ name, expected }) => {
  const machine = new Machine().commit({ ...building("cat log"), ...sources, log: recording(name) });
  expect(read((await runStage(machine)).report.findings)).toEqual(holding(expected));
});

test.each(usualToolchains)("on Nix $version, real tools in a build land on their lines", async (toolchain) => {
  const names = ["gcc", "ld-debug", "unittest", "node-spec"];
  const chosen = programs.filter(({ name }) => names.includes(name));
  const tools = `python() { python3 "$@"; }; node() { ${node24} "$@"; }`;
  const script = [tools, ...chosen.map(({ command }) => `(${command}) || true`)].join("\n");
  const { report } = await runStage(new Machine({ toolchain }).commit({ ...building(script), ...sources }));
  expect(read(report.findings)).toEqual(holding(Object.assign({}, ...chosen.map(({ expected }) => expected))));
});

const faulty = (name: string) => `int main(void) {\n  return ${name};\n}\n`;
const twins = { "main.c": faulty("top"), "a/main.c": faulty("a"), "b/main.c": faulty("b") };
const says = "echo 'main.c:2: error: no'";

test.each([
  ["the source is one folder", building(says, "./b"), ["b/main.c:2"]],
  ["the build enters a folder", building(`cd a; ${says}`), ["a/main.c:2"]],
  ["the build stays at the top", building(says), ["main.c:2"]],
  ["the tool quotes the line", building('for d in ?; do :; done; cd "$d"; gcc main.c || true'), ["b/main.c:2:10"]],
  ["the build enters two folders", building(`cd a; cd ..; cd b; ${says}`), []],
  ["the source is another project's", building(says, 'pkgs.runCommand "other" { } "mkdir $out"'), []],
  ["the build wrote its own file", building("echo 'int x = y;' > main.c; gcc main.c || true"), []],
])("of files with one name, where %s", async (_, files, expected) => {
  const { report } = await runStage(new Machine().commit({ ...files, ...twins }));
  expect(Object.keys(read(report.findings))).toEqual(expected.map((place) => `${place} build-log`));
});

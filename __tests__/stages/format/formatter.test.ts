import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { flake } from "../../rig/flakes.js";
import { Machine } from "../../rig/machine.js";
import { flags, itemStatuses, only, places, stageOf } from "../../rig/reports.js";
import { Job } from "../../rig/runner.js";
import { system, usualToolchains } from "../../rig/toolchains.js";

const format = flags(only("format"));
const formatter = (name: string, script: string) => ({
  ...flake(`formatter.\${system} = pkgs.writeShellScriptBin "${name}" (builtins.readFile ./formatter);`),
  formatter: script,
});
const trimAll = `git ls-files -z '*.txt' | xargs -0 sed -i 's/ *$//' --`;
/** As nixfmt and alejandra do, it formats standard input when it is given no file. */
const trimArguments = `if [ $# = 0 ]; then exec cat; fi; find "$@" -name '*.nix' -exec sed -i 's/ *$//' {} +`;

describe.each(usualToolchains)("on Nix $version", (toolchain) => {
  test("each hunk is a finding, and the checkout stays as it was", async () => {
    const text = "one  \ntwo\nthree \n";
    const machine = new Machine({ toolchain }).commit({ ...formatter("trim", trimAll), "docs/a.txt": text });
    const { report, code } = await machine.gate(format);
    expect(places(report)).toEqual(["docs/a.txt:1 unformatted", "docs/a.txt:3 unformatted"]);
    expect(report.findings[0]!.message).toBe("The formatter (trim) changes this line:\n- one··\n+ one");
    expect([code, itemStatuses(report, "format")]).toEqual([1, { trim: "failed" }]);
    expect([machine.git(["status", "--porcelain", "--ignored"]), readdirSync(machine.temp)]).toEqual(["", []]);
  });

  test("a flake with no formatter is skipped, and is red when the stage is required", async () => {
    const machine = new Machine({ toolchain }).commit(flake(""));
    const skipped = stageOf((await machine.gate(format)).report, "format");
    expect([skipped.status, skipped.note]).toEqual(["skipped", expect.stringContaining("no formatter for")]);
    expect(places((await machine.gate([...format, "--format=true"])).report)).toEqual(["not-applicable"]);
  });

  test("commands run inside the devShell, whose hook runs once and in the copy", async () => {
    const machine = new Machine({ toolchain }).commit({
      ...flake(`devShells.\${system}.default = pkgs.mkShell {
        packages = [ pkgs.hello ];
        outputs = [ "out" ];
        shellHook = "echo ran >> hook.log; export FROM_HOOK=yes";
      };`),
      "greeting.txt": "stale\n",
    });
    const commands = 'hello > greeting.txt\ntest "$FROM_HOOK $(cat hook.log)" = "yes ran"';
    const { report } = await machine.gate([...format, `--format-commands=${commands}`]);
    expect(report.findings.map(({ message }) => message)).toEqual([
      '"hello > greeting.txt" changes this line:\n- stale\n+ Hello, world!',
    ]);
    expect(machine.git(["status", "--porcelain"])).toBe("");
  });
});

test.each(["nixfmt", "alejandra", "nixpkgs-fmt", "wrapper"])("%s is not left to read standard input", async (name) => {
  const files = { "-odd name.nix": "{ } \n", "skipped/a.nix": "{ } \n" };
  const machine = new Machine().commit({ ...formatter(name, trimArguments), ...files });
  const { report } = await machine.gate([...format, "--exclude=skipped/"]);
  expect(places(report)).toEqual(["-odd name.nix:1 unformatted"]);
});

test("treefmt gets no cache and no paths, and finds the copy as its root", async () => {
  const script = `test "$* $PRJ_ROOT $(git rev-parse --show-toplevel)" = "--no-cache $PWD $PWD" && ! read -r _`;
  const { report } = await new Machine().commit(formatter("treefmt", script)).gate(format);
  expect(itemStatuses(report, "format")).toEqual({ treefmt: "passed" });
});

test("of several programs, the package's main one runs", async () => {
  const machine = new Machine().commit(
    flake(`formatter.\${system} = pkgs.runCommand "tools" { meta.mainProgram = "true"; } ''
      mkdir -p $out/bin; ln -s $(type -P false) $(type -P true) $out/bin
    '';`),
  );
  expect(itemStatuses((await machine.gate(format)).report, "format")).toEqual({ true: "passed" });
});

test.each([
  ["rewrites a file as it was", "cp a.txt b; mv b a.txt; touch -d tomorrow a.txt", []],
  [
    "exits 1 to say that it changed a file",
    `if grep -q ' $' a.txt; then ${trimAll}; exit 1; fi`,
    ["a.txt:1 unformatted"],
  ],
  ["changes a file, and exits 1 on the result too", `${trimAll}; exit 1`, ["flake.nix:2:1 formatter-failed"]],
  ["exits 1 and changes nothing", "exit 1", ["flake.nix:2:1 formatter-failed"]],
  ["names a file that it cannot parse", "echo './a.txt:1:3: unexpected' >&2; exit 1", ["a.txt:1:3 formatter-failed"]],
  ["is killed while writing", ": > a.txt; kill -SEGV $$", ["flake.nix:2:1 formatter-failed"]],
])("a formatter that %s", async (_, script, expected) => {
  const machine = new Machine().commit({ ...formatter("wrapper", script), "a.txt": "one \n" });
  const { report, code } = await machine.gate(format);
  expect([places(report), code]).toEqual([expected, expected.length]);
});

test("a treefmt that is set to fail on a change gives its changes", async () => {
  const script = `if grep -q ' $' a.txt; then ${trimAll}; echo 'Error: unexpected changes detected'; exit 1; fi`;
  const { report } = await new Machine().commit({ ...formatter("treefmt", script), "a.txt": "one \n" }).gate(format);
  expect(places(report)).toEqual(["a.txt:1 unformatted"]);
});

test("a treefmt whose formatter crashes gives no patch and no suggestion", async () => {
  const machine = new Machine().commit({ ...formatter("treefmt", ": > a.txt; exit 1"), "a.txt": "one\n" });
  const { report, outputs } = await new Job(machine).action(only("format"));
  expect([places(report), outputs.patch ?? ""]).toEqual([["flake.nix:2:1 formatter-failed"], ""]);
});

test("a formatter that does not build is red, with its log", async () => {
  const machine = new Machine().commit(
    flake(`formatter.\${system} = pkgs.runCommand "f" { } "echo no compiler; false";`),
  );
  const { report, stderr } = await machine.gate(format);
  expect(report.findings).toMatchObject([{ stage: "format", file: "flake.nix", line: 2 }]);
  expect(stderr).toContain("no compiler");
});

test("a flake in a subfolder is judged on that folder, with names from the git root", async () => {
  const machine = new Machine();
  machine.write(formatter("trim", `cd ..; ${trimAll}`), join(machine.workspace, "sub"));
  machine.commit({ "sub/in.txt": "a \n", "out.txt": "a \n" });
  const { report } = await machine.gate([...format, "--working-directory=sub"]);
  expect(places(report)).toEqual(["outside-working-directory", "sub/in.txt:1 unformatted"]);
  expect(report.findings[0]).toMatchObject({ advisory: true, message: expect.stringContaining("changes out.txt,") });
});

const onlyFiles = `if [ $# = 0 ]; then set -- *.txt; fi; for f; do [ -d "$f" ] || sed -i 's/ *$//' "$f"; done`;
const refusesPaths = `[ $# = 0 ] || { echo "usage: fmt" > /dev/stderr; exit 2; }; grep -l ' $' *.txt | xargs -r sed -i 's/ *$//'`;
const needsPaths = `[ $# = 1 ] || { echo "usage: fmt DIR"; exit 1; }; sed -i 's/ *$//' "$1"/*.txt`;

test.each([
  ["skips a folder, and takes all files when given none", onlyFiles],
  ["refuses every argument", refusesPaths],
  ["refuses to run without one", needsPaths],
])("a wrapper that %s is red until it has nothing to change", async (_, script) => {
  const machine = new Machine().commit({ ...formatter("wrapper", script), "a.txt": "one \n" });
  expect(places((await machine.gate(format)).report)).toEqual(["a.txt:1 unformatted"]);
  const { report, code } = await machine.commit({ "a.txt": "one\n" }).gate(format);
  expect([places(report), code]).toEqual([[], 0]);
});

test.each([
  ["fails on a folder, and does nothing without one", 'for f; do no-such-tool "$f"; done', "flake.nix:2:1"],
  ["skips a folder, and finds a fault without one", "[ $# = 1 ] || { echo 'a.txt:1:1: bad'; exit 1; }", "a.txt:1:1"],
  ["skips a folder, and lacks a program without one", "[ $# = 1 ] || no-such-tool", "flake.nix:2:1"],
  [
    "reads only its settings for a folder, and fails on a file without one",
    "read -r _ <formatter; [ $# = 1 ] || grep -q two a.txt",
    "flake.nix:2:1",
  ],
  ["quotes ShellCheck", "printf 'In a.txt line 1:\\none\\n ^-- SC2086 (info): Quote.\\n'; exit 1", "a.txt:1:2"],
])("a wrapper that %s is red", async (_, script, place) => {
  const machine = new Machine().commit({ ...formatter("wrapper", script), "a.txt": "one\n" });
  expect(places((await machine.gate(format)).report)).toEqual([`${place} formatter-failed`]);
});

test.each(["--no-pure-eval", "--extra-experimental-features pipe-operators --no-build"])(
  "flake-args %s reach the formatter",
  async (args) => {
    const name = args.includes("pipe") ? '("trim" |> toString)' : '(builtins.seq builtins.currentTime "trim")';
    const machine = new Machine().commit(flake(`formatter.\${system} = pkgs.writeShellScriptBin ${name} "";`));
    const { report } = await machine.gate([...format, `--flake-args=${args}`]);
    expect(itemStatuses(report, "format")).toEqual({ trim: "passed" });
  },
);

test("it works on a machine with no git", async () => {
  const script = `sed -i 's/ *$//' *.txt; touch new.log new.md`;
  const files = { ...formatter("trim", script), "a.txt": "one \n", ".gitignore": "*.log\n" };
  const { report } = await new Machine({ without: ["git"] }).write(files).gate(format);
  expect(places(report)).toEqual(["a.txt:1 unformatted", "new.md unformatted"]);
});

test("flake-args that change the flake's inputs reach the formatter", async () => {
  const machine = new Machine();
  machine.write(formatter("other", "true"), join(machine.folder, "other"));
  machine.commit({
    "flake.nix": '{ inputs.tools.url = "path:/nowhere"; outputs = { tools, ... }: { inherit (tools) formatter; }; }',
  });
  const args = `--flake-args=--all-systems --override-input tools path:${machine.folder}/other`;
  expect(itemStatuses((await machine.gate([...format, args])).report, "format")).toEqual({ other: "passed" });
  expect(existsSync(join(machine.workspace, "flake.lock"))).toBe(false);
});

test("the formatter runs from a store that is not at /nix", async () => {
  const machine = new Machine().commit({ ...formatter("trim", trimAll), "a.txt": "a \n" });
  const built = await machine.nix(["build", "--no-link", "--json", `.#formatter.${system}`]);
  const path = JSON.parse(built.stdout)[0].outputs.out;
  const store = join(machine.folder, "store");
  await machine.nix(["copy", "--no-check-sigs", "--to", store, path]);
  await machine.nix(["store", "delete", path]);
  const { report } = await machine.gate(format, { env: { NIX_CONFIG: `store = ${store}` } });
  expect(places(report)).toEqual(["a.txt:1 unformatted"]);
});

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { nixpkgsFiles } from "../rig/flakes.js";
import { Machine, systemBin } from "../rig/machine.js";
import { usualToolchains } from "../rig/toolchains.js";
import { nixsh, script, withInterpreters } from "./scripts.js";

const printEnvironment = "/usr/bin/env | /usr/bin/grep -Ev '^(PWD|SHLVL|_)=' | /usr/bin/sort";

describe.each(usualToolchains)("on a plain Nix $version", (toolchain) => {
  test("the environment is the declared names with their effective values", async () => {
    const text = `{ GIVEN, EMPTY ? "default", COUNT ? 3, FILE ? ./a.txt, TERM, FLAG ? true, pkgs ? import <nixpkgs> { }, ... }:
      let TERM = "rebound"; in with { }; assert true; ''${printEnvironment}''`;
    const machine = new Machine({ toolchain });
    const result = await nixsh(machine, text, {
      GIVEN: "a b",
      EMPTY: "",
      TERM: "xterm",
      OTHER: "x",
      SHELL: "/bin/false",
    });
    expect(result).toMatchObject({ code: 0, stderr: "" });
    expect(result.stdout).toBe(`COUNT=3\nEMPTY=default\nFILE=${machine.workspace}/a.txt\nGIVEN=a b\nTERM=rebound\n`);
    expect(readdirSync(machine.temp).filter((name) => name.startsWith("nixgate"))).toEqual([]);
  });

  test("imports, calls at run time and the flake's locked nixpkgs work from an empty environment", async () => {
    const machine = new Machine({ toolchain });
    const nixpkgs = join(machine.folder, "nixpkgs");
    machine.write(nixpkgsFiles(), machine.folder).commit({
      "flake.nix": `{ inputs.nixpkgs.url = "path:${nixpkgs}"; outputs = _: { }; }`,
      "ci/one.nixsh": script("", '${import ./lib/two.nixsh { PARAM = "inlined"; }}\nPARAM=called ${./lib/two.nixsh}'),
      "ci/lib/two.nixsh": script("PARAM, nixsh", 'echo "${PARAM}"\n${import ./three.nixsh { }}'),
      "ci/lib/three.nixsh": "\uFEFF{ }:\r\n''\r\n  ${nixsh.pkgs.hello}/bin/hello\r\n''\r\n",
    });
    expect(await machine.nix(["flake", "lock"])).toMatchObject({ code: 0 });
    const result = await machine.command("nixsh", ["ci/one.nixsh"]);
    expect(result).toMatchObject({ code: 0, stdout: "inlined\nHello, world!\ncalled\nHello, world!\n" });
  });

  test("Nix's errors point into the script and into what it imports", async () => {
    const machine = new Machine({ toolchain }).write({
      "two.nixsh": script("PARAM", "echo é ${toString ./x} ${{ }.absent}"),
    });
    const missing = await nixsh(machine, script("", "echo ran\n${import ./two.nixsh { }}"));
    expect(missing).toMatchObject({ code: 1, stdout: "" });
    expect(missing.stderr).toMatch(/^nixsh: s\.nixsh:5:3: .*called without required argument 'PARAM'/);
    const inner = await nixsh(machine, script("", "${import ./two.nixsh { PARAM = 1; }}"));
    expect(inner.stderr).toMatch(/^nixsh: two\.nixsh:4:26: attribute 'absent' missing/);
  });
});

test("the library compiles C++, calls Python and wraps a text, with <nixpkgs>", async () => {
  const machine = new Machine().write({
    ...nixpkgsFiles(),
    "p.nixsh": script(
      'WHO ? ""',
      'import os, sys\nprint("${WHO}", os.environ["WHO"], "HOME" in os.environ, sys.argv[1:])',
      "-S nixsh python3",
    ),
  });
  const source = `''\n#include <cstdio>\nint main() { std::puts("\${PATH}"); }''`;
  const text = [
    `\${nixsh.cpp.compile ${source}}`,
    '${nixsh.cpp.compileWithCmd "g++ -DCODE=7" "int main() { return CODE; }"}; echo $?',
    '${nixsh.python.call ./p.nixsh { WHO = "it\'s"; }} a',
    '${nixsh.python.callWithPython ./p.nixsh { WHO = "b"; } "python3"}',
    '${nixsh.wrapper { N = 1; } "bash -u" "echo $N $- \\${HOME-none}"}',
    'echo ${nixsh.lib.concatStringsSep "+" [ "a" "b" ]}',
  ];
  const result = await nixsh(machine, script("PATH", text.join("\n")), {
    NIX_PATH: `nixpkgs=${machine.workspace}/nixpkgs`,
  });
  expect(result.stdout).toBe(`${machine.env.PATH}\n7\nit's it's False ['a']\nb b False []\n1 huB none\na+b\n`);
});

test("nixshl builds nothing, and nixsh reports a build that fails", async () => {
  const text = script("", 'test -e ${nixsh.pkgs.runCommand "broken" { } "echo no luck; exit 1"}; echo $?');
  const machine = new Machine().write({ ...nixpkgsFiles(), "s.nixsh": text });
  const env = { NIX_PATH: machine.workspace };
  expect(await machine.command("nixshl", ["s.nixsh"], { env })).toMatchObject({ code: 0, stdout: "1\n" });
  const built = await machine.command("nixsh", ["s.nixsh"], { env });
  expect(built).toMatchObject({ code: 1, stdout: "" });
  expect(built.stderr).toMatch(/no luck[\s\S]*s\.nixsh:3:1: .*broken/);
});

test("a store in another folder serves what the text mentions", async () => {
  const machine = new Machine().write({ "data.txt": "stored\n" });
  const env = { NIX_CONFIG: `store = ${machine.folder}/store`, A: "it's" };
  const result = await nixsh(machine, script("PATH, A", 'cat ${./data.txt}; echo "$A" $HOME'), env);
  expect(result).toMatchObject({ code: 0, stdout: "stored\nit's\n" });
});

test("the shebang names the interpreter, and arguments, input and status pass through", async () => {
  const machine = withInterpreters(new Machine()).write({
    "strict.nixsh": script(
      "",
      'read -r line; echo "$line" "$@" $(< "$3"); (exit 9) | true; echo not reached',
      "-S nixsh bash -euo pipefail",
    ),
    "py.nixsh": script("", "import sys; print(sys.argv[1:])", `-S nixshl ${systemBin}/python3`),
    bare: "{ }: ''print(1 + 1)''",
    "cat.nixsh": script("PATH", 'head -n 1 ${./py.nixsh}; retry() { "$@"; }; retry ${./py.nixsh} called'),
  });
  const commands =
    "./strict.nixsh --help bare <(echo piped); echo $?; ./py.nixsh bare; nixsh python3 bare; nixsh cat.nixsh";
  const { stdout } = await machine.run(["bash", "--norc", "-c", commands], { input: "typed\n" });
  expect(stdout.split("\n")).toEqual([
    expect.stringMatching(/^typed --help bare \/dev\/fd\/\d+ piped$/),
    "9",
    "['bare']",
    "2",
    `#!/usr/bin/env -S nixshl ${systemBin}/python3`,
    "['called']",
    "",
  ]);
});

test("signals reach the script, which decides the exit status", async () => {
  const machine = withInterpreters(new Machine()).write({
    "trap.nixsh": script(
      "PATH",
      "trap 'echo usr1' USR1; trap 'exit 42' TERM; echo ready; while :; do sleep 0.05; done",
    ),
    "plain.sh": "#!/usr/bin/env -S sbash\nexec tail -f greeting\n",
    greeting: "ready\n",
  });
  const trapping = machine.start(["./trap.nixsh"]);
  await trapping.shows("ready");
  trapping.child.kill("SIGUSR1");
  await trapping.shows("usr1");
  trapping.child.kill("SIGTERM");
  expect(await trapping.done).toMatchObject({ code: 42, stderr: "" });

  const plain = machine.start(["./plain.sh"]);
  await plain.shows("ready");
  plain.child.kill("SIGINT");
  expect(await plain.done).toMatchObject({ signal: "SIGINT" });
  expect(readdirSync(machine.temp).filter((name) => name.startsWith("nixgate"))).toEqual([]);
});

test.each(["INT", "TERM", "HUP", "QUIT", "USR1", "USR2", "ALRM"])(
  "SIG%s reaches a script that has only just started",
  async (signal) => {
    // As on a busy machine, the interpreter gets no time to run until its child has signalled it.
    const stall = `const { prototype } = require("node:child_process").ChildProcess;
      const { spawn } = prototype;
      prototype.spawn = function (options) {
        const result = spawn.call(this, options);
        while (!require("node:fs").existsSync("sent"));
        return result;
      };`;
    const text = `trap 'exit 42' ${signal}; kill -${signal} $PPID; : > sent; for _ in {1..200}; do sleep 0.05; done`;
    const machine = new Machine().write({ "stall.cjs": stall, "s.sh": `#!/usr/bin/env -S sbash\n${text}\n` });
    const result = await machine.command("sbash", ["s.sh"], { env: { NODE_OPTIONS: "--require ./stall.cjs" } });
    expect(result).toMatchObject({ code: 42, stderr: "" });
  },
);

test("bad scripts are refused at their own line", async () => {
  const machine = new Machine().write({ "broken.nixsh": "{ }:\n(" });
  const cases: [string | Buffer, RegExp][] = [
    ["{ TERM }:\nlet\n  TERM=\"unknown\"\nin\n''echo''", /^s\.nixsh:4:1: .*";"/],
    ["# text\n''echo''", /^s\.nixsh:2:1: .*must be a function with a set pattern/],
    ["", /^s\.nixsh:1:1: /],
    ["{ }:\n[ ]", /^s\.nixsh:2:1: .*must give a string.* a list/],
    [script("", "echo ${HOME}"), /^s\.nixsh:4:8: Undefined variable "HOME"/],
    [script("", "x", "-S nixsh nonesuch"), /^s\.nixsh:1: The interpreter nonesuch is not on the PATH/],
    [
      script("STAEG, EMPTY", "x"),
      /^s\.nixsh:2:3: STAEG .* Did you mean STAGE\?.*\nnixsh: s\.nixsh:2:10: EMPTY .* empty/,
    ],
    [script("", "${import ./broken.nixsh { }}"), /^broken\.nixsh:2:\d: /],
    [script("", "\n${./absent.txt}"), /^s\.nixsh:5:\d+: .*absent\.txt/],
    [script("", "\n${nixsh.pkgs.hello}"), /^s\.nixsh:5:\d+: This script uses nixpkgs, but there is none/],
    [Buffer.from("{ }:\n''echo caf\xe9''", "latin1"), /^s\.nixsh:2:11: .*not UTF-8/],
  ];
  for (const [text, message] of cases) {
    const result = await machine
      .write({ "s.nixsh": text })
      .command("nixsh", ["s.nixsh"], { env: { STAGE: "x", EMPTY: "" } });
    expect.soft(result).toMatchObject({ code: 1, stdout: "" });
    expect.soft(result.stderr.replace("nixsh: ", "")).toMatch(message);
  }
});

test("sbash needs no Nix, and gives PATH, SHELL and its names", async () => {
  const machine = withInterpreters(new Machine({ toolchain: null })).write({
    "s.sh": `#!/usr/bin/env -S sbash FOO BAR\necho "$0" "$@"\n${printEnvironment}\n`,
    "crlf.sh": "#!/usr/bin/env -S sbash\r\necho\r\n",
    "n.nixsh": script("", ""),
  });
  const env = { FOO: "$(id)", BAR: "b", SHELL: "/bin/zsh" };
  const { stdout } = await machine.run([`${machine.workspace}/s.sh`, "BAZ", "s.sh"], { env });
  expect(stdout).toBe(
    `${machine.workspace}/s.sh BAZ s.sh\nBAR=b\nFOO=$(id)\nPATH=${machine.env.PATH}\nSHELL=/bin/zsh\n`,
  );
  const refusals = [
    [["sbash", "s.sh"], 1, "sbash: s.sh:1:29: BAR is required, but is empty"],
    [["sbash", "MORE", "./s.sh"], 1, "MORE is required, but is missing"],
    [["./crlf.sh"], 1, "crlf.sh:1:24: This script has CRLF"],
    [["sbash", "absent.sh"], 2, "There is no script absent.sh."],
    [["nixsh"], 2, "Name a script to run."],
    [["nixsh", "--frobnicate"], 2, "There is no option --frobnicate."],
    [["./n.nixsh"], 1, "This script needs Nix"],
  ] as const;
  for (const [command, code, message] of refusals) {
    const result = await machine.run([...command], { env: { ...env, BAR: "" } });
    expect.soft(result).toMatchObject({ code, stdout: "", stderr: expect.stringContaining(message) });
  }
  expect((await machine.run(["sbash", "--help"])).stdout).toMatch(/^Usage: sbash /);
});

test("all of Nix's traces come before the script's output", async () => {
  for (const count of [3, 3000]) {
    const traces = `builtins.foldl' (text: n: builtins.trace n text) "echo ran >&2" (builtins.genList (n: n) ${count})`;
    const { stderr } = await nixsh(new Machine(), `{ }: ${traces}`);
    expect(stderr).toBe(`${Array.from({ length: count }, (_, n) => `trace: ${n}\n`).join("")}ran\n`);
  }
});

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { filesHolding, script } from "../../nixsh/scripts.js";
import { flake } from "../../rig/flakes.js";
import { Machine } from "../../rig/machine.js";
import { flags, itemStatuses, only, places, stageOf } from "../../rig/reports.js";
import { Job, jobToken, runtimeToken } from "../../rig/runner.js";
import { newest, usualToolchains } from "../../rig/toolchains.js";

const alone = { ...only(), cache: "false", "install-from": "existing" };
const secret = "s3cr3t-0f-the-test";
const printNames = "echo $(compgen -e | grep -Ev '^(PWD|SHLVL|_)$')";

const apps = flake(`
  apps.\${system} = { deploy = { type = "app"; program = "\${pkgs.writeShellScript "deploy" ''echo "app $STAGE" $(compgen -e | grep -Ev '^(PWD|SHLVL|_)$')''}"; };
    broken = throw "not today"; };
  packages.\${system}.default = pkgs.hello;`);

test.each(usualToolchains)(
  "scripts and apps run in order with what they declare, on Nix $version",
  async (toolchain) => {
    const machine = new Machine({ toolchain }).commit({
      ...apps,
      "ci/10 b.nixsh": script(
        'PATH, STAGE, TOKEN, ALIAS, TERM, GITHUB_OUTPUT, BOTH, REGION ? "eu", INPUT_VARS ? null, ACTIONS_RUNTIME_TOKEN ? null',
        `${printNames}\necho "\${STAGE} $TERM $BOTH $TOKEN \${ALIAS}"\necho url=here >> "$GITHUB_OUTPUT"\nprintf unfinished`,
      ),
      "ci/20.nixsh": script("", "echo '::warning file=a,line=2::own command'"),
      "plain.sh": `#!/usr/bin/env -S sbash STAGE\n${printNames}\n`,
    });
    const job = new Job(machine);
    const step = await job.action(
      {
        ...alone,
        scripts: "ci/*.nixsh\r\n# a note\n./plain.sh\n.#deploy STAGE, TOKEN\n.#default",
        vars: '{\n  "STAGE": "$(id)",\n  "BOTH": "vars",\n  "TOKEN": "vars"\n}',
        secrets: "TOKEN",
      },
      { env: { TOKEN: secret, ALIAS: secret, BOTH: "env" } },
    );
    expect(step.report.findings).toMatchObject([
      { rule: "unused-value", advisory: true, message: expect.stringMatching(/^BOTH /) },
    ]);
    expect(step.log.slice(step.log.indexOf("Running ci/10")).split("\n").filter(Boolean).slice(0, 12)).toEqual([
      "Running ci/10 b.nixsh",
      "ALIAS BOTH GITHUB_OUTPUT PATH REGION STAGE TERM TOKEN",
      "$(id) dumb env *** ***",
      "unfinished",
      "Running ci/20.nixsh",
      "warning: own command",
      "Running plain.sh",
      "PATH SHELL STAGE",
      "Running .#deploy",
      "app $(id) HOME PATH STAGE TOKEN",
      "Running .#default",
      "Hello, world!",
    ]);
    expect(step).toMatchObject({ code: 0, outputs: { url: "here", result: "passed" } });
    const sources = stageOf(step.report, "scripts").items[0]!.variables!.map(({ name, source }) => `${name} ${source}`);
    expect(sources.join()).toBe(
      "PATH env,STAGE vars,TOKEN secrets,ALIAS env,TERM default,GITHUB_OUTPUT env,BOTH env,REGION default",
    );
    expect(filesHolding(secret, join(machine.root, "nix"), machine.temp, machine.home, job.temp)).toEqual([]);
  },
);

test("every script's inputs are checked before the first runs", async () => {
  const machine = new Machine().commit({
    ...apps,
    "sub/ok.nixsh": script("", ": > ran"),
    "sub/typo.nixsh": `\uFEFF${script("PATH,\n  STAEG, TOKEN, ACTIONS_RUNTIME_TOKEN", "").replaceAll("\n", "\r\n")}`,
    "sub/s.sh": "#!/usr/bin/env -S sbash STAGE REGION\n",
    "sub/other.sh": "#!/bin/sh\n",
  });
  const scripts = "ok.nixsh\ntypo.nixsh\ns.sh\nother.sh\nok.nixs\n*.none\n../#deploy KEY";
  const step = await new Job(machine).action({
    ...alone,
    "working-directory": "sub",
    scripts,
    vars: "STAGE=prod",
    secrets: "TOKEN",
  });
  expect(step.report.findings.map((finding, index) => [places(step.report)[index], finding.message])).toEqual([
    ["no-script", expect.stringContaining("Did you mean ok.nixsh?")],
    ["no-script", expect.stringContaining("*.none, which matches no file")],
    ["flake.nix missing-variable", expect.stringContaining("../#deploy: KEY is required")],
    ["sub/other.sh:1 invalid-script", expect.stringContaining("a script for sh")],
    ["sub/s.sh:1:31 missing-variable", expect.stringContaining('"vars" as REGION=value')],
    ["sub/typo.nixsh:3:3 missing-variable", expect.stringContaining("Did you mean STAGE?")],
    ["sub/typo.nixsh:3:10 missing-variable", expect.stringContaining("TOKEN: ${{ secrets.TOKEN }}")],
    ["sub/typo.nixsh:3:17 missing-variable", expect.stringContaining("never given to scripts")],
  ]);
  expect(step.annotations).toContainEqual(expect.objectContaining({ file: "sub/typo.nixsh", line: 3, col: 3 }));
  expect(step.code).toBe(1);
  expect(existsSync(join(machine.workspace, "sub/ran"))).toBe(false);
});

test("a later script's refused value or broken app also stops the first", async () => {
  const machine = new Machine().commit({
    ...apps,
    "a.nixsh": script("", ": > ran"),
    "b.nixsh": script("V", "eval ${V}"),
  });
  const { report } = await machine.gate(flags({ ...only(), scripts: "*.nixsh\n.#broken\n.#absent", vars: "V=a b" }));
  expect(places(report)).toEqual([
    "b.nixsh:2:3 unsafe-value",
    "flake.nix evaluation",
    newest.atLeast("2.20") ? expect.stringMatching(/^flake.nix:4:\d+ evaluation/) : "flake.nix evaluation",
  ]);
  expect(itemStatuses(report, "scripts")).toEqual({
    "a.nixsh": "skipped",
    "b.nixsh": "failed",
    ".#broken": "failed",
    ".#absent": "failed",
  });
  expect(existsSync(join(machine.workspace, "ran"))).toBe(false);
});

test("a failed script is an annotation and the last to run, and the command masks its secrets", async () => {
  const text = 'echo "<$TOKEN>" > /dev/stdout; cat "$KEY_FILE" > /dev/stderr; exit 3';
  const machine = new Machine().commit({
    "a.nixsh": script("PATH, TOKEN, KEY_FILE", text),
    "b.nixsh": script("", "echo too-late"),
  });
  const env = { TOKEN: secret, KEY: `-\n${secret}-key\n` };
  const { code, report, stdout, stderr } = await machine.gate(
    flags({ ...only(), scripts: "*.nixsh", secrets: "TOKEN KEY" }),
    { env },
  );
  expect(code).toBe(1);
  expect(report.findings).toMatchObject([
    { file: "a.nixsh", line: 1, rule: "script-failed", message: "a.nixsh exited with status 3." },
  ]);
  expect(itemStatuses(report, "scripts")).toEqual({ "a.nixsh": "failed", "b.nixsh": "skipped" });
  expect(stderr).toContain("<***>\n");
  expect(stdout + stderr).not.toMatch(/s3cr3t|too-late/);
  expect(filesHolding(secret, join(machine.root, "nix"), machine.temp, machine.home)).toEqual([]);
});

test("on cancel the script gets the signal, and no trace of a secret is left", async () => {
  const inner = "trap 'echo interrupted' INT; sleep 60 & echo \"waiting ${V}\"; wait";
  const machine = new Machine().commit({
    "a.nixsh": script("PATH, TOKEN, TOKEN_FILE", 'trap : INT; V="${TOKEN}" ${./inner.nixsh}'),
    "inner.nixsh": script("PATH, V, V_FILE", inner),
  });
  const job = new Job(machine);
  const running = job.start({ ...alone, scripts: "a.nixsh", secrets: JSON.stringify({ TOKEN: secret }) });
  await running.shows("waiting");
  expect(filesHolding(secret, job.temp)).toHaveLength(2);
  const commandLines = readdirSync("/proc").flatMap((pid) => {
    try {
      return [readFileSync(`/proc/${pid}/cmdline`, "utf8")];
    } catch {
      return [];
    }
  });
  expect(commandLines.filter((line) => line.includes(job.temp)).length).toBeGreaterThan(1);
  expect(commandLines.filter((line) => line.includes(secret))).toEqual([]);

  running.child.kill("SIGINT");
  const step = await running.done;
  expect(step.log).toContain("waiting ***\ninterrupted\n");
  expect(step.outputs.result).toBe("failed");
  expect(filesHolding(secret, join(machine.root, "nix"), machine.temp, machine.home, job.temp)).toEqual([]);
  expect(readdirSync(job.temp).filter((name) => name.startsWith("nixgate-script"))).toEqual([]);
});

test("Nix inherits neither inputs, tokens nor secrets", async () => {
  const machine = new Machine().commit({ "a.nixsh": script("TOKEN", 'test -n "${TOKEN}"') });
  const real = machine.env.PATH!.split(":")[1];
  const seen = join(machine.folder, "seen");
  const spy = (tool: string) => `#!/bin/sh\n{ env; echo "$0 $*"; } >> ${seen}\nexec ${real}/${tool} "$@"\n`;
  machine.write({ "nix-instantiate": spy("nix-instantiate"), "nix-store": spy("nix-store") }, machine.bin);
  const step = await new Job(machine).action(
    { ...alone, scripts: "a.nixsh", secrets: "TOKEN" },
    { env: { TOKEN: secret } },
  );
  expect(step.code).toBe(0);
  const log = readFileSync(seen, "utf8");
  expect(log.match(/--eval/g)).toHaveLength(1);
  for (const text of ["INPUT_", secret, jobToken, runtimeToken]) expect(log).not.toContain(text);
});

test("later steps have the interpreters with no node on the PATH, and know the secrets' names", async () => {
  const machine = new Machine().commit({
    "a.nixsh": script("TERM, A", 'echo "a ${A} $TERM"'),
    "s.sh": "#!/usr/bin/env -S sbash A\necho s $A\n",
  });
  const job = new Job(machine);
  await job.action({ ...alone, secrets: "TOKEN" });
  const env = { A: "1", TOKEN: secret };
  const called = await job.run("! command -v node; ./a.nixsh; nixshl a.nixsh; ./s.sh", { env });
  expect(called).toMatchObject({ code: 0, stdout: "a 1 dumb\na 1 dumb\ns 1\n" });
  const inline = await job.run("{ A, GITHUB_OUTPUT }: ''echo a=${A} >> $GITHUB_OUTPUT''", { shell: "nixsh {0}", env });
  expect(inline.outputs).toEqual({ a: "1" });
  const stored = await job.run('{ TOKEN }: builtins.toFile "t" TOKEN', { shell: "nixsh {0}", env });
  expect(stored).toMatchObject({ code: 1, stderr: expect.stringContaining("TOKEN is a secret") });
});

test("a value that was given and is not used, or not as meant, is a warning", async () => {
  const machine = new Machine().commit({
    "s.nixsh": script('USER, STAGE, SAME, region ? "eu-west-1", home ? "/srv"', 'echo "$USER|$STAGE|$region|$home"'),
  });
  const vars = "USER=deploy\nSTAGE=production  # checked\nREGION=us-east-1\nSAME=1";
  const step = await new Job(machine).action(
    { ...alone, scripts: "s.nixsh", vars },
    { env: { USER: "runner", SAME: "1" } },
  );
  expect(step.log).toContain("runner|production  # checked|eu-west-1|/srv");
  expect(step.report.findings).toMatchObject([
    { level: "warning", message: expect.stringContaining("the value of STAGE includes the #") },
    {
      level: "warning",
      line: 2,
      column: 3,
      message: expect.stringContaining('USER is set in "vars" and in the environment'),
    },
    { level: "warning", line: 2, column: 22, message: expect.stringContaining("Write REGION in the script") },
  ]);
  expect(step.code).toBe(0);
  const command = await machine.command("nixsh", ["s.nixsh"], { env: { STAGE: "a", SAME: "1", REGION: "b" } });
  expect(command).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/^nixsh: warning: s\.nixsh:2:22: region is not set[^\n]*\n$/),
  });
});

test("a fault of the machine is not blamed on the script", async () => {
  const machine = new Machine().commit({ "s.nixsh": script("", 'cat ${builtins.toFile "a" "b"}') });
  const env = { NIX_CONFIG: `store = unix://${machine.folder}/no-daemon` };
  const { report } = await machine.gate(flags({ ...alone, scripts: "s.nixsh" }), { env });
  const errors = report.findings.filter(({ level }) => level === "error");
  expect(errors).toEqual([
    { stage: "scripts", rule: "machine", level: "error", message: expect.stringContaining("daemon") },
  ]);
});

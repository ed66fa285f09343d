import { existsSync, readFileSync, readlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { flake } from "../rig/flakes.js";
import { type Files, isRoot, Machine } from "../rig/machine.js";
import { container, containerJob, giveTo, keptRunnerJob, runnerUser } from "../rig/machine-kinds.js";
import { flags, only } from "../rig/reports.js";
import { Job, type JobOptions } from "../rig/runner.js";
import { usualToolchains } from "../rig/toolchains.js";

const files = flake("");
const check = only("flake-check", "lint");
const own = "[user]\n\tname = Runner\n";

/** A kept runner whose service runs as root, with a workspace that an earlier job left to another user. */
function rootRunner(home: Files, options: JobOptions = {}) {
  const machine = new Machine().commit(files);
  machine.write(home, machine.home);
  giveTo(runnerUser, machine.workspace);
  const config = (name = ".gitconfig") => readFileSync(join(machine.home, name), "latin1");
  return { machine, job: new Job(machine, options), config };
}

async function expectTrusted(job: Job) {
  const step = await job.action(only());
  expect(step.code, step.log).toBe(0);
  const later = await job.run("git status --porcelain; nix flake metadata");
  expect(later.code, later.stderr).toBe(0);
}

describe.runIf(isRoot)("where another user owns the workspace", () => {
  test.each(usualToolchains)(
    "Nix $version reads its submodules and other checkouts, and nothing outside",
    async (toolchain) => {
      const machine = container({ toolchain });
      const [outside, repo, other] = [
        join(machine.folder, "outside"),
        join(machine.workspace, "repo"),
        join(machine.workspace, "deps/other"),
      ];
      machine
        .commit({ "value.nix": "1" }, outside)
        .commit(files, other)
        .commit(flake("lib.value = import ./sub/value.nix;"), repo);
      machine.git(["-c", "protocol.file.allow=always", "submodule", "add", outside, "sub"], repo);
      machine.commit({ "../link": { link: outside } }, repo);
      giveTo(runnerUser, outside);
      const job = containerJob(machine);
      const step = await job.action({ ...check, "working-directory": "repo" });
      expect(step.code, step.log).toBe(0);
      const later = await job.run(`git -C repo/sub status --porcelain; nix flake metadata ./deps/other >&2
      ${toolchain.atLeast("2.26") ? "nix eval './repo?submodules=1#lib.value'" : "echo 1"}; git clone --quiet repo "$TMPDIR/clone"
      git -C link status || nix eval --impure --expr 'builtins.fetchGit ${outside}' || echo refused`);
      expect(later.stdout, later.stderr).toBe("1\nrefused\n");
    },
  );

  test.each<[string, Files, string]>([
    ["a config", { ".gitconfig": own }, ".gitconfig"],
    ["an empty one", { ".gitconfig": "" }, ".gitconfig"],
    [
      "one in Latin-1, with CRLF and no last line end",
      { ".gitconfig": Buffer.from("[user]\r\n\tname = Ren\xe9", "latin1") },
      ".gitconfig",
    ],
    ["one that trusts nothing", { ".gitconfig": "[safe]\n\tdirectory =\n" }, ".gitconfig"],
    ["one in ~/.config", { ".config/git/config": own }, ".config/git/config"],
  ])("a runner with %s has it back byte for byte", async (_, home, name) => {
    const { machine, job, config } = rootRunner(home);
    const before = config(name);
    await expectTrusted(job);
    await job.finish();
    expect([config(name), existsSync(join(machine.home, ".gitconfig"))]).toEqual([before, name === ".gitconfig"]);
    expect((await job.run("git status")).stderr).toContain("dubious ownership");
  });

  test("a runner with no config has none afterwards, and a linked one stays a link", async () => {
    const bare = rootRunner({});
    await expectTrusted(bare.job);
    await bare.job.finish();
    expect(existsSync(join(bare.machine.home, ".gitconfig"))).toBe(false);

    const { machine, job, config } = rootRunner({ "dotfiles/git": own, ".gitconfig": { link: "dotfiles/git" } });
    await expectTrusted(job);
    await job.finish();
    expect([config(), readlinkSync(join(machine.home, ".gitconfig"))]).toEqual([own, "dotfiles/git"]);
  });

  test.each([
    ["core.editor vi", `${own}[core]\n\teditor = vi\n`],
    ["--add safe.directory /theirs", `${own}\n[safe]\n\tdirectory = /theirs\n`],
    ["user.name Other", own.replace("Runner", "Other")],
  ])("what a later step sets with git config --global %s stays", async (args, expected) => {
    const { job, config } = rootRunner({ ".gitconfig": own });
    await job.action(only());
    await job.run(`git config --global ${args}`);
    await job.finish();
    expect(config()).toBe(expected);
  });

  test("the trust lasts to the last post step, and the next job clears up after one that was killed", async () => {
    const { machine, job, config } = rootRunner({ ".gitconfig": own });
    await job.action(only());
    const trusting = config();
    await job.action(only());
    await job.startPost().done;
    expect(config()).toBe(trusting);

    const next = new Job(machine);
    await expectTrusted(next);
    await next.finish();
    expect(config()).toBe(own);
  });

  test.each(["/dev/null", "elsewhere"])("git and Nix both trust it with GIT_CONFIG_GLOBAL set to %s", async (file) => {
    const { machine, job, config } = rootRunner({ elsewhere: own });
    job.env.GIT_CONFIG_GLOBAL = file.startsWith("/") ? file : join(machine.home, file);
    await expectTrusted(job);
    await job.finish();
    expect([config("elsewhere"), existsSync(join(machine.home, ".gitconfig"))]).toEqual([own, false]);
  });

  test("a name with quotes, a backslash and a # is trusted as it is", async () => {
    const machine = new Machine();
    const folder = 'é "a" \\ #b';
    machine.commit({ README: "" }, join(machine.workspace, folder));
    giveTo(runnerUser, machine.workspace);
    const job = new Job(machine);
    const step = await job.action({ ...only("lint"), "working-directory": folder });
    expect(step.code, step.log).toBe(0);
    await job.finish();
    expect(existsSync(join(machine.home, ".gitconfig"))).toBe(false);
  });

  test("outside the workspace, and for the command, one message says how to trust it", async () => {
    const machine = new Machine().commit({ README: "" });
    const outside = join(machine.folder, "outside");
    machine.commit(files, outside);
    giveTo(runnerUser, outside);
    const remedy = `git config --global --add safe.directory ${outside}`;
    const step = await new Job(machine).action({ "working-directory": outside });
    expect(step.code).toBe(1);
    expect(step.annotations).toEqual([
      { level: "error", title: expect.any(String), message: expect.stringContaining(remedy) },
    ]);
    const command = await machine.command("nixgate", [], { cwd: outside });
    expect([command.code, command.stderr.split(remedy).length]).toEqual([1, 2]);
    expect(existsSync(join(machine.home, ".gitconfig"))).toBe(false);

    await machine.run(["sh", "-c", remedy]);
    expect((await machine.gate(flags(check), { cwd: outside })).code).toBe(0);
  });
});

test.runIf(isRoot)("jobs on a kept runner's own checkout never touch its git settings", async () => {
  const machine = new Machine().commit(files);
  machine.write({ ".gitconfig": own }, machine.home);
  const settings = () => [readFileSync(join(machine.home, ".gitconfig"), "utf8"), machine.read(".git/config")];
  const before = settings();
  for (const _ of [1, 2]) {
    const job = keptRunnerJob(machine);
    await expectTrusted(job);
    expect(settings()).toEqual(before);
    await job.finish();
  }
});

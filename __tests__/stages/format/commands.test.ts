import { execFileSync } from "node:child_process";
import { linkSync, readFileSync, rmSync, statSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { isRoot, Machine } from "../../rig/machine.js";
import { giveTo, runnerUser } from "../../rig/machine-kinds.js";
import { flags, itemStatuses, only, places } from "../../rig/reports.js";
import { Job } from "../../rig/runner.js";

const inputs = (...commands: string[]) => ({ ...only("format"), "format-commands": commands.join("\n") });
const check = (machine: Machine, ...commands: string[]) => machine.gate(flags(inputs(...commands)));
const withoutNix = () => new Machine({ toolchain: null });
/** Every name, size and change below the folder, .git included. Git renews the time of an object that it reuses. */
const fingerprint = (folder: string) =>
  execFileSync("find", [
    folder,
    "-printf",
    "%p %s %m\\n",
    "-not",
    "-path",
    "*/.git/objects/*",
    "-printf",
    "%T@\\n",
  ]).toString();

const generator = `#!/bin/sh
echo fresh > docs/options.md
mkdir -p new && printf 'made\\n' > 'new/späce "d".txt'
: > empty
rm -f old.txt
printf '\\0\\377\\n\\1' > logo.bin
printf 'caf\\351\\n' > latin1.txt
printf 'one\\r\\nTWO' > crlf.txt
chmod +x run
ln -sfn crlf.txt link
rm -f was-link; echo file > was-link
`;
const stale = {
  generate: generator,
  "docs/options.md": "stale\n",
  "old.txt": "gone\n",
  "logo.bin": Buffer.from([0, 254, 10]),
  "latin1.txt": Buffer.from("caf\xe9 \n", "latin1"),
  "crlf.txt": "one\r\ntwo\r\n",
  run: "true\n",
  link: { link: "old.txt" },
  "was-link": { link: "run" },
};

test("changed, added, deleted and binary files count, and the patch fixes them all", async () => {
  const machine = new Machine().commit(stale);
  const { report, outputs } = await new Job(machine).action(inputs("./generate", "true"));
  expect(report.findings.map(({ file, message }) => `${file}: ${message.split("\n")[0]}`)).toEqual([
    'crlf.txt: "./generate" changes this line:',
    'docs/options.md: "./generate" changes this line:',
    'empty: "./generate" creates this file. Commit it, or have git ignore it.',
    'latin1.txt: "./generate" changes this line:',
    'link: "./generate" changes this link.',
    'logo.bin: "./generate" changes this binary file.',
    'new/späce "d".txt: "./generate" creates this file. Commit it, or have git ignore it.',
    'old.txt: "./generate" deletes this file.',
    'run: "./generate" makes this file executable.',
    'was-link: "./generate" changes this link.',
  ]);
  expect(itemStatuses(report, "format")).toEqual({ "./generate": "failed", true: "passed" });
  machine.git(["apply", outputs.patch!]);
  expect((await check(machine, "./generate")).report.findings).toEqual([]);
});

test("--fix leaves what the commands would, and reports on the result", async () => {
  const [fixed, generated] = [withoutNix().commit(stale), withoutNix().commit(stale)];
  const { code, stderr } = await fixed.gate([...flags(inputs("./generate")), "--fix"]);
  await generated.run(["./generate"]);
  const tree = (machine: Machine) => machine.commit().git(["rev-parse", "HEAD^{tree}"]);
  expect([code, tree(fixed)]).toEqual([0, tree(generated)]);
  expect(stderr).toContain("Fixed docs/options.md");
});

test("uncommitted work is checked as it stands, and nothing in the checkout is touched", async () => {
  const machine = withoutNix().commit({ "edited.txt": "a\n", "deleted.txt": "a \n", "removed.txt": "a \n" });
  machine.git(["tag", "--annotate", "--message=v1", "v1"]);
  machine.write({ "edited.txt": "b\n", "staged.txt": "c\n", "untracked.txt": "d \n" });
  machine.git(["add", "staged.txt"]);
  machine.git(["rm", "removed.txt"]);
  rmSync(join(machine.workspace, "deleted.txt"));
  const before = fingerprint(machine.workspace);
  const clean = 'test -z "$(git status --porcelain)" && git describe | grep ^v1-1-';
  const { report } = await check(machine, clean, "git ls-files -z | xargs -0 sed -i 's/ *$//'");
  expect(places(report)).toEqual(["untracked.txt:1 unformatted"]);
  expect(fingerprint(machine.workspace)).toBe(before);
});

test.each(["repository", "plain folder"])(
  "in a %s, ignored files can be read, and writes to them stay in the copy",
  async (kind) => {
    const machine = withoutNix().write({
      ".gitignore": "node_modules/\nbuild/\n*.log\n",
      "node_modules/tool/cli": "#!/bin/sh\necho cached > node_modules/cache; echo x > logs/new.log; echo new > a.txt\n",
      "node_modules/.bin/tool": { link: "../tool/cli" },
      "logs/old.log": "",
      "build/huge": "",
      "a.txt": "old\n",
    });
    truncateSync(join(machine.workspace, "build/huge"), 300 << 20);
    if (kind === "repository") machine.commit();
    const before = fingerprint(machine.workspace);
    const { report, stderr } = await check(machine, "node_modules/.bin/tool", "echo > logs/kept.txt");
    expect(places(report)).toEqual(["a.txt:1 unformatted", "logs/kept.txt unformatted"]);
    expect(stderr).toContain("too large to copy for the tools: build.");
    expect(fingerprint(machine.workspace)).toBe(before);
  },
);

test("no link and no variable leads from the copy to the user's files", async () => {
  const machine = withoutNix();
  machine.write({ "outside/file": "theirs\n" }, machine.folder).commit({
    "a.txt": "old\n",
    absolute: { link: join(machine.workspace, "a.txt") },
    roundabout: { link: "../workspace/a.txt" },
    leaves: { link: "../outside/file" },
    folder: { link: join(machine.folder, "outside") },
    loop: { link: "loop" },
  });
  const write =
    'grep theirs leaves; for f in absolute roundabout leaves folder/file "$TOP/a.txt"; do echo new > "$f" || :; done';
  const { report } = await machine.gate(flags(inputs(write)), { env: { TOP: machine.workspace } });
  expect(places(report)).toEqual(["a.txt:1 unformatted"]);
  expect([machine.read("a.txt"), readFileSync(join(machine.folder, "outside/file"), "utf8")]).toEqual([
    "old\n",
    "theirs\n",
  ]);
});

test("a submodule can be read, and is not judged", async () => {
  const machine = withoutNix();
  machine.commit({ "lib.txt": "theirs\n" }, join(machine.folder, "library")).commit({ "a.txt": "theirs\n" });
  machine.git(["-c", "protocol.file.allow=always", "submodule", "add", join(machine.folder, "library"), "vendor"]);
  const { report } = await check(machine.commit(), "cp vendor/lib.txt a.txt; echo ours > vendor/lib.txt");
  expect([report.result, machine.read("vendor/lib.txt")]).toEqual(["passed", "theirs\n"]);
});

test("commands are judged together, so one may format what another generates", async () => {
  const machine = withoutNix().commit({ "a.txt": "a\n" });
  expect((await check(machine, "echo 'a  ' > a.txt", "sed -i 's/ *$//' a.txt")).report.result).toBe("passed");
});

test("a failing command is red even in a pipe, and later ones still run", async () => {
  const { report } = await check(withoutNix().commit({ "a.txt": "a\n" }), "no-such-tool | cat", "echo b > a.txt");
  expect(places(report)).toEqual(["formatter-failed", "a.txt:1 unformatted"]);
  expect(report.findings[0]!.message).toMatch(/exited with status 127:\n.*no-such-tool: command not found/);
});

test("a file that is edited during the run is never overwritten", async () => {
  const machine = withoutNix().commit({ "a.txt": "a\n" });
  const command = `echo formatted > a.txt; echo mine > ${machine.workspace}/a.txt`;
  const { report } = await machine.gate([...flags(inputs(command)), "--fix"]);
  expect(report.findings[0]!.message).toContain("a.txt changed in the checkout");
  expect(machine.read("a.txt")).toBe("mine\n");
});

test.each([
  ["fails after the shell opened the file", "false > notes.txt"],
  ["crashes on the text, and would pass on an empty file", "if grep -q bad notes.txt; then : > notes.txt; exit 1; fi"],
  ["crashes halfway through", "if grep -q bad notes.txt; then echo 'ONE;' > notes.txt; exit 1; fi"],
  ["crashes after moving the file away", "if [ -e notes.txt ]; then mv notes.txt notes.bak; exit 1; fi"],
  ["writes its complaint into the file", "no-such-tool > notes.txt 2>&1 || false"],
  ["adds to the file on every run", "echo more >> notes.txt; false"],
])("--fix takes nothing from a command that %s", async (_, command) => {
  const machine = withoutNix().commit({ "notes.txt": "one\n", "copy.txt": "one\nbad\n" });
  machine.write({ "notes.txt": "one\nbad\n" });
  const { report } = await machine.gate([...flags(inputs(command, "cp notes.txt copy.txt")), "--fix"]);
  expect(places(report)).toEqual(["formatter-failed"]);
  expect([machine.read("notes.txt"), machine.git(["status", "--porcelain"])]).toEqual(["one\nbad\n", "M notes.txt"]);
});

test("--fix takes the changes of a command that exits 1 until they are made", async () => {
  const machine = withoutNix().commit({ "a.txt": "old\n" });
  const { code } = await machine.gate([...flags(inputs("echo new > a.txt; git diff --exit-code")), "--fix"]);
  expect([code, machine.read("a.txt")]).toEqual([0, "new\n"]);
});

test.runIf(isRoot)(
  "--fix as root keeps owners and hard links, and gives new files to their folder's owner",
  async () => {
    const machine = withoutNix().write({ "plain.txt": "old\n", "longer.txt": "old\n", "shorter.txt": "old\n" });
    for (const name of ["longer.txt", "shorter.txt"]) linkSync(join(machine.workspace, name), join(machine.home, name));
    giveTo(runnerUser, machine.workspace);
    const command =
      "echo longer > longer.txt; echo s > shorter.txt; mkdir -p a/b; echo new | tee plain.txt a/b/new.txt";
    expect((await machine.gate([...flags(inputs(command)), "--fix"])).code).toBe(0);
    for (const name of ["plain.txt", "longer.txt", "a", "a/b", "a/b/new.txt"]) {
      expect(statSync(join(machine.workspace, name))).toMatchObject({ uid: runnerUser, gid: runnerUser });
    }
    expect([machine.read("../home/longer.txt"), machine.read("../home/shorter.txt")]).toEqual(["longer\n", "s\n"]);
  },
);

test("a picture whose name is not UTF-8 is passed over, and a script is not", async () => {
  const machine = new Machine().commit({ "a.sh": "#!/bin/sh\ntrue\n" });
  const named = (name: string) => Buffer.concat([Buffer.from(`${machine.workspace}/`), Buffer.from(name, "latin1")]);
  const run = async () => (await machine.commit().gate(["--format-commands=true"])).report;
  writeFileSync(named("caf\xe9.png"), "\x89PNG");
  expect(await run()).toMatchObject({ result: "passed", findings: [] });
  writeFileSync(named("caf\xe9"), "#!/bin/sh\n");
  expect((await run()).findings[0]!.message).toContain("is not UTF-8");
});

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { project } from "../project.js";
import { CacheService } from "../rig/cache-service.js";
import { Machine } from "../rig/machine.js";
import { flags, only } from "../rig/reports.js";
import { Job, runtimeToken } from "../rig/runner.js";
import { system, usualToolchains } from "../rig/toolchains.js";
import { build, builtOn, checks, runJob } from "./jobs.js";

const noteThem = 'cat >"$HOME/pushed"';
const simple = checks({ one: "echo 1 >$out" });

function pushedOn({ home }: Machine): string[] | undefined {
  const file = join(home, "pushed");
  return existsSync(file)
    ? readFileSync(file, "utf8")
        .match(/(?<=^\/nix\/store\/\w{32}-).*(?=\n)/gm)!
        .sort()
    : undefined;
}

/** The inputs of the manual's recipe, for a cache in a folder. */
function nixCopyRecipe(url: string): Record<string, string> {
  const [, yaml] = /```yaml\n([^`]*nix copy[^`]*)```/.exec(readFileSync(join(project, "docs/push.md"), "utf8"))!;
  const { "push-command": command, "push-secrets": secrets } = parse(yaml!)[0].with;
  return { "push-command": command.replace(/s3:\/\/[\w-]+\?region=[\w-]+&/, `${url}?`), "push-secrets": secrets };
}

describe.each(usualToolchains)("on Nix $version", (toolchain) => {
  test("the recipe for nix copy fills a signed cache, from which another machine takes its checks", async () => {
    const files = checks({ base: "echo base >$out", user: "echo ${base} >$out" });
    const machine = new Machine({ toolchain }).commit(files);
    const url = `file://${machine.folder}/binary-cache`;
    const NIX_SIGNING_KEY = (await machine.nix(["key", "generate-secret", "--key-name", "test-1"])).stdout;
    const publicKey = (await machine.nix(["key", "convert-secret-to-public"], { input: NIX_SIGNING_KEY })).stdout;
    const env = { NIX_SIGNING_KEY, AWS_ACCESS_KEY_ID: "unused-id", AWS_SECRET_ACCESS_KEY: "unused-key" };
    const job = new Job(machine);
    await job.action({ ...only("flake-check"), cache: "false", ...nixCopyRecipe(url) }, { env });
    const [post] = await job.finish();
    expect([post!.annotations, post!.summary], post!.log).toEqual([[], "**nixgate push:** Pushed 2 store paths.\n\n"]);

    const nixConf = `substituters = ${url}\ntrusted-public-keys = ${publicKey}\nsubstitute = true\n`;
    const other = new Machine({ toolchain, nixConf }).commit(files);
    const taken = await other.nix(["build", "--no-link", `.#checks.${system}.user`]);
    expect([taken.code, builtOn(other)], taken.stderr).toEqual([0, []]);
  });
});

test("a red job pushes what it built, in later steps too, and nothing that it downloaded", async () => {
  const service = await CacheService.start();
  const base = "echo base >$out";
  await runJob(service, checks({ base }));
  const files = checks({ base, bad: "exit 1", later: "touch $out", user: "echo ${base} >$out" });
  const inputs = { checks: "bad user", "push-command": noteThem };
  const { main, post, machine } = await runJob(service, files, { inputs, later: build("later") });
  expect([main.code, post.code, pushedOn(machine)], post.log).toEqual([1, 0, ["later", "user"]]);
  expect(post.summary).toMatch(/^\*\*nixgate cache:\*\* Saved .*\n\n\*\*nixgate push:\*\* Pushed 2 store paths/);
});

test("with the cache off, another job's builds in the same store are not pushed, and the service is not asked", async () => {
  const service = await CacheService.start();
  const machine = new Machine().commit(checks({ one: "touch $out", two: "touch $out" }));
  const elsewhere = `${machine.folder}/other-repository`;
  machine.commit(checks({ private: "echo secret >$out" }), elsewhere);
  const job = new Job(machine, { env: service.env });
  const main = await job.action({ ...only("flake-check"), checks: "one", cache: "false", "push-command": noteThem });
  await machine.nix(["flake", "check"], { cwd: elsewhere });
  await job.run(build("two"));
  await job.finish();
  expect([builtOn(machine), pushedOn(machine)]).toEqual([
    ["one", "private", "two"],
    ["one", "two"],
  ]);
  expect([main.report.cache, service.calls]).toEqual([{ status: "off", note: 'input "cache" is false' }, []]);
});

test("a second use pushes what the first built too", async () => {
  const service = await CacheService.start();
  const machine = new Machine().commit(checks({ one: "touch $out", two: "touch $out" }));
  const job = new Job(machine, { env: service.env });
  await job.action({ ...only("flake-check"), checks: "one" });
  await job.action({ ...only("flake-check"), checks: "two", "push-command": noteThem });
  await job.finish();
  expect([pushedOn(machine), service.pathNames()]).toEqual([
    ["one", "two"],
    ["one", "two"],
  ]);
});

test("its secrets reach it alone, and it gets no other", async () => {
  const service = await CacheService.start();
  const machine = new Machine().commit(simple);
  const [TOKEN, OTHER] = ["token-of-the-push", "secret-of-a-script"];
  const spy = (name: string) =>
    `#!/bin/sh\nenv >>"$HOME/others-saw"\nPATH=\${PATH#*${machine.bin}:} exec ${name} "$@"\n`;
  machine.write({ tar: spy("tar"), git: spy("git") }, machine.bin);
  const job = new Job(machine, { env: service.env });
  const command = 'env >"$HOME/push-saw"\r\necho "using $TOKEN"; echo "::error::not a command"\r\n';
  const inputs = { ...only("flake-check"), secrets: "OTHER", "push-secrets": "TOKEN", "push-command": command };
  const main = await job.action(inputs, { env: { TOKEN, OTHER } });
  const onDisk = readdirSync(job.temp, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  expect(onDisk.filter(({ parentPath, name }) => readFileSync(join(parentPath, name)).includes(TOKEN))).toEqual([]);
  const [post] = await job.finish();

  const saw = (name: string) => readFileSync(join(machine.home, name), "utf8");
  expect(saw("push-saw")).toContain(`TOKEN=${TOKEN}\n`);
  for (const secret of [OTHER, runtimeToken, "INPUT_", "GITHUB_ENV"]) expect(saw("push-saw")).not.toContain(secret);
  for (const text of [saw("others-saw"), main.log, post!.log]) expect(text).not.toContain(TOKEN);
  expect([post!.log, post!.annotations]).toEqual([expect.stringContaining("using ***\n"), []]);
});

test.each([
  ["an empty secret", { "push-secrets": "TOKEN" }, "Nothing was pushed, as TOKEN is empty."],
  ["an empty secret in JSON", { "push-secrets": '{"A": "set", "B": ""}' }, "Nothing was pushed, as B is empty."],
  ["no build", { "flake-check": "false" }, "Nothing was built, so nothing was pushed."],
])("with %s it is skipped, with a note", async (_, more, note) => {
  const job = new Job(new Machine().commit(simple));
  await job.action({ ...only("flake-check"), "push-command": noteThem, ...more });
  const [post] = await job.finish();
  expect([post!.code, post!.annotations, pushedOn(job.machine)]).toEqual([0, [], undefined]);
  expect(post!.summary).toContain(note);
});

test("its failure is a warning, and the cache is saved all the same", async () => {
  const service = await CacheService.start();
  const ran = await runJob(service, simple, {
    inputs: { "push-command": "echo denied >&2; false | cat; echo unreached" },
  });
  expect([ran.main.code, ran.post.code, ran.saved]).toEqual([0, 0, true]);
  expect(ran.post.annotations).toEqual([
    {
      level: "warning",
      title: "nixgate push",
      message: 'The push failed: "push-command" exited with status 1: denied',
    },
  ]);
});

test("of an error that ends in S3's XML, the warning has the error and the server's message", async () => {
  const xml = `<Error><Code>AccessDenied</Code><Message>Access Denied.</Message><HostId>${"0".repeat(400)}</HostId></Error>`;
  const said = `copying\nerror: HTTP error 403\n\n  response body:\n\n  <?xml version="1.0"?>\n${xml}`;
  const job = new Job(new Machine().commit(simple));
  await job.action({ ...only("flake-check"), "push-command": `echo '${said}' >&2; exit 1` });
  const [post] = await job.finish();
  expect(post!.annotations[0]!.message).toMatch(/status 1: error: HTTP error 403 response body: Access Denied\.$/);
});

test("the command pushes after the gate, in the working directory, and keeps its verdict and its JSON", async () => {
  const machine = new Machine().commit(checks({ old: "touch $out" }));
  await machine.nix(["flake", "check"]);
  machine.commit(checks({ old: "touch $out", one: "echo ${old} >$out" }));
  const inputs = {
    ...only("flake-check"),
    "push-secrets": "TOKEN",
    "push-command": `${noteThem}; ls flake.nix; echo "$TOKEN"; exit 3`,
  };
  const { code, report, stderr } = await machine.gate(flags(inputs), { env: { TOKEN: "token-of-the-push" } });
  expect([code, report.cache, pushedOn(machine)]).toEqual([0, undefined, ["one"]]);
  expect(stderr).toContain('flake.nix\n***\nwarning: The push failed: "push-command" exited with status 3: ***\n');
});

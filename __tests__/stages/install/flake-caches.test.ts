import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { CacheService } from "../../rig/cache-service.js";
import { flake } from "../../rig/flakes.js";
import { isRoot, Machine, type MachineOptions } from "../../rig/machine.js";
import { flags, only } from "../../rig/reports.js";
import { Job } from "../../rig/runner.js";
import { nobody } from "../../rig/system-folders.js";
import { newest, oldest, showSetting, usualToolchains } from "../../rig/toolchains.js";

const someKey = `some-1:${"A".repeat(43)}=`;
const check = only("flake-check");
const trusting = { ...check, "flake-caches": "true" };

function withConfig(config: string, outputs = "") {
  const files = flake(outputs);
  return { ...files, "flake.nix": String(files["flake.nix"]).replace("{", () => `{ ${config}\n`) };
}

/** The flake's check passes only with a path from its signed cache, as no other machine can build that. */
async function withSignedCache(options: MachineOptions, moreConfig = "") {
  const [publisher, machine] = [new Machine({ toolchain: options.toolchain }), new Machine(options)];
  const outputs = `packages.\${system}.dear = pkgs.runCommand "dear" { } "test -e /nix/publisher; touch $out";
    checks.\${system}.one = pkgs.runCommand "one" { } "cp \${self.packages.\${system}.dear} $out";`;
  const url = `file://${publisher.folder}/cache`;
  const published = await publisher.commit(flake(outputs)).run([
    "sh",
    "-ec",
    `touch /nix/publisher; nix-store --generate-binary-cache-key own-1 ~/secret ~/public
    nix --extra-experimental-features 'nix-command flakes' copy --to "${url}?compression=none&secret-key=$HOME/secret" .#dear`,
  ]);
  expect(published.code, published.stderr).toBe(0);
  const key = readFileSync(join(publisher.home, "public"), "utf8");
  machine.commit(
    withConfig(
      `nixConfig = { extra-substituters = [ "${url}" ]; extra-trusted-public-keys = [ "${key}" ]; ${moreConfig} };`,
      outputs,
    ),
  );
  return { machine, url, key };
}

const ofInstall = ({ report }: { report: any }) =>
  report.findings
    .filter(({ stage }: any) => stage === "install")
    .map(({ level, message }: any) => `${level}: ${message}`);

test.each(usualToolchains)(
  "Nix $version uses the flake's cache when asked to, and takes no other setting",
  async (toolchain) => {
    const hook = 'post-build-hook = "/bin/false"; require-sigs = false; cores = 77;';
    const { machine, url } = await withSignedCache({ toolchain }, hook);
    const ignoring = await new Job(machine).action(check);
    expect([ignoring.code, ofInstall(ignoring)]).toEqual([
      1,
      [expect.stringMatching(`^notice: .*${url}.*"flake-caches"`)],
    ]);

    const job = new Job(machine);
    const step = await job.action(trusting);
    expect([step.code, step.annotations], step.log).toEqual([0, []]);
    const later = await job.run(
      ["substituters", "require-sigs", "post-build-hook", "accept-flake-config"].map(showSetting).join("\n"),
    );
    expect(later.stdout).toBe(`${url}\ntrue\n\nfalse\n`);
  },
);

test("the flake's cache works beside the job's own", async () => {
  const [{ machine }, service] = await Promise.all([withSignedCache({ toolchain: newest }), CacheService.start()]);
  const job = new Job(machine, { env: service.env });
  const step = await job.action(trusting);
  await job.finish();
  expect([step.code, step.annotations, step.report.cache?.status], step.log).toEqual([0, [], "miss"]);
  // The check was built, and what it copies was only downloaded.
  expect(step.report.cache?.built).toBe(1);
});

describe.runIf(isRoot).each([...new Set([oldest, newest])])("with a daemon of Nix $version", (toolchain) => {
  async function besideDaemon(daemonConfig: (cache: { url: string; key: string }) => string) {
    const { machine, ...cache } = await withSignedCache({ toolchain });
    const conf = join(machine.folder, "etc-nix");
    machine.write({ "nix.conf": `${readFileSync(join(conf, "nix.conf"))}${daemonConfig(cache)}\n` }, conf);
    const daemon = machine.start(["nix-daemon"], { cwd: "/" });
    onTestFinished(() => void daemon.child.kill());
    await vi.waitUntil(() => existsSync(join(machine.root, "nix/var/nix/daemon-socket/socket")), 30_000);
    return { ...cache, step: await new Job(machine, { uid: nobody, env: { USER: "nobody" } }).action(trusting) };
  }

  test("a trusted user has the cache, and so has any user if the daemon lists it", async () => {
    for (const config of [
      () => "trusted-users = root nobody",
      ({ url, key }: any) => `trusted-substituters = ${url}\ntrusted-public-keys = ${key}`,
    ]) {
      const { step } = await besideDaemon(config);
      expect([step.code, step.annotations], step.log).toEqual([0, []]);
    }
  });

  test("another user is told once why not", async () => {
    const { step, url } = await besideDaemon(() => "");
    expect(ofInstall(step)).toEqual([
      expect.stringMatching(`^warning: .*${url} and the key own-1 from nobody.*"trusted-users"`),
    ]);
    expect(step.log).not.toContain("untrusted substituter");
  });
});

describe("the notice", () => {
  const [a, b] = ["file:///a", "file:///b"];
  const files = withConfig(`nixConfig.extra-substituters = [ "${a}" "${b}" ];`);
  const noticed = async (inputs: Record<string, string>, prepare = (_: Machine): unknown => 0) => {
    const machine = new Machine().commit(files);
    prepare(machine);
    const gate = await machine.gate(flags({ ...only(), ...inputs }));
    return ofInstall(gate).map((text: string) => text.match(/file:\/\/\/\w/g)!.join());
  };

  test.each<[Record<string, string>, string[]]>([
    [{}, [`${a},${b}`]],
    [{ "nix-config": `extra-substituters = ${a}/?priority=5` }, [b]],
    [{ "nix-config": `extra-substituters = ${a}\nextra-substituters = ${b}` }, []],
    [{ "flake-args": `--extra-substituters '${a} ${b}'` }, []],
    [{ "nix-config": "accept-flake-config = true" }, []],
    [{ "flake-args": "--accept-flake-config" }, []],
    [{ "flake-args": "--option accept-flake-config true" }, []],
    [{ "nix-config": "accept-flake-config = true", "flake-args": "--no-accept-flake-config" }, [`${a},${b}`]],
    [{ lint: "true" }, []],
  ])("with %j names %j", async (inputs, expected) => expect(await noticed(inputs)).toEqual(expected));

  test("is spared a user who said yes when Nix asked", async () => {
    const saved = {
      ".local/share/nix/trusted-settings.json": JSON.stringify({ "extra-substituters": { [`${a} ${b}`]: true } }),
    };
    expect(await noticed({}, (machine) => machine.write(saved, machine.home))).toEqual([]);
  });
});

test("the flake's caches add to the machine's, and a value that could do more is left out, with a warning", async () => {
  const machine = new Machine({ nixConf: "substituters = file:///machine\n" }).commit(
    withConfig(`nixConfig = {
      substituters = "file:///good\\nsandbox = true cache.example.org file:///x#y ssh://user:hush@127.0.0.1?remote-program=x";
      trusted-public-keys = [ "${someKey}" "cut-1:AAAA" ];
      extra-substituters = builtins.split " " "";
    };`),
  );
  const job = new Job(machine);
  const step = await job.action({ ...only(), "flake-caches": "true" });
  const [warning, ...others] = ofInstall(step);
  expect([step.code, others]).toEqual([0, []]);
  for (const part of ["extra-substituters, which", "cache.example.org, which", "x#y", "ssh://127.0.0.1?", "cut-1"]) {
    expect(warning).toContain(part);
  }
  const later = await job.run(["substituters", "sandbox", "trusted-public-keys"].map(showSetting).join("\n"));
  expect(later.stdout).toMatch(
    new RegExp(`^file:///machine file:///good\nfalse\ncache.nixos.org-1:\\S+ ${someKey}\n$`),
  );
});

test("with no flake, as before the checkout, a warning says that the input has no effect", async () => {
  const step = await new Job(new Machine()).action({ ...only(), "flake-caches": "true" });
  expect([step.code, ofInstall(step)]).toEqual([0, [expect.stringMatching(/^warning: .*there is no flake.nix/)]]);
});

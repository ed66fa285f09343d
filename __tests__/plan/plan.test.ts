import { join } from "node:path";
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { snapshot } from "../github/scenes.js";
import { flake, nixpkgsFiles } from "../rig/flakes.js";
import { Machine } from "../rig/machine.js";
import { flags, only } from "../rig/reports.js";
import { newest, oldest, system, toolchains } from "../rig/toolchains.js";
import { lineOf, rows, runStage } from "../stages/flake-check/gate.js";
import { changes, fleet, outputOf } from "./fleet.js";

const planOf = (machine: Machine, inputs = {}) => runStage(machine, { plan: "true", ...inputs });
const printed = async (machine: Machine, inputs = {}, env = {}) => {
  const { stdout } = await machine.command("nixgate", flags({ ...only("flake-check"), plan: "true", ...inputs }), {
    env,
  });
  return stdout;
};

const key = "ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAIOMqqnkVzrm0SdG6UOoqKLsabgH5C9okWi0dh2l9GKJl ci@example";
const nginx = (size: string) =>
  `etc."nginx/nginx.conf" = "http {\\n  gzip on;\\n  client_max_body_size ${size};\\n  root \${pkgs.hello};\\n}";`;

test("a plan of uncommitted work tells the riskiest first, what hosts share once, and leaves the checkout alone", async () => {
  const before = {
    web1: `${nginx("10m")} units."nginx.service" = "10m"; units."old.service" = ""; packages = { curl = "8.9"; vim = "9.1"; };`,
    web2: `packages.curl = "8.9";`,
    db: "",
  };
  const machine = new Machine().commit(fleet(before, `checks.\${system}.unit = pkgs.hello;`));
  const after = {
    web1: `${nginx("77m")} units."nginx.service" = "77m"; units."redis.service" = "ExecStart=redis";
      packages = { curl = "8.10"; vim = "9.0"; redis = "7.2"; }; firewall.allowedUDPPorts = [ 51820 ];
      users.deploy = { extraGroups = [ "wheel" ]; openssh.authorizedKeys.keys = [ "${key}" ]; };
      fileSystems."/data" = { device = "/dev/sdb"; fsType = "xfs"; };`,
    web2: `packages.curl = "8.10"; kernel = "6.6"; compiler = "2";`,
    db: "",
  };
  machine.write(fleet(after, `checks.\${system}.unit = pkgs.hello;`));
  const files = snapshot(machine);
  expect((await printed(machine)).split("\n✓ install")[0]).toBe(`5 risks on 2 of 3 hosts
  access   web1: a new SSH key can log in as deploy (ci@example SHA256:+DiY3wvvV6…) (flake.nix:4)
  access   web1: deploy can act as root through the group wheel (flake.nix:4)
  exposure web1: UDP 51820 can be reached (flake.nix:3)
  boot     web1: the boot stops if /dev/sdb is not there for /data (flake.nix:5)
  boot     web2: the next boot is the first with Linux 6.6, after 6.1 (flake.nix:6)

This change alters 2 of 3 hosts and no checks

web1 and web2
  upgrades curl 8.9 → 8.10

web1
  opens UDP 51820
  adds the user deploy (wheel)
  adds an SSH key for deploy (ci@example SHA256:+DiY3wvvV6…)
  mounts /data (/dev/sdb xfs)
  stops old.service
  starts redis.service
  restarts nginx.service
  downgrades vim 9.1 → 9.0
  adds redis 7.2
  /etc/nginx/nginx.conf
      http {
    -   client_max_body_size 10m;
    +   client_max_body_size 77m;
  nginx.service
    - 10m
    + 77m

web2: needs a reboot
  changes the kernel to 6.6 (was 6.1, needs a reboot)
  upgrades linux 6.1 → 6.6
  among the dependencies, upgrades cc 1 → 2
`);
  expect(snapshot(machine)).toBe(files);
  expect(await printed(machine, {}, { FORCE_COLOR: "1" })).toContain("\x1b[32m+ 77m");
});

describe.each(toolchains)("on Nix $version", (toolchain) => {
  test("`unchanged` is said exactly when the derivations are equal, stamps aside", async () => {
    const variants = [
      '"a"',
      '"b"',
      "self.rev",
      "self.shortRev",
      "self.lastModifiedDate",
      '"${./one.txt}"',
      '"${./two.txt}"',
      "toString self.revCount",
    ];
    const values = await fc.sample(fc.tuple(fc.constantFrom(...variants), fc.boolean(), fc.constantFrom(...variants)), {
      seed: toolchains.indexOf(toolchain),
      numRuns: 24,
    });
    const outputs = (side: 0 | 1) => {
      const each = values.map(([old, stays, now], at) => `p${at} = wrap (${side === 0 || stays ? old : now});`);
      return flake(
        `packages.\${system} = let wrap = value: pkgs.writeText "outer" "\${pkgs.writeText "inner" value}"; in { ${each.join("\n")} };`,
      );
    };
    const machine = new Machine({ toolchain }).commit({ ...outputs(0), "one.txt": "1", "two.txt": "2" });
    machine.commit({ ...outputs(1), "two.txt": "changed" });
    const { report } = await planOf(machine, { base: "HEAD^" });

    const expected = values.map(([old, stays, now], at) => {
      const isSame = (stays || old === now) && !old.includes("two.txt");
      return [`packages.p${at}`, isSame ? "unchanged" : "changed"];
    });
    expect(changes(report)).toEqual(Object.fromEntries(expected));
    expect(new Set(expected.map(([, change]) => change)).size).toBe(2);
    // Watching the stamps must leave the change's own derivations as they are.
    const direct = await machine.nix([
      "eval",
      "--json",
      `.#packages.${system}`,
      "--apply",
      "builtins.mapAttrs (_: it: it.drvPath)",
    ]);
    expect(
      Object.fromEntries(report.plan!.outputs.map(({ name, derivation }) => [name.split(".")[2], derivation])),
    ).toEqual(JSON.parse(direct.stdout));
  });

  test("the base gets the stamps of a dirty tree and of a shallow clone too", async () => {
    const stamps = 'builtins.toJSON (removeAttrs self.sourceInfo [ "outPath" "narHash" "submodules" ])';
    const machine = new Machine({ toolchain }).commit(flake(`packages.\${system}.a = pkgs.writeText "a" (${stamps});`));
    machine.commit({ "README.md": "one" }).commit({ "README.md": "two" });
    const cwd = join(machine.folder, "clone");
    machine.git(["clone", "--depth=2", `file://${machine.workspace}`, cwd]);
    machine.write({ "README.md": "three" });
    for (const options of [{}, { cwd }]) {
      const { report } = await runStage(machine, { plan: "true", base: "HEAD^" }, options);
      expect(changes(report), JSON.stringify(report.plan)).toEqual({ "packages.a": "unchanged" });
    }
  });

  test("outputs are added, removed or unknown, and the plan makes nothing red", async () => {
    const home = (value: string) => `homeConfigurations.me.activationPackage = ${value};`;
    const lazy = (value: string) =>
      `nixosConfigurations.lazy.config.system.build.toplevel = pkgs.writeText "lazy" ${value};`;
    const machine = new Machine({ toolchain }).commit(
      flake(`packages.\${system} = { gone = pkgs.hello; mended = throw "broken"; }; ${home("pkgs.hello")} ${lazy('""')}
        devShells.\${system}.default = pkgs.mkShell { };`),
    );
    machine.commit(
      flake(`packages.\${system} = { mended = pkgs.hello; fresh = pkgs.bash; }; ${home('abort "home"')} ${lazy("pkgs.absent")}
        devShells.\${system}.default = pkgs.mkShell { EDITOR = "ed"; }; checks.\${system}.unit = pkgs.hello;`),
    );
    const { report, stderr } = await planOf(machine, { base: "HEAD^" });
    expect([report.result, report.findings], stderr).toEqual(["passed", []]);
    expect(stderr).not.toContain("error");
    expect(changes(report)).toEqual({
      ...{
        "packages.gone": "removed",
        "packages.fresh": "added",
        "packages.mended": "unknown",
        "checks.unit": "added",
      },
      ...{ "homeConfigurations.me": "unknown", "nixosConfigurations.lazy": "unknown", "devShells.default": "changed" },
    });
    expect(outputOf(report, "default").texts).toMatchObject([
      { name: "attributes", change: "changed", lines: ["+EDITOR = ed"] },
    ]);
    expect(Object.keys(rows(report))).toEqual(Object.keys(rows((await runStage(machine)).report)));
  });
});

test.each([...new Set([oldest, newest])])(
  "with a plan, a broken host is still one finding on its line, on Nix $version",
  async (toolchain) => {
    const machine = new Machine({ toolchain }).commit(fleet({ web: "" }));
    machine.write(fleet({ web: '\nkernel = throw "no kernel";' }));
    const [plain, planned] = [await runStage(machine, { build: "auto" }), await planOf(machine, { build: "auto" })];
    expect(plain.report.findings).toMatchObject([{ file: "flake.nix", line: 3 }]);
    expect([planned.report.findings, changes(planned.report)]).toEqual([
      plain.report.findings,
      { "nixosConfigurations.web": "unknown" },
    ]);
  },
);

test.each(toolchains)("a plan takes no warning from a host and hides no crash, on Nix $version", async (toolchain) => {
  const files = flake(`nixosConfigurations.warns.config.system.build.toplevel = pkgs.lib.warn "old" pkgs.hello;
    nixosConfigurations.crashes.config.system.build.toplevel = let f = n: f (n + 1) + 1; in f 0;`);
  // The usual depth makes a trace of 10,000 frames, which Nix prints again for each fact.
  const nixConf = toolchain.atLeast("2.26") ? "max-call-depth = 200\n" : "";
  const machine = new Machine({ toolchain, nixConf }).commit(files);
  const [plain, planned] = [(await runStage(machine)).report, (await planOf(machine)).report];
  expect(rows(planned)).toEqual({ "nixosConfigurations.crashes": "failed", "nixosConfigurations.warns": "evaluated" });
  expect(planned.findings.map(lineOf)).toEqual(plain.findings.map(lineOf));
});

test("a change that alters nothing says so in one line, also where each host holds the revision", async () => {
  const machine = new Machine().commit(fleet({ a: "etc.revision = self.rev;", b: "etc.revision = self.rev;" }));
  machine.commit({ "README.md": "new" });
  expect(await printed(machine, { base: "HEAD^", "flake-check": "false" })).toMatch(
    /^Routine: This change alters nothing in 2 hosts, revision stamps aside\n\n✓ install.*\n\nnixgate passed/,
  );
});

test("the repository's own files are named where they are the cause", async () => {
  const files = flake(`packages.\${system} = {
    whole = pkgs.runCommand "whole" { src = ./.; } "";
    narrow = pkgs.runCommand "narrow" { src = ./src; } "";
    docs = pkgs.runCommand "docs" { src = ./docs; } "";
  };`);
  const machine = new Machine().commit({ ...files, "src/a.c": "1", "src/b.c": "", "docs/a.c": "" });
  machine.git(["rm", "src/b.c"]);
  machine.commit({ "src/a.c": "2", "README.md": "new" });
  const { report } = await planOf(machine, { base: "HEAD^" });
  expect(outputOf(report, "narrow")).toMatchObject({ files: ["src/a.c", "src/b.c"], readsWholeRepository: false });
  expect(outputOf(report, "whole")).toMatchObject({
    files: ["README.md", "src/a.c", "src/b.c"],
    readsWholeRepository: true,
  });
  expect(outputOf(report, "docs").change).toBe("unchanged");
  expect(await printed(machine, { base: "HEAD^" })).toMatch(/README.md.*a narrower source would spare it/);
});

test("`skip`, `shard`, `systems`, `flake-args` and a subfolder apply", async () => {
  const outputs = (text: string) => `checks = pkgs.lib.genAttrs [ system "aarch64-darwin" ] (_:
    pkgs.lib.genAttrs [ "a" "b" "c" ] (name: pkgs.writeText name "${text}"));`;
  const inFolder = (text: string) => ({
    "sub/flake.nix": flake(outputs(text))["flake.nix"]!,
    ...nixpkgsFiles("sub/nixpkgs"),
  });
  const machine = new Machine().commit(inFolder("old")).commit(inFolder("new"));
  const inputs = { base: "HEAD^", "working-directory": "sub", skip: "checks.b", "flake-args": "--no-build" };
  const shard = await planOf(machine, { ...inputs, shard: "2/2" });
  expect(changes(shard.report)).toEqual({ "checks.c": "changed" });
  const all = await planOf(machine, { ...inputs, systems: "all" });
  expect(Object.keys(changes(all.report))).toEqual([
    "checks.aarch64-darwin.a",
    "checks.aarch64-darwin.c",
    "checks.a",
    "checks.c",
  ]);
});

test("generated text is quoted however the derivation makes it", async () => {
  const outputs = (word: string) =>
    flake(`packages.\${system} = let around = part: pkgs.runCommand "around" { inherit part; } ""; in {
      args = derivation { name = "args"; inherit system; builder = "/bin/sh"; args = [ "-c" "echo ${word} > $out" ]; };
      toFile = around (builtins.toFile "app.conf" "port = ${word} \${builtins.toFile "other" ""}");
      oneLine = around (pkgs.runCommand "sshd.conf" { } "echo PermitRootLogin ${word} > $out");
      substituted = around (pkgs.runCommand "script" { port = "${word}"; } "");
      renamed = pkgs.writeText "${word}" "";
      checked = around (pkgs.writeTextFile { name = "file"; text = ""; checkPhase = "lint --${word}"; });
      bare = around (derivation { name = "redis-${word === "old" ? "7.0" : "7.2"}"; inherit system; builder = "none"; });
    };`);
  const { report } = await planOf(new Machine().commit(outputs("old")).write(outputs("new")));
  for (const name of ["args", "toFile", "oneLine", "substituted", "renamed", "checked"]) {
    const lines = outputOf(report, name).texts!.flatMap((text) => text.lines);
    expect(lines, name).toEqual([expect.stringMatching(/^-.*old/), expect.stringMatching(/^\+.*new/)]);
  }
  expect(outputOf(report, "bare").packages).toEqual([{ name: "redis", change: "upgraded", from: "7.0", to: "7.2" }]);
});

test("a password, a file's mode and a file that comes from elsewhere are told", async () => {
  const outputs = (word: string, mode: string, password: string) =>
    flake(`nixosConfigurations.web.config = { system.build.toplevel = pkgs.writeText "sudoers" "%wheel ALL=(ALL) ${word}: ALL";
      environment.etc.localtime = { source = "\${pkgs.hello}/${word}"; mode = "${mode}"; };
      users.users = { root.hashedPassword = ${password}; bob.hashedPassword = "$6$salt$${word}"; }; };`);
  const machine = new Machine().commit(outputs("SETENV", "0600", "null")).write(outputs("NOPASSWD", "0666", '""'));
  const plan = await printed(machine);
  for (const line of [
    "changes the password of bob",
    "allows a login with no password for root",
    "+ mode 0666",
    "+ from <hello>/NOPASSWD",
    "+ %wheel ALL=(ALL) NOPASSWD: ALL",
  ]) {
    expect(plan).toContain(line);
  }
  expect(plan).not.toContain("salt");
});

test("the units of home-manager and nix-darwin are told, and a user with no uid", async () => {
  const outputs = (word: string, users: string) =>
    flake(`homeConfigurations.me = { activationPackage = pkgs.writeText "home" "${word}"; config.home.file = { };
        config.systemd.user.services.sync = { Service.ExecStart = "${word}"; Install.WantedBy = [ "default.target" ]; }; };
      darwinConfigurations.mac.config = { system.build.toplevel = pkgs.writeText "mac" "${word}";
        launchd.daemons.${word}.serviceConfig.RunAtLoad = true; users.users = { ${users} }; };`);
  const machine = new Machine().commit(outputs("old", "")).write(outputs("new", 'me.uid = throw "not defined";'));
  expect(await printed(machine)).toMatch(
    /adds the user me\n.*stops old.plist\n.*starts new.plist.*restarts sync.service/s,
  );
});

test("an input that is overridden with the checkout is the base's own on the base", async () => {
  const library = (value: string) => ({ "flake.nix": `{ outputs = _: { value = "${value}"; }; }` });
  const dev = `{ inputs.lib.url = "git+file:///absent"; outputs = { lib, ... }: {
    packages.${system}.default = (import ./nixpkgs { }).writeText "value" lib.value; }; }`;
  const machine = new Machine()
    .commit({ ...library("old"), "dev/flake.nix": dev, ...nixpkgsFiles("dev/nixpkgs") })
    .commit(library("new"));
  for (const scheme of ["", "path:", "git+file://"]) {
    const inputs = {
      base: "HEAD^",
      "working-directory": "dev",
      "flake-args": `--override-input lib ${scheme}${machine.workspace}`,
    };
    expect(changes((await planOf(machine, inputs)).report), scheme).toEqual({ "packages.default": "changed" });
  }
});

test("a Nix file has a plan too", async () => {
  const file = (more: string) => ({
    "default.nix": `let pkgs = import ./nixpkgs { }; in { same = pkgs.runCommand "same" { src = ./nixpkgs; } "touch $out"; ${more} }`,
    ...nixpkgsFiles(),
  });
  const machine = new Machine().commit(file('text = pkgs.writeText "text" "a"; gone = pkgs.hello;'));
  machine.write(file('text = pkgs.writeText "text" "b"; fresh = pkgs.hello;'));
  const { report } = await planOf(machine, { "nix-file": "default.nix" });
  expect(changes(report)).toEqual({ same: "unchanged", text: "changed", gone: "removed", fresh: "added" });
});

test("a flake with a submodule is unchanged where the submodule is", async () => {
  const machine = new Machine();
  machine.commit({ file: "data" }, join(machine.folder, "data"));
  const files = flake(`packages.\${system}.default = pkgs.writeText "data" (builtins.readFile ./module/file);`);
  machine.commit({
    ...files,
    "flake.nix": String(files["flake.nix"]).replace("{", "{ inputs.self.submodules = true;"),
  });
  machine.git(["-c", "protocol.file.allow=always", "submodule", "add", "../data", "module"]);
  machine.commit().commit({ "README.md": "" });
  const { report } = await planOf(machine, { base: "HEAD^" });
  expect([report.plan!.notes, changes(report)]).toEqual([[], { "packages.default": "unchanged" }]);
});

test("a base that is missing or broken is said, and a new flake adds all its outputs", async () => {
  const files = flake(`checks.\${system}.unit = pkgs.hello;`);
  const machine = new Machine().commit({ "README.md": "" }).commit({ "flake.nix": "{ outputs = " }).commit(files);
  const results = [];
  for (const base of ["nonsense", "HEAD^", "HEAD~2"]) {
    // As a flag, a name that is none would be bad usage.
    const { report } = await planOf(machine.write({ "nixgate.toml": `base = "${base}"\n` }));
    results.push([report.result, changes(report)["checks.unit"], report.plan!.notes.join()]);
  }
  expect(results).toEqual([
    ["passed", "unknown", expect.stringContaining('"base" names nonsense')],
    ["passed", "unknown", expect.stringContaining("the base does not evaluate")],
    ["passed", "added", ""],
  ]);
  const { report } = await planOf(machine.write({ "flake.nix": "{", "nixgate.toml": "" }), { "flake-check": "false" });
  expect([report.result, changes(report)]).toEqual(["passed", { "checks.unit": "unknown" }]);
});

test("an input that moved is told with its age, and one from elsewhere stands out", async () => {
  const machine = new Machine();
  const [data, fork] = [join(machine.folder, "data"), join(machine.folder, "fork")];
  const commitAt = (folder: string, day: number) => {
    machine.env.GIT_COMMITTER_DATE = `2026-01-${day}T12:00:00Z`;
    machine.commit({ file: String(day) }, folder);
  };
  const lock = async (second: string) => {
    const inputs = `inputs.one = { url = "git+file://${data}"; flake = false; }; inputs.two = { url = "git+file://${second}"; flake = false; };`;
    machine.commit({ "flake.nix": `{ ${inputs} outputs = _: { }; }` });
    expect((await machine.nix(["flake", "update"])).code).toBe(0);
    machine.commit();
  };
  commitAt(data, 12);
  await lock(data);
  commitAt(data, 24);
  commitAt(fork, 10);
  await lock(fork);
  expect(await printed(machine, { base: "HEAD~2" })).toMatch(
    /Inputs\n {2}two now comes from file:\S+\/fork, and no longer from file:\S+\/data: \w{7} → \w{7}, 2 days older\n {2}one \w{7} → \w{7}, 12 days newer\n/,
  );
});

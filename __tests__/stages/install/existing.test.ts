import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { identifyNix } from "../../../src/stages/install/sources/existing.js";
import { flake } from "../../rig/flakes.js";
import { Machine } from "../../rig/machine.js";
import { flags, only, statuses } from "../../rig/reports.js";
import { Job } from "../../rig/runner.js";
import { newest, usualToolchains } from "../../rig/toolchains.js";

const existing = { ...only(), "install-from": "existing" };

test.each(["root/nix/var/nix/profiles/default", "home/.nix-profile", "home/.local/state/nix/profile"])(
  "a Nix in %s is found off the PATH, past a broken one, and without sudo",
  async (profile) => {
    const machine = new Machine({ toolchain: null }).commit({ README: "" });
    machine.write({ [`${profile}/bin`]: { link: newest.bin } }, machine.folder);
    machine.write({ nix: "#!/bin/sh\nexit 3\n", sudo: '#!/bin/sh\ntouch "$HOME/sudo"\n' }, machine.bin);
    const job = new Job(machine);
    expect((await job.action(existing)).outputs["nix-version"]).toBe(newest.version);
    expect((await job.run("nix eval --expr 1")).stdout).toBe("1\n");
    expect(existsSync(join(machine.home, "sudo"))).toBe(false);
  },
);

test("the command installs nothing unasked, and an absent Nix fails only the stages that need it", async () => {
  const machine = new Machine({ toolchain: null }).commit(flake(""));
  const without = await machine.gate(flags(only("lint")));
  expect([without.code, statuses(without.report).install]).toEqual([0, "skipped"]);
  const needing = await machine.gate(flags(only("flake-check")));
  expect([needing.code, needing.report.findings.map(({ message }) => message)]).toEqual([
    1,
    ['Nix is not installed. To have it installed, add "release" or "apt" to "install-from".'],
  ]);
  expect(existsSync(join(machine.root, "nix"))).toBe(false);
});

test.each([
  ["nix (Nix) 2.34.6", { version: "2.34.6", flavor: "nix" }],
  ["nix (Nix) 2.36.0pre20260812_1ed4abe", { version: "2.36.0", flavor: "nix" }],
  ["nix (Lix, like Nix) 2.93.3\nSystem type: x86_64-linux", { version: "2.93.3", flavor: "lix" }],
  ["nix (Determinate Nix 3.8.0) 2.30.1", { version: "2.30.1", flavor: "determinate" }],
  ["nix (Nix) 2.3.18", "flakes need 2.4"],
  ["usage: nix", "which is no version"],
])("the banner %j", async (banner, expected) => {
  const machine = new Machine();
  machine.write({ nix: `#!/bin/sh\necho '${banner}'\n` }, machine.bin);
  const found = identifyNix(join(machine.bin, "nix"), undefined);
  if (typeof expected === "string") await expect(found).rejects.toThrow(expected);
  else expect(await found).toMatchObject(expected);
});

test.each(usualToolchains)(
  "an empty store of Nix $version is laid out before two stages race to do it",
  async (toolchain) => {
    const machine = new Machine({ toolchain }).commit({ README: "" });
    await machine.gate([...flags(only()), `--nix-config=store = ${machine.home}/elsewhere`]);
    await machine.gate(flags(only()));
    const roots = [machine.root, `${machine.home}/elsewhere`];
    expect(roots.map((root) => existsSync(`${root}/nix/var/nix/db/schema`))).toEqual([true, true]);
  },
);

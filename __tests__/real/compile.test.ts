// What a real host must compile, against Nix's own dry run. The cache's records are made up.
import { join } from "node:path";
import { expect, test } from "vitest";
import type { Derivation } from "../../src/nix/derivation.js";
import { renderPlan } from "../../src/output/plan/terminal.js";
import { common, lock, realHosts } from "../bench/real-hosts.js";
import { MadeUpCache } from "../plan/made-up-cache.js";
import { Machine } from "../rig/machine.js";
import { runStage } from "../stages/flake-check/gate.js";
import { movingNixpkgs } from "./update.js";

const attribute = ({ env, structuredAttrs }: Derivation, name: string) => structuredAttrs?.[name] ?? env.get(name);
/** Nobody doubts that these are packages, or that those are not. */
const isPackage = (each: Derivation) =>
  attribute(each, "src") && attribute(each, "version") && !attribute(each, "outputHash");
const isGlue = ({ name }: Derivation) =>
  /^(?:unit-|etc|nixos-system|system-|initrd|X-Re|stdenv)|-hook$|\.(?:conf|json|sh)$/.test(name);

test("a kernel option, an overlay, and an update behind and ahead of the cache", async () => {
  const machine = new Machine();
  const nixpkgs = movingNixpkgs(machine, join(process.env.NIXGATE_TEST_TREES!, "nixpkgs"));
  const files = await lock(machine, realHosts(2, nixpkgs.input));
  const base = machine.git(["rev-parse", "HEAD"]);
  const cache = await MadeUpCache.start(machine);
  const roots = async () => {
    const apply = "hosts: map (host: host.config.system.build.toplevel.drvPath) (builtins.attrValues hosts)";
    return JSON.parse((await machine.nix(["eval", "--json", ".#nixosConfigurations", "--apply", apply])).stdout);
  };
  const isHostsOwn = (name: string) => /^(?:etc-hostname|unit-.*|users-groups.json|nixos-version)$/.test(name);
  cache.add(await roots(), isHostsOwn);

  const plan = async (inputs = {}) => {
    const env = { NIX_CONFIG: `substituters = ${cache.url}` };
    const { report } = await runStage(machine, { plan: "true", "flake-check": "false", base, ...inputs }, { env });
    process.stdout.write(renderPlan(report.plan!, (_, plain) => plain));
    for (const output of report.plan!.outputs) {
      const { built, downloadBytes } = await cache.addedBy(output);
      const told = output.compiles!;
      const isTold = ({ name: whole }: Derivation, { name, version }: (typeof told)[number]) =>
        whole.includes(name) && (version ? whole !== name : whole === name);
      const untold = built.filter(
        (each) => !told.some((one) => isTold(each, one) || one.name === attribute(each, "pname")),
      );
      const invented = told.filter(
        (one) => !built.some((each) => isTold(each, one) || one.name === attribute(each, "pname")),
      );
      process.stdout.write(
        `${output.name}: Nix builds ${built.length} more derivations, and ${told.length} are named\n`,
      );
      expect.soft([untold.filter(isPackage).map(({ name }) => name), invented]).toEqual([[], []]);
      expect.soft(told.filter(({ name }) => isGlue({ name } as Derivation))).toEqual([]);
      expect.soft(output.downloadBytes).toBe(downloadBytes);
    }
    return report.plan!.risks.map(({ kind, file, line, message }) => `${kind} ${file}:${line} ${message}`);
  };

  const withLine = (file: string, line: string) => ({ [file]: String(files[file]).replace(/}$/, `\n${line}\n}`) });
  machine.commit({
    ...withLine("web.nix", 'boot.kernelPatches = [ { name = "more"; patch = null; extraConfig = "KGDB y"; } ];'),
    ...withLine(
      "database.nix",
      'nixpkgs.overlays = [ (_: old: { libevent = old.libevent.overrideAttrs { patched = "yes"; }; }) ];',
    ),
  });
  expect
    .soft(await plan())
    .toEqual([
      expect.stringMatching(/^compile web.nix:2 builds linux \d/),
      expect.stringMatching(/^compile database.nix:2 builds /),
    ]);

  machine.commit({ ...files, "common.nix": common("") });
  nixpkgs.advance();
  await machine.nix(["flake", "update"]);
  machine.commit();
  const updated = await roots();
  cache.add(updated, (name) => isHostsOwn(name) || /^(?:nginx|htop)-\d/.test(name));
  expect
    .soft(await plan())
    .toEqual([
      expect.stringMatching(/^compile flake.lock:\d+ builds (?=.*nginx)(?=.*htop)/),
      expect.stringMatching(/^compile flake.lock:\d+ builds htop /),
    ]);
  cache.add(updated, isHostsOwn);
  expect(await plan()).toEqual([]);
});

import { expect, test } from "vitest";
import { renderPlan } from "../../src/output/plan/terminal.js";
import { flake } from "../rig/flakes.js";
import { type Files, Machine } from "../rig/machine.js";
import { system } from "../rig/toolchains.js";
import { runStage } from "../stages/flake-check/gate.js";
import { changes, fleet, outputOf } from "./fleet.js";

async function planOf(before: Files, after: Files, inputs = {}) {
  const { report } = await runStage(new Machine().commit(before).write(after), {
    plan: "true",
    "flake-check": "false",
    ...inputs,
  });
  return { report, plan: report.plan!, text: renderPlan(report.plan!, (_, plain) => plain) };
}

test("every machine is planned once, wherever its tool keeps it", async () => {
  const outputs = (word: string) =>
    fleet(
      { web: `etc.motd = "${word}";` },
      `colmenaHive.nodes.web = self.nixosConfigurations.web;
      deploy.nodes.web.profiles.system.path = pkgs.writeText "activatable-nixos-system-web" "\${self.nixosConfigurations.web.config.system.build.toplevel}";
      checks.\${system}.deploy = pkgs.writeText "deploy" "\${self.deploy.nodes.web.profiles.system.path}";
      nixOnDroidConfigurations.phone = { activationPackage = pkgs.writeText "droid" "${word}"; config = { }; };
      systemConfigs.default = pkgs.writeText "system-manager" "${word}";
      homeConfigurations.laptop.me = { activationPackage = pkgs.writeText "home" "${word}"; config.home.file = { }; };`,
    );
  const { report, text } = await planOf(outputs("old"), outputs("new"));
  expect(changes(report)).toEqual({
    "checks.deploy": "changed",
    "homeConfigurations.laptop.me": "changed",
    "nixOnDroidConfigurations.phone": "changed",
    "nixosConfigurations.web": "changed",
    "systemConfigs.default": "changed",
  });
  expect(outputOf(report, "web").aliases).toHaveLength(2);
  expect(outputOf(report, "deploy")).toMatchObject({ takesIn: ["nixosConfigurations.web"], texts: [] });
  expect(text.match(/\/etc\/motd/g)).toHaveLength(1);
});

test("what was not compared is named, and then the plan never says that nothing is altered", async () => {
  const files = fleet({ web: "", pi: "" }, "colmena.db = { }; machines.a = 1;");
  const { plan, text } = await planOf(
    { ...files, "README.md": "old" },
    { "README.md": "new" },
    { skip: "nixosConfigurations.pi" },
  );
  expect(plan).toMatchObject({ skipped: ["nixosConfigurations.pi"], uncompared: ["colmena", "machines"] });
  expect(plan.risks).toMatchObject([{ kind: "unknown", outputs: ["colmena"] }]);
  expect(text).not.toContain("nothing");
  expect(text).toMatch(/Not compared.*nixosConfigurations.pi/);
});

test.each(['throw "no port"', "{ }.missing"])(
  "a fact that meets %s is unknown, and costs only itself",
  async (fault) => {
    const host = (more: string) =>
      flake(
        `nixosConfigurations.web.config = { system.build.toplevel = pkgs.writeText "web" "${more.length}"; networking.firewall.enable = true; ${more} };`,
      );
    const { report, text } = await planOf(
      host(""),
      host(`networking.firewall.allowedUDPPorts = ${fault}; users.users.bo = { };`),
    );
    expect(outputOf(report, "web").unknownFacts).toEqual([
      { about: "the firewall", reason: expect.stringMatching(/no port|missing/) },
    ]);
    expect(report.plan!.risks.map(({ kind }) => kind)).toEqual(["unknown"]);
    expect(text).toContain("adds the user bo");
  },
);

test("a renamed host is paired with its old self, and a new one is described", async () => {
  const disk = 'fileSystems."/".device = "/dev/disk/by-uuid/1"; units."app.service" = "";';
  const { text } = await planOf(
    fleet({ web1: disk }),
    fleet({
      www: `${disk} firewall.enable = false;`,
      mail: 'firewall.allowedTCPPorts = [ 25 ]; units."smtp.service" = "";',
    }),
  );
  expect(text).toMatch(
    /Renames web1 to www\n\nAdds mail\n\nwww\n {2}turns off the firewall.*\nmail: new\n {2}opens TCP 25\n {2}starts smtp.service/s,
  );
});

test("what most hosts share is told once, and each host's own story in one place", async () => {
  const hosts = (version: number) => {
    const each = (name: string, more = "") => [name, `packages = { curl = "${version}"; ${more} };`];
    const [vim, git] = [`vim = "${version}";`, `git = "${version}";`];
    return fleet(
      Object.fromEntries([each("a", vim + git), each("b", vim + git), each("c", vim), each("d", vim), each("e")]),
    );
  };
  expect((await planOf(hosts(1), hosts(2))).text).toBe(`Routine: This change alters all 5 hosts

All 5 hosts
  upgrades curl 1 → 2
  upgrades vim 1 → 2 (not on e)

a and b
  upgrades git 1 → 2
`);
});

test("versions that differ in a commit's hash have no order", async () => {
  const { text } = await planOf(
    fleet({ web: 'packages.app = "0.4.2-87c1d02";' }),
    fleet({ web: 'packages.app = "0.4.2-1b9e7f3";' }),
  );
  expect(text).toContain("changes app 0.4.2-87c1d02 → 0.4.2-1b9e7f3");
});

test("a chain of 5,000 derivations has a plan, and too much text is named and not compared", async () => {
  const outputs = (word: string) =>
    flake(`packages.\${system} = let
        step = text: derivation { name = "step"; inherit system text; builder = "none"; };
        lines = n: builtins.concatStringsSep "\\n" (builtins.genList (at: "${word} \${toString n} \${toString at} ${"x".repeat(150)}") 1000);
      in {
        chain = builtins.foldl' (last: _: let next = step "\${last}"; in builtins.seq next.drvPath next) (step "${word}") (builtins.genList (n: n) 5000);
        texts = pkgs.runCommand "texts" { parts = builtins.genList (n: pkgs.writeText "text\${toString n}" (lines n)) 12; } "";
      };`);
  const { report, plan } = await planOf(outputs("old"), outputs("new"));
  expect(plan.outputs[0]).toMatchObject({ name: `packages.${system}.chain`, change: "changed", rebuilds: 5001 });
  expect(outputOf(report, "texts").texts).toHaveLength(12);
  expect(plan.notes).toEqual([expect.stringContaining("named and not compared")]);
});

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { hosted } from "../github/scenes.js";
import { flake } from "../rig/flakes.js";
import { Machine } from "../rig/machine.js";
import { only, statuses } from "../rig/reports.js";
import { newest, oldest } from "../rig/toolchains.js";
import { runStage } from "../stages/flake-check/gate.js";
import { askAll, risksOf } from "./answers.js";
import { fleet } from "./fleet.js";

const planOnly = { ...only(), cache: "false" };

test.each([...new Set([oldest, newest])])(
  "each change raises its kinds and no others, on Nix $version",
  async (toolchain) => {
    const machine = new Machine({ toolchain }).write({
      "cases.nix": readFileSync(join(import.meta.dirname, "risk-cases.nix")),
      "ask.nix": `let ask = ${askAll}; in builtins.mapAttrs (_: it: it // { before = ask it.before; after = ask it.after; }) (import ./cases.nix)`,
    });
    const { stdout, stderr } = await machine.nix(["eval", "--json", "--file", "ask.nix"]);
    expect(stdout, stderr).not.toBe("");
    for (const [name, { kinds, before, after }] of Object.entries<any>(JSON.parse(stdout))) {
      const risks = risksOf(before, after);
      const found = [...new Set(risks.map((risk) => risk.split(":")[0]))].sort();
      expect.soft(found.join(" "), `${name}: ${risks}`).toBe(kinds);
      const whereWithheld = risksOf(before, after, false).map((risk) => risk.split(":")[0]);
      expect.soft(whereWithheld, `${name}, with nothing quoted`).toEqual(expect.arrayContaining(found));
    }
  },
);

test("a risk is a warning on its line, and fails the job and holds the scripts only if its kind is chosen", async () => {
  const { repository } = await hosted();
  const hosts = (web: string) => ({
    ...fleet({ web: "inherit (import ./web.nix) firewall;", db: "inherit (import ./db.nix) firewall;" }),
    "web.nix": `{\n  other = 1;\n  firewall.allowedTCPPorts = [\n    80\n${web}  ];\n}\n`,
    "db.nix": `{\n  firewall.allowedTCPPorts = [ ${web ? "" : "5432"} ];\n}\n`,
    "deploy.sh": "#!/usr/bin/env sbash\necho deployed\n",
  });
  repository.commit("main", hosts(""));
  repository.commit("topic", hosts("    23\n"));
  const run = (inputs: object) =>
    repository.pullRequest("topic").action({ ...planOnly, scripts: "deploy.sh", ...inputs });
  const place = { file: "web.nix", line: 5 };

  const told = await run({ "fail-on-risks": "all !exposure" });
  expect([told.code, told.outputs.risks, told.report.findings], told.log).toEqual([0, '["exposure"]', []]);
  const message = "TCP 23 can be reached";
  expect(told.report.plan!.risks).toEqual([
    { kind: "exposure", message, outputs: ["nixosConfigurations.web"], ...place },
  ]);
  expect(told.annotations).toMatchObject([{ level: "warning", message: `web: ${message}.`, ...place }]);
  expect(told.log).toContain("deployed");

  const held = await run({ "fail-on-risks": "data, exposure" });
  expect([held.code, statuses(held.report)]).toMatchObject([1, { plan: "failed", scripts: "skipped" }]);
  expect(held.report.findings).toMatchObject([{ rule: "risk-exposure", ...place }]);
  expect(held.annotations).toMatchObject([{ level: "error", file: "web.nix" }]);

  expect((await run({})).outputs.risks).toBe("");
  expect((await run({ plan: "true", base: "topic" })).outputs.risks).toBe("[]");
  const lost = await run({ "fail-on-risks": "unknown", base: "nonsense" });
  expect([lost.code, lost.outputs.risks]).toEqual([1, '["unknown"]']);
  const misspelt = await run({ "fail-on-risks": "lockuot" });
  expect([misspelt.code, misspelt.report.findings[0]!.message]).toEqual([1, expect.stringMatching(/mean "?lockout/)]);
});

test("a risk that a lock update brings is on that input's line, and an input that goes back is a risk", async () => {
  const machine = new Machine();
  const shared = join(machine.folder, "shared");
  const publish = (ports: string, day: number) => {
    machine.env.GIT_COMMITTER_DATE = `2026-01-${day}T12:00:00Z`;
    machine.commit({ "ports.nix": `[ ${ports} ]` }, shared);
  };
  const files = fleet({ web: 'firewall.allowedTCPPorts = import "${shared}/ports.nix";' });
  const inputs = `{ inputs.shared = { url = "git+file://${shared}"; flake = false; }; outputs = { self, shared }`;
  machine.commit({ ...files, "flake.nix": String(files["flake.nix"]).replace("{ outputs = { self }", inputs) });
  for (const [ports, day] of [
    ["", 20],
    ["23", 10],
  ] as const) {
    publish(ports, day);
    expect((await machine.nix(["flake", "update"])).code).toBe(0);
    machine.commit();
  }
  const { report } = await runStage(machine, { plan: "true", base: "HEAD^" });
  const line =
    machine
      .read("flake.lock")
      .split("\n")
      .findIndex((text) => text.includes("lastModified")) + 1;
  expect(report.plan!.risks).toMatchObject([
    { kind: "exposure", file: "flake.lock", line },
    { kind: "source", file: "flake.lock", line },
  ]);
});

test("a removed line, and a removed import, are placed where they stood", async () => {
  const host = (imports: string, ports: string) => ({
    ...flake(`nixosConfigurations.web.config = let it = import ./web.nix; in
      builtins.foldl' (a: b: a // import b) it it.imports // { system.build.toplevel = pkgs.writeText "web" (builtins.readFile ./web.nix); };`),
    "web.nix": `{\n  imports = [\n${imports}  ];\n  time = "${ports.length}";\n  networking.firewall = {\n${ports}  };\n  services.openssh.enable = true;\n}\n`,
    "disk.nix": '{\n  fileSystems."/data".device = "/dev/sdb";\n}\n',
  });
  const machine = new Machine().commit(host("    ./disk.nix\n", "    allowedTCPPorts = [ 22 ];\n")).write(host("", ""));
  expect((await runStage(machine, { plan: "true" })).report.plan!.risks).toEqual([
    expect.objectContaining({ kind: "data", file: "web.nix", line: 3 }),
    expect.objectContaining({ kind: "lockout", file: "web.nix", line: 6 }),
  ]);
});

test("on a laptop, a hook leaves out the risks of nixgate.toml, and a flag holds also for one host", async () => {
  const machine = new Machine().commit({ ...fleet({ web: "" }), "nixgate.toml": 'fail-on-risks = ["all"]\n' });
  machine.write(fleet({ web: "firewall.enable = false;" }));
  const stagesOf = async (...args: string[]) =>
    statuses(JSON.parse((await machine.command("nixgate", ["--json", ...args])).stdout));
  expect(await stagesOf("--staged")).not.toHaveProperty("plan");
  expect(await stagesOf("--fail-on-risks", "exposure", ".#web")).toMatchObject({ plan: "failed" });
});

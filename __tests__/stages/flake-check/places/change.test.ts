import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import type { Report } from "../../../../src/report/report.js";
import { type Files, Machine } from "../../../rig/machine.js";
import { newest, usualToolchains } from "../../../rig/toolchains.js";
import { expectMarked, lineOf, messageOf, runStage } from "../gate.js";
import { commitWithNixpkgs } from "./nixpkgs.js";

const hostOf = (modules: string) =>
  `{ checks.\${system}.fine = pkgs.hello; nixosConfigurations.web = nixosSystem { modules = [ ${modules} ]; }; }`;
const alice = "users.alice = { uid = 1000; admin = true; };";
const base = { "web.nix": '{\n  web.host = "a";\n}\n', "users.nix": `{\n  ${alice}\n}\n` };

/** A machine whose branch differs from main by `change`. */
async function pullRequest(change: Files, before: Files = {}, toolchain = newest): Promise<Machine> {
  const machine = new Machine({ toolchain });
  await commitWithNixpkgs(machine, hostOf("./web.nix ./users.nix"), { ...base, ...before });
  machine.git(["switch", "--create", "topic"]);
  return machine.commit(change);
}

const said = (report: Report) => messageOf(report, "evaluation");
const clash = `{
  ${alice}
  users.bob = {
    admin = false;
    uid = 1000; # <- evaluation
  };
  users.carol.uid = 1002;
}`;

test.each(usualToolchains)(
  "an assertion lands on the changed line that fails it, on Nix $version",
  async (toolchain) => {
    const change = { "web.nix": '{\r\n  web.host = "b";\r\n  web.port = 80;\r\n}\r\n', "users.nix": clash };
    const machine = await pullRequest(change, {}, toolchain);
    const { report } = await runStage(machine);
    expectMarked(report, change);
    expect(said(report)).toMatch(/unique!\nFound by evaluating the change part by part: it fails with this line\./);
    expect(machine.git(["status", "--porcelain"])).toBe("");
  },
);

test("a value that cannot be printed lands on its line in a new file, and not on the import", async () => {
  const change = {
    "web.nix": "{\n  imports = [ ./a/new.nix ];\n}\n",
    "a/new.nix": '_: {\n  environment = {\n    A = "1";\n    B = { c = 2; }; # <- evaluation\n    D = 3;\n  };\n}\n',
  };
  expectMarked((await runStage(await pullRequest(change))).report, change);
});

test("a type that refuses a whole set lands on the entry that the change spoilt", async () => {
  const change = { "web.nix": '{\n  unit = {\n    Nice = 2;\n    Type = "one-shot"; # <- evaluation\n  };\n}\n' };
  const machine = await pullRequest(change, { "web.nix": "{ unit = { Nice = 1; }; }" });
  expectMarked((await runStage(machine)).report, change);
});

test("what a change removes lands on the set that lacks it", async () => {
  const change = { "users.nix": "{\n  users.alice = { # <- evaluation\n    uid = 1000;\n  };\n}\n" };
  const { report } = await runStage(await pullRequest(change));
  expectMarked(report, change);
  expect(said(report)).toContain('it fails once "admin" is removed');
});

test("a mistake in a host that the base lacks lands on its line", async () => {
  const machine = await pullRequest({ "db.nix": clash });
  const db = "nixosConfigurations.db = nixosSystem { modules = [ ./db.nix ]; };";
  machine.commit({ "flake.nix": machine.read("flake.nix").replace("nixosConfigurations", `${db} $&`) });
  const { report } = await runStage(machine);
  expectMarked(report, { "db.nix": clash });
  expect(said(report)).not.toContain("unsure");
});

test("an update of an input is the cause, with the lock as one part", async () => {
  const machine = await pullRequest({ "web.nix": '{\n  web.host = "b";\n}\n' });
  const nixpkgs = join(machine.folder, "nixpkgs");
  const stricter = readFileSync(join(nixpkgs, "modules.nix"), "utf8").replace(
    "any (user: user.admin",
    "all (user: user.key",
  );
  await machine.commit({ "modules.nix": stricter }, nixpkgs).nix(["flake", "update"]);
  const { report } = await runStage(machine.commit());
  expect(report.findings.map(({ file }) => file)).toEqual(["flake.lock"]);
  expect(said(report)).toContain("Found by evaluating the change");
});

test("a failure that the base has too is not put on the change", async () => {
  const { report } = await runStage(await pullRequest({ "web.nix": "{ }" }, { "users.nix": clash }));
  expect(report.findings.map(lineOf)).toEqual(["flake.nix:3 evaluation"]);
  expect(said(report)).toMatch(/fails in the same way on \w+ of main\. This place is unsure/);
});

test("with no base, the module system says which of two like files the host has", async () => {
  const machine = new Machine();
  const files = await commitWithNixpkgs(machine, hostOf('(./. + "/two.nix")'), {
    "one.nix": "{ web.port = 80; }",
    "two.nix": "{\n  web.port = 22; # <- evaluation\n}\n",
  });
  const { report } = await runStage(machine);
  expectMarked(report, files);
  expect(said(report)).toContain("the module system only says that web.port is set here");
});

test("a module that Git decrypts in the checkout is no part of the change", async () => {
  const machine = new Machine();
  await commitWithNixpkgs(machine, hostOf("./web.nix ./users.nix"), base);
  for (const way of ["clean", "smudge"]) machine.git(["config", `filter.cipher.${way}`, "tr a-z n-za-m"]);
  machine.commit({ ".gitattributes": "web.nix filter=cipher\n", "web.nix": '{ web.host = "secret"; }' });
  machine.git(["switch", "--create", "topic"]);
  const { report, stderr } = await runStage(machine.commit({ "users.nix": clash }), {}, undefined, ["--verbose"]);
  expectMarked(report, { "users.nix": clash });
  expect(stderr).toMatch(/With 0 of the change's 4 parts, \S+ evaluates/);
});

test("a comment silences a warning, and one in flake.nix those that have no place", async () => {
  const machine = new Machine();
  const files = await commitWithNixpkgs(
    machine,
    `{ checks.\${system} = { # nixgate disable-file=other-rule
      # nixgate disable=evaluation-warning
      a = pkgs.lib.warn "the first check is going away" pkgs.hello;
      b = pkgs.lib.warn "another one will follow in spring" pkgs.hello; # <- evaluation-warning
      c = pkgs.lib.warn (toString 12345) pkgs.hello;
    }; }`,
  );
  expectMarked((await runStage(machine)).report, files, [" evaluation-warning"]);
  machine.write({ "flake.nix": machine.read("flake.nix").replace("other-rule", "evaluation-warning") });
  expect((await runStage(machine)).report.findings).toEqual([]);
});

test("only-new-findings hides a warning that the base has too, when the plan has evaluated the base", async () => {
  const [old, added] = [
    "{\n  opengl.enable = true;\n}\n",
    'builtins.trace ("warning: " + "this module is going away") { }',
  ];
  const change = { "users.nix": `${added} # <- evaluation-warning\n`, "web.nix": `# Moved down.\n${old}` };
  const machine = await pullRequest(change, { "web.nix": old });
  expectMarked((await runStage(machine, { plan: "true", "only-new-findings": "true" })).report, change);
  expectMarked((await runStage(machine, { plan: "true" })).report, change, ["web.nix:3 evaluation-warning"]);
});

import { existsSync, readFileSync, readlinkSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { hosted } from "../github/scenes.js";
import { changes } from "../plan/fleet.js";
import { nixpkgsFiles } from "../rig/flakes.js";
import { recipe, runSteps } from "../rig/recipes.js";
import { only } from "../rig/reports.js";
import { system } from "../rig/toolchains.js";

/** Machines are folders. This switches one as nixos-rebuild would, which reads its standard input, as ssh does. */
const rebuild = `#!/usr/bin/env bash
set -e; cat >/dev/null
machine=$MACHINES/\${5#root@}
test ! -e "$machine/refuses"
rm "$machine/current-system"
nix build --out-link "$machine/current-system" ".#nixosConfigurations.\\"\${3#.#}\\".config.system.build.toplevel"
git rev-parse HEAD >"$machine/revision"; echo "\${5#root@}" >>"$MACHINES/log"
`;
const ssh = `#!/usr/bin/env bash
if [ "$1" = -n ]; then shift; else cat >/dev/null; fi
cd "$MACHINES/\${1#root@}" || exit 255
case $2 in readlink) readlink "\${3#/run/}" ;; nixos-version) cat revision ;; esac
`;
const names = ["db.example.com", "web1", "web2"];

async function fleet() {
  const { machine, repository } = await hosted();
  const [machines, nixpkgs] = [join(machine.folder, "machines"), join(machine.folder, "nixpkgs")];
  machine.write({ ssh }, machine.bin);
  for (const name of names) machine.write({ [`${name}/current-system`]: { link: "/installed" } }, machines);
  const apps = `{ outputs = _: { apps.${system}.nixos-rebuild = { type = "app"; program = "\${./rebuild}"; }; }; }`;
  machine.commit({ "flake.nix": apps, rebuild }, nixpkgs);
  const files = (texts: string[], check = "touch $out") => ({
    "flake.nix": `{ inputs.nixpkgs.url = "git+file://${nixpkgs}"; outputs = { self, nixpkgs }: let pkgs = import ./pkgs { }; in {
      checks.${system}.unit = pkgs.runCommand "unit" { } "${check}";
      nixosConfigurations = { ${names.map((name, at) => `"${name}".config.system.build.toplevel = pkgs.writeText "system" "${at} ${texts[at]}";`).join(" ")} };
    }; }`,
    ...nixpkgsFiles("pkgs"),
  });
  await machine.commit(files([])).nix(["flake", "lock"]);
  repository.commit("main", { "flake.lock": machine.read("flake.lock") });

  const env = { MACHINES: machines };
  const inputs = { ...only("flake-check"), cache: "false" };
  /** Runs the recipe for the push of a commit, and gives the machines that it switched. */
  const deploy = async (commit: string) => {
    const { steps } = recipe("Deploy what each machine lacks").jobs.deploy;
    const payload = { before: repository.git("rev-parse", `${commit}^`), after: commit };
    rmSync(join(machines, "log"), { force: true });
    const ran = await runSteps(
      repository.job({ name: "push", payload }, commit, { env, ref: steps[0].with.ref }),
      steps,
      inputs,
    );
    const switched = existsSync(join(machines, "log"))
      ? readFileSync(join(machines, "log"), "utf8").trim().split("\n")
      : [];
    return [ran.at(-1)!.code === 0 ? "green" : "red", ...switched];
  };
  const running = () =>
    names.map((name) =>
      readFileSync(machine.root + readlinkSync(join(machines, name, "current-system")), "utf8").slice(2),
    );
  const commit = (texts: string[], check?: string) => repository.commit("main", files(texts, check));
  return { machine, repository, machines, env, inputs, commit, deploy, running };
}

test("the recipe deploys what a red run, a run that never came, a failed deploy and an overtaken run have left", async () => {
  const { machine, machines, commit, deploy, running } = await fleet();
  expect(await deploy(commit(["a", "a", "a"]))).toEqual(["green", ...names]);

  expect(await deploy(commit(["a", "b", "a"], "exit 1"))).toEqual(["red"]);
  const cancelled = commit(["a", "b", "b"], "exit 1");
  expect(await deploy(commit(["a", "b", "b"]))).toEqual(["green", "web1", "web2"]);

  machine.write({ "web2/refuses": "" }, machines);
  const older = commit(["a", "bad", "bad"]);
  expect(await deploy(older)).toEqual(["red", "web1"]);
  expect(await deploy(commit(["a", "b", "b"]))).toEqual(["green", "web1"]);
  rmSync(join(machines, "web2/refuses"));

  for (const late of [older, cancelled]) expect(await deploy(late)).toEqual(["green"]);
  expect(running()).toEqual(["a", "b", "b"]);
  expect(recipe("Deploy what each machine lacks").concurrency).toBe("deploy");
});

test("a host that runs the commit's own revision is deployed, and can be planned against what it runs", async () => {
  const { repository, env, inputs, commit, deploy } = await fleet();
  await deploy(commit(["app:${self.shortRev}", "a", "a"]));
  expect(await deploy(repository.commit("main", { "app.c": "" }))).toEqual(["green", "db.example.com"]);

  commit(["a", "b", "b"]);
  repository.commit("main", {
    "README.md": "",
    "hosts.sh": '#!/usr/bin/env sbash NIXGATE_HOSTS\necho "got $NIXGATE_HOSTS"\n',
  });
  const steps = recipe("Plan against what a machine runs");
  const step: any = (
    await runSteps(repository.push("main", {}, { env }), steps, { ...inputs, scripts: "hosts.sh" })
  ).at(-1);
  expect(changes(step.report)).toMatchObject({ "nixosConfigurations.web1": "changed" });
  expect(JSON.parse(step.outputs.hosts)).toEqual([
    {
      name: "web1",
      attribute: "nixosConfigurations.web1",
      system,
      outPath: expect.stringMatching(/-system$/),
      change: "changed",
    },
  ]);
  expect(step.log).toContain(`got ${step.outputs.hosts}`);
});

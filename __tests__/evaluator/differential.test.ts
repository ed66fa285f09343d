import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import type { Report } from "../../src/report/report.js";
import { nixpkgsFiles } from "../rig/flakes.js";
import { Machine } from "../rig/machine.js";
import { stageOf } from "../rig/reports.js";
import { system, type Toolchain, toolchains, usualToolchains } from "../rig/toolchains.js";
import { runStage } from "../stages/flake-check/gate.js";
import { generateOutputs, places } from "./generated.js";

interface Situation {
  /** More of flake.nix, beside `inputs.data`. */
  head?: string;
  /** The flake's folder in the repository. */
  folder?: string;
  /** Runs once the flake is locked and committed. Gives the flags, and the checkout if it is another. */
  arrange?(machine: Machine): Promise<{ args?: string[]; cwd?: string } | undefined> | undefined;
  since?: string;
}

const other = (machine: Machine) => {
  machine.commit({ file: "other" }, join(machine.folder, "other"));
  return `git+file://${machine.folder}/other`;
};

const situations: Record<string, Situation> = {
  "a clean tree": {},
  "a dirty tree": { arrange: (machine) => void machine.write({ "notes.txt": "changed", untracked: "" }) },
  "a shallow clone, in a subfolder": {
    folder: "sub",
    arrange: async (machine) => {
      machine.git(["clone", "--depth=1", `file://${machine.workspace}`, join(machine.folder, "clone")]);
      return { cwd: join(machine.folder, "clone") };
    },
  },
  "an overridden input": { arrange: async (machine) => ({ args: ["--override-input", "data", other(machine)] }) },
  "an accepted nixConfig": {
    head: 'nixConfig = { system-features = [ "far" ]; allow-import-from-derivation = false; };',
    arrange: async () => ({ args: ["--accept-flake-config"] }),
  },
  "a dirty tree with a relative input": {
    head: 'inputs.local = { url = "path:./nixpkgs"; flake = false; };',
    arrange: (machine) => void machine.write({ "notes.txt": "changed" }),
  },
  "a submodule": {
    since: "2.27",
    head: "inputs.self.submodules = true;",
    arrange: async (machine) => {
      machine.git(["-c", "protocol.file.allow=always", "submodule", "add", other(machine).slice(4), "module"]);
      machine.commit();
      return undefined;
    },
  },
  "another lock file, and all systems": {
    since: "2.16",
    arrange: async (machine) => {
      const lock = join(machine.folder, "other.lock");
      machine.commit({ file: "newer" }, join(machine.folder, "data"));
      await machine.nix(["flake", "update", "--output-lock-file", lock]);
      return { args: ["--reference-lock-file", lock, "--all-systems"] };
    },
  },
};

async function repository(toolchain: Toolchain, { head = "", folder = "", arrange }: Situation, outputs: string) {
  const machine = new Machine({ toolchain });
  machine.commit({ file: "data" }, join(machine.folder, "data"));
  const flake = `{ ${head}
inputs.data = { url = "git+file://${machine.folder}/data"; flake = false; };
outputs = { self, data, ... }@inputs: let
  pkgs = import ./nixpkgs { }; system = "${system}";
  facts = builtins.toJSON (map (source: removeAttrs source [ "outPath" ] // { path = source.outPath; }) [ self.sourceInfo data ]
    ++ [ self.outPath (self.rev or null) (inputs.local.outPath or null) (inputs.local.lastModified or null) ]);
  failing = pkgs.runCommand "failing" { } "echo cannot link; exit 1";
in {
${outputs}
}; }`;
  machine.commit({ [join(folder, "flake.nix")]: flake, "notes.txt": "", ...nixpkgsFiles(join(folder, "nixpkgs")) });
  const locked = await machine.nix(["flake", "lock"], { cwd: join(machine.workspace, folder) });
  expect(locked.code, locked.stderr).toBe(0);
  const { args = [], cwd = machine.workspace } = (await arrange?.(machine.commit())) ?? {};
  return { args, cwd: join(cwd, folder) };
}

/** Looking for a fault's line asks Nix questions, which leave one empty derivation. */
const derivationsIn = ({ root }: Machine) =>
  readdirSync(`${root}/nix/store`).filter((name) => name.endsWith(".drv") && !name.endsWith("-nixgate-stand-in.drv"));

/** On Nix 2.8, a package's failed import lands on its attribute in parts, and on the `import` in the bare command. */
const hasLooseLine = ({ nixVersion }: Report, { rule, message }: Report["findings"][number]) =>
  nixVersion?.startsWith("2.8.") && rule === "build-failed" && /\nIt blocks packages\./.test(message);

/** All but the times, and the traces in logs. The second run finds built what the first one built. */
const gistOf = (report: Report) => ({
  findings: report.findings
    .map((finding) => JSON.stringify(hasLooseLine(report, finding) ? { ...finding, line: 0, column: 0 } : finding))
    .sort(),
  items: stageOf(report, "flake-check").items.map(({ name, status, derivation, note }) => ({
    name,
    status: status === "cached" ? "passed" : status,
    derivation,
    note,
  })),
});

async function compare(toolchain: Toolchain, situation: Situation, outputs: string, jobs: string) {
  const { args, cwd } = await repository(toolchain, situation, outputs);
  const [theirs, ours] = [new Machine({ toolchain }), new Machine({ toolchain })];
  const inputs = (workers: string) => ({ "flake-args": args.join(" "), "eval-jobs": workers });
  const [bare, parts] = await Promise.all([
    theirs.nix(["flake", "check", "--keep-going", "--no-update-lock-file", ...args], { cwd }),
    runStage(ours, inputs(jobs), { cwd }),
  ]);
  expect(parts.stderr).toContain("Checking in parts");
  expect(parts.code, bare.stderr + outputs).toBe(bare.code === 0 ? 0 : 1);
  expect(derivationsIn(ours), outputs).toEqual(derivationsIn(theirs));
  expect(parts.stdout + parts.stderr).not.toMatch(/nixgate-(?:wrapper|checked|output|news|stand-in)/);
  expect(readdirSync(ours.temp).filter((name) => name.startsWith("nixgate"))).toEqual([]);
  const whole = await runStage(theirs, inputs("1"), { cwd });
  expect(gistOf(parts.report), outputs).toEqual(gistOf(whole.report));
  return parts.report.findings.filter(({ advisory }) => !advisory);
}

/** NIXGATE_SEEDS=20 looks further. */
const seeds = Array.from({ length: Number(process.env.NIXGATE_SEEDS ?? 1) }, (_, seed) => seed);

describe.each(toolchains)("the parts give what the bare command gives, on Nix $version", (toolchain) => {
  const possible = Object.entries(situations).filter(([, { since = "2" }]) => toolchain.atLeast(since));

  describe.each(seeds)("seed %i", (round) => {
    const seed = 1000 * round + 100 * toolchains.indexOf(toolchain);

    test("with no fault", async () => {
      expect(await compare(toolchain, {}, await generateOutputs(seed, []), "auto")).toEqual([]);
    });

    // Between them, the situations have a fault in every kind of output.
    const all = possible.map(([name, situation], index) => ({ name, situation, index }));
    // Unless every Nix is asked for, the older ones take turns.
    const isOwn = ({ index }: { index: number }) =>
      usualToolchains.includes(toolchain) || index % 2 === toolchains.indexOf(toolchain);
    test.each(all.filter(isOwn))("with faults, in $name", async ({ situation, index }) => {
      const faulty = places.filter((_, at) => at === 0 || (at + round) % possible.length === index);
      const jobs = (index + round) % 2 === 0 ? "auto" : "3";
      expect(await compare(toolchain, situation, await generateOutputs(seed + index + 1, faulty), jobs)).not.toEqual(
        [],
      );
    });
  });
});

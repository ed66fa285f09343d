import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { flake } from "../../rig/flakes.js";
import { Machine } from "../../rig/machine.js";
import { newest } from "../../rig/toolchains.js";
import { expectMarked, runStage } from "./gate.js";
import { wrapNix } from "./spies.js";

test("Determinate Nix checks in parts when an input asks, on one core each, and names real paths", async () => {
  const files = {
    ...flake(`packages.\${system}.app = throw "The option \`a.b' in \`\${toString ./host.nix}' is wrong.";`),
    "host.nix": "{\n  a.b = 1;\n}\n",
  };
  const machine = new Machine().commit(files);
  // As its source has it: with lazy trees, a source's store path is random, and is in no store.
  wrapNix(
    machine,
    `if [ "$1" = --version ]; then echo 'nix (Determinate Nix 3.17.0) ${newest.version}'; exit; fi
    if [ "$2" = check ]; then echo "$*" >> ${machine.folder}/checks; fi
    if [[ $2 = check && $* != *"--option lazy-trees false"* ]]; then
      "$nix" "$@" 2>&1 | sed -E 's/[0-9a-z]{32}-source/${"r".repeat(32)}-source/g' >&2
      exit "\${PIPESTATUS[0]}"
    fi`,
  );
  const { report, stderr } = await runStage(machine, { build: "auto", "eval-jobs": "2" });
  expect(stderr).toContain("Checking in parts, with 2 workers.");
  expectMarked(report, files, ["host.nix:2 evaluation"]);
  expect(report.findings[0]?.message).not.toContain("unsure");
  for (const line of readFileSync(join(machine.folder, "checks"), "utf8").trim().split("\n"))
    expect(line).toContain("--option eval-cores 1");
});

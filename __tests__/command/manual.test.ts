import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { fleet } from "../plan/fleet.js";
import { project } from "../project.js";
import { actionFolder, Machine } from "../rig/machine.js";
import { node24 } from "../rig/toolchains.js";

// The page's lines for pre-commit, `nix run` and `npm install` are run in ../bin/.

const page = readFileSync(join(project, "docs/command.md"), "utf8");
const [, settings] = /^```toml\n(.*?)^```/ms.exec(page)!;
const faulty = "#!/bin/sh\necho $1\n";
const outputs = `checks.\${system}.unit = pkgs.runCommand "unit" { } "touch $out";
  formatter.\${system} = pkgs.writeShellScriptBin "tidy" "";`;

/** It has the page's nixgate.toml, a risk in its last commit, and a fault that is staged. */
function repository(): Machine {
  const files = { "nixgate.toml": settings!, "web1.nix": "{ }\n", "deploy.sh": "", plan: "#!/bin/sh\ntrue\n" };
  const machine = new Machine().commit({ ...fleet({ web1: "", db: "" }, outputs), ...files });
  machine.git(["switch", "--create", "topic"]);
  machine.commit(fleet({ web1: "firewall.enable = false;", db: "" }, outputs));
  machine.write({ "deploy.sh": faulty, "vendor/theirs.sh": faulty }).git(["add", "--all"]);
  return machine.write({ nixgate: `#!/bin/sh\nexec ${node24} ${actionFolder}/dist/nixgate.js "$@"\n` }, machine.bin);
}

/** Each command's exit status, the stages that get a row, and a piece of what it prints. */
const all = "install flake-check format shellcheck lint commands";
const expected: Record<string, [code: number, rows: string, printed: RegExp]> = {
  nixgate: [1, all, /^(?!.*(Settings|theirs)).*deploy.sh:2:6/s],
  "nixgate --fix": [0, all, /Fixed deploy.sh/],
  "nixgate plan": [0, "install", /1 risk on 1 of 2 hosts.*── plan/s],
  "nixgate .#web1 .#unit": [0, "install flake-check", /Anything but .#web1 and .#unit/],
  "nixgate web1.nix deploy.sh": [1, "install format shellcheck lint", /deploy.sh:2:6/],
  "nixgate --staged": [1, "shellcheck lint", /deploy.sh:2:6/],
  "nixgate --json": [1, "", /"note": "no scripts were given"/],
  "nixgate --verbose": [1, all, /Settings from nixgate.toml: build .*debug: /s],
  "nixgate ./plan": [0, "install format shellcheck lint", /1 shell file/],
  "nixgate init": [0, "", /workflows\/nixgate.yml/],
  "nixgate plan .#web1": [0, "install", /1 risk on 1 host/],
  "nixgate plan --base HEAD~1": [0, "install", /1 risk on 1 of 2 hosts/],
  "nixgate plan --fail-on-risks data,access": [0, "install plan", /no risk of the chosen kinds/],
  "nixgate plan --json": [0, "", /"kind": "exposure"/],
  "nixgate --plan": [1, all, /1 risk on 1 of 2 hosts/],
  "nixgate --shellcheck-severity error": [0, all, /nixgate passed/],
  "nixgate --exclude vendor/ --exclude '*.sh'": [0, all, /nixgate passed/],
  "nixgate --commands=": [1, all.replace(" commands", ""), /deploy.sh:2:6/],
  "nixgate --config none": [1, all.replace(" commands", ""), /vendor\/theirs.sh:2:6/],
  "nixgate --working-directory vendor": [1, all.replace(" commands", ""), /^vendor\/theirs.sh:2:6/],
  "nixgate --help": [0, "", /^(?!.*--nix-mirror).{0,200}nixgate plan /s],
  "nixgate --help-all": [0, "", /--nix-mirror URL/],
  "nixgate --staged --format": [1, "install format shellcheck lint", /tidy changed nothing/],
  "nixgate --staged --fix": [0, "shellcheck lint", /Fixed deploy.sh/],
  "exec nixgate --staged": [1, "shellcheck lint", /deploy.sh:2:6/],
};

test("these are the page's commands, and they have all its flags", () => {
  const shown = page.match(/(?<=`)(?:exec )?nixgate(?: [^`]*)?(?=`)/g);
  expect(new Set(shown)).toEqual(new Set(Object.keys(expected)));
  const run = Object.keys(expected).flatMap((line) => line.split(/[ =]/));
  expect(page.match(/(?<=[`[])--[\w-]+/g)!.filter((flag) => !run.includes(flag))).toEqual([]);
});

test.each(Object.entries(expected))("%s", async (line, [status, rows, printed]) => {
  const { code, stdout, stderr } = await repository().run(["sh", "-c", line]);
  expect([code, stdout.match(/(?<=^[✓✗-] )\S+/gm)?.join(" ") ?? ""], stdout + stderr).toEqual([status, rows]);
  expect(stdout + stderr).toMatch(printed);
});

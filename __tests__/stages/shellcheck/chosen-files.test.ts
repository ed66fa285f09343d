import { expect, test } from "vitest";
import { Machine } from "../../rig/machine.js";
import { flags, only } from "../../rig/reports.js";

test("a file that is checked alone gets the findings that a whole run gives it", async () => {
  const files = {
    "lib.nix": '{ pkgs }: { mkTool = text: pkgs.writeShellScript "a" "rm $2\\n${text}"; }',
    "host.nix": '{ pkgs }: (import ./lib.nix { inherit pkgs; }).mkTool "rm $1"',
    "app.nix": "{ pkgs }: pkgs.writeShellApplication { text = builtins.readFile ./app.sh; }",
    "app.sh": "cd /tmp\nrm $1\n",
    main: "#!/bin/bash\ngreeting=hi\n. ./greet.sh\n",
    "greet.sh": 'echo "$greeting" $1\n',
    "secret.nix": '{ password = "FILTERPASS"; passwordFile = ./password.txt; }',
    "start.nix": '{ preStart = "sed -i s,FILTERPASS,b, a"; }',
    "password.txt": "hunter2\n",
  };
  const machine = new Machine().commit(files);
  const stages = flags(only("shellcheck", "lint"));
  const whole = (await machine.gate(stages)).report.findings;
  for (const file of ["lib.nix", "host.nix", "app.sh", "greet.sh", "secret.nix"]) {
    const alone = (await machine.gate([...stages, file])).report.findings;
    expect(alone).not.toEqual([]);
    expect(alone).toEqual(whole.filter((finding) => finding.file === file));
  }
});

import { test } from "vitest";
import { expectMarks } from "./marks.js";

const bash = (text: string) => `#!/usr/bin/env bash\n${text}\n`;
const [sure, unsure] = ["«2164 cd /srv»\nls", "«?2164 cd /srv»\nls"];

test("a cd with no check is advisory where unseen code may turn on set -e, and fails elsewhere", async () => {
  const script = (text: string) => `{ pkgs, lib, my }: pkgs.writeShellScript "a" ''\n${text}\n''`;
  await expectMarks({
    "preamble.nix": script(`\${my.preamble}\n${unsure}\n«?2103 cd ..»`),
    "sum.nix": `{ pkgs, my }: pkgs.writeShellScript "a" (my.preamble + ''\n${unsure}\n'')`,
    "sources.nix": script(`source \${my.helpers}\n${unsure}`),
    "function.nix": script(`enter() {\n${unsure}\n}\n\${my.preamble}\nenter`),
    "marked.nix": `{ steps = /* bash */ ''\n${unsure}\n''; }`,
    "library.nix": `{ pkgs }: let
      helpers = pkgs.writeShellScript "a" ''\n${unsure}\n'';
      tool = pkgs.writeShellScript "b" ''\n${sure}\n'';
    in pkgs.runCommand "c" { } "source \${helpers}; \${tool}"`,
    "afterwards.nix": script(`${sure}\n\${my.epilogue}`),
    "values.nix": script(`\${lib.getExe pkgs.hello}\n\${my.program} \${my.flags}\n${sure}\n«2103 cd ..»`),
    "seen.nix": `let preamble = "umask 077"; in ${script(`\${preamble}\n${sure}`)}`,

    "joins.nix": `{ pkgs, lib, my }: let more = [ ./listed.sh ]; in {
      app = pkgs.writeShellApplication {
        name = "app";
        text = lib.concatMapStringsSep "\\n" builtins.readFile ([ ./part.sh ] ++ more);
      };
      tool = my.wrap ./handed.sh;
      all = map (name: builtins.readFile ./steps/\${name}) my.steps;
      home.file.a.source = lib.mkDefault ./copied.sh;
      start = "\${./started.sh}";
    }`,
    "part.sh": `${unsure}\n`,
    "listed.sh": bash(unsure),
    "handed.sh": bash(unsure),
    "steps/one.sh": bash(unsure),
    "copied.sh": bash(sure),
    "started.sh": bash(sure),

    "strict.sh": bash("set -euo pipefail\nsource ./for-strict.sh"),
    "for-strict.sh": bash(unsure),
    "lax.sh": bash(`source ./for-lax.sh\n${sure}`),
    "for-lax.sh": bash(sure),
    "far.sh": bash(`${sure}\nsource /etc/app/common\n${unsure}`),
    "evals.sh": bash(`eval "$(app options)"\n${unsure}`),
    "a.bats": '#!/usr/bin/env bats\n@test "a" {\n  cd /srv\n  ls\n}\n',
  });
});

import { chmodSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Machine } from "../../rig/machine.js";
import { places } from "../../rig/reports.js";
import { usualToolchains } from "../../rig/toolchains.js";
import { expectMarks, shellcheckOnly } from "./marks.js";

const bash = (text: string) => `#!/usr/bin/env bash\n${text}\n`;

test("a file that is there only at run time is no finding", async () => {
  await expectMarks({
    ".gitignore": "*.local.sh\n",
    "a.sh": bash('. /etc/os-release\n. "$HOME/.env"\n. "$1"\n. venv/bin/activate\necho "«?2154 $theirs»" «2086 $2»'),
    "ignored.sh": bash(". ./my.local.sh"),
    "tested.sh": bash("if [ -f ./extra.sh ]; then . ./extra.sh; fi"),
    "made.sh": bash("configure >./settings.sh\n. ./settings.sh"),
    "moved.sh": bash("cd /opt || exit\n. ./env.sh"),
    "lost.sh": bash('. «1091 ./renamed.sh»\n. «1091 "$(dirname "$0")/lib/gone.sh"»'),
    "a.nix": `{ pkgs }: pkgs.writeShellScript "a" ''\n  . /run/a.env\n  . ~/b.sh\n  echo "$theirs" «2086 $1»\n''`,
  });
});

test("a sourced file needs no shebang, and shares its variables", async () => {
  await expectMarks({
    "main.sh": bash('. ./lib.sh\ngiven=1\ngreet you\necho "$greeting"\n«2034 forgotten»=1'),
    "lib.sh": 'greeting=hi\n«?2034 spare»=1\ngreet() {\n  local «2034 idle»\n  echo "$given" «2086 $1»\n}\n',
    "default.nix": `{ makeSetupHook, stdenv, writeShellScript }: [
      (makeSetupHook { name = "a"; } ./stamp.sh)
      (stdenv.mkDerivation { setupHook = ./nix/env.sh; builder = ./build.sh; flavour = "a"; })
    ]`,
    "stamp.sh": 'dontStrip=1\nstamp() { touch "$out/$stampName"; echo «2086 $1»; }\n',
    "nix/env.sh": bash('local before="$hostOffset"\necho "$before"'),
    "build.sh": bash('echo "$flavour" >"$out"'),
    "config/zsh/aliases.sh": "for f (*) print ${(U)f}\n",
    "unknown.sh": "«?2148 »echo «2086 $1»\n",
  });
});

test("an executable needs one, unless a Nix function gets it or its folder is read", async () => {
  const scripts = {
    "run.sh": "echo\n",
    "linked.sh": "echo\n",
    "given.sh": "echo\n",
    "bar/a.sh": 'echo "$theme"\n',
    "all/a.sh": "echo\n",
    "package/a.sh": "echo\n",
    "helpers.sh": "greet() {\n  echo\n}\n",
  };
  const machine = new Machine().write({
    ...scripts,
    "a.nix": `{ wrap, name }: {
      path = ./linked.sh;
      given = wrap ./given.sh;
      all = wrap ".sh" ./all;
      package = import ./package;
      text = "theme=dark\\n" + builtins.readFile ./bar/\${name};
    }`,
  });
  for (const file of Object.keys(scripts)) chmodSync(join(machine.workspace, file), 0o755);
  const { code, report } = await machine.commit().gate(shellcheckOnly);
  expect([code, places(report)]).toEqual([1, ["linked.sh:1:1 SC2148", "package/a.sh:1:1 SC2148", "run.sh:1:1 SC2148"]]);
});

test("a file inherits what another exports, and .envrc is bash under any shebang of sh", async () => {
  await expectMarks({
    "plugin.zsh": "export short_name=g\n",
    "complete.sh": bash('complete -F f "$short_name" "«2154 $long_name»"'),
    ".envrc": "#!/bin/sh\n[[ -d a ]] && use «2086 $1»\n",
  });
});

test.each(usualToolchains)("a function that a trap calls is not dead code, beside Nix $version", async (toolchain) => {
  const text =
    "tidy() { remove; }\nremove() { rm a; }\nstep() { :; }\ntrap tidy EXIT\nretry 3 step\nexit 0\n«2317 echo never»";
  await expectMarks({ "a.sh": bash(text), "a.nix": `{ pkgs }: pkgs.writeShellScript "a" ''\n${text}\n''` }, [], {
    toolchain,
  });
});

test("one test of bats does not change the variables of the next", async () => {
  await expectMarks({
    "a.bats": '#!/usr/bin/env bats\n@test a {\n  v=(1)\n  echo "${v[0]}"\n}\n@test b {\n  «?2178 v»=1\n}\n',
  });
});

test("a variable that a wrapper sets is assigned, and one may be after eval or a computed name", async () => {
  await expectMarks({
    "eval.sh": bash('eval "$(probe)"\necho "«?2154 $width»"'),
    "ask.sh": bash('ask() { read -r "$1"; }\nask choice\necho "«?2154 $choice»"'),
    "numbered.sh": bash('export slot"$1"=a\necho "«?2154 $slot1»"'),
    "prompt.sh": bash('read -rp "$1" choice\necho "$choice" "«2154 $chioce»"'),
    "a.nix": `{ writers }: writers.writeBash "a" { makeWrapperArgs = [ "--set" "zone" "b" ]; } ''
      echo "$zone" "«2154 $other»"
    ''`,
  });
});

test("a script has $out if a derivation runs it, also by a name", async () => {
  await expectMarks({
    "a.nix": `{ pkgs }: let
      render = pkgs.writeShellScript "a" ''date > "$out"'';
      stray = pkgs.writeShellScript "b" ''date > "«2154 $out»"'';
    in derivation { builder = pkgs.bash; args = [ "\${render}" ]; other = stray; }`,
  });
});

test("a variable that a trap, a wrapper in another file or allexport takes care of is no finding", async () => {
  await expectMarks({
    "trap.sh": bash(`trap 'status=$?; echo "$status"' EXIT`),
    "wrapped.sh": bash('model_dir="/$MODEL_DIR"\necho "$model_dir"'),
    "default.nix": '{ postInstall = "wrapProgram a --set MODEL_DIR b"; }',
    "copied.sh": bash('runner_name=$(basename "$RUNNER_NAME")\necho "$runner_name"'),
    "exports.sh": bash("set -a\ncolour=red\nexec paint"),
  });
});

test("variables that look like a script's inputs are advisory, and slips fail", async () => {
  await expectMarks({
    "several.sh": bash('notify "«?2154 $topic»" "«?2154 $title»"'),
    "slip.sh": bash('target=a\nnotify "«2154 $lonely»" "«2154 $tagret»" "$target"'),
    "said.sh": bash('# The caller sets $sender.\necho "«?2154 $sender»"'),
    "disabled.sh": bash('# port=80 is $port\necho "«2154 $port»"'),
    "one.sh": bash('echo "«?2154 $nick»"'),
    "two.sh": bash('echo "«?2154 $nick»"'),
    declared: '#!/usr/bin/env sbash\necho "«2154 $first»" "«2154 $second»"\n',
    "a.nix": `{ pkgs, revision }: {
      greet = pkgs.writeShellScript "a" ''echo "«?2154 $channel»" "«?2154 $room»" "«2154 $revision»"'';
      systemd.services.a.serviceConfig.ExecStart = pkgs.writeShellScript "b" ''echo "«2154 $folder»"'';
      systemd.services.b.script = ''echo "«2154 $east»" "«2154 $north»"'';
      strict = pkgs.writeShellApplication { text = ''echo "«2154 $up»" "«2154 $down»"''; };
    }`,
  });
});

test("a setup hook and a builder that sources stdenv stop at a failed cd by themselves", async () => {
  await expectMarks({
    "a.nix": `{ makeSetupHook, replaceVars, writeShellScript }: [
      (makeSetupHook { substitutions.tool = ./tool.sh; } ./hook.sh)
      { builder = ./builder.sh; }
      (makeSetupHook { } (replaceVars ./filled.sh { }))
      (makeSetupHook { } (writeShellScript "a" ''cd "$out"; ls''))
    ]`,
    "hook.sh": 'enter() {\n  cd "$1"\n  ls\n}\n',
    "filled.sh": 'cd "$1"\nls\n',
    "builder.sh": 'source "$stdenv/setup"\ncd "$1"\nls\n',
    "tool.sh": bash('«2164 cd "$1"»\nls'),
  });
});

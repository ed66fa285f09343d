import { createHash } from "node:crypto";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { Machine } from "../../rig/machine.js";
import { flags, only, places, stageOf } from "../../rig/reports.js";
import { check, expectMarks } from "./marks.js";

const noise = Buffer.concat(Array.from({ length: 20 }, (_, n) => createHash("sha256").update(`${n}`).digest()));
const gitCrypt = Buffer.concat([Buffer.from("\0GITCRYPT\0"), noise]);

test("what is not shell or Nix under such a name is listed as not checked, and fails nothing", async () => {
  const files = {
    "age.nix": "-----BEGIN AGE ENCRYPTED FILE-----\nYWdl\n-----END AGE ENCRYPTED FILE-----\n",
    "archive.sh": gzipSync(noise),
    "coloured.sh": "\x1b[1mf\x1b[0m() {\n",
    "crypt.nix": gitCrypt,
    "crypt.sh": gitCrypt,
    "erb.sh": "#!/bin/sh\nunset <%= names.join(' ') %>\n",
    "large.sh": "version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 1\n",
    "prompt.sh": "for f (*) print ${(U)f}\n",
    "random.nix": noise,
    "setup.sh.j2": '#!/bin/sh\n[ "{{ role }}" = web ]\n',
    "sops.sh": '{\n\t"data": "ENC[AES256_GCM,data:YQ==,type:str]"\n}\n',
    "home.nix": `{ pkgs }: {
      programs.zsh.initContent = builtins.readFile ./prompt.sh;
      secret = pkgs.writeShellScript "a" (builtins.readFile ./crypt.sh);
    }`,
  };
  const { code, report } = await new Machine().commit(files).gate(flags(only("shellcheck", "lint")));
  const notes = stageOf(report, "shellcheck").items.map(({ name, note }) => `${name} ${note?.split(": ")[1]}`);
  expect([code, ...notes.sort()]).toEqual([
    0,
    "age.nix:1 it is encrypted",
    "archive.sh:1 it is binary",
    "coloured.sh:1 it is a terminal's coloured output",
    "crypt.nix:1 it is encrypted",
    "crypt.sh:1 it is encrypted",
    "erb.sh:1 it is a template for another tool",
    "large.sh:1 it is a Git LFS pointer",
    "prompt.sh:1 only zsh or fish reads it",
    "random.nix:1 it is binary",
    "setup.sh.j2:1 it is a template for another tool",
    "sops.sh:1 it is encrypted",
  ]);
});

test("text in an old code page, with escapes, with a stray NUL or with Go's braces is still checked", async () => {
  const { report } = await check({
    "braces.sh": "#!/bin/sh\ndocker inspect -f '{{ .Id }}' $1\n",
    "colours.bash": 'echo "\x1b[1m\x1b[31m\x01\x02" $1\n',
    "latin.bash": Buffer.from(`# ${"é".repeat(40)}\necho $1\n`, "latin1"),
    "nul.nix": "{ a = \0 1; }",
  });
  expect(report.findings.map(({ file, rule }) => `${file} ${rule}`)).toEqual([
    "braces.sh SC2086",
    "colours.bash SC2086",
    "latin.bash SC2086",
    "nul.nix nix-syntax",
  ]);
});

test("a script that reads data from below its own end is checked up to there", async () => {
  const head = '#!/bin/sh\nif [ -z "$1" ]; then\nexit 2\nfi\ntail -n +7 "$0" | tar -xzC $1\nexit\n';
  const { report } = await check({ "installer.sh": Buffer.concat([Buffer.from(head), gzipSync(noise)]) });
  expect(places(report)).toEqual(["installer.sh:5:28 SC2086"]);
  await expectMarks({
    scheme: '#!/bin/sh\nexec guile -s "$0" «2086 $1»\n!#\n(display (+ 1 2))\n',
    "table.sh": 'sed 1,2d "$0" | grep «2086 $1»\nexit\nsmile :)\n',
    "a.nix": '{ pkgs }: pkgs.writeShellScript "a" (builtins.readFile ./table.sh)',
  });
});

test("notes below a script's end are not checked, but commands there and after what only looks like an end are", async () => {
  const notes = "Run this after the backup (never before).\nIt needs the second disk.\n";
  await expectMarks({
    "notes.sh": `#!/bin/sh\nrm «2086 $1»\nexit 0\n\n${notes}`,
    "dead.sh": "#!/bin/sh\nexit 0\n«2317 sync»\n",
    "name.sh": '#!/bin/sh\nexit_code=$#\nstatus «2086 $1» "$exit_code"\n',
    "log.sh": "#!/bin/bash\nexec &>log\nstatus «2086 $1»\n",
    "either.sh": "#!/bin/sh\nmount /a ||\nexit 1\nstatus «2086 $1»\n",
  });
});

test("a message names ash where ShellCheck checks it as dash", async () => {
  const { report } = await check({ "a.sh": "#!/bin/ash\ntouch /{a,b}\n" });
  expect(report.findings.map(({ message }) => message)).toEqual(["In ash, brace expansion is not supported."]);
});

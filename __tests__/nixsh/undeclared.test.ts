import { mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as fc from "fast-check";
import { describe, expect, inject, test } from "vitest";
import { parseNix } from "../../src/nix/syntax/parse.js";
import { undeclaredReads } from "../../src/nixsh/undeclared.js";

const inSbash = (body: string) => undeclaredReads(`#!/usr/bin/env -S sbash GIVEN\n${body}\n`).map(({ name }) => name);

function inNixsh(text: string, files: Record<string, string> = {}) {
  const folder = mkdtempSync(join(inject("runFolder"), "undeclared-"));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  const { root } = parseNix(text, ["nixsh"]).tree!;
  return undeclaredReads(text, { root, file: join(folder, "main.nixsh") }).map(({ start, end }) =>
    text.slice(start, end),
  );
}

describe("sbash", () => {
  test.each([
    "echo $A",
    'echo "${A}" $GIVEN',
    "echo ${#A}",
    "echo ${A%.txt}",
    "echo ${A:?is needed}",
    "echo ${B:-$A}",
    "echo ${A[0]}",
    'x="$(cat "$A")"',
    "x=`echo $A`",
    "cat <<EOF\nit's $A\nEOF",
    "cat <<-EOF\n\t$(date)\n\tEOF\necho $A",
    "echo $((A + 16#ff + 0x1f))",
    "export A; echo $A",
    "read -p A -r x; echo $A $x",
    "case $1 in a) echo $A;; (b|c) :;; esac",
    'x=$(case $1 in a) echo 1;; esac); echo "$A"',
    "[[ $1 =~ ^(a|#b)$ && -n $A ]]",
    "echo a#$A # $B",
    "echo $A; source ./env; echo $B",
    "echo A=1; echo > $A",
    "echo ${A:-default}; echo $A",
    "x=(a # it's\n$A)",
    "printf %s -v A; printf -- -vA; echo $A",
    "read -pA -rd A x; echo $A",
  ])("reports A in %j", (body) => expect(inSbash(body)).toEqual(["A"]));

  test.each([
    "echo $1 $@ $? $$ $# ${10} ${!#} $$A",
    "echo $PWD $RANDOM $BASH_SOURCE ${PIPESTATUS[0]} $UID $PATH $SHELL $LINENO $IFS $_",
    "A=1; B+=2; C[0]=3; D=(1 2); echo $A $B $C $D",
    "f() { echo $A; }; A=1 f",
    "function f { local A B=1; declare -a C; echo $A $B $C; }",
    "if true; then export A=1; readonly B=2; fi; echo $A $B",
    "while IFS= read -r -d '' A B; do echo $A $B; done; read -ra C; echo $C",
    "for A in 1; do echo $A; done; for B do C=1; done; select D in 1; do echo $B $C $D; done",
    "for ((i = 0; i < 3; i++)); do echo $i; done; ((++j, k += 2)); let m=1; echo $j $k $m",
    "while getopts ab: A; do echo $A $OPTARG; done",
    "mapfile -t A < f; readarray -d , B; printf -v C %s 1; wait -n -p D; echo $A $B $C $D",
    "printf -vA %s x; read -raB; read -pin C; wait -npD; mapfile -d, -- E; echo $A $B $C $D $E",
    "time -p A=1; time -- B=1; if ! time -p read C; then getopts -- x D; fi; echo $A $B $C $D",
    "coproc A { cat; }; exec {fd}> f; echo $A $A_PID $fd",
    "echo ${A:-x} ${B-x} ${C:=x} $C ${D:+$D} ${!BASH@} ${!E*}",
    'if [ -n "${A:-}" ]; then echo $A; fi',
    "echo '$A' \\$B \"\\$C\" $'$D\\'$E'",
    "cat <<'EOF' <<\\END\n$A\nEOF\n$B\nEND",
    "awk '{ print $NF }'; jq --arg a 1 '$a'",
    ". ./env; echo $A",
    'f() { echo $A; }\neval "$(ssh-agent)"; f',
    "export $(cat .env); echo $A",
    'read -r "$1"; echo $A',
    "declare -n r=A; r=1; echo $A",
    "declare -A m; echo $((m[key])) $(( $(wc -l < f) + 1 ))",
    "trap 'A=1; read -r B' ERR; trap \"C=$?\" INT; echo $A $B $C",
    "trap '. ./env' USR1; echo $A",
    "case $1 in a) A=1;; esac; ( B=1 ); echo $A $B",
  ])("reports nothing in %j", (body) => expect(inSbash(body)).toEqual([]));

  test("any text gives reads that lie on their names", async () => {
    const tokens = [..."'\"`$(){}[]<>|&;#\\\n =", "$(", "${", "((", "<<", "[[ ", "case a in ", "esac", "A", "$B"];
    const property = fc.property(fc.array(fc.constantFrom(...tokens), { maxLength: 40, size: "max" }), (parts) => {
      const text = parts.join("");
      for (const { name, start, end } of undeclaredReads(text)) expect(text.slice(start, end)).toContain(name);
    });
    await fc.assert(property, { seed: 4, numRuns: 2000 });
  });
});

describe("nixsh", () => {
  test("gives each read's place in the Nix source", () => {
    const text = "{ PATH, A, B ? 1 }:\r\nlet C = 1; in ''\r\n  echo 😀 $A $B ${A} $C ''${D} $E${A}\r\n''";
    expect(inNixsh(text)).toEqual(["$C", "''${D}"]);
  });

  test("follows let names, conditions and sums", () => {
    const text = `{ A }: let set = "B=1"; use = "echo $B $C"; in ''
      \${set}
      \${use}
      \${use}
      \${if A == "" then "echo $D" else nixsh.lib.optionalString true "echo $E"}
    '' + "echo $F"`;
    expect(inNixsh(text)).toEqual(["$C", "$D", "$E", "$F"]);
  });

  test("knows what an import sets, and leaves its reads to it", () => {
    const text = "{ }: ''\n  ${import ./two.nixsh { }}\n  ${./two.nixsh}\n  ${nixsh.pkgs.hello}/bin/hello $A $B\n''";
    expect(
      inNixsh(text, { "two.nixsh": "{ }: ''\n  A=$C\n  ${import ./other.nix}\n''", "other.nix": '"true"' }),
    ).toEqual(["$B"]);
  });

  test.each([
    ["an import that is missing", "{ }: ''\n  ${import ./none.nixsh { }}\n  echo $A\n''"],
    ["code that Nix generates", "{ }: ''\n  ${nixsh.lib.toShellVars { A = 1; }}\n  echo $A\n''"],
    ["a name that refers to itself", "{ }: let a = \"${a}\"; in ''\n  ${a}\n  echo $A\n''"],
    ["another interpreter", "#!/usr/bin/env -S nixsh perl\n{ }: ''print $a''"],
    ["a string that is not the script", "{ }: let p = nixsh.cpp.compile ''$A''; in ''${p}''"],
    ["a file that is no script", "''echo $A''"],
  ])("reports nothing for %s", (_, text) => expect(inNixsh(text)).toEqual([]));
});

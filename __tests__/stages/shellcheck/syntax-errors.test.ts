import { expect, test } from "vitest";
import { stageOf } from "../../rig/reports.js";
import { toolchains } from "../../rig/toolchains.js";
import { check } from "./marks.js";

const errors = {
  "another-line": "export A=${a}\n${lines}\nif [ ! command -v b >/dev/null && -d c ]; then echo; fi\n${lines}",
  "missing-fi": '${lines}\nif true; then\n  echo ${a} "${a}"\n  ${a} --flag\n',
  "missing-bracket": "if [ -f ${a} ; then\n  echo\nfi",
  "beside-a-name": "if [[ -e key-${a}.pem; then\n  echo\nfi",
  "open-quote": '${lines}\necho "hello ${a}\necho bye',
  "stray-fi": "echo ${a}\nfi\n${lines}",
  parentheses: "${lines}\necho call(me)",
  "here-document": "if true; then\n  cat <<EOF\n  ${a}\n  EOF\nfi",
  "beside-conditions": 'if true; then\n${lib.optionalString a "echo 1"}\n${lib.optionalString a "echo 2"}\necho 3',
  "in-a-condition": '${lib.optionalString a "echo 1"}\n${lib.optionalString a "while true; do\\n echo"}\n',
  "beside-a-number": "for n in 1 2; do\n  sleep ${toString a}\n",
};
const doubtful = {
  "may-close": "if true; then\n  echo\n${lines}",
  "may-open": "${lines}\n  echo\nfi",
  "may-be-a-loop": "for ${a}; do\n  echo\ndone\n${lines}\ndone",
  "may-be-a-test": "[ -n b ${a} && echo",
};
const fine = {
  "filled-in": 'seq 3 ${lib.optionalString a "| while read -r _; do"}\necho\n${lib.optionalString a "done"}',
  "split-if": '${lib.optionalString a "if true; then"}\necho\n${lib.optionalString a "fi"}',
};
const partly = {
  exclusive: 'if true; then\necho\n${lib.optionalString a "fi"}\n${lib.optionalString (!a) "else echo; fi"}',
};

test("a syntax error fails the job unless an interpolation could cause it, and then it is a notice", async () => {
  const files = Object.entries({ ...errors, ...doubtful, ...fine, ...partly }).map(([name, text]) => [
    `${name}.nix`,
    `{ pkgs, lib, a, lines }:\npkgs.writeShellScript "a" ''\n${text}\n''`,
  ]);
  for (const toolchain of toolchains) {
    const { report } = await check(Object.fromEntries(files), [], { toolchain });
    const filesWith = (wanted: (finding: (typeof report.findings)[number]) => unknown) =>
      [...new Set(report.findings.filter(wanted).map(({ file }) => file?.replace(".nix", "")))].sort();
    expect(filesWith(({ advisory }) => !advisory)).toEqual(Object.keys(errors).sort());
    const syntaxErrors = report.findings.filter(({ rule, level }) => rule.startsWith("SC10") && level === "error");
    expect(syntaxErrors.map(({ file }) => file?.replace(".nix", "")).sort()).toEqual(Object.keys(errors).sort());
    expect(filesWith(({ rule, line }) => rule === "shellcheck-not-checked" && line === 2)).toEqual(
      Object.keys({ ...doubtful, ...partly }).sort(),
    );
  }
});

test("a script that could not be checked passes with a notice, which a comment silences", async () => {
  const script = 'pkgs.writeShellScript "a" "if true; then echo; ${end}"';
  const { code, report } = await check({
    "a.nix": `{ pkgs, end }: ${script}`,
    "b.nix": `{ pkgs, end }:\n# shellcheck disable=all\n${script}`,
  });
  expect(code).toBe(0);
  expect(report.findings).toMatchObject([{ file: "a.nix", line: 1, column: 16, level: "notice", advisory: true }]);
  expect(stageOf(report, "shellcheck")).toMatchObject({
    note: "1 script in Nix, 1 not checked",
    items: [{ name: "a.nix:1:16", status: "skipped" }],
  });
});

test("a phase outside any known builder has a syntax error only if it is shell", async () => {
  const { report } = await check({
    "shell.nix": "{ installPhase = ''\n  mkdir -p $out\n  if [ -d a ]; then\n    cp -r a $out\n''; }",
    "words.nix": '{ installPhase = "The second step (of three)"; }',
  });
  expect(report.findings.filter(({ rule }) => rule === "SC1046")).toMatchObject([{ file: "shell.nix" }]);
  expect(report.findings.filter(({ file }) => file === "words.nix")).toMatchObject([{ advisory: true }]);
});

test("a backslash at the end of a string is no syntax error", async () => {
  const { report } = await check({ "a.nix": `{ pkgs }: pkgs.writeShellScript "a" ''\n  rm $1 \\\n    -f \\''` });
  expect(report.findings.map(({ rule, line }) => [rule, line])).toEqual([["SC2086", 2]]);
});

test("a marked string that does not parse fails, unless it has lines of another language", async () => {
  const { report } = await check({
    "grub.nix": "/* bash */ ''\n  if [ -n a ]; then\n    source ($disk)/a.cfg\n    set default=0\n  fi\n''",
    "broken.nix": `/* bash */ ''echo "a''`,
  });
  const failing = new Set(report.findings.flatMap(({ file, advisory }) => (advisory ? [] : file)));
  expect([...failing]).toEqual(["broken.nix"]);
  expect(report.findings.at(-1)).toMatchObject({ file: "grub.nix", rule: "shellcheck-not-checked" });
});

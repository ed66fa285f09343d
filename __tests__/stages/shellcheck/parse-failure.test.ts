import { expect, test } from "vitest";
import { toolchains } from "../../rig/toolchains.js";
import { check } from "./marks.js";

/** A script's lines from line 2 on, and where its findings are. */
const mistakes: Record<string, [text: string, ...places: string[]]> = {
  "space.sh": ["if [ -f x]; then\n  echo\nfi", "2 SC1020"],
  "bracket.sh": ["if [ -f x ; then\n  echo\nfi", "2 SC1072"],
  "fi.sh": ["if true; then\n  echo", "2 SC1046"],
  "done.sh": ["while true; do\n  echo", "2 SC1061"],
  "quote.sh": ['echo\necho "a', "3 SC1073"],
  "quotes.sh": ['echo "a\necho "b"', "2 SC1078"],
  "arm.sh": ["case $1 in\n  a) echo\n  b) echo ;;\nesac", "4 SC1074"],
  "here.sh": ["cat <<EOF\n  a\n  EOF", "4 SC1039"],
  "parentheses.sh": ["echo call(me)", "2 SC1036"],
  "stray.sh": ["echo\nfi", "3 SC1089"],
  "two.sh": ["if true; then; echo; fi\n[ -f x]", "2 SC1051", "3 SC1020"],
};

test.each(toolchains)("one syntax mistake is one error, with the ShellCheck of Nix $version", async (toolchain) => {
  const files = Object.entries(mistakes).map(([file, [text]]) => [file, `#!/bin/bash\n${text}\necho end\n`]);
  const inNix = `{ pkgs, a }: pkgs.writeShellScript "a" ''\n  if [ -f "\${a}"]; then echo; fi\n''`;
  const { report } = await check({ ...Object.fromEntries(files), "a.nix": inNix }, [], { toolchain });
  const found = report.findings.map(({ file, line, rule, level }) => `${file} ${line} ${rule} ${level}`);
  const expected = Object.entries(mistakes).flatMap(([file, [, ...places]]) => places.map((at) => `${file} ${at}`));
  expect(found.sort()).toEqual([...expected, "a.nix 2 SC1020"].map((place) => `${place} error`).sort());
  const messageIn = (file: string) => report.findings.find((finding) => finding.file === file)?.message;
  expect(messageIn("space.sh")).toBe("You need a space before the ].");
  expect(messageIn("quote.sh")).toBe(
    "Couldn't parse this double quoted string.\nExpected end of double quoted string.",
  );
});

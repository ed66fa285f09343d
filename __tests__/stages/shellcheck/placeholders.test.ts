import { expect, test } from "vitest";
import { check, expectMarks } from "./marks.js";

const bash = (text: string) => `#!/usr/bin/env bash\n${text}\n`;

test("a placeholder that is filled in is a value", async () => {
  await expectMarks({
    "default.nix": `{ replaceVars, salt, arms }: replaceVars ./bin/tool.sh {
        retries = "3"; inherit salt arms; with-docs = "1"; prelude = "";
      }`,
    "bin/tool.sh": bash(`. "$(dirname "$0")/near.sh"
if [ @retries@ -gt 1 ] && [ -n "@with-docs@" ] && (( @retries@ )); then echo «2086 $1»; fi
for step in @retries@; do FLAGS_@salt@+="$step"; done
case "$1" in
  a) echo "$near" "«2154 $nowhere»" ;;
esac`),
    "bin/near.sh": "export near=1\n",
    "lines.bash": '@prelude@\ncase "$1" in\n  @arms@\n  *) echo "«?2154 $theirs»" ;;\nesac\n',
    "configured.sh.in": bash('[ "@HAVE_ACL@" = yes ] && echo «2086 $1»'),
    "hook.sh": bash("[[ @SHELL_NAME@ == zsh ]] && echo"),
    "main.rs": 'let hook = HOOK.replace("@SHELL_NAME@", shell);',
    "forgotten.sh": bash("[ «2170 @limit@» «2050 -gt» 1 ]"),
    "sed.sh": bash('old=a\nsed "s@$old@salt@" "${@}"'),
  });
});

test("a message shows the placeholder as it is written, and a syntax error beside one is a finding", async () => {
  const { report } = await check({
    "a.nix": '{ name = "a"; }',
    "a.sh": bash('function @name@ { echo "$1"; }\n@name@'),
    "b.sh": bash("if @name@; then echo"),
  });
  expect(report.findings.map(({ message }) => message).join()).toContain('Use @name@ "$@"');
  expect(report.findings).toContainEqual(expect.objectContaining({ file: "b.sh", rule: "SC1046", level: "error" }));
});

test("the sh of a placeholder for bash is bash", async () => {
  await expectMarks({
    "a.sh": "#! @bash@/bin/sh -e\n[[ -d a ]] && rm «2086 $1»\n",
    "b.sh": "#!/bin/sh\n«3010 [[ -d a ]]»\n",
  });
});

test("a file among templates is one if it has another tool's marks, even in quotes", async () => {
  const { report } = await check({
    "templates/colours.sh": '#!/bin/sh\naccent="{{ accent }}"\n',
    "templates/list.sh": '#!/bin/sh\ndocker ps --format "{{ .Names }}" $1\n',
  });
  expect(report.findings.map(({ file, rule }) => `${file} ${rule}`)).toEqual([
    "templates/colours.sh shellcheck-not-checked",
    "templates/list.sh SC2086",
  ]);
});

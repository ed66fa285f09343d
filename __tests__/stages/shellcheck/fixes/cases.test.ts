import { expect, test } from "vitest";
import type { Report } from "../../../../src/report/report.js";
import { toolchains, usualToolchains } from "../../../rig/toolchains.js";
import { check, shellcheckOnly } from "../marks.js";

/** `«a|b»` is text that `--fix` turns from `a` into `b`, and `«a»` is `a`, which it quotes. All else stays. */
const change = /«([^|»]*)(?:\|([^»]*))?»/g;
const before = (text: string) => text.replace(change, "$1");
const after = (text: string) => text.replace(change, (_, old, fixed) => fixed ?? `"${old}"`);
const exit = "«| || exit»";

async function expectFixes(marked: Record<string, string>, toolchain = toolchains.at(-1)): Promise<Report> {
  const each = (form: (text: string, file: string) => string) =>
    Object.fromEntries(Object.entries(marked).map(([file, text]) => [file, form(text, file)]));
  const { machine, report } = await check(each(before), [], { toolchain });
  await machine.gate([...shellcheckOnly, "--fix"]);
  expect(each((_, file) => machine.read(file))).toEqual(each(after));
  return report;
}

const scripts = (texts: string[]) =>
  Object.fromEntries(texts.map((text, index) => [`${index}.sh`, `#!/bin/bash\n${text}\n`]));

/** The files in which no fix was withheld, and which therefore prove nothing. */
const withoutAdvice = (files: Record<string, string>, { findings }: Report) =>
  Object.keys(files).flatMap((file) =>
    findings.some((own) => own.file === file && /\nNo automatic fix: .+\. \S/.test(own.message)) ? [] : files[file],
  );

test.each(usualToolchains)("harmless fixes are made, beside Nix $version", async (toolchain) => {
  const harmless = [
    "echo «$1»; cp «$1» «$2»",
    "file=$1; tool «$file»",
    "touch «$1» $2",
    'n=$(mktemp); logger "disk «"|»$n«"|» ready" "at «"|»$n«|"» «|"»$n«"|»/a" "a«"|»$n«|"»"b" "cost $"«$n»',
    "old=$IFS; IFS=$'\\n'; ls «$1»; IFS=$old",
    "ls «${XDG_CONFIG_HOME:-$HOME/.config}»/app",
    "tool «$HOME»/notes --key=«$1» >«$2»",
    "work=$(mktemp -d); tool «$work»",
    'here=$(cd "$(dirname "$0")" && pwd); tool «$here»',
    "n=$(count); [ «$n» -gt 1 ] && ls «$n»/x",
    "for f in ./*.txt; do tool «$f»; done",
    "while read -r name; do tool «$name»; done",
    'f() { tool «$1»; }; f one; f "$HOME"',
    'if [ -z "$1" ]; then\n  exit 2\nfi\nrm «$1»',
    "options_file=$1; tool «$options_file»",
    `cd «$1»${exit}\nif true; then pushd a >/dev/null${exit}; fi\nls`,
    'echo "«`|$(»date«`|)»"',
    'a=(«1=v»); echo $((«(|»1 + 2«)|»)) "${a[@]}"',
    '[ "«x|»$1" = "«x|»y" ] && echo "${1#«$PWD»}"',
  ];
  await expectFixes(scripts(harmless), toolchain);
});

test.each(usualToolchains)("the others are withheld, with advice, beside Nix $version", async (toolchain) => {
  const files = scripts([
    'v=""; ls $v',
    'if [ -n "$1" ]; then v=sub; fi; ls $v',
    'v="a b"; ls $v',
    "v='*.o'; rm $v",
    "v=$1; v=$v,$2; ls $v",
    "ls $EXTRA_ARGS; ls $CFLAGS; rm $files",
    "v=$(pgrep x); kill $v",
    "v=$(pkg-config --cflags a); cc $v/sub",
    "for v in $(modinfo -F firmware x); do cp firmware/$v .; done",
    "v=$(df); echo $v | cut -d ' ' -f 2",
    "nixos-rebuild switch $1",
    "sudo $EDITOR notes",
    'ls ${1:-} "${2:-}"',
    "ls $*",
    "f() { ls $1; }; f 'a b'",
    "f() { ls $2; }; f a",
    "f() ( ls $1 ); f 'a b'",
    "f() { ls $1; }; f a; trap 'f \"a b\"' EXIT",
    "[ $# = 1 ] && echo one; ls $1",
    "# Usage: list [folder]\nls $1",
    "IFS=:; ls $1",
    `IFS="'"; ls $1`,
    "between=:; IFS=$between; ls $1",
    "ls $dir\\\n_TWO",
    "[ -n $1 ] && echo set",
    "[ -e $1 ] && echo there",
    "v=$1; for w in $v; do :; done; ls $v",
    'v="*/"; echo "${1##$v}"',
    "[ -d a ] && cd a\nls",
    "cd a 2>/dev/null\nls",
    'cd a\nstatus=$?\necho "$status"',
    "jump() {\n  cd a\n  ls\n}",
    "# Source this file.\ncd a\nls",
    'echo "`echo \\$HOME`"',
    "ls ${XDG_CONFIG_HOME:-~/.config}/app",
    "ls ${OUT_DIR:-'dist'}/app",
    "ls ${OUT_DIR:-\\dist}/app",
    'f() { local -n dir=$1; ls $dir/a "$dir"; }; v="a b"; f v',
    "read -r; echo $REPLY",
    "a=$1; echo $a{1,2}",
    'v=([1]=a [1]+=b); echo "${v[@]}"',
    "[ x$* = x ] && echo none",
    'for i in a, b; do echo "$i"; done',
    "while read -r _; do ssh host true; done",
    'sed 1,3d "$0"; echo $1\nexit\ndata :)',
  ]);
  expect(withoutAdvice(files, await expectFixes(files, toolchain))).toEqual([]);
});

test("the optional rewrites are withheld where bash reads the new form otherwise", async () => {
  const rc = "enable=require-variable-braces,require-double-brackets\n";
  const files = scripts([
    'a=1; echo "«$a|${a}»"; «[|[[» "$1" = b «]|]]»',
    "a=1; echo {$a,b}_{c,d} $a{1,2}",
    `declare -n to='a[@]'; printf '<%s>' "$to"`,
    'shopt -s nocasematch; [ "$1" = b ]',
  ]);
  await expectFixes({ ...files, ".shellcheckrc": rc });
});

test("what other files do with a script counts", async () => {
  await expectFixes({
    "main.sh": "#!/bin/bash\n. ./lib.sh\n. ./settings.sh\ndir=${dir:-$1}\nls $dir\nrm $JUNK\nrm «$OTHER»\n",
    "lib.sh": "#!/bin/bash\ncd a\nls\n",
    "settings.sh": "export dir='a b'\n",
    Makefile: "export JUNK = a b\n",
    ".envrc": "cd a\nls\n",
    "hook.sh": "#!/bin/bash\ncd a\nls\n",
    "hook.nix": "{ makeSetupHook }: makeSetupHook { } ./hook.sh",
    "tool.sh.in": "#!/bin/bash\nv=$1@more@\nls $v\n",
  });
});

test("in Nix, an interpolation may be a list, and a fragment or a sourced script gets no exit", async () => {
  await expectFixes({
    "a.nix": `{ pkgs, more }: rec {
      unknown = pkgs.writeShellScript "a" ''v=$1\${more}; ls $v'';
      path = pkgs.writeShellScript "b" ''v=\${pkgs.hello}/$1; ls «$v»; cd a${exit}; ls'';
      given = pkgs.writeShellApplication { runtimeEnv.JUNK = "a b"; text = "rm $JUNK"; };
      unescape = "sed 's/\\\\\\\\//' a";
      backticks = pkgs.writeShellScript "g" ''echo "\`cat | \${unescape} -\`"'';
      marked = /* bash */ ''cd a; ls'';
      library = pkgs.writeShellScript "c" ''cd a; ls'';
      user = pkgs.writeShellScript "d" ''source \${library}'';
      shared = ''
        ls $v
      '';
      one = pkgs.writeShellScript "e" ("v=$1\\n" + shared);
      many = pkgs.writeShellScript "f" ("v='a b'\\n" + shared);
    }`,
  });
});

test("a withheld fix is not in the report, and the message's first line is ShellCheck's", async () => {
  const { report } = await check(scripts(['v="a b"; ls $v']));
  expect(report.findings.map(({ fix, suggestion, message }) => [fix, suggestion, message.split("\n")])).toEqual([
    [
      undefined,
      undefined,
      ["Double quote to prevent globbing and word splitting.", expect.stringMatching(/white space.*use an array/)],
    ],
  ]);
});

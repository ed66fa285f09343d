import * as fc from "fast-check";

// In these, V is a variable and W a value. A script gets the arguments `one` and `two`, and runs beside a.txt, b.txt and sub/.
const values = [
  ...["one", "a.txt", "sub", "-v", "3", "08", '""', '"a b"', "'*.txt'", "'a.t?t'", '" a"', "a\\ b", "$'a\\tb'", "a:b"],
  ...['"$1"', "$2", '"${3:-}"', '"${3:-a b}"', '"$1 $2"', '"$*"', '"$1/x"', '"${1:+-a -b}"', '"${1/n/ }"'],
  ...[
    "$(ls)",
    "$(echo a b)",
    "$(true)",
    '$(basename "$1")',
    "$((1 + 2))",
    '"$(echo "c.*")"',
    '"$(printf " %s" 1)"',
    "`echo a b`",
  ],
];

const assignments = [
  "V=W",
  "export V=W",
  "V=W; V=W",
  'if [ "$1" = never ]; then V=W; fi',
  'if [ "$1" = one ]; then V=W; else V=W; fi',
  'V=W; if [ "$2" = two ]; then V=W; fi',
  '[ "$1" = never ] && V=W',
  "case $1 in never) V=W ;; *) : ;; esac",
  'V=W; V="$V "W',
  "V=W; V+=W",
  "other=W; V=$other",
  ': "${V:=W}"',
  "for V in W W; do :; done",
  "set_V() { V=W; }; set_V",
  'set_V() { V=$1; }; held=W; set_V "$held"',
  "never_V() { V=W; }",
  "V=W; unset V",
  "items=(W W); V=${items[1]}",
  "printf -v V %s W",
];

const uses = [
  ...[
    "show $V end",
    "show ${V}",
    "show x$V",
    "show $V/x",
    "show --key=$V",
    "show sub/$V",
    "show ${V:-none}",
    "show ${V%.txt}",
  ],
  ...["printf '[%s]' $V end", "echo $V end", "ls $V", "cat $V </dev/null", "basename $V", "cat <<<$V"],
  ...["[ -n $V ] && echo set", "[ -z $V ] && echo empty", "[ -f $V ] && echo file", "[ $V = a ] && echo same"],
  ...["[ $V -gt 2 ] && echo more", "[ $V ] && echo set", '[ "$V" ] && echo set', '[ "$V" -eq 8 ] && echo eight'],
  ...["[ x$V = x ] && echo empty", '[ "x$V" = xone ] && echo one', '[ "x$V" = Xone ] && echo one'],
  ...["[ a.txt = $V ] && echo same", '[ ! -a "$V" ] && echo absent', '[ -a "$V" ] && echo there'],
  ...["(IFS=:; show $V)", "set -- $V; echo $#; set -- one two", 'name=a.txt; echo "${name#$V}"'],
  ...['pass() { printf "[%s]" $1 $2 end; }; pass "$V"', 'pass() { local it=$1; ls $it; }; pass "$V"'],
  ...['show "`echo $V`"', 'show "`echo \\$V`"', "show `echo 'a\\\\b'`", "echo $`echo a`", "show `(echo a) | cat`"],
  ...["cd sub\nls\ncd ..", "cd nowhere 2>/dev/null\necho on", "false && cd sub\necho on", "(cd $V\nls)"],
  ...["! true\necho on", "for item in a, b; do echo $item; done", 'echo $"V"', 'items=(1=*.txt); show "${items[@]}"'],
  ...["show ${V:+~}/x", "show ${V:+'a'}/x", "show ${unset:-~}/$V", "show x$V{1,2}", "declare -n to=V; show $to/x"],
  ...['items=([1]=a [1]+=b); show "${items[@]}"', 'shopt -s nocasematch; [ "$V" = ONE ] && echo one'],
  ...["echo $(( (1 + 2) ))", 'declare -A map; map[$((1 + 1))]=a; echo "${!map[@]}"', "show ${items[*]} $*"],
];

const block = fc
  .record({
    name: fc.constantFrom("v", "thing", "file", "dir", "flags"),
    assignment: fc.constantFrom(...assignments),
    chosen: fc.tuple(fc.constantFrom(...values), fc.constantFrom(...values)),
    use: fc.constantFrom(...uses),
  })
  .map(({ name, assignment, chosen, use }) => {
    const left = [...chosen];
    return `${assignment}\n${use}\n`.replace(/V|W/g, (mark) => (mark === "V" ? name : left.shift()!));
  });

export const script = block.map((text) => `show() { printf '<%s>' "$@"; echo; }\nshow start\n${text}echo "end $?"\n`);

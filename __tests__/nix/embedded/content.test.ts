import * as fc from "fast-check";
import { expect, test } from "vitest";
import { extractScripts } from "../../../src/nix/embedded/extract.js";
import { parseNix } from "../../../src/nix/syntax/parse.js";
import { SourceText } from "../../../src/system/text/source-text.js";

function scriptsIn(text: string, name = "thing") {
  return scriptsOf(`{ ${name} = ''\n${text.replace(/''|\$\{/g, (mark) => (mark === "''" ? "'''" : "''${"))}\n''; }`);
}

async function scriptsOf(nix: string) {
  const file = { ...parseNix(nix).tree!, file: "a.nix", source: new SourceText(nix), isNixsh: false };
  return (await extractScripts([file], () => undefined)).map(({ script }) => script.evidence);
}

const shell = {
  "a test": '[ -e "$lock" ] || exit 0',
  "a loop": 'for disk in a b; do\n  wipe "$disk"\ndone',
  "a case": 'case "$1" in\n  start|stop) act;;\n  *) usage;;\nesac',
  "a function": "greet() {\n  say hello\n}\ngreet",
  "a function with its keyword": 'function tidy() {\n  rm -rf "$1"\n}',
  "plain commands": "mkdir -p /var/lib/app\nchown app /var/lib/app",
  "commands after a variable": "$DRY_RUN mkdir -p /a\n$DRY_RUN ln -s /a /b",
  "a sourced script": "source /etc/site.sh",
  "a wrapper's separator": "wrapProgram $out/bin/a --prefix PATH : /opt/bin",
  "a pipe": "find /dev -type b | count-disks",
  "a program in quotes": "jq -n '\n  def f(x): x;\n  { a: f(1) }\n' > \"$out\"",
  "an array": 'flags=(\n  --one\n  --two\n)\nflags+=(--three)\nrun "${flags[@]}"',
  "a subshell as a condition": "if ! (probe | grep -q ext4); then\n  format\nfi",
  "lines that end in semicolons": 'mkdir -p "$a";\ncd "$a";',
  "one mistake": 'set -e\ncount = 1\nmkdir -p a\ncd a/b\necho "$count"',
};

const others = {
  prose: "make sure that the disk is empty\nfind the key in your mail",
  "prose with commands": "do not edit $HOME/.config by hand\nif it fails, run make && make install",
  "zsh's patterns": 'for file in ~/.config/*.conf(N); do\n  source "$file"\ndone',
  "a file manager": "shell -- drag %s 2>/dev/null &",
  "a value": 'pre-$(date +%s)-$(basename "$1")',
  "a window manager": "exec pkill -USR1 bar || bar",
  "a hotkey daemon": "default < cmd - x : open -a Mail && exit",
  "a terminal's session": "new_tab work\ncd /srv/work\nlaunch editor -n",
  markdown: "# Usage\n\n```sh\nmkdir -p a && cd a\n```",
  "a session": "$ cd /tmp && ls -l",
  nginx: "proxy_set_header Host $host;\nproxy_pass http://127.0.0.1:80;\nreturn 301 https://$host$request_uri;",
  "nginx with a block": 'if ($host = "a") {\n  return 404;\n}',
  "nginx's alias": "alias /srv/www/;",
  sudoers: "git ALL=(deploy) NOPASSWD: /bin/deploy",
  javascript: "function servers() {\n  return list\n}",
  "javascript in one line": "if (a < 1) { const b = c(2); d = b | 1 && e; }",
  "a quoted value": '"${RUN:-/run/user/$(id -u)}/flag"',
  caddy: "reverse_proxy localhost:80\nencode gzip",
  python: 'machine.succeed("mkdir -p /a && echo b > /a/c")',
  "python with blocks": "import os\nfor name in names:\n    print(name)",
  lua: 'local a = 1\nif a then\n  print "b"\nend',
  fish: "if test -d ~/bin\n  set -gx PATH ~/bin $PATH\nend",
  "fish in one line": "cd (mktemp -d) && echo $PWD",
  zsh: 'setopt autocd\nexport A="$(date)"\n[[ -f ~/.a ]] && source ~/.a',
  "zsh's expansions": 'echo "$a" ${(j:,:)list} >&2',
  nushell: "$env.EDITOR = vim\nls | where size > 1kb",
  "a unit": "[Service]\nExecStart=/bin/sh -e script | cat",
  "a unit's lines": "ExecStart=/bin/run --all\nRestart=always",
  udev: 'ACTION=="add", RUN+="/bin/chmod g+w /sys/a"',
  modprobe: "install esp4 /bin/false\noptions kvm nested=1",
  tmux: "set -g mouse on\nbind r source-file ~/.tmux.conf",
  sway: "exec mako\nbindsym Mod4+d exec ls | menu -p run",
  hyprland: "exec-once = a --b && c\nbind = SUPER, Q, exec, d | e",
  vim: "set number\nsource /etc/vimrc\nsyntax on",
  make: "all: a\n\tcc -o $@ $(OBJECTS)",
  docker: "FROM alpine\nRUN apk add a && rm -rf /var/cache",
  cron: "0 * * * * root backup --all > /dev/null 2>&1",
  sql: "CREATE USER a;\nGRANT ALL ON b TO a;",
  yaml: "steps:\n  - run: make -j && make install",
  ssh: "Host a\n  ProxyCommand ssh -W %h:%p b",
  php: '$config["a"] = "b";',
  environment: "A=1\nB=/bin/c",
  paths: "/bin/bash\n/bin/zsh",
  options: "--flag $a \\\n--other",
};

test.each(Object.entries(shell))("%s is guessed to be shell", async (_, text) => {
  expect(await scriptsIn(text)).toEqual(["content"]);
});

test.each(Object.entries(others))("%s is left alone", async (_, text) => {
  expect(await scriptsIn(text)).toEqual([]);
});

test("a string of one line needs the shell's own syntax, whatever its name", async () => {
  expect(await scriptsOf("{ exec = ''/bin/editor --open %F''; }")).toEqual([]);
  expect(await scriptsOf('{ F12 = "exec /bin/light -A 5 && sleep 1; exec /bin/notify"; }')).toEqual([]);
  expect(await scriptsOf("{ openCommand = ''/bin/editor --open a''; }")).toEqual([]);
  expect(await scriptsOf('{ F12 = "/bin/light -G | /bin/notify"; }')).toEqual(["content"]);
});

test.each([
  ["a game's commands", "/gamemode creative\n/weather clear"],
  ["a chat client's commands", "/save\n/connect -all"],
  ["a music player's format", "{%a > }{%t}|{%f}"],
  ["Lisp", "(text-mode . (lambda ()\n(spell-mode)))"],
  ["a window manager's command", "focus output left"],
  ["a window manager's exec", 'exec shot -t png "$HOME/$(date +%s)" \\\n| copy'],
  ["exec after other commands", "mode default; exec lock -f && sleep 1"],
  ["an editor's command", ":!viewer %:r.pdf > /dev/null 2>&1 &"],
  ["a boot loader's commands", "led on 3\nsleep 2\nled off 3"],
  ["escaped markup", "ls &quot;$1&quot; | sort -r"],
  ["a path", "$HOME/cache/$(date +%s | md5sum)"],
  ["a key and its action", "$main SHIFT,s,exec,shot -g $(pick) - | copy"],
  ["a file manager's block", '${{\nmkdir -p "$1"\ncd "$1"\nls -l "$1"\nrm -f a\nrm -f b\nsync -f a\n}}'],
  ["a template", "{% if a %}mkdir -p /a && cd /a{% endif %}"],
  ["an included configuration", "source ~/.config/mail/colours\nsource ~/.config/mail/keys"],
])("%s is left alone even under a name that says it is run", async (_, text) => {
  expect(await scriptsIn(text)).toEqual([]);
  expect(await scriptsIn(text, "startCommand")).toEqual([]);
});

test("a name such as script makes a command line enough, but not plain words or another language", async () => {
  expect(await scriptsIn("rotate --keys")).toEqual([]);
  expect(await scriptsIn("rotate --keys", "nightlyScript")).toEqual(["content"]);
  expect(await scriptsIn("pidof locker || locker", "lockCommand")).toEqual(["content"]);
  expect(await scriptsIn("rotate keys", "nightlyScript")).toEqual([]);
  for (const text of [others.python, others.lua, others.sql, others.fish, others.zsh])
    expect(await scriptsIn(text, "nightlyScript")).toEqual([]);
});

test("the text of a file is guessed only if the file's name gives no format, or a shell's", async () => {
  const text = '"cat a | sort -r\\nrm -f a"';
  for (const name of ["filter.awk", "pager/pagerrc", ".config/a.kak", ".forward"]) {
    expect(await scriptsOf(`{ file."${name}".text = ${text}; }`)).toEqual([]);
    expect(await scriptsOf(`writeText "${name}" ${text}`)).toEqual([]);
  }
  for (const name of ["tidy", ".profile", "a.sh", "direnv/direnvrc", ".bashrc", ".bash_logout", "session.d/10-tidy"])
    expect(await scriptsOf(`{ file."${name}".text = ${text}; }`)).toEqual(["content"]);
});

test("any text gives at most one guess, and never a script that could fail a job", async () => {
  const lines = [...Object.values(shell), ...Object.values(others)].flatMap((text) => text.split(/(?<=[\n ])/));
  const texts = fc.array(fc.constantFrom(...lines, "\n", "(", '"', "<<A\n"), { maxLength: 30 });
  await fc.assert(
    fc.property(texts, async (parts) => {
      expect([[], ["content"]]).toContainEqual(await scriptsIn(parts.join("")));
    }),
    { seed: 1, numRuns: 500 },
  );
});

test.each([
  ["blank lines", `#!/bin/sh${"\n".repeat(400_000)}`],
  ["options", `use ${"-a ".repeat(200_000)}-c x`],
  ["words", "word and ".repeat(200_000)],
])("a huge run of %s ends", async (_, text) => {
  expect(await scriptsIn(text)).toEqual([]);
});

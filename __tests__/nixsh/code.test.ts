import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { nixpkgsFiles } from "../rig/flakes.js";
import { Machine } from "../rig/machine.js";
import { usualToolchains } from "../rig/toolchains.js";
import { nixsh, script, withInterpreters } from "./scripts.js";

const title = `it's "$(>ran)" \\(env.TOKEN) & more`;

test.each([
  [`python3 -c "print('\${V}')"`, "'+str(open('ran','w'))+'", "sys.argv[1]"],
  [`node -e "console.log('\${V}')"`, "'+fs.writeFileSync('ran','')+'", "process.argv[1]"],
  [`awk 'BEGIN { print "\${V}" }'`, '" system(">ran") "', 'awk -v value="$V"'],
  ["echo @T@ | sed 's/@T@/${V}/'", ">ran/e;#", '"${text//OLD/"$V"}"'],
  [`jq -n '{text: "\${V}"}' > ran`, "\\(env.TOKEN)", 'jq --arg value "$V"'],
  ["jq -n '{text: ${V}}' > ran", "env.TOKEN", 'jq --arg value "$V"'],
  ["cat <<EOF | bash\necho ${V}\nEOF", "$(>ran)", `bash -c '… "$1"' _ "$V"`],
  ["n=${V}\n(( n > 3 ))", "a[$(>ran)]", "where bash computes a number"],
])("%j refuses %j with the safe spelling", async (text, V, spelling) => {
  const machine = new Machine();
  const result = await nixsh(machine, script("PATH, V", `echo started\n${text}`), { V });
  expect(result).toMatchObject({ code: 1, stdout: "", stderr: expect.stringContaining(spelling) });
  expect(result.stderr).toMatch(/^nixsh: s\.nixsh:2:9: The value of V /);
  expect(existsSync(join(machine.workspace, "ran"))).toBe(false);
});

test("a refusal shows no character of a secret", async () => {
  const text = script("V", "sed 's/a/${V}/'");
  const [open, secret] = [
    await nixsh(new Machine(), text, { V: "a&b" }),
    await nixsh(new Machine(), text, { V: "a&b", NIXSH_SECRETS: "V" }),
  ];
  expect(open.stderr).toContain('It holds "&".');
  expect(secret).toMatchObject({ code: 1, stderr: open.stderr.replace('It holds "&". ', "") });
});

test("what Nix has escaped for a place arrives whole there", async () => {
  const lines = [
    'sh -c "printf %s ${nixsh.lib.escapeShellArg V}"',
    'trap "printf %s ${nixsh.lib.escapeShellArg V}" EXIT',
    "jq -jn -f /dev/stdin <<'EOF'\n${builtins.toJSON V}\nEOF",
    'python3 <<EOF\nprint(${builtins.toJSON V}, end="")\nEOF',
  ];
  const machine = new Machine().write(nixpkgsFiles());
  for (const NIXSH_SECRETS of ["", "V"]) {
    const result = await nixsh(machine, script("PATH, V", lines.join("\n")), {
      V: title,
      NIXSH_SECRETS,
      NIX_PATH: machine.workspace,
    });
    expect(result).toMatchObject({ stderr: "", stdout: title.repeat(4) });
  }
});

test.each(["", "V"])("a function takes its values to another shell, with secrets %j", async (NIXSH_SECRETS) => {
  const text = script("PATH, V", 'f() {\n  echo "/srv/${V}" $LINENO\n}\nf; env -i bash --norc -c "$(declare -f f); f"');
  const { stdout } = await nixsh(new Machine(), text, { V: `${title}\n`, NIXSH_SECRETS });
  expect(stdout.replace(/\d+\n$/, "")).toBe(`/srv/${title}\n 2\n/srv/${title}\n `);
});

test.each(usualToolchains)(
  "a plain value is no syntax, and Nix still computes with it, on Nix $version",
  async (toolchain) => {
    const text = `{ PATH, V, D ? "d\${V}", ... }@args:
    let
      line = word: "cat <<EOF\\n\${word}\\nEOF\\n";
      key = "k\${V}";
    in ''
      \${line V}\${line args.V}\${import ./two.nixsh { W = V; }}
      x=1; echo "$x\${V}" $D \${D} \${{ kEOF = "found"; }.\${key}} \${key} \${builtins.readFile (./. + "/\${V}.txt")}
      cat \${builtins.toFile "f" (import ./two.nixsh { W = "\${V}!"; })}
    ''`;
    const machine = new Machine({ toolchain }).write({
      "two.nixsh": script("W", "cat <<'EOF'\n${W}\nEOF"),
      "EOF.txt": "read",
    });
    expect(await nixsh(machine, text, { V: "EOF" })).toMatchObject({
      stderr: "",
      stdout: "EOF\nEOF\nEOF\n1EOF dEOF dEOF found kEOF read\ncat <<'EOF'\nEOF!\nEOF\n",
    });
  },
);

test("a part that Nix takes from a value is data too", async () => {
  const text = `{ PATH, EVENT, REF, FLAGS ? "X-n a  b" }:
    let
      event = builtins.fromJSON EVENT;
      inherit (event) title;
      branch = builtins.substring 11 99 REF;
    in ''
      cat <<EOF
      \${(builtins.fromJSON EVENT).end}
      EOF
      echo x | sed "s/x/\${title} \${branch}\${event.none}/"
      \${toString (map (label: "x=1; echo $x\${label};") event.labels)} echo \${builtins.substring 1 9 FLAGS}
    ''`;
  const EVENT = JSON.stringify({ end: "EOF", title: "a/b c", none: "", labels: ["a", "b; c"] });
  const result = await nixsh(new Machine(), text, { EVENT, REF: "refs/heads/id/e" });
  expect(result).toMatchObject({ stderr: "", stdout: "EOF\na/b c id/e\n1a\n1b; c\na b" });
});

test.each(["bash", "sh"])("$0 is the script's own file in %s", async (shell) => {
  const lines = ['[ -z "$1" ] || exec echo again', 'cd /; echo "$(dirname "$0")" "\'\'${0##*/}"', 'sh "$0" 1'];
  const more = ['[[ $BASH_SOURCE == "$0" ]] && echo "\'\'${BASH_SOURCE[0]%/*}"', '. "$(dirname "$0")/lib.sh"'];
  const machine = withInterpreters(new Machine()).write({
    "my ci/s.nixsh": script("PATH", [...lines, ...(shell === "bash" ? more : [])].join("\n"), `-S nixsh ${shell}`),
    "my ci/lib.sh": 'basename "$(dirname "$0")"',
  });
  const folder = join(machine.workspace, "my ci");
  expect(await machine.run(["my ci/s.nixsh"])).toMatchObject({
    stderr: "",
    stdout: `${folder} s.nixsh\nagain\n${shell === "bash" ? `${folder}\nmy ci\n` : ""}`,
  });
});

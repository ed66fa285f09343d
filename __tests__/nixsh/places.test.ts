import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as fc from "fast-check";
import { describe, expect, inject, test } from "vitest";
import { ValueRefused } from "../../src/nixsh/refusal.js";
import { checkShellCode, writeOther } from "../../src/nixsh/values/guard.js";
import type { ScriptPiece } from "../../src/nixsh/values/insertion.js";
import { writeShell } from "../../src/nixsh/values/shell-text.js";
import { mayBecomeCode } from "../../src/nixsh/values/writer.js";
import { systemBin } from "../rig/machine.js";
import { node24 } from "../rig/toolchains.js";
import { evaluated, own, type Place, shellCode, strings } from "./places.js";

/** Each makes the file `ran`, or shows TOKEN, in some program that takes it for code. */
const attacks = [
  ...[
    "$(>ran)",
    "`>ran`",
    "; >ran ;",
    "\n>ran\n",
    "'; >ran; '",
    '"; >ran; "',
    "a[$(>ran)]",
    "($(>ran))",
    "\nEOF\n>ran\n",
  ],
  ...["'+str(open('ran','w'))+'", "{open('ran','w')}", "${require('fs').writeFileSync('ran','')}", "@{[`>ran`]}"],
  ...['" system(">ran") "', ">ran/e;#", "x/w ran\n", "x|w ran\n", "\\(env.TOKEN)", "'||writefile('ran','')||'"],
];
const fragments = [
  ...[..."'\"\\$#&*|/{}[]()~!%@,;=^. \t\n\r", '"""', "\\n", "\\1", "${x}", "\r\n", "\n\t", "\x01", "\x7f", "é", "😀"],
  ...["EOF", "NIXSH_END", "if", "esac", "-n", "-1", "2", "a", "a=b", "a,b", "%s", "env"],
];
const awkward = fc
  .array(fc.oneof(fc.constantFrom(...attacks), { arbitrary: fc.constantFrom(...fragments), weight: 3 }), {
    minLength: 1,
    maxLength: 3,
  })
  .map((parts) => parts.join(""));
const ordinary = ["My Shop", "/srv/My Shop/v1.2", "Fix: login fails (again), see 12!", "Zoë Müller – 100%"];
const runs = Number(process.env.NIXGATE_PROPERTY_RUNS ?? 8);

const inserted = (template: string, text: string): ScriptPiece[] =>
  template
    .split("§")
    .flatMap((code) => [{ name: "V", text }, code])
    .slice(1);

/** What the script prints, or undefined if the value is refused. Whichever it is, the value must not run. */
function run(template: string, value: string, environment: Record<string, string> = {}): string | undefined {
  let written: ReturnType<typeof writeShell>;
  try {
    written = writeShell(inserted(template, value), environment, checkShellCode);
  } catch (error) {
    if (error instanceof ValueRefused) return undefined;
    throw error;
  }
  const cwd = mkdtempSync(join(inject("runFolder"), "place-"));
  writeFileSync(join(cwd, "script"), written.definitions + written.text);
  const env = { PATH: `${join(node24, "..")}:${systemBin}`, LANG: "C.UTF-8", TOKEN: "hidden", ...environment };
  const { stdout } = spawnSync("bash", ["--norc", "script"], { cwd, env, encoding: "utf8" });
  expect(existsSync(join(cwd, "ran")), `${JSON.stringify(value)} ran`).toBe(false);
  return stdout;
}

const cases = (places: Place[]) =>
  places.map((place) => (typeof place === "string" ? [place, "§"] : [...place]) as [string, string]);
const filled = (printed: string, value: string) => printed.replaceAll("§", () => value);
const forAwkward = (template: string, check: (value: string) => void, numRuns = runs) =>
  fc.assert(
    fc.property(awkward, (value) => void check(value)),
    { seed: template.length, numRuns, endOnFailure: true },
  );

describe("any value arrives whole in the script's own text", () => {
  test.each(cases(own))("%j", async (template, printed) => {
    const check = (value: string) => expect(run(template, value), value).toBe(filled(printed, value));
    for (const value of ["My Shop", "EOF", "2", "a,b", "esac", "-n", "%a/b", attacks.join("")]) {
      check(value);
    }
    await forAwkward(template, check);
  });
});

describe("in another program's code a value is whole or refused", () => {
  test.each(cases([...strings, ...shellCode]))("%j", async (template, printed) => {
    const check = (value: string) => expect([undefined, filled(printed, value)], value).toContain(run(template, value));
    expect(run(template, "plain")).toBe(filled(printed, "plain"));
    for (const value of attacks) check(value);
    await forAwkward(template, check);
  });

  test.each(cases(strings))("%j takes ordinary titles, paths and names", (template, printed) => {
    for (const value of ordinary) expect.soft(run(template, value)).toBe(filled(printed, value));
  });

  test.each(evaluated)("%j runs no value, and takes a number", async (template) => {
    expect(run(template, "12")).toBe("");
    expect(["a[$(>ran)]", "($(>ran))"].map((value) => run(template, value))).toContain(undefined);
    run(template, "TITLE", { TITLE: "a[$(>ran)]" });
    await forAwkward(template, (value) => run(template, value));
  });
});

test.each([
  ["printf %s {1..§}", "3", "123"],
  ["printf %s {§}", "a,b", "ab"],
  ['§=1; export X_§=2; printf %s "${§}" "$X_§"; ab=3; printf %s $§b', "a", "123"],
  ["§() { printf ok; }; §", "deploy", "ok"],
  ["[[ 1 § 2 && ab =~ § ]] || [[ 1 § 2 ]] && printf ok", "-lt", "ok"],
  ["x=abcdef; printf %s ${x:1:§} $((§ * 2))", "-1", "bcde-2"],
  ["n=§; printf %s $((n))", "1 + 2", "3"],
  ["printf %s \\§", "a", "a"],
  ["cat <<§\nok\n§", "END", "ok\n"],
  ["jq -jn '{a: {b: 1}} | .§'", "a.b", "1"],
  ["printf 'a\\nb\\nc' | sed -n '§p'", "2,3", "b\nc"],
  ["python3 -c 'print(§ + 1)'", "1.5", "2.5\n"],
  ['x=§; for w in $x; do sh -c "printf %s $w"; done', "a b", "ab"],
  ['while read -r l; do printf x | sed "s/x/$l/"; done <<< "§"', "a b\nc", "a bc"],
  ['x=§; sh -c "printf %s $(printf %q "$x") ${x##* }"', "a; b", "a; bb"],
  ['f() { local n=§; printf %s "$n"; }; g() { local n=1; ((n)); }; f; g', "a b", "a b"],
  ['n=§; if [[ $n =~ ^[0-9]+$ ]]; then ((n)); else printf %s "$n"; fi', "[WIP] Zoë's", "[WIP] Zoë's"],
  ['a=("§" 5); printf %s $((a[1])); sh -c "printf %s ${a[1]}"', "$x", "55"],
  ["jq -jcn '{a: §}'", '{"b": ["c d"]}', '{"a":{"b":["c d"]}}'],
  ['sqlite3 :memory: "select 2 in (§)"', "1, 2", "1\n"],
  ['install() { printf %s "$2"; }; install jq "§"; install ssh "§"', "a b", "a ba b"],
])("%j keeps its meaning with %j", (template, value, printed) => expect(run(template, value)).toBe(printed));

test.each([
  ["jq -n '{a: §}'", "env.TOKEN"],
  ["sed '§'", "1eid"],
  ["perl -e 'print §'", "qx/id/"],
  ["perl -e 'print \"§\"'", "me@example.invalid"],
  ["echo \\§", "a b"],
  ['trap "§" EXIT', "echo a"],
  ["cat <<§\n§", "a b"],
  ['ssh -p 22 -i key host "cd §"', "a b"],
  ['opts=(-p 22); ssh "${opts[@]}" host cd §', "a b"],
  ["ssh host sudo -u db psql <<EOF\nselect '§';\nEOF", "it's"],
  ['sudo -u db su - app --command="cd §"', "a b"],
  ["sudo -i <<EOF\ncd §\nEOF", "a b"],
  ["docker exec -i db mysql -ptop app <<< \"select '§'\"", "a\\"],
  ["kubectl exec pod -- ruby -e 'puts \"§\"'", "#{1}"],
  ['nix-shell -p hello --run "hello -g §"', "a b"],
  ["nix develop -c nix eval --expr '\"§\"'", "${x}"],
  ["jq $JQ_FLAGS '\"§\"'", '"'],
  ["gh pr list --jq '.[] | select(.title == \"§\")'", '"'],
  ["nix run nixpkgs#jq -- -n '\"§\"'", '"'],
  ["$SUDO psql <<< \"select '§'\"", "'"],
  ['"$BASH" -c "cd §"', "a b"],
  ['printf -v x %s "§"; eval "echo $x"', "a b"],
  ['trim() { echo "$1"; }; x=§; x=$(trim "$x"); eval "echo $x"', "a b"],
  ['while true; do eval "echo $x"; x=§; done', "a b"],
  ['f() { "$@"; }; g() { f "$1" -c "echo §"; }; g bash', "a b"],
  ['f() { echo "$1"; }; x=$(f §); eval "echo $x"', "a b"],
  ['sh=:; f() { $sh -c "echo §"; }; sh=bash; f', "a b"],
  ["yq -i e '.a = \"§\"' f.yml", '"'],
])("%j refuses %j", (template, value) => {
  expect(() => writeShell(inserted(template, value), {}, checkShellCode)).toThrow(/^The value of V .*\n.*\bV\b/);
});

test.each([
  "ssh -i § §",
  "ssh host \"mkdir '/srv/§'\"",
  "ssh host 'cat > f' <<EOF\n§\nEOF",
  "sed -i.bak s/a/b/ §",
  "gawk -v a=§ -F § 1 §",
  "python3 -m tool -c §",
  "bash deploy.sh -c §",
  "flock lock deploy -c §",
  'while read -r l; do psql -l; done <<< "§"',
  "sudo tee /usr/bin/node <<< §",
  'gh run watch "job §"',
  'ssh $SSH_OPTS "${args[@]}" § true',
  "psql -d § -v a=§ -f query.sql",
  'trim() { echo "$1"; }; title=$(trim §); x=$(trim 5); x=$(trim "$x"); eval "echo $x"',
])("%j takes a value with a space", (template) => {
  expect(() => writeShell(inserted(template, "My Shop"), {}, checkShellCode)).not.toThrow();
});

test("a value that the shell would read as syntax is refused with the safe spelling", () => {
  expect(() => writeShell(inserted("echo \\§", "a b"), {}, checkShellCode)).toThrow(
    /\nRead it at run time instead, as "\$V"\.$/,
  );
});

test("a script in another language takes what is not active there", () => {
  expect(writeOther(inserted("x = §", "1.5"), "ruby")).toBe("x = 1.5");
  expect(writeOther(inserted(`f('"', "§")`, "it's (#1)"), "ruby")).toBe(`f('"', "it's (#1)")`);
  expect(() => writeOther(inserted(`f("it's", §)`, "a b"), "ruby")).toThrow('ENV["V"]');
  expect(() => writeOther(inserted('f("§")', "#{1}"), "ruby")).toThrow('ENV["V"]');
  expect(() => writeOther(inserted('os.system("echo §")', "a; b"), "python3.12")).toThrow('os.environ["V"]');
  expect(writeOther(inserted('print("§")', "Grüße, world!"), "lua")).toBe('print("Grüße, world!")');
  expect(() => writeOther(inserted('print("§")', "$x"), "lua")).toThrow("the variable V");
});

test("any text is written or refused", async () => {
  const tokens = [
    ..."'\"`$(){}[]<>|&;#\\\n =§",
    "$(",
    "${",
    "((",
    "<<",
    "<<'a'\n",
    "[[ ",
    "case a in ",
    "esac",
    "f() ",
    "a",
    "$a",
  ];
  const programs = [
    "eval ",
    "trap ",
    "sed ",
    "perl -e ",
    "jq ",
    "sh ",
    "echo ",
    "printf ",
    "cat ",
    "read a",
    "shift",
    "$1",
    "f ",
  ];
  const property = fc.property(
    fc.array(fc.constantFrom(...tokens, ...programs), { maxLength: 40, size: "max" }),
    (parts) => {
      try {
        expect(writeShell(inserted(parts.join(""), "a'b"), {}, checkShellCode).text).not.toMatch(/a'b|\0/);
      } catch (error) {
        if (!(error instanceof ValueRefused)) throw error;
      }
    },
  );
  await fc.assert(property, { seed: 5, numRuns: runs * 200 });
});

test("the check of a script's code is left out only where it would change nothing", () => {
  const templates = [...own, ...strings, ...shellCode, ...evaluated].flat();
  const environment = { TITLE: "a[$(>ran)]" };
  const verdicts = templates.flatMap((template) =>
    ["prod", "a/b", "EOF", "env.TOKEN", "qx/id", "TITLE", "1-TITLE", "e", "a b"].map((value) => {
      const pieces = inserted(template, value);
      if (mayBecomeCode(pieces, environment)) return "checked";
      const unchecked = writeShell(pieces, environment, (_text, _outline, insertions) => ({ insertions, inTraps: [] }));
      expect(writeShell(pieces, environment, checkShellCode), template).toEqual(unchecked);
      return "left out";
    }),
  );
  expect(new Set(verdicts)).toEqual(new Set(["checked", "left out"]));
  expect(mayBecomeCode(inserted("$TOOL .§", "env"), { TOOL: "/usr/bin/jq" })).toBe(true);
  expect(mayBecomeCode(inserted('/nix/store/a-fly/bin/fly deploy "§"', "prod"), environment)).toBe(false);
});

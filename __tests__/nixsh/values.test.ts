import { execFileSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { findInsertions, maskOf } from "../../src/nixsh/values/masks.js";
import { nixpkgsFiles } from "../rig/flakes.js";
import { Machine } from "../rig/machine.js";
import { usualToolchains } from "../rig/toolchains.js";
import { nixsh, script, withInterpreters } from "./scripts.js";

/** Each of the commands among these makes the file `ran`, and needs no PATH to do so. */
const fragments = [
  ...["$(>ran)", "`>ran`", "; >ran ;", "\n>ran\n", "a[$(>ran)]", "\nEOF\n"],
  ...["'", '"', "''", "'\\''", "${", "''${x}", "\\", "$", "#", "*", " ", "\t", "\r\n", "\x0e", "-n", "é", "😀"],
];
const value = fc
  .array(
    fc.oneof(
      { arbitrary: fc.constantFrom(...fragments), weight: 4 },
      fc.string({ unit: "binary", minLength: 1, maxLength: 3 }),
    ),
    { minLength: 1, maxLength: 6 },
  )
  .map((parts) => parts.join("").replaceAll("\0", "0"));

test("any value arrives whole by every route, and none runs", async () => {
  const names = [..."ABCDEFGHIJKL"];
  const each = (line: string) => names.map((name) => line.replaceAll("X", name)).join("\n");
  const print = "printf '%s\\0'";
  const machine = new Machine().write({
    ...nixpkgsFiles(),
    "inlined.nixsh": script("V", `${print} "\${V}" '\${V}'`),
    "called.nixsh": script(names.join(", "), each(`${print} "\${X}"`)),
    "s.nixsh": script(
      names.join(", "),
      [
        each(`${print} "$X" "\${X}" '\${X}' \${nixsh.lib.escapeShellArg X}\n\${import ./inlined.nixsh { V = X; }}`),
        "${./called.nixsh}",
      ].join("\n"),
    ),
  });
  const values = fc.array(value, { minLength: names.length, maxLength: names.length });
  const property = fc.property(values, async (given) => {
    const env = {
      ...Object.fromEntries(names.map((name, index) => [name, given[index]])),
      NIX_PATH: machine.workspace,
    };
    const { stdout, stderr } = await machine.command("nixsh", ["s.nixsh"], { env });
    expect(stderr).toBe("");
    expect(stdout.split("\0").slice(0, -1)).toEqual([...given.flatMap((text) => Array(6).fill(text)), ...given]);
    expect(existsSync(join(machine.workspace, "ran"))).toBe(false);
  });
  await fc.assert(property, { seed: 0, numRuns: 6, endOnFailure: true });
});

test("Nix still sees the value itself", async () => {
  const lines = [
    '${if T == "fix: it\'s $5" then "echo \\"equal: $((1 + 1))\\"" else "exit 1"}',
    '${let alias = T; in if builtins.match ".* it.*" alias != null then "echo \'matched\'" else ""}',
    'echo ${toString (builtins.stringLength T)} ${builtins.substring 0 4 (builtins.hashString "md5" T)}',
    'echo "${builtins.substring 5 6 T}" "${builtins.replaceStrings [ "fix" ] [ "feat" ] T}"',
    "echo '${builtins.toJSON { title = T + Q; }}'",
    'T=changed; echo "${T}" "$D" "${builtins.getEnv "T"}"',
  ];
  const result = await nixsh(new Machine(), script('T, Q, D ? "<${T}>"', lines.join("\n")), {
    T: "fix: it's $5",
    Q: '"\n',
  });
  expect(result.stderr).toBe("");
  const hash = execFileSync("md5sum", { input: "fix: it's $5" }).toString().slice(0, 4);
  expect(result.stdout.split("\n")).toEqual([
    "equal: 2",
    "matched",
    `12 ${hash}`,
    "it's $ feat: it's $5",
    `{"title":"fix: it's $5\\"\\n"}`,
    "fix: it's $5 <fix: it's $5> ",
    "",
  ]);
});

test.each(usualToolchains)("the parts of a parsed value stay data, on Nix $version", async (toolchain) => {
  const lines = [
    "${let it = builtins.fromJSON JSON; in ''echo '${it.title}' ${toString it.count} ${toString (builtins.attrNames it.set)}''}",
    '${toString (map (word: if builtins.isList word then "\\n" else "echo ${word}") (builtins.split " " LIST))}',
  ];
  const machine = new Machine({ toolchain });
  const env = { JSON: '{"title": "\\u0024(>ran) 😀", "count": 2, "set": {";>ran": 1}}', LIST: "a;b `>ran`" };
  const result = await nixsh(machine, script("JSON, LIST", lines.join("\n")), env);
  expect(result).toMatchObject({ stderr: "", stdout: "$(>ran) 😀 2 ;>ran\na;b\n`>ran`\n" });
});

test("a value that cannot be kept literal is refused by name, before anything runs or is built", async () => {
  const machine = new Machine().write(nixpkgsFiles());
  const built = 'nixsh.pkgs.runCommand "out" { } "echo ${V} > $out"';
  const cases = [
    [script("OK, V", `echo "\${OK}" \${${built}}`), "flows into a derivation"],
    [script("OK, V", `\${import (${built})}`), "imports from a derivation"],
    [script("OK, V", 'echo "${OK}" ${builtins.replaceStrings [ " " ] [ "" ] V}'), "Nix code reshapes it"],
    [script("OK, V", 'echo ${builtins.head (builtins.match ".* (.*)" (V + "."))}'), "Nix code reshapes it"],
    [script("OK, V", 'echo first; eval "echo ${V}"'), "in the code of eval"],
    [script("OK, V", "print(${V})", "-S nixsh python3"), 'os.environ["V"]'],
  ];
  for (const [text, reason] of cases) {
    const result = await nixsh(machine, text!, { OK: "a b", V: "x $(>ran)", NIX_PATH: machine.workspace });
    expect.soft(result).toMatchObject({ code: 1, stdout: "", stderr: expect.stringContaining(reason!) });
    expect.soft(result.stderr).toMatch(/^nixsh: s\.nixsh:2:7: .* V\b/);
  }
  expect(readdirSync(join(machine.root, "nix/store")).filter((name) => name.endsWith("-out"))).toEqual([]);
});

test("bytes that are not UTF-8 arrive unchanged", async () => {
  const machine = withInterpreters(new Machine()).write({
    "s.nixsh": script("PATH, V", 'printf %s "$V" "${V}" | od -An -tx1'),
  });
  const { stdout } = await machine.run(["bash", "--norc", "-c", "V=$'a\\xff\\n' ./s.nixsh"]);
  expect(stdout.trim()).toBe("61 ff 0a 61 ff 0a");
});

test("no special character of a value is ever taken for code", async () => {
  const property = fc.property(value, fc.nat(20), fc.nat(20), (text, from, length) => {
    const mask = maskOf("V", text, 0);
    const characters = [...text];
    const [before, part] = [characters.slice(0, from).join(""), characters.slice(from, from + length).join("")];
    const maskedPart = Buffer.from(mask.masked)
      .subarray(Buffer.byteLength(before))
      .subarray(0, Buffer.byteLength(part));
    const pieces = findInsertions(`<${text}|${part}>`, `<${mask.masked}|${maskedPart}>`, [mask])!;
    expect(pieces.map((piece) => (typeof piece === "string" ? piece : piece.text)).join("")).toBe(`<${text}|${part}>`);
    const code = pieces.filter((piece) => typeof piece === "string").join("");
    expect(code.replace(/[\p{L}\p{M}\p{N}_@%+=:,./-]/gu, "")).toBe("<|>");
  });
  await fc.assert(property, { seed: 2, numRuns: 500 });
});

test("NIXGATE_CHANGED may be empty, and is then one empty word", async () => {
  const lines = 'x=1; printf "[%s]" "$NIXGATE_CHANGED" ${NIXGATE_CHANGED} "$x${NIXGATE_CHANGED}b" ${none}';
  const text = (pattern: string) => `{ ${pattern} }: let none = builtins.substring 0 0 "a"; in ''${lines}''`;
  const machine = new Machine();
  for (const pattern of ["NIXGATE_CHANGED", 'NIXGATE_CHANGED ? "all"']) {
    expect(await nixsh(machine, text(pattern), { NIXGATE_CHANGED: "" })).toMatchObject({ stdout: "[][][1b]" });
  }
  const two = await nixsh(machine, text("NIXGATE_CHANGED"), { NIXGATE_CHANGED: "a.b\nc" });
  expect(two.stdout).toBe("[a.b\nc][a.b\nc][1a.b\ncb]");
  const unset = await nixsh(machine, text("NIXGATE_CHANGED"));
  expect(unset).toMatchObject({ code: 1, stderr: expect.stringContaining('only when "plan" or "only-changed" is on') });
});

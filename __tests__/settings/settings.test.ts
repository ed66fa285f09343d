import { describe, expect, test } from "vitest";
import { readFlags } from "../../src/settings/flags.js";
import { type InputValues, inputNames } from "../../src/settings/inputs.js";
import { readSettings } from "../../src/settings/settings.js";

const read = (values: InputValues) => readSettings(values, "/repo", {});

test("an empty value means the default", () => {
  const empty = read(Object.fromEntries(inputNames.map((name) => [name, " \n"])));
  expect(empty).toEqual({ ...read({}), given: new Set(inputNames) });
  expect(read({})).toMatchObject({
    workingDirectory: "/repo",
    installFrom: ["existing", "release"],
    cacheMaxSize: 2 ** 31,
  });
});

test.each<[InputValues, object]>([
  [{ format: "False" }, { format: "false" }],
  [{ checks: '\uFEFFunit, lint\r\n# slow\r\n\r\n!"a b" # why' }, { checks: ["unit", "lint", '!"a b"'] }],
  [{ exclude: "my docs/ # generated\n#vendor\nc#/" }, { exclude: ["my docs/", "c#/"] }],
  [{ "flake-args": "--option a 'b c' \\\n--impure" }, { flakeArgs: ["--option", "a", "b c", "--impure"] }],
  [{ "nix-config": "cores=2\n# why\n!include x" }, { nixConfig: ["cores = 2", "!include x"] }],
  [{ "nix-version": "v2.26.3" }, { nixVersion: "2.26.3" }],
  [{ "nix-sha256": `sha256-${"A".repeat(43)}=` }, { nixSha256: "0".repeat(64) }],
  [{ "cache-max-size": "1.5 GiB" }, { cacheMaxSize: 1.5 * 2 ** 30 }],
  [{ systems: "aarch64-darwin, All" }, { systems: ["all"] }],
  [{ "max-builds": "0" }, { maxBuilds: 0 }],
  [
    { plan: "Comment", base: "HEAD@{1 day ago}" },
    { plan: "comment", base: "HEAD@{1 day ago}" },
  ],
  [{ shard: "2 / 4" }, { shard: { index: 2, total: 4 } }],
])("%j is understood", (values, expected) => {
  expect(read(values)).toMatchObject(expected);
});

test.each<[InputValues, string]>([
  [{ format: "ture" }, 'Input "format" is "ture", but must be auto, true or false. Did you mean "true"?'],
  [{ "install-from": "existing, brew" }, '"brew", but must be existing, release or apt'],
  [{ "nix-version": "2.26" }, "an exact version"],
  [{ "nix-mirror": "mirror.invalid" }, "an http or https URL"],
  [{ "nix-sha256": "abc" }, "64 hexadecimal digits"],
  [{ "cache-max-size": "0" }, "a size above zero"],
  [{ shard: "0/4" }, "from 1 to the total"],
  [{ shard: "5/4" }, "from 1 to the total"],
  [{ "flake-args": "--option 'a" }, "every quote closed"],
  [{ checks: "unit", "flake-check": "false" }, "would never run"],
  [{ "nix-file": "default.nix", "flake-check": "false" }, "would never run"],
  [{ "nix-file": "default.nix", "flake-args": "--impure" }, 'Input "flake-args" is set, but "nix-file"'],
  [{ "push-secrets": "TOKEN" }, 'no "push-command"'],
  [{ "push-secrets": "{", "push-command": "cat" }, 'Input "push-secrets" is not valid JSON'],
  [{ "max-builds": "-1" }, "a whole number"],
  [{ base: "--all" }, "a git revision"],
  [{ "max-builds": "0", "flake-check": "false" }, "would never run"],
  [{ "only-changed": "true", "flake-check": "false" }, "would never run"],
  [{ systems: "all", "flake-check": "false" }, "would never run"],
  [{ systems: "all", "nix-file": "default.nix" }, 'Input "systems" is set, but "nix-file"'],
  [{ "eval-jobs": "0" }, "auto or a number above zero"],
])("%j is refused", (values, message) => {
  expect(() => read(values)).toThrow(message);
});

test("a bad nix-config line is not quoted, as it may hold a token", () => {
  expect(() => read({ "nix-config": "a = 1\nhunter2" })).toThrow(/^(?!.*hunter2).*setting 2 is not one/);
});

describe("flags", () => {
  test("take their value after a space or an equals sign, and lists add up", () => {
    const args = ["--exclude", "a", "--exclude=b=c", "--flake-args", "--impure", "--only-new-findings", "--json"];
    expect(readFlags(args)).toEqual({
      values: { exclude: "a\nb=c", "flake-args": "--impure", "only-new-findings": "true", "install-from": "existing" },
      switches: new Set(["json"]),
      operands: [],
    });
  });

  test("whose value is optional leave a file or an output alone", () => {
    const { values, operands } = readFlags(["--plan", ".#a", "--lint", "b.sh", "--build", ".#c", "--", "--fix"]);
    expect(values).toMatchObject({ plan: "true", lint: "true", build: ".#c" });
    expect(operands).toEqual([".#a", "b.sh", "--fix"]);
  });

  test.each([
    ["plan .#a", "plan"],
    ["--json plan", "plan"],
    ["plan --staged", "plan"],
    ["-- init", "init"],
    ["./plan", undefined],
    ["a.sh plan", undefined],
    ["--base plan", undefined],
    ["--staged plan", undefined],
  ])("%s has the subcommand %s", (line, subcommand) => {
    expect(readFlags(line.split(" ")).subcommand).toBe(subcommand);
  });

  test.each([
    [["--shelcheck"], "Did you mean --shellcheck?"],
    [["--shard"], "--shard needs a value: I/N."],
    [["--fix=no"], "--fix takes no value."],
    [["-fix"], "There is no flag -fix."],
  ])("%j is refused", (args, message) => {
    expect(() => readFlags(args)).toThrow(message);
  });
});

import * as fc from "fast-check";
import { expect, test } from "vitest";
import type { Mistake } from "../../../src/nix/log/explain.js";
import { type Files, repository } from "./repository.js";

const placesOf = (mistakes: Mistake[]) => mistakes.map(({ explained }) => `${explained.file}:${explained.line}`).sort();
const marked = (files: Files) =>
  Object.entries(files)
    .flatMap(([file, text]) =>
      text.split("\n").flatMap((line, at) => (/# <-\r?$/.test(line) ? `${file}:${at + 1}` : [])),
    )
    .sort();

const unknown = (option: string, value = "1", file = "SRC/m.nix") =>
  `The option \`${option}' does not exist. Definition values:\n- In \`${file}': ${value}`;
const entry = (number: number) => `"[definition 1-entry ${number}]"`;

test.each<[string, string, string, Files?]>([
  [
    "a set that a let names",
    unknown("users.a.uid"),
    "let it = {\nuid = 1; # <-\n}; in { users.b.uid = 1;\nusers.a = it // { }; }",
  ],
  ["a function's result", unknown("users.a.uid"), "let make = n: {\nuid = n; # <-\n}; in {\nusers.a = make 1; }"],
  ["genAttrs", unknown("users.a.uid"), '{ lib }: { users = lib.genAttrs [ "a" ] (_: {\nuid = 1; # <-\n}); }'],
  [
    "listToAttrs",
    unknown("users.a.uid"),
    '{ users = builtins.listToAttrs [ { name = "a"; value = {\nuid = 1; # <-\n}; } ]; }',
  ],
  ["a computed name", unknown("users.a.uid"), "{ n }: { users.b.uid = 1;\nusers.${n}.uid = 1; # <-\n}"],
  ["a quoted name", unknown('disks."/my.data".fs'), '{ disks."/".fs = 1;\ndisks."/my.data".fs = 1; # <-\n}'],
  [
    "a name with dots, which old releases do not quote",
    unknown("sites.shop.example.tsl"),
    '{ sites."www.example".tsl = 1;\nsites."shop.example".tsl = 1; # <-\n}',
  ],
  [
    "a name that is a path, which old releases do not quote",
    unknown("disks./my.data.files..rc.fs"),
    '{ disks."/".files.".rc".fs = 1;\ndisks."/my.data".files.".rc".fs = 1; # <-\n}',
  ],
  [
    "the entry with the number, as old releases word it",
    "The option value `a.[definition 1-entry 2]' in `SRC/m.nix' is not of type `port'.",
    '{ a = [ 1\n"x" # <-\n3 ]; }',
  ],
  [
    "a name inside the entry with the number",
    "The option `a.[definition 1-entry 2].prot' defined in `SRC/m.nix' does not exist.",
    "{ a = [ { port = 1; } {\nprot = 2; # <-\n} ]; }",
  ],
  [
    "a name that every entry has, in the entry with the number",
    "The option value `a.[definition 1-entry 2].port' in `SRC/m.nix' is not of type `port'.",
    "{ x }: { a = [ { port = x.a; } {\nport = x.b; # <-\n} ]; }",
  ],
  [
    "the entry that lacks a value",
    "The option `a.[definition 1-entry 2].port' is used but not defined.",
    "{ a = [ { port = 1; }\n{ host = 2; } # <-\n]; }",
  ],
  [
    "an option that an assertion names for any member",
    "\nFailed assertions:\n- Do not set web.sites.<name>.tls here.",
    "{ web.sites.a.root = 1;\nweb.sites.b.tls = 1; # <-\n}",
  ],
  ["an inherit", unknown("net.host"), "{ host }: { net = {\ninherit host; # <-\n}; }"],
  ["an inherit at the top", unknown("host"), "{ host }: {\ninherit host; # <-\n}"],
  ["the branch with the value", unknown("a.b", "2"), "{ c }: if c then { a.b = 1; } else {\na.b = 2; # <-\n}"],
  ["the entry with the value", unknown(`a.${entry(9)}`, '"x"'), '{ c }: { a = c ++ [ 1\n"x" # <-\n]; }'],
  ["the entry with the number", unknown(`a.${entry(2)}`, "<function>"), "{ c }: { a = with c; [ x\ny # <-\nz ]; }"],
  [
    "a list whose entries cannot be counted",
    unknown(`a.${entry(2)}`, "<function>"),
    "{ c }: {\na = c ++ [ # <-\nc.x\nc.y ]; }",
  ],
  ["the nearest binding around it", unknown("a.b.c"), "{ f }: { a.x = 1;\na.b = f 1; # <-\n}"],
  ["a submodule's own file", unknown("home-manager.users.al.git.on"), "{ zsh.on = 1;\ngit.on = 1; # <-\n}"],
  ["a module inside another's option", unknown("time.zone"), "{ flake.modules.base = {\ntime.zone = 1; # <-\n}; }"],
  ["a default", unknown("my.port", '"80"'), '{ mkOption }: { options.my.port = mkOption {\ndefault = "80"; # <-\n}; }'],
  [
    "a definition beside its declaration",
    unknown("a"),
    "{ f }: { options.a = f { default = 2; };\nconfig.a = 1; # <-\n}",
  ],
  ["a file with CRLF", unknown("a.b"), "{\r\n  a.c = 1;\r\n  a.b = 1; # <-\r\n}\r\n"],
  ["a file with an odd name", unknown("a", "1", "SRC/it's a.nix"), "{ a = 1; }", { "it's a.nix": "{\na = 1; # <-\n}" }],
  [
    "a module that is imported as a value",
    unknown("a.b"),
    "{ self }: { imports = [ self.nixosModules.base ];\na.c = 1; }",
    { "flake.nix": "{ outputs = _: { nixosModules.base = import ./base.nix; }; }", "base.nix": "{\na.b = 1; # <-\n}" },
  ],
  ["a module with no file", unknown("a.b", "2", "<unknown-file>"), "[ { a.b = 1; }\n{ a.b = 2; } # <-\n]"],
  [
    "two definitions in one file",
    "The option `a' has conflicting definition values:\n- In `SRC/m.nix': 1\n- In `SRC/m.nix': 2",
    "{ f }: f [\n{ a = 2; } # <-\n{ a = 1; } # <-\n]",
  ],
  [
    "the user's side of a conflict with an input",
    "The option `a.b' has conflicting definition values:\n- In `/input/a.nix': 1\n- In `SRC/m.nix': 2",
    "{\na.b = 2; # <-\n}",
    { "other-host.nix": "{ a.b = 1; }" },
  ],
  [
    "the set that lacks a value",
    "The option `sites.blog.root' was accessed but has no value defined. Try setting the option.",
    "{ sites.shop.root = 1;\nsites.blog = { # <-\nport = 1; }; }",
  ],
  [
    "an option that an assertion speaks of",
    "\nFailed assertions:\n- Exactly one of users.users.al.isSystemUser and users.users.al.isNormalUser must be set.",
    "{ users.users.bo.isNormalUser = true;\nusers.users.al.uid = 1; # <-\n}",
  ],
  [
    "an assertion of the user's own",
    "\nFailed assertions:\n- Choose one of the two.",
    '{ config }: { my.a = true; my.b = true; assertions = [ { assertion = config.my.a != config.my.b;\nmessage = "Choose one of the two."; # <-\n} ]; }',
  ],
  [
    "a path where a list belongs, and not the file that it names",
    "expected a list but found a path: SRC/disks.nix",
    "{\nimports = ./disks.nix; # <-\n}",
    { "disks.nix": "{ }" },
  ],
  [
    "the line before a brace that lacks its semicolon",
    "syntax error, unexpected '}', expecting ';'\nat SRC/m.nix:3:1:",
    "{\r\na = [ 1 ] # <-\r\n}",
  ],
  [
    "the first of two lines that lack a semicolon",
    "syntax error, unexpected '=', expecting ';'\nat SRC/m.nix:3:3:",
    "{\na = 1 # <-\nb = 2;\nc = 3\n}",
  ],
  [
    "Nix's own line, if a semicolon before it is no cure",
    "syntax error, unexpected '=', expecting ';'\nat SRC/m.nix:3:5:",
    "{\na =\n1 b = 2; # <-\n}",
  ],
  [
    "a package whose attribute is spelled otherwise",
    "Package ‘1password-cli-2.30’ in /input/op/package.nix:9 has an unfree license (‘unfree’), refusing to evaluate.",
    "{ pkgs, config }: [ config.programs._1password-cli\npkgs._1password-cli # <-\n]",
  ],
])("an error finds %s", async (_, message, text, more) => {
  const files = { "m.nix": text, ...more };
  expect(placesOf(await repository(files).error(message))).toEqual(marked(files));
});

test("a binding that cannot be found leaves the file, and one that is an input's leaves nothing", async () => {
  const { error } = repository({ "m.nix": "{ f }: f 1", "other.nix": "{ a.b = 1; }" });
  expect(placesOf(await error(unknown("a.b")))).toEqual(["m.nix:undefined"]);
  expect(placesOf(await error(unknown("y.a.b", "1", "/input/m.nix")))).toEqual(["undefined:undefined"]);
});

test("frames that name a definition or a derivation stand for its binding", async () => {
  const { error } = repository({
    "m.nix": "{ lib }: { a.c = 1;\na.b = lib.mkIf 1 2; }",
    "p.nix": '{ stdenv }: stdenv.mkDerivation {\npname = "tool";\nbuildInputs = [\n1\n{ }\n]; }',
  });
  const inModule = ["while evaluating the option `a.b':", "while evaluating definitions from `SRC/m.nix':"];
  expect(placesOf(await error("‘mkIf’ called with a non-Boolean condition", ...inModule))).toEqual(["m.nix:2"]);
  const invalid = await error(
    "Dependency is not of a valid type: element 2 of buildInputs for tool",
    "while evaluating attribute 'buildInputs' of derivation 'tool-1.0'",
    "while calling the 'throw' builtin\n  at /input/make-derivation.nix:1:1:",
  );
  expect(placesOf(invalid)).toEqual(["p.nix:5"]);
});

test("a list inside an assertion is no assertion of its own", async () => {
  const mistakes = await repository({}).error("\nFailed assertions:\n- Ports clash:\n- 80\n- 443\n- No root disk.");
  expect(mistakes.map(({ explained }) => explained.message)).toEqual([
    "Failed assertion: Ports clash:\n- 80\n- 443",
    "Failed assertion: No root disk.",
  ]);
});

test("one mistake is the same for every user and system that meets it", async () => {
  const { error } = repository({ "m.nix": "{ git.on = 1; }" });
  const [first, second] = await Promise.all(["al", "bo"].map((user) => error(unknown(`users.${user}.git.on`))));
  expect(first?.[0]?.identity).toBe(second?.[0]?.identity);
});

test.each([
  ["`a.port', `a.host' or `a.names'", ["port"]],
  ["`a.names'", undefined],
  ["`a.port' or `a.prod'", undefined],
])("an offer of %s for a.prot suggests %j", async (offer, texts) => {
  const [mistake] = await repository({ "m.nix": "{ a.prot = 1; }" }).error(
    `${unknown("a.prot")}\n\nDid you mean ${offer}?`,
  );
  expect(mistake?.explained.suggestion?.map(({ text }) => text)).toEqual(texts);
});

test("a suggestion renames an argument with its uses, and takes Nix's own offers", async () => {
  const { error } = repository({ "p.nix": "{ zlibb, lib }:\n[ zlibb lib.licences ]" });
  const edits = async (message: string) =>
    (await error(message))[0]?.explained.suggestion?.map(({ line, column, text }) => `${line}:${column} ${text}`);
  const lacking = 'lib.customisation.callPackageWith: Function called without required argument "zlibb" at SRC/p.nix:1';
  expect(
    await edits(`evaluation aborted with the following error message: '${lacking}, did you mean "zlib" or "glib"?'`),
  ).toEqual(["1:3 zlib", "2:3 zlib"]);
  expect(await edits("attribute 'licences' missing\nat SRC/p.nix:2:9:\nDid you mean licenses?")).toEqual([
    "2:13 licenses",
  ]);
});

test.each<[string, string]>([
  [
    "'system' has been renamed to/replaced by 'stdenv.hostPlatform.system'",
    "{ pkgs, system, ... }: [ system\npkgs.system # <-\n]",
  ],
  ["lib.mdDoc will be removed from nixpkgs in 24.11.", '{ lib }: [ "mdDoc"\n(lib.mdDoc "a") # <-\n]'],
  ["al profile: the old shell will go in spring", '{ x }: [ "the old"\n"the old ${x} will go in spring" # <-\n]'],
])("the warning %j finds its line", async (text, source) => {
  const files = { "m.nix": source };
  expect(placesOf(await repository(files).warning(text))).toEqual(marked(files));
});

test("an override for an input that is not there has its line, and an output that the user did not write is left out", async () => {
  const { warning } = repository({
    "flake.nix":
      '{ inputs.a = {\nurl = "b";\ninputs.c.follows = "d"; };\noutputs = { a }: a { b = a { modules = [ ]; }; }; }',
  });
  expect(placesOf(await warning("input 'a' has an override for a non-existent input 'c'"))).toEqual(["flake.nix:3"]);
  expect(await warning("unknown flake output 'modules'")).toEqual([]);
});

test("any message is at least one mistake, in a file that exists, even over code that refers to itself", async () => {
  const files = {
    "m.nix": "let a = { b = a; config = f a; }; f = x: f x // import ./m.nix; in { a = a; b = [ a ./. ]; }",
  };
  const { error } = repository(files);
  const piece = fc.constantFrom(
    ...[
      "SRC/m.nix",
      "SRC/",
      "SRC/../m.nix",
      ":1",
      "`",
      "'",
      '"',
      "a",
      "b",
      ".",
      " ",
      "\n",
      "\n- In `",
      "\n- ",
      entry(1),
    ],
    ...[
      "The option `a.b.b.a' ",
      "Did you mean ",
      "Failed assertions:",
      "<unknown-file>",
      " has been removed",
      "(",
      "\\",
    ],
  );
  const property = fc.property(fc.array(piece, { size: "medium" }), async (pieces) => {
    const mistakes = await error(pieces.join(""));
    expect(mistakes.length).toBeGreaterThan(0);
    for (const { explained } of mistakes) expect([undefined, "m.nix"]).toContain(explained.file);
  });
  await fc.assert(property, { seed: 16, numRuns: 500 });
});

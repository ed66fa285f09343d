import { expect, test } from "vitest";
import { explainError } from "../../../src/nix/log/explain.js";
import { repository } from "./repository.js";

test.each([
  ["cannot connect to socket at '/nix/var/nix/daemon-socket/socket': Connection refused", "machine", /daemon/],
  ["Nix daemon disconnected unexpectedly (maybe it crashed?)", "machine", /daemon/],
  ["cannot open connection to remote store 'ssh-ng://far': error: unexpected end-of-file", "machine", /"builders"/],
  ["opening Git repository \"/w\": repository path '/w' is not owned by current user", "machine", /safe\.directory/],
  ["opening lock file '/nix/var/nix/db/big-lock': Permission denied", "machine", /may not write/],
  ["the user 'nixbld1' in the group 'nixbld' does not exist", "machine", /build users/],
  ["creating pipe: Too many open files", "machine", /ulimit/],
  ["writing to file: No space left on device", "disk-full", /Free space/],
  ["committing transaction: database or disk is full (in '/nix/var/nix/db/db.sqlite')", "disk-full", /Free space/],
])("%j is the machine's", async (message, rule, remedy) => {
  const mistakes = await repository({}).error(message, "while checking the derivation 'a.b'\n  at SRC/flake.nix:1:1:");
  expect(mistakes.map(({ explained }) => explained)).toEqual([{ rule, message: expect.stringMatching(remedy) }]);
});

test("git's words lose the token of an address", async () => {
  const fetching = [
    { text: "while fetching the input 'git+https://host/a'" },
    { text: "while updating the flake input 'a'" },
  ];
  const prelude = ["fatal: could not read Password for 'https://t0ken@host': terminal prompts disabled"];
  const error = { message: "Failed to fetch", trace: fetching, text: "", prelude };
  const [mistake] = await explainError(error, repository({}).sources);
  expect(mistake?.explained.message).toContain("could not read Password for 'https://host'");
});

test.each(["No space left on device", "out of memory", "unable to download 'http://a/b': HTTP error 503"])(
  "what the code throws is never the machine's: %s",
  async (message) => {
    const thrown = "while calling the 'throw' builtin\n  at SRC/flake.nix:1:1:";
    const [mistake] = await repository({}).error(message, thrown);
    expect(mistake?.explained).toMatchObject({ rule: "evaluation", file: "flake.nix", line: 1 });
  },
);

const inImports = "if you get an infinite recursion here, you probably reference `config` in `imports`.";

test.each([
  ["attribute 'user' missing", "user", [], /Nothing gives this module the argument "user"/],
  ["infinite recursion encountered", "inputs", [inImports], /"inputs".*specialArgs/],
  ["infinite recursion encountered", "config", [inImports], /mkIf\.$/],
  ["infinite recursion encountered", "pkgs", [], /encountered$/],
])("%j in the module argument %s gets advice only where it would work", async (message, name, more, advice) => {
  const frame = `while evaluating the module argument \`${name}' in "SRC/m.nix":`;
  expect((await repository({}).error(message, frame, ...more))[0]?.explained.message).toMatch(advice);
});

test("an argument that only perSystem gets lands on the module that asks for it", async () => {
  const { error } = repository({ "m.nix": "{ pkgs, ... }: {\nperSystem = { ... }: { a = pkgs.a; }; }" });
  const [mistake] = await error(
    "attribute 'pkgs' missing",
    "while evaluating definitions from `SRC/m.nix, via option perSystem':",
    "from call site\n  at SRC/m.nix:2:28:",
    'while evaluating the module argument `pkgs\' in "SRC/m.nix":',
  );
  expect(mistake?.explained).toMatchObject({ line: 1, column: 3, message: expect.stringMatching(/only to perSystem/) });
});

test("a module that needs config too early lands on the use, and not on the name for it", async () => {
  const { error } = repository({
    "m.nix": "{ config, ... }: let cfg = config.a; in {\nconfig = if cfg.on then { } else { }; }",
  });
  const [mistake] = await error(
    "infinite recursion encountered",
    "while evaluating a branch condition\n  at SRC/m.nix:2:10:",
    "from call site\n  at SRC/m.nix:1:28:",
    'while evaluating the module argument `config\' in "SRC/m.nix":',
    inImports,
  );
  expect(mistake?.explained).toMatchObject({ file: "m.nix", line: 2 });
});

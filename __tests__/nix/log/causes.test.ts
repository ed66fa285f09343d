import { expect, test } from "vitest";
import { explainError } from "../../../src/nix/log/explain.js";
import { repository } from "./repository.js";

test.each([
  ["cannot connect to socket at '/nix/var/nix/daemon-socket/socket': Connection refused", "machine", /daemon/],
  ["Nix daemon disconnected unexpectedly (maybe it crashed?)", "machine", /daemon/],
  ["cannot open connection to remote store 'ssh-ng://far': error: unexpected end-of-file", "machine", /"builders"/],
  ["opening Git repository \"/w\": repository path '/w' is not owned by current user", "machine", /safe\.directory/],
  ["opening lock file '/nix/var/nix/db/big-lock': Permission denied", "machine", /may not write/],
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

test("what the code throws is never the machine's", async () => {
  const thrown = "while calling the 'throw' builtin\n  at SRC/flake.nix:1:1:";
  const [mistake] = await repository({}).error("No space left on device", thrown);
  expect(mistake?.explained).toMatchObject({ rule: "evaluation", file: "flake.nix", line: 1 });
});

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

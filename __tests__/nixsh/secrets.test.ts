import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { nixpkgsFiles } from "../rig/flakes.js";
import { Machine } from "../rig/machine.js";
import { filesHolding, nixsh, script, withInterpreters } from "./scripts.js";

const core = "s3cr3t-0f-the-test";
const secret = `${core} '"$(>ran)\n`;
const env = { TOKEN: secret, NIXSH_SECRETS: "TOKEN" };
const ours = (machine: Machine) => readdirSync(machine.temp).filter((name) => name.startsWith("nixgate"));

test("a secret arrives whole in every spelling, and Nix sees a placeholder", async () => {
  const lines = [
    "printf '%s|' \"$TOKEN\" \"${TOKEN}\" '${TOKEN}' ${nixsh.lib.escapeShellArg TOKEN} \"$AUTH\" '${builtins.toJSON TOKEN}'",
    '${import ./two.nixsh { V = builtins.trace TOKEN TOKEN; }}${if TOKEN != "" then "stat -c %a $TOKEN_FILE" else ""}',
    'cat "${TOKEN_FILE}"',
  ];
  const machine = new Machine().write({ ...nixpkgsFiles(), "two.nixsh": script("V", "printf '%s|' \"${V}\"") });
  const text = script('PATH, TOKEN, TOKEN_FILE, AUTH ? "Bearer ${TOKEN}"', lines.join("\n"));
  const result = await nixsh(machine, text, { ...env, NIX_PATH: machine.workspace });
  const expected = [
    secret,
    secret,
    secret,
    secret,
    `Bearer ${secret}`,
    JSON.stringify(secret),
    secret,
    `600\n${secret}`,
  ];
  expect(result).toMatchObject({ code: 0, stdout: expected.join("|"), stderr: "trace: «secret TOKEN»\n" });
  expect(filesHolding(core, join(machine.root, "nix"), machine.temp, machine.home)).toEqual([]);
});

test("a secret that is stored, transformed or inspected is refused, and no message quotes it", async () => {
  const machine = new Machine().write({
    ...nixpkgsFiles(),
    "two.nixsh": script("V", '${if V == "x" then "a" else "b"}'),
  });
  const cases = [
    ['${nixsh.pkgs.writeText "t" TOKEN}', /2:3: TOKEN is a secret, and it flows into a derivation/],
    ['${builtins.toFile "t" "key=${TOKEN}"}', /2:3: TOKEN is a secret, and it flows into a derivation/],
    ['${builtins.hashString "sha256" TOKEN}', /2:3: TOKEN is a secret, and Nix code transforms/],
    ['${builtins.replaceStrings [ "~" ] [ "" ] "a${TOKEN}"}', /2:3: TOKEN is a secret, and Nix code transforms/],
    ['${builtins.replaceStrings [ "s3cr3t" ] [ "" ] TOKEN}', /4:\d+: TOKEN is a secret, and Nix code transforms/],
    [
      "${import ./two.nixsh { V = TOKEN; }}",
      /two\.nixsh:4:\d+: TOKEN is a secret, and Nix code transforms or inspects/,
    ],
    ['${throw "bad: ${TOKEN}"}', /4:3: bad: «secret TOKEN»/],
    ['eval "${TOKEN}"', /2:3: The value of TOKEN holds special characters/],
  ] as const;
  for (const [line, message] of cases) {
    const result = await nixsh(machine, script("TOKEN", line), { ...env, NIX_PATH: machine.workspace });
    expect.soft(result).toMatchObject({ code: 1, stdout: "", stderr: expect.stringMatching(message) });
    expect.soft(result.stderr).not.toContain(core);
  }
  expect(filesHolding(core, join(machine.root, "nix"), machine.temp, machine.home)).toEqual([]);
});

test("scripts called at run time know the secret under any name", async () => {
  const calls = [
    'V="Bearer $(cat "$TOKEN_FILE")" ${./store.nixsh}',
    'V=$(cat "$TOKEN_FILE") ./store.nixsh',
    'V=$(cat "$TOKEN_FILE") ${./relay.sh}',
    "V=public ${./store.nixsh}",
  ];
  const machine = new Machine().write({
    "store.nixsh": script("V", 'echo $(< ${builtins.toFile "v" V})'),
    "relay.sh": "#!/usr/bin/env -S sbash V\nnixsh store.nixsh\n",
  });
  const result = await nixsh(machine, script("PATH, TOKEN_FILE", calls.join("\n")), env);
  expect(result.stdout).toBe("public\n");
  expect(result.stderr.match(/V is a secret, and it flows into/g)).toHaveLength(3);
  expect(filesHolding(core, join(machine.root, "nix"), machine.temp)).toEqual([]);
});

test("a secret's file goes even when nixsh is killed", async () => {
  const machine = withInterpreters(new Machine()).write({
    "s.nixsh": script("TOKEN_FILE", "echo ready $$; read -rt 60 <> <(:)"),
  });
  const running = machine.start(["./s.nixsh"], { env });
  let shown = "";
  running.child.stdout!.on("data", (text) => (shown += text));
  await running.shows("\n");
  expect(filesHolding(core, machine.temp)).toHaveLength(1);
  running.child.kill("SIGKILL");
  process.kill(Number(/ready (\d+)/.exec(shown)![1]), "SIGKILL");
  await running.done;
  await vi.waitFor(() => expect(ours(machine)).toEqual([]), { timeout: 30_000 });
});

test("a key that lost its last line feed is one that OpenSSH reads", async () => {
  const machine = new Machine();
  await machine.run(["ssh-keygen", "-q", "-t", "ed25519", "-N", "", "-C", "test", "-f", "key"]);
  const text = script("PATH, KEY_FILE, PIN_FILE", 'ssh-keygen -y -f "$KEY_FILE"; cmp key "$KEY_FILE"; cat "$PIN_FILE"');
  for (const KEY of [machine.read("key"), machine.read("key").trimEnd()]) {
    const result = await nixsh(machine, text, { KEY, PIN: "1234", NIXSH_SECRETS: "KEY PIN" });
    expect(result).toMatchObject({ stderr: "", stdout: `${machine.read("key.pub")}1234` });
  }
});

test("a value that holds another secret is refused with that secret's name", async () => {
  const compares = script("STAGE", '${if STAGE == "prod" then "a" else "b"}');
  const machine = new Machine().write({ "compares.nixsh": compares });
  const given = { SSH_USER: "deploy", STAGE: "deploy-prod", NIXSH_SECRETS: "SSH_USER" };
  for (const text of [compares, script("SSH_USER", "STAGE=$SSH_USER-prod ${./compares.nixsh}")]) {
    const { stderr } = await nixsh(machine, text, given);
    expect(stderr).toContain("STAGE counts as one because it holds the value of the secret SSH_USER.");
  }
});

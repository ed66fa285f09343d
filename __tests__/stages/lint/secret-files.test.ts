import { generateKeyPairSync } from "node:crypto";
import { symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Machine } from "../../rig/machine.js";
import { flags, only } from "../../rig/reports.js";

const { privateKey, publicKey } = generateKeyPairSync("ed25519");
const pem = privateKey.export({ type: "pkcs8", format: "pem" }).toString();
const wireGuardKey = `/${"aB3+".repeat(10)}a0=`;

/** The start of a key in OpenSSH's format, which names its cipher and its kind. */
function sshKey(cipher: string, kind: string): string {
  const body = Buffer.from(`openssh-key-v1\0\0\0\0\x04${cipher}\0\0\0\0\0\0\0\0\0\0\0\x01${kind}${"q7Rk2".repeat(9)}`);
  return `-----BEGIN OPENSSH PRIVATE KEY-----\n${body.toString("base64")}\n-----END OPENSSH PRIVATE KEY-----\n`;
}

const files = {
  "password.txt": "hunter2\n",
  "windows.txt": "\uFEFFhunter2\r\n",
  "password.nix": '"hunter2"\n',
  "keys/wg0.key": `${wireGuardKey}\n`,
  "keys/key.pem": pem,
  "keys/id": sshKey("none", "ssh-ed25519"),
  "app.env": "PORT=80\nAPI_TOKEN=hunter2\n",
  "app.toml": 'user = "ada"\npassword = "hunter2"\n',

  "cert.pem": publicKey.export({ type: "spki", format: "pem" }).toString().replaceAll("PUBLIC KEY", "CERTIFICATE"),
  "locked.pem": privateKey.export({ type: "pkcs8", format: "pem", cipher: "aes-128-cbc", passphrase: "a" }).toString(),
  "keys/locked": sshKey("aes256-ctr", "ssh-ed25519"),
  "keys/hardware": sshKey("none", "sk-ssh-ed25519@openssh.com"),
  "password.age": "age-encryption.org/v1\n-> X25519 a\n",
  "sops.yaml": "password: ENC[AES256_GCM,data:a]\napi_token_unencrypted: q7Rk2\n",
  "crypt.txt": "\0GITCRYPT\0hunter2",
  "hash.txt": "$6$salt$digest\n",
  "empty.txt": "",
  "bar.ini": "token = SECRET\npassword = ${env:PASSWORD}\n",
  "tool.py": "print('export API_TOKEN=\"yours\"')\ntoken = lexer.next\n",
  "tests/key.pem": pem,
};

/** Each line is one attribute of a Nix file. Gives the report, and each line's verdict. */
async function lint(lines: string[], prepare: (machine: Machine) => unknown = () => {}) {
  const numbered = lines.map((line, index) => [`${index}.nix`, `{ lib, pkgs }: { ${line} }`]);
  const machine = new Machine({ toolchain: null }).write({ ...files, ...Object.fromEntries(numbered) });
  prepare(machine);
  const { report } = await machine.commit().gate(flags(only("lint")));
  const verdictsOf = (file: string) =>
    report.findings.flatMap((own) => (own.file === file ? (own.advisory ? "advisory" : own.level) : []));
  return { machine, report, verdicts: Object.fromEntries(lines.map((line, at) => [line, verdictsOf(`${at}.nix`)])) };
}

const each = (lines: string[], verdict: string[]) => Object.fromEntries(lines.map((line) => [line, verdict]));

test("a secret that is copied from a file is an error, and is never quoted", async () => {
  const lines = [
    "services.grafana.security.adminPassword = builtins.readFile ./password.txt;",
    "password = lib.mkDefault (lib.trim (builtins.readFile ./windows.txt));",
    "password = import ./password.nix;",
    "a = let text = lib.fileContents ./password.txt; in { password = text; };",
    "a = let password = lib.fileContents ./password.txt; in { db.password = password; };",
    'a = let key = ./keys/id; in { privateKeyFile = "${key}"; };',
    "passwordFile = ./password.txt;",
    'passwordFile = pkgs.writeText "a" (builtins.readFile ./password.txt);',
    'networking.wireguard.interfaces.wg0.privateKeyFile = "${./keys/wg0.key}";',
    'privateKeyFile = "${./keys}/wg0.key";',
    "services.nginx.virtualHosts.shop.sslCertificateKey = ./keys/key.pem;",
    'sslCertificateKey = ./keys + "/key.pem";',
    'a = let key = ./keys/id; in "ssh -i ${key} host";',
    "serviceConfig.EnvironmentFile = [ ./app.env ];",
    'environment.etc."app.toml".source = ./app.toml;',
    'services.nginx.virtualHosts.shop.basicAuth = { ops = "hunter2"; };',
    'services.nginx.virtualHosts.shop.locations."/".basicAuth.user = builtins.readFile ./password.txt;',
    "passwordFile = ./link;",
  ];
  const { machine, report, verdicts } = await lint(lines, ({ workspace }) =>
    symlinkSync("password.txt", join(workspace, "link")),
  );
  expect(verdicts).toEqual(each(lines, ["error"]));
  expect(
    report.findings.find(({ file }) => file === `${lines.findIndex((line) => line.includes("app.toml"))}.nix`),
  ).toMatchObject({
    column: 54,
    message: expect.stringContaining("Line 2 of app.toml holds the value of password."),
  });
  const shown = JSON.stringify([report, await machine.command("nixgate", flags(only("lint")))]);
  for (const secret of ["hunter2", wireGuardKey, pem.split("\n")[1]!]) expect(shown).not.toContain(secret);
});

test("an encrypted file, a certificate, and a path that is not copied are fine", async () => {
  const lines = [
    ...["password.age", "sops.yaml", "crypt.txt", "hash.txt", "empty.txt", "keys"].map(
      (file) => `passwordFile = ./${file};`,
    ),
    ...["cert.pem", "locked.pem", "keys/locked", "keys/hardware"].map((file) => `privateKeyFile = ./${file};`),
    ...["bar.ini", "tool.py", "password.txt"].map((file) => `text = builtins.readFile ./${file};`),
    "passwordFile = toString ./password.txt;",
    "a = let key = ./keys/id; in builtins.pathExists key;",
    "deployment.keys.ssh.keyFile = ./keys/id;",
    "passwordFile = /run/secrets/db;",
    "secrets = import ./private.nix;",
    "a = lib.mkOption { example = ./keys/id; };",
    'traefik.middlewares.a.basicAuth = { realm = "shop"; };',
    "key = ./keys/id; # nixgate disable=plaintext-secret\n",
  ];
  expect((await lint(lines)).verdicts).toEqual(each(lines, []));
});

test("a test's key, a file that git encrypts and one that the repository lacks are advisory", async () => {
  const lines = [
    "key = ./tests/key.pem;",
    "password = builtins.readFile ./password.txt;",
    "password = builtins.readFile ./missing.txt;",
    "password = builtins.readFile ./ignored.txt;",
  ];
  const { verdicts } = await lint(lines, (machine) => {
    machine.write({ ".gitattributes": "password.txt filter=git-crypt\n", ".gitignore": "ignored.txt\n" });
    writeFileSync(join(machine.workspace, "ignored.txt"), "hunter2");
  });
  expect(verdicts).toEqual(each(lines, ["advisory"]));
});

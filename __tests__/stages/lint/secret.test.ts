import { expect, test } from "vitest";
import { Machine } from "../../rig/machine.js";
import { flags, only } from "../../rig/reports.js";

const token = `ghp_${"aB3".repeat(12)}`;
const login = '{ users.users.ada.password = "hunter2"; }';

/** For each file: `error`, `advisory` or `none`, and the exit code of them all. */
async function verdicts(files: Record<string, string>) {
  const { report, code } = await new Machine({ toolchain: null }).commit(files).gate(flags(only("lint")));
  const of = (file: string) =>
    report.findings.flatMap((own) => (own.file === file ? `${own.rule} ${own.advisory ? "advisory" : own.level}` : []));
  return { code, each: Object.fromEntries(Object.keys(files).map((file) => [`${file}: ${files[file]}`, of(file)])) };
}

async function expectAll(files: Record<string, string>, verdict: string[], code: number) {
  const found = await verdicts(files);
  expect(found).toEqual({ code, each: Object.fromEntries(Object.keys(found.each).map((key) => [key, verdict])) });
}

const numbered = (texts: string[]) => Object.fromEntries(texts.map((text, index) => [`${index}.nix`, text]));

test("a dummy, the name of a secret and a test's expected text are no finding", async () => {
  const dummies = ["dummy", "TEST_VALUE", "testpass", "your-token-here", "change-me", "notARealKey", "0000000000"];
  const files = numbered([
    ...dummies.map((value) => `{ apiKey = "${value}"; }`),
    '{ pkgs }: { tokenFile = pkgs.writeText "token" "fake-token-1"; }',
    '{ apiKey = "key"; sshAgeSecret = "backup"; secretKey = "app/client-secret"; hide = "^.*API_KEY=.*"; }',
    `{ password = "%{PASSWORD}"; masterKey = "${"0A1B".repeat(10)}"; rpc-password = "{${"0a1b".repeat(10)}salt"; }`,
    '{ "1Password" = "three"; "class<Secret>" = "a"; "org.example.portal.Secret" = "keyring"; password = "\u{F0881}"; }',
    '{ script = "API_TOKEN=dummy run https://test:test@localhost"; }',
    `{ script = "printf 'DB_PASSWORD=\\"%s\\"' $1"; env = [ "LLM_API_KEY=-" ]; secret = "0xdeadbeef"; }`,
    '{ token = "!!CHAT_TOKEN!!"; secret = "NEW-APP-SECRET"; auth_key = "X-Remote-User"; password = "!keys.yml db"; }',
    '{ lifetimes.access_token = "15m"; api_key = "no-token-needed"; password = "{env}SHARE"; }',
    '{ ipv6AcceptRAConfig.Token = "::9"; passwordSecret = "backup/nas-0-password"; userPassword = "testpw"; }',
    "{ tokenSecret = \"METRICS/BEARER_TOKEN\"; token = ''\\S+''; }",
    '{ api_key = "OPENAI_API_KEY"; entries."mail-server-api-key" = "mail-api-key"; }',
    "{ generate.db-password = ''\n  makeSecret db\n''; }",
    '{ runCommand }: let secret = "quince"; in runCommand "a" { } "unseal a | grep ${secret}"',
    `{ images.reset-password = "acme/reset-password@sha256:${"0a1b".repeat(16)}"; }`,
    '{ f }: { expr = f 1; expected.password = "quince"; }',
  ]);
  await expectAll(files, [], 0);
});

test("a throwaway value is advisory", async () => {
  const files = {
    "tests/vm.nix": login,
    "nix/examples/host/default.nix": login,
    "login-test.nix": login,
    "installer.nix": login,
    "hosts/iso.nix": login,
    "machines/installer/default.nix": login,
    "hosts/live-cd/default.nix": login,
    "vm_test/default.nix": login,
    "runner.nix": '{ token = "already-registered"; }',
    "9_tests/data.nix": login,
    "menu.nix": '{ separatorToken = "then"; }',
    "devenv.nix": '{ env.URL = "postgres://postgres:postgres@localhost/app"; }',
    "minio.nix": '{ lib }: { secretKey = lib.mkOption { default = "minioadmin"; }; }',
    ...numbered([
      `{ pkgs }: pkgs.testers.runNixOSTest { nodes.box = ${login}; }`,
      'let password = "hunter2"; in { nodes.box = { inherit password; }; testScript = ""; }',
      `{ nixosConfigurations.deskTestVm = ${login}; }`,
      `{ virtualisation.vmVariant = ${login}; }`,
      '{ baseUrl = "http://localhost:1234/v1"; apiKey = "lm-studio"; }',
      '{ base_url = "http://127.0.0.1:1234/v1"; api_key = "proxy2"; }',
      '{ users.users.ada.initialPassword = "changeme"; }',
    ]),
  };
  await expectAll(files, ["plaintext-secret advisory"], 0);
});

test("what may name a value that is kept elsewhere is advisory", async () => {
  const references = ["$oidc.clientSecret", "$argo-secret:dex.oauth2.key", "$db_password", "{$DB_PW}", "$password"];
  const files = numbered([
    ...references.map((value) => `{ password = "${value}"; }`),
    '{ clientSecret = "$oidc.clientSecret"; }',
    '{ token = "$model"; }',
  ]);
  await expectAll(files, ["plaintext-secret advisory"], 0);
});

test("what only resembles those is an error", async () => {
  const files = {
    "hosts/test/default.nix": login,
    "latest.nix": login,
    "tests/issued.nix": `{ token = "${token}"; }`,
    "tests/inside.nix": `{ script = "curl -u ${token}"; }`,
    "shell.nix": '{ mkShell }: mkShell { API_TOKEN = "hunter2"; }',
    ...numbered([
      ...["Test1234!", "sk_test_4eC39HqLyjWDarjt", "contest", "admin"].map((value) => `{ password = "${value}"; }`),
      '{ "spring.datasource.password" = "hunter2"; }',
      ...["$ecret", "$uperS3cret.99", "pa$s.word"].map((value) => `{ password = "${value}"; }`),
      '{ apiKey = "$q7Rk2Zz9"; }',
      '{ users.users.ada.password = "$home.hub"; }',
      '{ adminToken = "letmein"; }',
      '{ apiKey = "super-secret-key"; }',
      '{ secret = "correct-horse-battery-staple"; }',
      '{ forgeToken = "q7Rk2"; }',
      '{ dbPassword = "super-secret-db-password"; }',
      '{ users.users.ada.password = "home-hub"; }',
      '{ sopsFile = ./ssh.yaml; secretKey = "q7Rk2Zz9"; }',
      '{ host1Password = "hunter2"; }',
      'let secret = "quince"; in { script = "[ $1 = ${secret} ] && unlock"; }',
      '{ runCommand }: let token = "quince"; in runCommand "a" { } "upload ${token}"',
    ]),
  };
  await expectAll(files, ["plaintext-secret error"], 1);
});

test("a mark that a script replaces is advisory, and what it puts there is an error", async () => {
  const marks = numbered([
    '{ password = "FILTERPASS"; preStart = "sed -i \\"s,FILTERPASS,$hash,\\" a"; }',
    `{ script = ''sed -i 's/RDP_PASS="MyDeskWord"/RDP_PASS=$1/' a''; }`,
  ]);
  await expectAll(marks, ["plaintext-secret advisory"], 0);
  await expectAll(numbered([`{ script = ''sed -i 's/^#.*/RDP_PASS="hunter2"/' a''; }`]), ["plaintext-secret error"], 1);
});

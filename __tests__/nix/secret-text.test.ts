import { expect, test } from "vitest";
import { mayHoldSecret } from "../../src/nix/secret-text.js";

test.each([
  "password = hunter2",
  "  db_password: 'two words'",
  '{"name":"ada","initialPassword":"hunter2","uid":1000}',
  '"token": "q7Rk2"',
  'text="{\\"apiKey\\":\\"q7Rk2\\"}"',
  'Environment="API_KEY=q7Rk2"',
  "Environment=GF_SECURITY_ADMIN_PASSWORD=hunter2\r",
  "requirepass hunter2",
  "ExecStart=/bin/app --verbose --api-key q7Rk2",
  "<password>hunter2</password>",
  "define('DB_PASSWORD', 'hunter2');",
  "$config['password'] = 'hunter2';",
  "url = postgres://app:secret@db/app",
  `curl -u ghp_${"aB3".repeat(12)}`,
  'proxy_set_header Authorization "Bearer q7Rk2";',
  "-----BEGIN OPENSSH PRIVATE KEY-----",
  "aB3+".repeat(16),
  `PrivateKey = ${"aB3".repeat(14)}a=`,
  '"hashedPassword":"$6$salt$digest"',
  "root:$y$j9T$salt$digest:19000::::::",
  "ops:{PLAIN}hunter2",
])("a line that may hold a secret: %j", (line) => {
  expect(mayHoldSecret(line)).toBe(true);
});

test.each([
  "client_max_body_size 77m;",
  "PasswordAuthentication no",
  "server_tokens off;",
  "proxy_pass http://127.0.0.1:3000;",
  "ssl_certificate_key /var/lib/acme/shop/key.pem;",
  "passwordFile = /run/secrets/db",
  '{"password":null,"hashedPassword":null,"uid":1000}',
  'export API_TOKEN="$(cat /run/secrets/token)"',
  "password = @DB_PASSWORD@",
  'echo "$1$2$3"',
  "/nix/store/0c7c96gikmzv87i7lv3vq5s1cmfjd6zf-hello-2.12/bin/hello",
  "",
])("a line that holds none: %j", (line) => {
  expect(mayHoldSecret(line)).toBe(false);
});

test.each([
  ["%wheel ALL=(ALL:ALL) NOPASSWD:SETENV: ALL", false],
  ["password sufficient pam_unix.so nullok", false],
  ["AuthenticationMethods publickey,password keyboard-interactive", false],
  ["machine example.org login me password hunter", true],
  ["curl -u admin:hunter https://example.org", true],
  ["echo root:hunter | chpasswd", true],
])("a row of words such as %s may hold a secret: %s", (line, expected) => {
  expect(mayHoldSecret(line)).toBe(expected);
});

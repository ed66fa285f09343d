// Finds secrets in text of any format: a script, a unit, JSON, YAML or a file in /etc.
import { isSecretValue, namesSecret } from "./secret-names.js";
import type { Span } from "./syntax/tree.js";

export interface SecretInText extends Span {
  /** For a message, such as "a GitHub token". It never has the value in it. */
  readonly what: string;
  readonly value: string;
  /** Its form alone shows what it is. People make keys for tests, but only a service issues tokens. */
  readonly form?: "key" | "token";
}

const privateKey = /-----BEGIN (?!ENCRYPTED)[A-Z ]{0,20}PRIVATE KEY(?: BLOCK)?-----(?:\s|\\n)+([A-Za-z\d+/]{20}[^-]*)/g;
const formats: readonly (readonly [what: string, form: "key" | "token", pattern: RegExp])[] = [
  ["a private key", "key", privateKey],
  ["an age identity", "key", /\bAGE-SECRET-KEY-1[A-Z\d]{58}\b/g],
  ["a GitHub token", "token", /\b(?:gh[pousr]_[A-Za-z\d]{36,}|github_pat_\w{60,})/g],
  ["a GitLab token", "token", /\bglpat-[\w-]{20,}/g],
  ["a Slack token", "token", /\bxox[abprs]-\d+-[\w-]{20,}/g],
  ["a Stripe key", "token", /\b[sr]k_live_[A-Za-z\d]{20,}/g],
  ["a Tailscale key", "token", /\btskey-[a-z]+-\w+-\w{16,}/g],
];
/** Manuals fill a token with one repeated character. */
const filler = /(.)\1{11}/;
const variable = /(?<![\w$-])([A-Z][A-Z\d_]{2,63})=(?:"([^"$`\n]+)"|'([^'\n]+)'|([^\s"'$`;&|()<>\\]+)(?=[\s;]|$))/g;
const urlPassword = /(?<=\w:\/\/[\w.%-]{0,64}:)[^\s/@:$"'{<]{3,200}(?=@[\w[])/g;
/** In one text. More would only take time. */
const maxSecrets = 1000;
const placeholderPassword = /^(pass(word|wd)?|secret|token|x+|%\w+)$/i;

/** What is surely a secret, whatever language the text is in: keys, tokens, `API_TOKEN=…` and passwords in URLs. */
export function secretsInText(text: string): SecretInText[] {
  const found: SecretInText[] = [];
  const add = ({ 0: whole, index: start }: RegExpExecArray, secret: Omit<SecretInText, keyof Span>): void => {
    const end = start + whole.length;
    if (found.length < maxSecrets && !found.some((other) => start < other.end && other.start < end))
      found.push({ ...secret, start, end });
  };
  for (const [what, form, pattern] of formats) {
    for (const match of text.matchAll(pattern)) {
      const [value, keyBody] = match;
      if (keyBody ? isUsableKey(keyBody) : !filler.test(value)) add(match, { what, form, value });
    }
  }
  for (const match of text.matchAll(variable)) {
    const [, name = "", doubleQuoted, singleQuoted, bare] = match;
    const value = doubleQuoted ?? singleQuoted ?? bare ?? "";
    if (namesSecret(name) && isSecretValue(name, value)) add(match, { what: `the value of ${name}`, value });
  }
  for (const match of text.includes("://") ? text.matchAll(urlPassword) : []) {
    const [value] = match;
    if (!placeholderPassword.test(value) && isSecretValue("password", value))
      add(match, { what: "a URL's password", value });
  }
  return found;
}

/** An OpenSSH key is of no use alone if it names a cipher for its passphrase, or a hardware key (`sk-…`). */
function isUsableKey(base64: string): boolean {
  const head = Buffer.from(base64.slice(0, 100), "base64").toString("latin1");
  if (!head.startsWith("openssh-key-v1")) return !filler.test(base64.slice(0, 64));
  return head.includes("none") && !head.includes("sk-");
}

/** `a = b`, `a: b`, `"a": "b"`, `a b`, `--a b` and `<a>b`. The value is only looked at, as the next name may be in it. */
const setting =
  /(?<![\w.-])([\w.-]{3,100})(?:\\?["'])?\]?(?:\s*(?:=>|:=|[=:>,])\s*|\s+)(?=\\?"((?:[^"\\]|\\[^"]){0,200})|'([^']{0,200})|([^\s"',]{1,200}))/g;
const suspectLines = [
  // The first line of a private key, and each line of its body. WireGuard's keys look the same.
  /PRIVATE KEY(?: BLOCK)?-----|^\s*[A-Za-z\d+][A-Za-z\d+/]{39,}={0,2}\s*$|(?<![\w+/-])[A-Za-z\d+/]{43}=(?!\S*=)(?<!sha256[-:].{44})/,
  // The last line of base 64, unlike `ExecStart=`, is a multiple of four long, and does not read as words.
  /^\s*(?!(?:[A-Z]{1,4}[a-z]{2,})+[A-Z]*=\s*$|[A-Z]{2,}=\s*$|[a-z]+=\s*$)(?:[A-Za-z\d+/]{4})*(?:[A-Za-z\d+/]{2}==|[A-Za-z\d+/]{3}=)\s*$/,
  // Short names for a password, as mount options and connection strings have them, and SQL's ways to give one.
  /(?<![\w.-])(?:pass|pwd|pw)\s*=\s*(?!\$|(?:true|false|yes|no|\d)\b)["']?[^\s"']|\bidentified\s+(?:with\s+\S+\s+)?by\b|\bpassword\s*\(\s*['"]/i,
  /\b(?:mysql\w*|mariadb[\w-]*|sshpass|mongo\w*|redis-cli|smbclient)\b.{0,300}\s-[paU] ?(?![\s$-])/,
  // An address that is itself the key, as a webhook's is.
  /https?:\/\/(?:hooks\.|\S{0,200}(?:webhook|\/bot\d|[?&](?:token|key|secret|sig|auth)\w*=[^\s$]|\/[\da-f]{8}-[\da-f]{4}-))/i,
  // A password's hash, which can be cracked, and a line of an htpasswd file.
  /\$(?:\d\w?|g?y|apr1|argon2\w*|scrypt|pbkdf2[\w-]*)\$[\w./=,+-]{2,}\$|\$(?:2\w|7)\$\S{20}|grub\.pbkdf2\.|:\{(?:PLAIN|S?SHA\d*)\}/,
  /\bauthorization\b.{0,40}\b(?:bearer|basic|token) +[\w+/.~-]/i,
  // `user:password`, in a URL, for curl, or for chpasswd.
  /:\/\/[^\s/@:]*:[^\s/@$]+@|\s(?:-u|--user)[ =]["']?[^\s:$]+:[^\s$]|\bchpasswd\b/,
];

/** Whether one line of a generated file should not be quoted. Unlike `secretsInText`, it says yes when in doubt. */
export function mayHoldSecret(line: string): boolean {
  if (suspectLines.some((pattern) => pattern.test(line)) || secretsInText(line).length > 0) return true;
  return [...line.matchAll(setting)].some((match) => {
    const [lead, name = "", doubleQuoted, singleQuoted, bare] = match;
    // With no sign after the name, a word in a list or a row of words is no value: `password sufficient pam_unix.so`.
    const isRow = line[match.index - 1] === "," || /^\S+\s+[a-z]/.test(line.slice(match.index + lead.length));
    if (bare !== undefined && !/[=:>,]/.test(lead) && !name.startsWith("-") && isRow && /^[a-z-]+$/.test(bare))
      return false;
    const value = doubleQuoted ?? singleQuoted ?? bare ?? "";
    return namesSecret(name) && isSecretValue(name, value.trim().split(/\s/, 1)[0] ?? "");
  });
}

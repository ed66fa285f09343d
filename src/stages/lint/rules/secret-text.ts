/** `dbPassword`, `DB_PASSWORD` and `db-password` all become `db password`. */
function words(name: string): string {
  return name
    .replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, " ")
    .replace(/[^A-Za-z\d]+/g, " ")
    .trim()
    .toLowerCase();
}

const passwordName = /(password|passwd|pass ?phrase|(^| )psk( raw)?|.. pass|requirepass)$/;
const keyName =
  /(secret|token|(api|auth|private|secret|secret access|pre ?shared|encryption|master|license) ?key|secret key base)$/;
/** Names of what merely concerns a secret: a switch, a digest, a key binding. */
const aboutSecret =
  /^(use|enable|disable|allow|permit|require|ask|prompt|show|hide|has|is|no|copy|type|generate|check) |(^| )(hashed|encrypted|age|sops|public|example|existing|render|shader|first|second|proxy(?= pass$)|fastcgi|uwsgi|grpc|scgi|eos|bos|pad|unk|stop)( |$)/;

export function namesSecret(name: string): boolean {
  // A window's class, a D-Bus interface or the app 1Password.
  if (/[<>()*^$]|^(?:org|com|io|net)\..*\.[A-Z]\w*$|(?:^|[^A-Za-z\d])1password$/.test(name.replace("1P", "1p")))
    return false;
  const spoken = words(name);
  return (passwordName.test(spoken) || keyName.test(spoken)) && !aboutSecret.test(spoken);
}

/** `passwordFile` and `TOKEN_PATH`. */
export function namesSecretFile(name: string): boolean {
  return namesSecret(words(name).replace(/ (file|path)$|.$/, ""));
}

const harmlessValues = [
  /^(true|false|yes|no|on|off|none|null|auto|generate|random|ask|default|required|optional|enabled?|disabled?|[*!x01]|\*+|\.{3})$/i,
  // A dash or the like for "none", and a format of printf.
  /^[^\p{L}\d]{1,3}$|^%[-\d.]*[sqb](\\n)?$/u,
  // Paths, and files by their extension.
  /^(\.{0,2}\/|~\/|%[a-zA-Z]\/)|^[\w./-]+\.(age|gpg|asc|pem|key|enc|txt|env|ya?ml|json)$/,
  // Variables and templates that something else fills in.
  /^\$[A-Z_][A-Z\d_]*(\/|$)|\$(\{|\(|__|ENV)|^`|^@.*@$|^<.*>$|^%.*%$|^%[{(].*[)}]s?$|^__.*__$|^#.*#$|\{\{.*\}\}|^\{(env|file)[.:}]|^![\w.]+ /,
  // References into a secret store.
  /^(env|file|ext|cmd|exec|keyring|vault|op|pass|sops|secret|systemd|ref\+\w+):|^os\.environ\//i,
  /^[a-z]+\d?([-_]([a-z]+\d?|\d\d?))*(\/[a-z]+\d?([-_]([a-z]+\d?|\d\d?))*)+$/,
  /^[A-Z]+(_[A-Z]+)*(\/[A-Z]+(_[A-Z]+)*)+$/,
  // The name of an HTTP header, and a token's lifetime.
  /^X(-[A-Z][A-Za-z]+)+$|^\d{1,4}(ms|[smhdwy])$/,
  // The end of an IPv6 address, which is a token to systemd-networkd.
  /^(\w+:)?::[\da-f:]+$/i,
  // Regular expressions that look for a secret.
  /^\^?\.[*+]|\.[*+]\$?$|\\[sSdw][*+{]|\[\^?(a-z|A-Z|0-9|\\)/,
  // Digests and ciphertext.
  /^\$(\d\w?|y|gy|apr1|argon2\w*|pbkdf2[\w-]*|scrypt|bcrypt[\w-]*)\$|^\{[A-Z\d-]+\}|^(sha\d+|md5|pbkdf2|scrypt|argon2|SCRAM)[-:_$]|^grub\.pbkdf2|^ENC\[|^\{[\da-f]{40}/,
  /^-----BEGIN (AGE ENCRYPTED|PGP MESSAGE|PUBLIC|CERTIFICATE)/,
  // Icons and colours.
  /^[\p{Co}\p{So}\s]+$/u,
  /^#[\da-f]{3,8}$/i,
];

/** Whether `value`, given to a name that `namesSecret`, is the secret itself. */
export function isSecretValue(name: string, value: string): boolean {
  const text = value.trim();
  // Only a person's password may have spaces in it. Under any other name that is prose or a command.
  if (text === "" || (/\s/.test(text) && !passwordName.test(words(name)))) return false;
  // `"mail-api-key" = "mail-api-key"` names an entry in a secret store.
  if ((text === name && /[-_]/.test(name)) || repeatsName(name, text)) return false;
  if (
    /^[a-z]+(-[a-z]+){2,}$/.test(name) &&
    /^[a-z-]+$/.test(text) &&
    text.endsWith(/(-[a-z]+){2}$/.exec(name)?.[0] ?? name)
  )
    return false;
  // An OpenPGP key's fingerprint is public.
  if (/key$/i.test(name) && /^(0x)?[\dA-F]{40}$/.test(text) && !/api|secret/i.test(name)) return false;
  // Lines of text are a script.
  if (/\s/.test(text) && value.includes("\n")) return false;
  // `api_key = "OPENAI_API_KEY"` names a variable, and `!!DB-PASSWORD!!` a mark that a script replaces.
  if (/^\W*[A-Z]+([-_][A-Z]+)+\W*$/.test(text) && namesSecret(text)) return false;
  return !/^(cat|pass|gpg|secret-tool|op|rbw|bw) /.test(text) && !harmlessValues.some((form) => form.test(text));
}

const dummyWord =
  /^(?:dummy|fake|mock|stub|test(?:ing)?|example|sample|placeholder|unused|ignored|redacted|snakeoil|todo|fixme|your|\w*(?:anything|whatever|irrelevant)|ollama|(?:change|replace|override|set|fill|edit) ?(?:me|it|this)|not ?(?:a|real|used|needed|set)|no (?:key|token|auth)|foo|bar|foobar|x{3,})(?:api|auth|access)?(?:pwd?|pass|password|passphrase|secret|token|key|value)?$/;

/** Whether a value says that it is no real secret, as `dummy`, `TEST_VALUE`, `your-token-here` and `0000000000` do. */
export function isDummy(value: string): boolean {
  const text = value.trim();
  if (/^.{0,8}?(.)\1{7,}=*$/.test(text) || /^(?:0x)?(?:dead|beef|cafe|babe|f00d|c0de){2,}$/i.test(text)) return true;
  // `sk_test_4eC39Hq…` and `Test1234!` are real.
  const isWord = (part: string): boolean => /^(?:[A-Za-z][a-z]*(?:A?[A-Z][a-z]{2,})*|[A-Z]+)?\d{0,6}$/.test(part);
  if (!text.split(/[-_ .:]/).every(isWord)) return false;
  const parts = words(text).replace(/\d+/g, "").split(" ");
  return parts.some((part, index) => dummyWord.test(part) || dummyWord.test(`${part} ${parts[index + 1]}`));
}

/** Text that speaks of a password, as in a table of prompts. */
export function isLabel(value: string): boolean {
  return /(?:^| )pass(?:word|phrase)s? | pass(?:word|phrase)\W*$/i.test(value);
}

/** Parsers, menus and templates have tokens too. One that opens something says so in its name, or is long and random. */
export function isMarkerToken(name: string, value: string): boolean {
  const opens = /(?:^| )(?:api|auth|access|admin|bearer|bot|refresh|secret|session) token$/;
  return words(name).endsWith(" token") && !opens.test(words(name)) && /[a-z]/.test(name) && /^\D{1,11}$/.test(value);
}

/** Words with dashes between them, or in capitals, and nothing random. */
export function isSpelledAsName(value: string): boolean {
  return /^[a-z]+\d?(?:[-_.][a-z]+\d?)+$|^[A-Z]+(?:_[A-Z]+)*$/.test(value);
}

/** A service issues random tokens and keys, and one that is made up says what it is. So two or three other words are a name. */
export function isPhraseForKey(name: string, value: string): boolean {
  const isKey = keyName.test(words(name));
  return isKey && /^[a-z]{2,12}(?:[-_][a-z]{2,12}){1,2}$/.test(value) && !/secret|token|key|pass/.test(value);
}

/** As `mail-smtp-password` does for `SMTP_PASSWORD` in mail.nix: it says whose secret it is, and which. */
export function describesSecret(value: string, name: string, around: readonly string[]): boolean {
  const [spoken, which] = [words(value), words(name)];
  const whose = around.flatMap((own) => words(own).split(" ")).filter((word) => !which.split(" ").includes(word));
  return which.includes(" ") && spoken.endsWith(` ${which}`) && whose.includes(spoken.split(" ", 1)[0] ?? "");
}

/** `apiKey = "key"`, or a column's name in `secret = "secret"`. A person may well choose `password`. */
function repeatsName(name: string, value: string): boolean {
  return !passwordName.test(words(name)) && ` ${words(name)}`.endsWith(` ${words(value)}`);
}

/** Whether anyone would guess it: it is made of such words as `admin` and `password`, and of these names. */
export function isGuessable(value: string, names: readonly string[]): boolean {
  const known = [...names.flatMap((name) => words(name).split(" ")), "password", "pass", "secret", "super", "token"];
  const stock = [...known, "admin", "root", "user", "guest", "postgres", "dev", "local", "default", "key", "db"];
  const pattern = new RegExp(
    stock
      .filter((word) => word.length > 1)
      .sort((a, b) => b.length - a.length)
      .join("|"),
    "g",
  );
  return (
    words(value)
      .replace(pattern, "")
      .replace(/ |1234?/g, "") === ""
  );
}

/** Secrets that show what they are, whatever they are called. */
export const secretFormats: readonly (readonly [what: string, format: RegExp])[] = [
  ["a private key", /-----BEGIN [A-Z ]{0,20}PRIVATE KEY(?: BLOCK)?-----\s+[A-Za-z\d+/]{20}[^-]*/g],
  ["an age identity", /\bAGE-SECRET-KEY-1[A-Z\d]{58}\b/g],
  ["a GitHub token", /\b(?:gh[pousr]_[A-Za-z\d]{36,}|github_pat_\w{60,})/g],
  ["a GitLab token", /\bglpat-[\w-]{20,}/g],
  ["a Slack token", /\bxox[abprs]-\d+-[\w-]{20,}/g],
  ["a Stripe key", /\b[sr]k_live_[A-Za-z\d]{20,}/g],
  ["a Tailscale key", /\btskey-[a-z]+-\w+-\w{16,}/g],
];

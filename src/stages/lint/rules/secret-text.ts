/** `dbPassword`, `DB_PASSWORD` and `db-password` all become `db password`. */
function words(name: string): string {
  return name
    .replace(/([a-z\d])([A-Z])|([A-Z])([A-Z][a-z])/g, "$1$3 $2$4")
    .replace(/[^A-Za-z\d]+/g, " ")
    .trim()
    .toLowerCase();
}

const passwordName = /(password|passwd|pass ?phrase|(^| )psk( raw)?|.. pass|requirepass)$/;
const keyName =
  /(secret|token|(api|auth|private|secret|secret access|pre ?shared|encryption|master|license) ?key|secret key base)$/;
/** Names of what merely concerns a secret: a switch, a digest, a key binding. */
const aboutSecret =
  /^(use|enable|disable|allow|permit|require|ask|prompt|show|hide|has|is|no|copy|type|generate|check) |(^| )(hashed|encrypted|public|example|existing|render|shader|first|second|proxy(?= pass$)|fastcgi|uwsgi|grpc|scgi|eos|bos|pad|unk|stop)( |$)/;

export function namesSecret(name: string): boolean {
  const spoken = words(name);
  return (passwordName.test(spoken) || keyName.test(spoken)) && !aboutSecret.test(spoken);
}

/** `passwordFile` and `TOKEN_PATH`. */
export function namesSecretFile(name: string): boolean {
  return namesSecret(words(name).replace(/ (file|path)$|.$/, ""));
}

const harmlessValues = [
  /^(true|false|yes|no|on|off|none|null|auto|ask|default|required|optional|enabled?|disabled?|[*!x01]|\*+|\.{3})$/i,
  // Paths, and files by their extension.
  /^(\.{0,2}\/|~\/|%[a-zA-Z]\/)|^[\w./-]+\.(age|gpg|asc|pem|key|enc|txt|env|ya?ml|json)$/,
  // Variables and templates that something else fills in.
  /^\$[A-Z_][A-Z\d_]*(\/|$)|\$(\{|\(|__|ENV)|^`|^@.*@$|^<.*>$|^%.*%$|^__.*__$|^#.*#$|\{\{.*\}\}|^\{(env|file)[.:]|^!\w+ /,
  // References into a secret store.
  /^(env|file|ext|cmd|exec|keyring|vault|op|pass|sops|secret|systemd|ref\+\w+):|^os\.environ\//i,
  // Digests and ciphertext.
  /^\$(\d\w?|y|gy|apr1|argon2\w*|pbkdf2[\w-]*|scrypt|bcrypt[\w-]*)\$|^\{[A-Z\d-]+\}|^(sha\d+|md5|pbkdf2|scrypt|argon2|SCRAM)[-:_$]|^grub\.pbkdf2|^ENC\[/,
  /^-----BEGIN (AGE ENCRYPTED|PGP MESSAGE|PUBLIC|CERTIFICATE)/,
  // Colours.
  /^#[\da-f]{3,8}$/i,
];

/** Whether `value`, given to a name that `namesSecret`, is the secret itself. */
export function isSecretValue(name: string, value: string): boolean {
  const text = value.trim();
  // Only a person's password may have spaces in it. Under any other name that is prose or a command.
  if (text === "" || (/\s/.test(text) && !passwordName.test(words(name)))) return false;
  // `"mail-api-key" = "mail-api-key"` names an entry in a secret store.
  if (text === name && /[-_]/.test(name)) return false;
  return !/^(cat|pass|gpg|secret-tool|op|rbw|bw) /.test(text) && !harmlessValues.some((form) => form.test(text));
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

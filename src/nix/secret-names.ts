// Which names are those of secrets, and which values are the secret itself.

/** `dbPassword`, `DB_PASSWORD` and `db-password` all become `db password`. */
export function words(name: string): string {
  return name
    .replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, " ")
    .replace(/[^A-Za-z\d]+/g, " ")
    .trim()
    .toLowerCase();
}

const passwordName = /(password|passwd|pass ?phrase|(^| )psk( raw)?|.. pass|requirepass)$/;
export const keyName =
  /(secret|token|(api|auth|private|secret|secret access|pre ?shared|encryption|master|license) ?key|secret key base)$/;
/** Names of what merely concerns a secret: a switch, a digest, a key binding. */
const aboutSecret =
  /^(use|enable|disable|allow|permit|require|ask|prompt|show|hide|has|is|no|copy|type|generate|check) |(^| )(hashed|encrypted|age|sops|nopasswd|public|example|existing|render|shader|first|second|proxy(?= pass$)|fastcgi|uwsgi|grpc|scgi|eos|bos|pad|unk|stop)( |$)/;

export function namesSecret(name: string): boolean {
  // A window's class, a D-Bus interface or the app 1Password.
  if (/[<>()*^$]|^(?:org|com|io|net)\..*\.[A-Z]\w*$|(?:^|[^A-Za-z\d])1password$/.test(name.replace("1P", "1p")))
    return false;
  const spoken = words(name);
  return (passwordName.test(spoken) || keyName.test(spoken)) && !aboutSecret.test(spoken);
}

/** `passwordFile` and `TOKEN_PATH`. */
export function namesSecretFile(name: string): boolean {
  const [, what] = /^(.*) (?:file|path)$/.exec(words(name)) ?? [];
  return what !== undefined && namesSecret(what);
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
  // A container's image, which may be named after what it manages.
  /^[\w./:-]+@sha256:[\da-f]{64}$/,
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
  // A WireGuard key, which may start with a slash and is then no path.
  if (/^\/[A-Za-z\d+/]{42}=$/.test(text)) return true;
  // An OpenPGP key's fingerprint is public.
  if (/key$/i.test(name) && /^(0x)?[\dA-F]{40}$/.test(text) && !/api|secret/i.test(name)) return false;
  // Lines of text are a script.
  if (/\s/.test(text) && value.includes("\n")) return false;
  // `api_key = "OPENAI_API_KEY"` names a variable, and `!!DB-PASSWORD!!` a mark that a script replaces.
  if (/^\W*[A-Z]+([-_][A-Z]+)+\W*$/.test(text) && namesSecret(text)) return false;
  return !/^(cat|pass|gpg|secret-tool|op|rbw|bw) /.test(text) && !harmlessValues.some((form) => form.test(text));
}

/** `apiKey = "key"`, or a column's name in `secret = "secret"`. A person may well choose `password`. */
function repeatsName(name: string, value: string): boolean {
  return !passwordName.test(words(name)) && ` ${words(name)}`.endsWith(` ${words(value)}`);
}

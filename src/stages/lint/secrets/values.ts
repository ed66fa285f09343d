import { keyName, words } from "../../../nix/secret-names.js";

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

/** Whether it has the form in which programs name a value that they look up, as `$oidc.clientSecret` and `{$DB_PW}` do. */
export function isReference(name: string, value: string): boolean {
  const [, bare, inBraces] = /^\$([\w.:-]+)$|^\{\$?([\w.:-]+)\}$/.exec(value.trim()) ?? [];
  const steps = (bare ?? inBraces ?? "").split(/[_.:-]+/);
  // A password may start with `$` too, and then has digits within it, or is one word.
  const isNamed = steps.length > 1 || !bare || keyName.test(words(name)) || words(bare) === words(name);
  return isNamed && steps.every((step) => /^(?:[A-Za-z]+\d?|[a-z]\d[a-z])$/.test(step));
}

/** Parsers, menus and templates have tokens too. One that opens something says so in its name, or is long and random. */
export function isMarkerToken(name: string, value: string): boolean {
  const opens = /(?:^| )(?:api|auth|access|admin|bearer|bot|refresh|secret|session) token$/;
  return words(name).endsWith(" token") && !opens.test(words(name)) && /[a-z]/.test(name) && /^\D{1,11}$/.test(value);
}

/** A service issues random tokens and keys, and one that is made up says what it is. So two or three other words are a name. */
export function isPhraseForKey(name: string, value: string): boolean {
  const isKey = keyName.test(words(name));
  return isKey && /^[a-z]{2,12}(?:[-_][a-z]{2,12}){1,2}$/.test(value) && !/secret|token|key|pass/.test(value);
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

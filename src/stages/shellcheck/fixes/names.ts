/** Wherever one of these stands in a name, the value is arguments, a command, a pattern or a switch. */
const listWord =
  /(?:args?|argv|arguments?|opts?|options?|flags?|params?|list|libs|cmd|command|globs?|patterns?)$|^(?:extra|maybe|optional|sudo|verbose|quiet|force|dry|dryrun|wildcard|mask)$/;
const plural = /[^isu]s$|^(?:uris|cpus|gpus)$/;
const singleWord =
  /(?:(?<!pro)file|dir|directory|folder|path|name|root|home|url|host|user)$|^(?:out|src|dst|dest|destination|tmp|temp|pwd|oldpwd|uri|port|socket|version|uid|gid|uuid|email|log|link)$/;

/** `CFLAGS`, `extraArgs` and `files`, but not `optionsFile`. */
export function namesList(name: string): boolean {
  const words = nameWords(name);
  const last = words.at(-1) ?? "";
  const counts = /^(?:n|num|max|min|total)$/.test(words[0] ?? "");
  return !namesOneThing(name) && (words.some((word) => listWord.test(word)) || (plural.test(last) && !counts));
}

/** `TMPDIR`, `config_file` and `userName`. */
export function namesOneThing(name: string): boolean {
  return singleWord.test(nameWords(name).at(-1) ?? "");
}

function nameWords(name: string): string[] {
  return (name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? []).map((word) => word.toLowerCase());
}

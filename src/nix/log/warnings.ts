/** `builtins.warn`, and `lib.warn` where Nix or nixpkgs is too old for it. Any other trace is someone's debugging. */
const fromCode = /^(?:(?:trace: )?evaluation warning|trace: warning):\s*/i;
/** Most of Nix's own warnings are about the machine or the checkout. These are about flake.nix, or give a position. */
const aboutFlake =
  /^warning: (?=unknown flake output |flake output attribute |input '.*' has an override |.*\.nix:\d+:\d+)/s;
/** Only old Nix calls these unknown. */
const knownLater =
  /^warning: unknown flake output '(?:lib|herculesCI|(?:darwin|flake|home)Modules?|(?:darwin|home|nixops)Configurations)'/;

/** The words of a message that warns about the user's code. Undefined for any other message. */
export function warningIn(text: string): string | undefined {
  const [label] = fromCode.exec(text) ?? aboutFlake.exec(text) ?? [];
  if (label === undefined || knownLater.test(text)) return undefined;
  const indentation = /^(?:evaluation )?warning: /.exec(text)?.[0].length ?? 0;
  const words = text.slice(label.length).replaceAll(`\n${" ".repeat(indentation)}`, "\n");
  return words.trim() || undefined;
}

export function mayWarn(text: string): boolean {
  return warningIn(text) !== undefined;
}

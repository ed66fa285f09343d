import { mayBeSecret, nameOr } from "../secrets.js";
import { isKnown } from "../workflows/expressions.js";

/** nixgate sets these itself, or they change only the log, the speed or another Nix than ours. */
const needless =
  /^(?:(?:trusted|allowed)-users|trusted-substituters|show-trace|keep-\S+|warn-dirty|log-lines|max-jobs|cores|lazy-trees|eval-cores|auto-optimise-store|build-dir|build-users-group|m(?:in|ax)-free|substitute|accept-flake-config|bash-prompt\S*|commit-lock\S*)$/;
/** The laptop needs these as well, so they become flags. */
const forEvaluation = /^(?:allow-import-from-derivation|abort-on-warn|pure-eval|max-call-depth)$/;
const alreadyThere = /^(?:nix-command|flakes|https:\/\/cache\.nixos\.org\/?(?:\?.*)?|cache\.nixos\.org-1:.*)$/;
const publicKey = /^[\w.-]+:[A-Za-z\d+/]{43}=$/;
/** With no user's name, and no parameter that might be a token. */
const cacheUrl = /^https?:\/\/[\w.:/-]+(?:\?priority=\d+)?$/;
const lists: Readonly<Record<string, (word: string) => boolean>> = {
  "experimental-features": (word) => /^[a-z-]+$/.test(word),
  "system-features": (word) => /^[a-z][\w-]*$/.test(word),
  substituters: (word) => cacheUrl.test(word) && !mayBeSecret(word),
  "trusted-public-keys": (word) => publicKey.test(word),
};

/** The settings for Nix that the new files get. Only values of a form that no secret has are taken. */
export class NixSettings {
  private readonly lists = new Map<string, Set<string>>();
  private readonly plain = new Map<string, string>();
  /** The secret that holds a token for GitHub, other than the job's own. */
  githubToken: string | undefined;

  /** Gives what could not be taken, to follow the word "it". */
  add(given: string, value: string): string | undefined {
    const name = given.replace(/^extra-/, "");
    const refusal = `sets ${nameOr(given, "a setting")} for Nix`;
    if (needless.test(name)) return undefined;
    if (name === "access-tokens") {
      const token = /^github\.com=(\$\{\{ secrets\.\w+ \}\})$/.exec(value.trim())?.[1];
      if (token && !token.includes(".GITHUB_TOKEN ")) this.githubToken ??= token;
      return token ? undefined : `${refusal}, whose value is never copied`;
    }
    if (!isKnown(value)) return refusal;
    if (Object.hasOwn(lists, name)) {
      const words = value.split(/\s+/).filter((word) => word && !alreadyThere.test(word));
      const fit = words.filter((word) => lists[name]?.(word));
      if (fit.length > 0) this.lists.set(name, new Set([...(this.lists.get(name) ?? []), ...fit]));
      return fit.length < words.length ? `${refusal} to what may be private` : undefined;
    }
    if (!/^(?:true|false|relaxed|\d{1,10})$/.test(value) || !/^[a-z\d-]+$/.test(name)) return refusal;
    if (!this.plain.has(name)) this.plain.set(name, value);
    return this.plain.get(name) === value ? undefined : `${refusal} otherwise than another job does`;
  }

  flags(): string[] {
    const features = [...(this.lists.get("experimental-features") ?? [])];
    return [
      ...features.flatMap((feature) => ["--extra-experimental-features", feature]),
      ...[...this.plain].flatMap(([name, value]) => (forEvaluation.test(name) ? ["--option", name, value] : [])),
    ];
  }

  /** For `nix-config`. The features are here too, for commands that call Nix themselves. */
  lines(): string[] {
    return [
      ...[...this.lists].map(([name, words]) => `extra-${name} = ${[...words].join(" ")}`),
      ...[...this.plain].flatMap(([name, value]) => (forEvaluation.test(name) ? [] : `${name} = ${value}`)),
    ];
  }
}

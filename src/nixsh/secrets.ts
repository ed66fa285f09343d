import type { Fingerprint } from "./fingerprint.js";

/** What one nixsh process tells those that its script starts, so that they know its secrets. It holds no value. */
export interface SecretTraces {
  readonly names: readonly string[];
  readonly fingerprints: readonly Fingerprint[];
}

/** A shorter secret, such as "1", turns up in other values by chance. */
const minSearched = 6;

/** Knows a secret by its name, and by its value under any other name or inside a longer value. */
export class Secrets {
  private readonly values: [name: string, value: string][];

  constructor(
    private readonly known: ReadonlyMap<string, string>,
    private readonly inherited: SecretTraces = { names: [], fingerprints: [] },
  ) {
    this.values = trimmed(known);
  }

  isNamed(name: string): boolean {
    return this.known.has(name) || this.inherited.names.includes(name);
  }

  /** The name of the secret that a variable is or holds, if any. */
  async within(name: string, value: string): Promise<string | undefined> {
    if (this.isNamed(name)) return name;
    const reveals = (length: number): boolean => length >= minSearched || length === value.trim().length;
    const [known] = this.values.find(([, secret]) => reveals(secret.length) && value.includes(secret)) ?? [];
    const fingerprints = this.inherited.fingerprints.filter(({ length }) => reveals(length));
    if (known || fingerprints.length === 0) return known;
    const { occursIn } = await import("./fingerprint.js");
    return fingerprints.find((fingerprint) => occursIn(value, fingerprint))?.name;
  }

  /** Whether a variable is or holds a secret. */
  async covers(name: string, value: string): Promise<boolean> {
    return (await this.within(name, value)) !== undefined;
  }

  /** The traces of `given`, the secrets that a script gets, and of those that came from its callers. */
  async traces(given: ReadonlyMap<string, string>): Promise<SecretTraces> {
    const names = [...new Set([...this.inherited.names, ...this.known.keys(), ...given.keys()])];
    if (given.size === 0) return { ...this.inherited, names };
    const { fingerprintOf } = await import("./fingerprint.js");
    const whole = trimmed(given);
    const inside = this.values.filter(([, secret]) => whole.some(([, value]) => value.includes(secret)));
    const added = [...inside, ...whole].map(([name, value]) => fingerprintOf(name, value));
    return { names, fingerprints: [...this.inherited.fingerprints, ...added] };
  }
}

/** `$(cat file)` drops a final line feed, and what is left is as secret. */
function trimmed(secrets: ReadonlyMap<string, string>): [string, string][] {
  return [...secrets].flatMap(([name, value]) => (value.trim() ? [[name, value.trim()]] : []));
}

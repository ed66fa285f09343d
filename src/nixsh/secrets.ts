import type { Fingerprint } from "./fingerprint.js";

/** What one nixsh process tells those that its script starts. It holds no value. */
export interface SecretTraces {
  readonly names: readonly string[];
  readonly fingerprints: readonly Fingerprint[];
}

/** A shorter secret, such as "1", turns up in other values by chance. */
const shortestTelling = 6;

/** Knows a secret by its name, and by its value under any other name or inside a longer value. */
export class Secrets {
  private readonly values: string[];

  constructor(
    private readonly known: ReadonlyMap<string, string>,
    private readonly inherited: SecretTraces = { names: [], fingerprints: [] },
  ) {
    // `$(cat file)` drops a final line feed, and what is left is as secret.
    this.values = [...known.values()].map((value) => value.trim()).filter(Boolean);
  }

  isNamed(name: string): boolean {
    return this.known.has(name) || this.inherited.names.includes(name);
  }

  async covers(name: string, value: string): Promise<boolean> {
    const reveals = (length: number): boolean => length >= shortestTelling || length === value.trim().length;
    if (this.isNamed(name) || this.values.some((secret) => reveals(secret.length) && value.includes(secret)))
      return true;
    const fingerprints = this.inherited.fingerprints.filter(({ length }) => reveals(length));
    if (fingerprints.length === 0) return false;
    const { occursIn } = await import("./fingerprint.js");
    return fingerprints.some((fingerprint) => occursIn(value, fingerprint));
  }

  /** The traces of `given`, the secrets that a script gets, and of those that came from its callers. */
  async traces(given: ReadonlyMap<string, string>): Promise<SecretTraces> {
    const names = [...new Set([...this.inherited.names, ...this.known.keys(), ...given.keys()])];
    if (given.size === 0) return { ...this.inherited, names };
    const { fingerprintOf } = await import("./fingerprint.js");
    const whole = [...given.values()].map((value) => value.trim()).filter(Boolean);
    const inside = this.values.filter((secret) => whole.some((value) => value.includes(secret)));
    const added = [...new Set([...whole, ...inside])].map(fingerprintOf);
    return { names, fingerprints: [...this.inherited.fingerprints, ...added] };
  }
}

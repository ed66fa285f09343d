// Imported on demand: loading node:crypto would slow the start of every script that has no secret.
import { createHash, randomUUID } from "node:crypto";

/** Enough to recognise a secret, without the secret. */
export interface Fingerprint {
  readonly name: string;
  readonly length: number;
  /** One byte of a rolling sum, which spares hashing at most offsets. */
  readonly sum: number;
  readonly salt: string;
  readonly hash: string;
}

function hashOf(salt: string, text: string): string {
  return createHash("sha256").update(salt).update(text).digest("base64");
}

export function fingerprintOf(name: string, secret: string): Fingerprint {
  const salt = randomUUID();
  const sum = secret.split("").reduce((total, unit) => total + unit.charCodeAt(0), 0) & 0xff;
  return { name, length: secret.length, sum, salt, hash: hashOf(salt, secret) };
}

export function occursIn(text: string, { length, sum, salt, hash }: Fingerprint): boolean {
  let rolling = 0;
  for (let end = 1; end <= text.length; end++) {
    rolling += text.charCodeAt(end - 1) - (end > length ? text.charCodeAt(end - 1 - length) : 0);
    if (end >= length && (rolling & 0xff) === sum && hashOf(salt, text.slice(end - length, end)) === hash) return true;
  }
  return false;
}

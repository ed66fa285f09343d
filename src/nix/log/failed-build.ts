import type { NixError } from "./errors.js";

type Cause = "builder" | "dependency" | "hash" | "machine";

/** Why one derivation was not built. */
export interface BuildFailure {
  readonly derivation: string;
  readonly cause: Cause;
  readonly message: string;
}

const wrapper = /^(?:failed to build attribute '.*?', )?build of '([^']+\.drv)(?:[\^!][^']*)?' failed: /;
const derivationPath = /'(\/[^']+\.drv)(?:[\^!][^']*)?'/g;
const causes: readonly (readonly [Cause, RegExp])[] = [
  ["dependency", /^\d+ dependencies of derivation '|^Cannot build '.*\n\s*Reason: \d+ dependenc/],
  ["hash", /^(?:build of .* failed: (?:error: )?)?hash mismatch in fixed-output derivation/],
  [
    "machine",
    /^a '.*' with features \{.*\} is required to build|^Cannot build '.*\n\s*Reason: (?:required system|platform mismatch|missing system features|local builds are disabled)/,
  ],
  [
    "builder",
    /^(?:builder for|building of|Cannot build|build of(?: resolved derivation)?|derivation|output '.*' of) '[^']+\.drv(?:[\^!][^']*)?'/,
  ],
];

export function derivationsIn(text: string): string[] {
  return [...text.matchAll(derivationPath)].map(([, path = ""]) => path);
}

export function readBuildFailure(error: NixError): BuildFailure | undefined {
  const [wrapping = "", wrapped] = wrapper.exec(error.message) ?? [];
  // Through a daemon the message ends with the log, which could say anything.
  const message = error.message.slice(wrapping.length).replace(/;?\n\s*last \d+ log lines:.*$/is, "");
  const cause = causes.find(([, wording]) => wording.test(message))?.[0] ?? (wrapped && "builder");
  const derivation = wrapped ?? derivationsIn(message)[0];
  return cause && derivation ? { derivation, cause, message } : undefined;
}

/** `hello-1.0` for `/nix/store/…-hello-1.0.drv`. */
export function nameOfDerivation(path: string): string {
  return path.replace(/^.*\/[0-9a-z]{32}-|\.drv$/g, "");
}

/** Why a builder failed, without the store paths. */
export function reasonIn(message: string): string {
  return message
    .replace(/\n\s*Output paths:.*$/s, "")
    .replace(/^Cannot build '[^']*'\.\s*Reason: /, "")
    .replace(/^building of .* file |(?: for| of)? '[^']*\.drv'/, "")
    .replace(/\.$/, "");
}

import type { NixError } from "../../nix/log/errors.js";
import { type Output, type OutputPath, outputNamedIn } from "./outputs.js";

export type Cause = "builder" | "dependency" | "hash" | "machine";

/** Why one derivation was not built. */
export interface BuildFailure {
  readonly derivation: string;
  readonly cause: Cause;
  readonly message: string;
}

/** One of Nix's errors, sorted by what it is about. An import from a derivation is about an output and a build. */
export interface Problem {
  readonly error: NixError;
  readonly output?: OutputPath;
  readonly build?: BuildFailure;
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

/** The error with which Nix closes a run that it saw through. It adds nothing, unless it is all there is. */
export function isSummary({ message }: NixError): boolean {
  return /^some errors were encountered during the evaluation$|^build of (?:'[^']+'(?:, )?)+ failed$/.test(message);
}

export function derivationsIn(text: string): string[] {
  return [...text.matchAll(derivationPath)].map(([, path = ""]) => path);
}

export function readProblem(error: NixError): Problem {
  const output = error.trace.map(({ text }) => outputNamedIn(text)).find((path) => path !== undefined);
  return { error, output, build: readBuildFailure(error) };
}

function readBuildFailure(error: NixError): BuildFailure | undefined {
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

/** A derivation that failed through a fault of its own, with the outputs that it cost. */
export interface Culprit extends BuildFailure {
  readonly log: string;
  readonly failed: Output[];
  readonly blocked: Output[];
  /** The evaluations that failed because they import its result. */
  readonly importers: Problem[];
}

import type { Flake } from "../flake.js";
import { runNix } from "../nix.js";
import type { NixError } from "./errors.js";
import { readBuildFailure } from "./failed-build.js";

const nameless = /^timed out after \d+ seconds/;

/**
 * Nix 2.34 says that a build timed out, but not which. Those that did are the `started` builds that have neither a
 * result nor another error. This names them in the errors, as other versions do. `flags` choose the store.
 */
export async function withTimeoutsNamed(
  errors: readonly NixError[],
  started: readonly string[],
  { nix, folder }: Pick<Flake, "nix" | "folder">,
  flags: readonly string[] = [],
): Promise<readonly NixError[]> {
  const timeouts = errors.filter(({ message }) => nameless.test(message));
  if (timeouts.length === 0) return errors;
  const named = new Set(errors.map((error) => readBuildFailure(error)?.derivation));
  const open = [...new Set(started)].filter((derivation) => !named.has(derivation));
  const input = open.map((derivation) => `${derivation}^*\n`).join("");
  const args = ["build", "--dry-run", "--offline", "--stdin", ...flags];
  const toBuild = open.length > 0 ? (await runNix(nix, args, { cwd: folder, input })).stderr : "";
  const unbuilt = open.filter((derivation) => toBuild.includes(derivation));
  // Without --keep-going, Nix ends the other builds too, and nothing tells them apart.
  if (open.length > 0 && (unbuilt.length === 0 || unbuilt.length > timeouts.length)) return errors;
  const reason = [...new Set(timeouts.map(({ message }) => message))].sort().join(" or ");
  const failures = unbuilt.map((derivation): NixError => {
    const message = `builder for '${derivation}' ${reason}`;
    return { message, trace: [], text: `error: ${message}` };
  });
  const others = errors.filter((error) => !timeouts.includes(error));
  return failures.length > 0 || open.length < started.length ? [...failures, ...others] : errors;
}

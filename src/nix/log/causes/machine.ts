import type { NixError } from "../errors.js";
import type { Explained } from "./explained.js";
import { explainOutages, type Outage, outageOfError } from "./network.js";

export const diskAdvice =
  'Free space before this step, split the work with "shard", or use a machine with a larger disk.';
export const fullDisk = /No space left on device|Disk quota exceeded|database or disk is full|lack of free disk space/;

/**
 * Nix's words, and the remedy. The words are quoted only as far as they match, because the rest names temporary files,
 * and every stage has to report the fault alike for it to be shown once.
 */
const faults: readonly (readonly [RegExp, string])[] = [
  [
    /cannot connect to (?:socket|daemon) at '[^']*'.*|Nix daemon disconnected unexpectedly|cannot open connection to remote store '(?:daemon|unix:[^']*)'/,
    "The Nix daemon is not running, or has died. Start it before this step, and look in its log for why it stopped.",
  ],
  [
    /cannot (?:open connection to remote store|connect to) '[^']*'|failed to start SSH (?:master )?connection to '[^']*'/,
    'Check that it is up and accepts this machine\'s key, and check "store" and "builders" in Nix\'s settings.',
  ],
  [
    /[Uu]nable to start any build|local builds are disabled \(max-jobs = 0\)/,
    'No remote builder took a build, and max-jobs is 0. Check "builders" in "nix-config", and that they are up.',
  ],
  [
    /detected dubious ownership in repository at '[^']*'|repository path '[^']*' is not owned by current user/,
    'Another user owns that folder. Change its owner, or trust it with "git config --global --add safe.directory".',
  ],
  [
    /home directory ['"]+\/homeless-shelter['"]+ exists/,
    "A build that ran as root with no sandbox created it. Remove it, and turn on the sandbox or build users.",
  ],
  [
    /the (?:build users )?group '[^']*' (?:specified in 'build-users-group' does not exist|has no members)|the user '[^']*' in the group '[^']*' does not exist/,
    'Create the build users, or set "build-users-group =" in "nix-config".',
  ],
  [
    /this system does not support the kernel namespaces that are required|(?:setting up a private mount namespace|cloning builder process|unable to load seccomp BPF program): .*/,
    'Nix\'s sandbox cannot work here. Give the container the right to create namespaces, or set "sandbox = false" and "filter-syscalls = false" in "nix-config".',
  ],
  [
    /some substitutes for the outputs of derivation(?= '.*' failed)/,
    'A binary cache failed during a download. Run the job again, or set "fallback = true" in "nix-config".',
  ],
  [
    /SQLite database '[^']*' is busy|database disk image is malformed|attempt to write a readonly database|\(in '[^']*\.sqlite'\)/,
    "Nix cannot use its database. Check that no other job holds it and that this user may write to it.",
  ],
  [
    /(?<=^(?:execut|runn)ing )['"]+git['"]+: No such file or directory/,
    "An input is a Git repository, and Nix needs git to fetch it. Install git before this step.",
  ],
  [/(?<=: )Too many open files$/, 'Raise the limit with "ulimit -n", or lower max-jobs in "nix-config".'],
  [/(?<=: )Input\/output error$/, "The disk or its mount is failing. Run the job on another machine."],
  [
    /(?<=^(?:creating|opening lock|changing|setting|moving|renaming|cannot (?:create|unlink|delete)|could not set|remounting) .*: )(?:Permission denied|Operation not permitted|Read-only file system)$/,
    "Nix may not write to its store, its cache or its temporary folder. Run as their owner, or through the Nix daemon.",
  ],
];

/** What the code throws could say anything. */
export function isThrown({ trace }: NixError): boolean {
  return /^while calling the '(?:throw|abort)' builtin/.test(trace[0]?.text ?? "");
}

/** So could the end of a builder's log, which a message may quote. */
function withoutLog(error: NixError): NixError {
  return { ...error, message: error.message.replace(/\n\s*last \d+ log lines:.*$/is, "") };
}

export function networkFault(error: NixError): Outage | undefined {
  return isThrown(error) ? undefined : outageOfError(withoutLog(error));
}

/** A fault that no change to the code would fix. It has no file. */
export function machineFault(error: NixError): Explained | undefined {
  if (isThrown(error)) return undefined;
  const { message, prelude = [] } = withoutLog(error);
  const said = /\bgit\b/i.test(message) ? [message, ...prelude] : [message];
  if (said.some((text) => fullDisk.test(text))) {
    return { rule: "disk-full", message: `The machine's disk is full. ${diskAdvice}` };
  }
  for (const [wording, remedy] of faults) {
    const words = said.map((text) => wording.exec(text)?.[0]).find(Boolean);
    const fault = `Nix failed because of this machine: ${words}. The code is not at fault.`;
    if (words) return { rule: "machine", message: `${fault}\n${remedy}` };
  }
  const outage = networkFault(error);
  return outage && explainOutages([outage]);
}

export const id = 849;
export const ids = [849];
export const modules = {

/***/ 2849:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   diskAdvice: () => (/* binding */ diskAdvice),
/* harmony export */   fullDisk: () => (/* binding */ fullDisk),
/* harmony export */   machineFault: () => (/* binding */ machineFault)
/* harmony export */ });
const diskAdvice = 'Free space before this step, split the work with "shard", or use a machine with a larger disk.';
const fullDisk = /No space left on device|Disk quota exceeded|database or disk is full|lack of free disk space/;
/**
 * Nix's words, and the remedy. The words are quoted only as far as they match, because the rest names temporary files,
 * and every stage has to report the fault alike for it to be shown once.
 */
const faults = [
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
        /the (?:build users )?group '[^']*' (?:specified in 'build-users-group' does not exist|has no members)/,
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
/** A fault that no change to the code would fix. It has no file. */
function machineFault({ message, trace, prelude = [] }) {
    // What the code throws, and what a builder prints, could say anything.
    if (/^while calling the '(?:throw|abort)' builtin/.test(trace[0]?.text ?? ""))
        return undefined;
    const own = message.replace(/\n\s*last \d+ log lines:.*$/is, "");
    const said = /\bgit\b/i.test(own) ? [own, ...prelude] : [own];
    if (said.some((text) => fullDisk.test(text))) {
        return { rule: "disk-full", message: `The machine's disk is full. ${diskAdvice}` };
    }
    for (const [wording, remedy] of faults) {
        const words = said.map((text) => wording.exec(text)?.[0]).find(Boolean);
        if (words)
            return { rule: "machine", message: `Nix failed because of this machine: ${words}.\n${remedy}` };
    }
    return undefined;
}


/***/ })

};

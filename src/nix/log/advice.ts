import { isShallowClone } from "../flake.js";
import type { Explained } from "./causes/explained.js";
import { missingFile, untrackedFlake } from "./causes/files.js";
import { failedFetch, followsNothing, staleLock, staleRelativeInput } from "./causes/inputs.js";
import { isThrown } from "./causes/machine.js";
import { moduleArgument } from "./causes/module-argument.js";
import { refusalAdvice } from "./causes/refusal.js";
import { missingSemicolon } from "./causes/semicolon.js";
import type { NixError } from "./errors.js";
import type { Trail } from "./place/trail.js";

export type { Explained };

type Adviser = (error: NixError, trail: Trail) => Promise<Explained | undefined>;

export const memoryAdvice =
  'Split the work with "shard", lower max-jobs and cores in "nix-config", or use a machine with more memory.';

/** For the errors whose remedy Nix does not name. The place is given only where it is not the error's own. */
export async function advise(error: NixError, trail: Trail): Promise<Explained | undefined> {
  const advisers = [
    untrackedFlake,
    staleLock,
    staleRelativeInput,
    followsNothing,
    revCount,
    failedFetch,
    missingFile,
    importFromDerivation,
    outOfMemory,
    refusedPackage,
    moduleArgument,
    missingSemicolon,
    namelessDerivation,
  ];
  for (const adviser of advisers) {
    const advice = await adviser(error, trail);
    if (advice) return advice;
  }
  return undefined;
}

const importFromDerivation: Adviser = async ({ message }) => {
  if (!message.includes("'allow-import-from-derivation' is disabled")) return undefined;
  const advice =
    "This is import from derivation: evaluating needs the result of a build. Commit the generated file and " +
    'import that, or set "allow-import-from-derivation = true" in "nix-config".';
  return { rule: "import-from-derivation", message: `${message}\n${advice}` };
};

const revCount: Adviser = async ({ message }, { sources }) => {
  if (!/'revCount'|shallow Git repository/.test(message) || !(await isShallowClone(sources.flake.root)))
    return undefined;
  const advice =
    'A shallow clone has no revCount. Give actions/checkout "fetch-depth: 0", or run "git fetch --unshallow".';
  return { rule: "shallow-clone", message: `${message}\n${advice}` };
};

const outOfMemory: Adviser = async (error) =>
  /^(?:out of memory|std::bad_alloc)$|Cannot allocate memory$/.test(error.message) && !isThrown(error)
    ? { rule: "out-of-memory", message: `Nix ran out of memory (${error.message}). ${memoryAdvice}` }
    : undefined;

const refusedPackage: Adviser = async (error) => {
  const message = refusalAdvice(error);
  return message === undefined ? undefined : { rule: "evaluation", message };
};

/** Nix words it one way for an output, and in others for a dependency. */
const namelessDerivation: Adviser = async ({ message, trace }) => {
  const isIt =
    message === "derivation name missing" ||
    (/^(?:required )?attribute 'name' missing/.test(message) &&
      `${message} ${trace[0]?.text}`.includes("derivationStrict"));
  const advice = 'A derivation has no name. Give it "name", or both "pname" and "version".';
  return isIt ? { rule: "evaluation", message: advice } : undefined;
};

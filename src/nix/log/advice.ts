import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { listed } from "../../system/wording.js";
import { isShallowClone } from "../flake.js";
import { runNix } from "../nix.js";
import { attributePath } from "../syntax/query.js";
import { walk } from "../syntax/walk.js";
import { plainText } from "./events.js";

import type { FlakeSources, Place } from "./sources.js";

/** A failure in the user's terms. `file` is relative to the flake's root. */
export interface Explained extends Partial<Place> {
  readonly rule: string;
  readonly message: string;
}

type Adviser = (message: string, sources: FlakeSources) => Promise<Explained | undefined>;

export const memoryAdvice =
  'Split the work with "shard", lower max-jobs and cores in "nix-config", or use a machine with more memory.';

/** For the errors whose remedy Nix does not name. The place is given only where it is not the error's own. */
export async function advise(message: string, sources: FlakeSources): Promise<Explained | undefined> {
  for (const adviser of [untrackedFlake, staleLock, missingFile, importFromDerivation, revCount, outOfMemory]) {
    const advice = await adviser(message, sources);
    if (advice) return advice;
  }
  return undefined;
}

function untracked(file: string): Explained {
  return {
    rule: "untracked-file",
    message: `${file} is not tracked by Git, so Nix cannot see it. Run: git add ${file}`,
  };
}

const untrackedFlake: Adviser = async (message, sources) => {
  const { flakeFile } = sources;
  if (!message.includes("flake.nix") || (await sources.files()).includes(flakeFile)) return undefined;
  return { ...untracked(flakeFile), file: flakeFile, line: 1, column: 1 };
};

const staleLock: Adviser = async (message, sources) => {
  if (!/requires lock file changes|will not write lock file/.test(message)) return undefined;
  const { nix, root, folder, reference } = sources.flake;
  const lock = join(dirname(sources.flakeFile), "flake.lock");
  const { stderr } = await runNix(nix, ["flake", "metadata", "--no-write-lock-file", reference], { cwd: folder });
  const changes = plainText(stderr).matchAll(/(?:Added|Updated|Removed) input '([^'/]+)/g);
  const inputs = [...new Set([...changes].map(([, name = ""]) => name))];
  const place = await placeOfInput(inputs, sources);
  const exists = existsSync(join(root, lock));
  if (exists && !(await sources.files()).includes(lock)) return { ...untracked(lock), ...place };
  const about = inputs.length > 0 ? ` for ${listed(inputs.map((name) => `"${name}"`))}` : "";
  const fault = exists ? `${lock} is out of date${about}` : `${lock} is missing`;
  const unlockable = message.includes("will not write") ? `\nFirst fix this: ${message}` : "";
  return {
    rule: "stale-lock",
    message: `${fault}. Run "nix flake lock" and commit the result.${unlockable}`,
    ...place,
  };
};

/** Where flake.nix declares the first of `inputs`, or else any input. */
async function placeOfInput(inputs: readonly string[], sources: FlakeSources): Promise<Place> {
  const file = sources.flakeFile;
  const own = sources.read(file)?.text;
  const declared: { name: string | undefined; place: Place }[] = [];
  for (const { source, root } of (await sources.parsed((text) => text === own)).slice(0, 1)) {
    walk(root, (node) => {
      const [first, name] = node.kind === "binding" ? attributePath(node) : [];
      if (first === "inputs") declared.push({ name, place: { file, ...source.position(node.start) } });
    });
  }
  const changed = declared.find(({ name }) => name !== undefined && inputs.includes(name));
  return (changed ?? declared[0])?.place ?? { file, line: 1, column: 1 };
}

const missingFile: Adviser = async (message, sources) => {
  const [, inRepository, repository] =
    /^Path '(.+)' in the repository "(.+)" is not tracked by Git/.exec(message) ?? [];
  if (inRepository && repository === sources.flake.root) return untracked(inRepository);
  const [, path] = /'([/«].+)'(?:: No such file or directory| does not exist)$/.exec(message) ?? [];
  const file = path && (await sources.fileOf(path));
  if (file && existsSync(join(sources.flake.root, file))) {
    return (await sources.files()).includes(file) ? undefined : untracked(file);
  }
  const absent = file || /^Path '(.+)' does not exist in Git repository/.exec(message)?.[1];
  if (!absent) return undefined;
  const advice = `If you have it, it is not tracked by Git. Run: git add ${absent}`;
  return { rule: "missing-file", message: `${absent} does not exist in the repository. ${advice}` };
};

const importFromDerivation: Adviser = async (message) => {
  if (!message.includes("'allow-import-from-derivation' is disabled")) return undefined;
  const advice =
    "This is import from derivation: evaluating needs the result of a build. Commit the generated file and " +
    'import that, or set "allow-import-from-derivation = true" in "nix-config".';
  return { rule: "import-from-derivation", message: `${message}\n${advice}` };
};

const revCount: Adviser = async (message, { flake }) => {
  if (!/revCount|shallow Git repository/.test(message) || !(await isShallowClone(flake.root))) return undefined;
  const advice =
    'A shallow clone has no revCount. Give actions/checkout "fetch-depth: 0", or run "git fetch --unshallow".';
  return { rule: "shallow-clone", message: `${message}\n${advice}` };
};

const outOfMemory: Adviser = async (message) =>
  /^(?:out of memory|std::bad_alloc)|Cannot allocate memory$/.test(message)
    ? { rule: "out-of-memory", message: `Nix ran out of memory (${message}). ${memoryAdvice}` }
    : undefined;

export type Environment = Readonly<Record<string, string>>;

const runnerCredential = /^(INPUT_|STATE_(?!DIRECTORY$)|ACTIONS_RUNTIME_TOKEN$|ACTIONS_ID_TOKEN_REQUEST_)/;
const runnerCommandFile = /^GITHUB_(ENV|OUTPUT|PATH|STATE|STEP_SUMMARY)$/;

function processEnvironment(keep: (name: string) => boolean): Environment {
  const entries = Object.entries(process.env).filter((entry): entry is [string, string] => entry[1] !== undefined);
  return Object.fromEntries(entries.filter(([name]) => keep(name)));
}

/** What a `run:` step would see: this process's variables without the action's inputs and the runner's tokens. */
export function stepEnvironment(): Environment {
  return processEnvironment((name) => !runnerCredential.test(name));
}

/** What tools inherit. They also lose the files through which a process changes later steps. */
export function toolEnvironment(): Environment {
  return processEnvironment((name) => !runnerCredential.test(name) && !runnerCommandFile.test(name));
}

/** A format in SHELLCHECK_OPTS would win over ours, and with GHCRTS set ShellCheck does not start. */
export function shellCheckEnvironment(): Environment {
  const { SHELLCHECK_OPTS: _options, GHCRTS: _runtime, ...inherited } = toolEnvironment();
  return { ...inherited, LC_ALL: "C.UTF-8" };
}

/**
 * Drops the inputs, and every variable that holds a secret, from this process's environment,
 * so that not even a program started by a library inherits them.
 */
export function withholdSecrets(secrets: ReadonlyMap<string, string>): void {
  // A short value such as "1" is too likely to stand in an unrelated variable.
  const telling = [...secrets.values()].filter((value) => value.length >= 8);
  for (const [name, value = ""] of Object.entries(process.env)) {
    const holdsSecret = secrets.has(name) || telling.includes(value);
    if (holdsSecret || name.startsWith("INPUT_")) delete process.env[name];
  }
}

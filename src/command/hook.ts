// What git and pre-commit tell a hook, which is all in its environment.

/** git names an index only to the hooks of a commit. `git commit --all` and `git commit FILE` have one of their own. */
export function indexOfCommit(): string | undefined {
  return process.env.GIT_INDEX_FILE || undefined;
}

export function isRunByPreCommit(): boolean {
  return Boolean(process.env.PRE_COMMIT);
}

export function isInHook(): boolean {
  return indexOfCommit() !== undefined || isRunByPreCommit();
}

/** Where the commits that pre-commit was asked about start, with `--from-ref` and before a push. */
export function startOfRange(): string | undefined {
  return (isRunByPreCommit() && process.env.PRE_COMMIT_FROM_REF) || undefined;
}

// What keeps one script from taking the job with it. docs/shellcheck.md states each of these.

/** A larger script is refused unread. */
export const maxScriptBytes = 1 << 20;
export const maxScriptLines = 20_000;
/** Dataflow analysis needs memory with the square of a script's length, counting what it sources. */
export const maxDataflowLines = 4000;
/** For each ShellCheck process. */
export const maxMemoryBytes = 1.5 * 2 ** 30;

/** Only the last attempt at a script decides the verdict, so it gets the most time. */
export const secondsFor = { batch: 20, firstAttempt: 30, lastAttempt: 60 } as const;

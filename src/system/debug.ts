let sink: ((text: string) => void) | undefined;

/** Turns the debug log on, for `--verbose` and `RUNNER_DEBUG=1`. The sink must hide secrets. */
export function showDebugLog(write: (text: string) => void): void {
  sink = write;
}

/** A command that is run, or a decision with its reason: what a bug report needs. */
export function debug(text: string): void {
  sink?.(text);
}

export function isVerbose(): boolean {
  return sink !== undefined;
}

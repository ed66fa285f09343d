import type { Frame, NixError } from "./errors.js";

const [mostCharacters, mostSteps] = [4000, 40];

/** An error without its trace, for a terminal and for the summary. Nix itself prints the cause last. */
export function causeOf({ message, position, trace }: NixError): string {
  const words = message.length > mostCharacters ? `${message.slice(0, mostCharacters)}…` : message;
  // A `throw` has no position of its own, and its call is the innermost step.
  const origin = position ? { position } : trace.find((frame) => frame.position);
  return [`error: ${words}`, ...whereIs(origin ?? {})].join("\n");
}

/** The cause and then the trace, from the inside out, for a log that is folded or was asked to be long. */
export function causeAndTrace(error: NixError): string {
  const steps = error.trace.map((frame) => [`… ${frame.text.slice(0, 300)}`, ...whereIs(frame)].join("\n"));
  const surplus = steps.length - mostSteps;
  if (surplus > 0) steps.splice(mostSteps / 2, surplus, `(${surplus} more steps)`);
  return [causeOf(error), ...steps].join("\n");
}

function whereIs({ position, quoted }: Omit<Frame, "text">): string[] {
  if (!position) return [];
  const at = `  at ${position.path}:${position.line}:${position.column}`;
  return quoted?.trim() ? [at, `    ${quoted.trim().slice(0, 200)}`] : [at];
}

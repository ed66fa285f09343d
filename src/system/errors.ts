/** A failure whose message is written for the user, and is shown without a stack trace. */
export class GateError extends Error {}

/** A bad input or flag. It is refused before anything runs. */
export class UsageError extends GateError {}

const systemCauses: Readonly<Record<string, string>> = {
  ENOSPC: "The disk is full",
  EDQUOT: "The disk quota is used up",
  EROFS: "The file system is read-only",
};

/** The `code` of a Node system error, such as `ENOENT`. */
export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : undefined;
}

export function describeError(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const cause = systemCauses[errorCode(error) ?? ""];
  if (cause) return `${cause} (${error.message}).`;
  return error.cause instanceof Error ? `${error.message}: ${describeError(error.cause)}` : error.message;
}

import { errorCode } from "../errors.js";

/** Also true of another user's process, which we may not signal. */
export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
}

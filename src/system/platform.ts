import { UsageError } from "./errors.js";

export function refuseWindows(): void {
  if (process.platform === "win32" || process.env.RUNNER_OS === "Windows") {
    throw new UsageError("Nix does not run on Windows. Use a Linux or macOS runner, or WSL.");
  }
}

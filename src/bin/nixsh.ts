import { interpret } from "../nixsh/command/interpret.js";

export function main(): Promise<never> {
  return interpret("nixsh", async (script, command) => {
    const { openNixScript } = await import("../nixsh/nix-script.js");
    return openNixScript(script, { builds: true, command });
  });
}

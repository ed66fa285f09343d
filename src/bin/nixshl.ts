import { interpret } from "../nixsh/command/interpret.js";
import { openNixScript } from "../nixsh/nix-script.js";

export function main(): Promise<never> {
  return interpret("nixshl", (script, command) => openNixScript(script, { builds: false, command }));
}

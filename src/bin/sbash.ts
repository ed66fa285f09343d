import { interpret } from "../nixsh/command/interpret.js";
import { openSbash } from "../nixsh/sbash.js";

export function main(): Promise<never> {
  return interpret("sbash", async (script, names) => openSbash(script, names));
}

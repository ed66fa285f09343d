import { interpret } from "../nixsh/command/interpret.js";

export function main(): Promise<never> {
  return interpret("nixsh");
}

import { isShell } from "../script.js";
import { writeOther } from "./guard.js";
import { writeShell } from "./shell-text.js";

/** What writes the values into a script for `interpreter`. */
export function writerFor(interpreter: string): typeof writeShell {
  if (!isShell(interpreter)) return (pieces) => ({ text: writeOther(pieces, interpreter), definitions: "" });
  // The first call compiles its code, which takes a tenth of a script's start. This one is made while we wait for Nix.
  writeShell(['echo "a ', { name: "A", text: "a" }, ' $A"\n'], { A: "a" });
  return writeShell;
}

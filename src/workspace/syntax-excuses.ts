import { basename, dirname } from "node:path";
import { pathsTo } from "./nix-paths.js";
import type { NixSources } from "./nix-sources.js";
import { isSampleFile } from "./samples.js";

const comment = /#[^\r\n]*|\/\*.*?(?:\*\/|$)/gs;
const tabStop = /\$\{?\d/;
/** Nix's own function, and haumea's loader that calls it. */
const addsNames = /\bscopedImport\b|\bloaders\.scoped\b/;

/** Why a file that Nix would refuse by itself may be as it was meant, if so. */
export function excuseFor(
  { file, message }: { readonly file: string; readonly message: string },
  text: string | undefined,
  files: NixSources,
): string | undefined {
  if (text === undefined) return undefined;
  if (/snippets?\//.test(file) && tabStop.test(text) && !isInUse(file, files)) return "the file is an editor's snippet";
  if (basename(file) === "flake.nix") return undefined;
  if (
    message.startsWith("Undefined variable") &&
    files.containing("scoped").some(({ source }) => addsNames.test(source.text))
  )
    return "the project uses scopedImport, which can define it";
  const what = whatElse(file, text);
  return what && !isInUse(file, files) ? `the file ${what}, and the project's own code has no path to it` : undefined;
}

function whatElse(file: string, text: string): string | undefined {
  if (text.replace(comment, "").trim() === "") return "has no code";
  // As `Dockerfile.nix` is the Dockerfile that uses Nix.
  if (/^[A-Z][a-z]+file\./.test(basename(file))) return "is named after another format";
  return isSampleFile(file) ? "is a test or an example" : undefined;
}

/** Whether paths lead to it from a file that is no sample. */
function isInUse(start: string, files: NixSources): boolean {
  const reached = new Set([start]);
  for (const file of reached) {
    const targets = basename(file) === "default.nix" ? [file, dirname(file)] : [file];
    for (const other of files.containing("/")) {
      if (!targets.some((target) => pathsTo(target, other).length > 0)) continue;
      if (!isSampleFile(other.file)) return true;
      reached.add(other.file);
    }
  }
  return false;
}

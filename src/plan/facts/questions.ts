import { readFileSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { nixList } from "../../nix/quote.js";
import { once } from "../../system/once.js";
import type { FactKind } from "./entries.js";
import { factKinds, kindNames } from "./kinds.js";

/** The bundle has the collectors beside its programs. */
const bundled = (): string => join(dirname(realpathSync(process.argv[1] ?? "")), "collectors");

function code(name: string, folder = bundled()): string {
  return `(\n${readFileSync(join(folder, `${name}.nix`), "utf8")})`;
}

/**
 * For each kind of fact, a Nix function from a machine to its `Reply`s. Each is asked as an output of its own, since
 * only then does Nix go on after any error, and say what it was.
 */
export function questionsFrom(folder: string): ReadonlyMap<FactKind, string> {
  const [driver, tools] = [code("driver", folder), code("tools", folder)];
  const questionFor = (kind: FactKind): string => {
    const files = Object.entries(factKinds[kind].from);
    const collectors = files.map(([platform, file]) => `${platform} = ${code(file, folder)};`);
    return `${driver} { makeTools = ${tools}; collectors = { ${collectors.join(" ")} }; }`;
  };
  return new Map(kindNames.map((kind) => [kind, questionFor(kind)]));
}

export const factQuestions = once(() => questionsFrom(bundled()));

/** What collectors/definitions.nix gives. */
export interface Definitions {
  /** The files of the host's modules. Null where its nixpkgs does not list them. */
  readonly modules: readonly string[] | null;
  /** For each list of options, the files that declare or define them. */
  readonly files: readonly (readonly string[])[];
}

export function definitionsQuestion(wanted: readonly (readonly (readonly string[])[])[]): string {
  return `${code("definitions")} [ ${wanted.map((options) => `[ ${options.map(nixList).join(" ")} ]`).join(" ")} ]`;
}

import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { inject } from "vitest";
import { readError } from "../../../src/nix/log/errors.js";
import { explainError, explainWarning } from "../../../src/nix/log/explain.js";
import { FlakeSources } from "../../../src/nix/log/sources.js";
import { newest } from "../../rig/toolchains.js";

export type Files = Record<string, string>;

/** `SRC` in a message is the folder, as the newest Nix names a checkout. */
export function repository(files: Files) {
  const root = mkdtempSync(join(inject("runFolder"), "a (b)+"));
  for (const [name, text] of Object.entries({ "flake.nix": "{ }", ...files })) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
  const nix = { bin: newest.bin, version: newest.version, flavor: "nix", variables: {} } as const;
  const sources = new FlakeSources({ nix, root, folder: root, reference: "." });
  const within = (text: string) => text.replaceAll("SRC", root);
  return {
    sources,
    error: (message: string, ...frames: string[]) => {
      const trace = frames.map((frame) => `\n… ${frame}\n`).join("");
      return explainError(
        readError(within(`error:${trace}\nerror: ${message}`).replaceAll("\n", "\n       ")),
        sources,
      );
    },
    warning: (text: string) => explainWarning(within(text), sources),
  };
}

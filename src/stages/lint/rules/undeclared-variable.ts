import { undeclaredReads } from "../../../nixsh/undeclared.js";
import { GateError } from "../../../system/errors.js";
import type { LintRule } from "../rule.js";

export const undeclaredVariable: LintRule = {
  name: "undeclared-variable",
  level: "error",
  check({ path, source, kind, tree }) {
    if (kind === "nix") return [];
    const advice = `Add it to ${tree ? "the pattern" : "the shebang"}, set it, or give it a default.`;
    try {
      return undeclaredReads(source.text, tree && { root: tree.root, file: path }).map(({ name, start, end }) => ({
        start,
        end,
        message: `${name} is always empty, as this script gets only what it declares. ${advice}`,
      }));
    } catch (error) {
      if (!(error instanceof GateError)) throw error;
      return [{ start: 0, end: 0, message: `This script could not be checked. ${error.message}` }];
    }
  },
};

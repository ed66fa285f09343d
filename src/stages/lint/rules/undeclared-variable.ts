import { undeclaredReads } from "../../../nixsh/undeclared.js";
import type { Rule } from "../rule.js";

export const undeclaredVariable: Rule = {
  name: "undeclared-variable",
  level: "error",
  check({ path, source, kind, tree }) {
    if (kind === "nix") return [];
    const where = tree ? "the pattern" : "the shebang";
    return undeclaredReads(source.text, tree && { root: tree.root, file: path }).map(({ name, start, end }) => ({
      start,
      end,
      message: `${name} is always empty, as this script gets only what it declares. Add it to ${where}, set it, or give it a default.`,
    }));
  },
};

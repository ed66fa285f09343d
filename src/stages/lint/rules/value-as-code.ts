import { splicedVariables } from "../../../nixsh/spliced.js";
import { GateError } from "../../../system/errors.js";
import type { LintRule } from "../rule.js";

export const valueAsCode: LintRule = {
  name: "value-as-code",
  level: "warning",
  check({ path, source, kind, tree }) {
    if (kind === "nix") return [];
    try {
      const found = splicedVariables(source.text, tree && { root: tree.root, file: path });
      return found.map(({ name, where, advice, start, end, command }) => ({
        start,
        end,
        owner: command,
        message: `${name} stands ${where}, where its value could become code.\n${advice.replaceAll("NAME", name)}`,
      }));
    } catch (error) {
      // `undeclared-variable` reports a script that cannot be read.
      if (error instanceof GateError) return [];
      throw error;
    }
  },
};

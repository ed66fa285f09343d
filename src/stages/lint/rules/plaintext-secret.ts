import type { LintRule } from "../rule.js";
import { codeIn } from "../secrets/attributes.js";
import { isExpectedText } from "../secrets/context.js";
import { secretsInFiles } from "../secrets/in-files.js";
import { secretsInStrings } from "../secrets/in-strings.js";
import { weighed } from "../secrets/weigh.js";

const advice =
  "Nix copies it into the store, which every user can read. Read it from a file at run time, " +
  "as with a *File option and secrix, agenix or sops-nix.";

export const plaintextSecret: LintRule = {
  name: "plaintext-secret",
  level: "error",
  sensitive: true,
  check({ tree, file, source }, project) {
    if (!tree) return [];
    const code = codeIn(tree.root);
    const secrets = [...secretsInStrings(code), ...secretsInFiles(code, file, project)];
    const violations = secrets
      .filter(({ form, place }) => form || place.kind !== "binding" || !isExpectedText(place, source.text))
      .flatMap((secret) => weighed({ ...secret, message: `${secret.message} ${advice}` }, file, project));
    // A file may hold many secrets. Its path gets one finding, for the first that is no advisory.
    const gravestFirst = violations.toSorted((a, b) => Number(a.advisory ?? false) - Number(b.advisory ?? false));
    return violations.filter((own) => own === gravestFirst.find(({ start }) => start === own.start));
  },
};

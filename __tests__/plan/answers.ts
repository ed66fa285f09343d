// From the collectors' answers to what the plan says of them, with no derivations to read.
import { join } from "node:path";
import { effectsOf } from "../../src/plan/effects/effects.js";
import { machineChanges } from "../../src/plan/facts/differ.js";
import { type Replies, readMachines } from "../../src/plan/facts/machines.js";
import { questionsFrom } from "../../src/plan/facts/questions.js";
import { draftsOf } from "../../src/plan/risks/risks.js";
import { sealerFor } from "../../src/plan/sides/snapshot.js";
import { Quoter } from "../../src/plan/text/quoter.js";
import { project } from "../project.js";

const questions = [...questionsFrom(join(project, "src/plan/facts/collectors"))];

/** A Nix function from a host to its `Replies`. */
export const askAll = `host: { ${questions.map(([kind, question]) => `${kind} = ${question} host;`).join("\n")} }`;

export function changesOf(before: Replies, after: Replies, quotes = true) {
  const sealer = sealerFor(new Map(), undefined, new Quoter(quotes, { secrets: new Map() } as any));
  return machineChanges(readMachines(before, sealer), readMachines(after, sealer), (a, b) => a === b);
}

export function risksOf(before: Replies, after: Replies, quotes = true) {
  return draftsOf(changesOf(before, after, quotes)).map(({ kind, message }) => `${kind}: ${message}`);
}

export function sentencesOf(before: Replies, after: Replies) {
  return changesOf(before, after).flatMap((change) => {
    const where = change.after.within ? `${change.after.within.name}: ` : "";
    const effects = effectsOf(change).map(({ action, subject, detail, isSystem }) =>
      [action, subject, detail && `(${detail})`, isSystem && "[system]"].filter(Boolean).join(" "),
    );
    return [...change.unknown.map(({ about }) => `unknown: ${about}`), ...effects].map((line) => where + line);
  });
}

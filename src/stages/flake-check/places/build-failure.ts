import { memoryAdvice } from "../../../nix/log/advice.js";
import { checkoutNotes } from "../../../nix/log/causes/checkout.js";
import { diskAdvice, fullDisk, machineFault } from "../../../nix/log/causes/machine.js";
import { nameOfDerivation, reasonIn } from "../../../nix/log/failed-build.js";
import { derivationNamed } from "../../../nix/log/place/derivations.js";
import { withoutPrefixes } from "../../../nix/log/place/mentions.js";
import { placeOfSite } from "../../../nix/log/place/sites.js";
import type { FlakeSources } from "../../../nix/log/sources.js";
import { endOfLog } from "../../../readers/build-log.js";
import { readLog } from "../../../readers/index.js";
import type { StageFinding } from "../../../report/report.js";
import { firstOf, listed } from "../../../system/text/wording.js";
import type { Culprit } from "../problems.js";
import { placeOfCommand } from "./command.js";
import { hashFinding } from "./hash.js";
import { findingsInLog } from "./in-log.js";
import { isAmongInputs } from "./log-paths.js";
import { Recipe } from "./recipe.js";
import { isAllTold, untoldFailures } from "./untold.js";

export const shownNames = 10;
const [shownLines, shownCharacters] = [15, 2000];

/** The findings for one failed build. The first is an error that names it. */
export async function findingsOfBuild(culprit: Culprit, sources: FlakeSources): Promise<StageFinding[]> {
  const [first, ...rest] = await readFailure(culprit, sources);
  if (!first || first.rule === "machine") return first ? [first] : [];
  const recipe = await Recipe.read(sources.flake.nix, culprit.derivation);
  const text = endOfLog(culprit.log, shownLines, shownCharacters);
  const notes = await checkoutNotes({ text, isInput: (file) => isAmongInputs(file, recipe) }, sources);
  return [{ ...first, message: [first.message, ...notes].join("\n") }, ...rest];
}

async function readFailure(culprit: Culprit, sources: FlakeSources): Promise<StageFinding[]> {
  const { derivation, cause, message, failed, log } = culprit;
  const names = firstOf(
    failed.map(({ name }) => name),
    shownNames,
  );
  const subject = names || `The dependency ${nameOfDerivation(derivation)}`;
  const fault = machineFault({ message, trace: [], text: message });
  if (fault?.rule === "machine") return [{ ...fault, level: "error" }];
  if (cause === "machine") return [describeMachine(subject, message)];

  const reports = readLog(log);
  const found =
    cause === "hash" ? [await hashFinding(culprit, sources)] : await findingsInLog(derivation, reports, sources);
  const [first, ...rest] = found;
  // A build that was killed or ran out of time did not end over what its log says.
  const hasExited = /exit code (?!137\b)|gave no reason/.test(message) && !fault;
  if (first?.level === "error" && (cause === "hash" || (hasExited && isAllTold(log, reports, found)))) {
    // The message of a wrong hash has the dependency's name.
    return [{ ...first, fails: names || (cause === "hash" ? undefined : nameOfDerivation(derivation)) }, ...rest];
  }
  const failure = describeFailure(subject, culprit, found);
  // A dependency that is a package of the repository is at fault itself, and not the check that needs it.
  const naming = names ? undefined : await derivationNamed(nameOfDerivation(derivation), sources);
  const own = naming?.node.kind === "binding" ? placeOfSite(naming) : undefined;
  const place = (await placeOfCommand(culprit, sources)) ?? own;
  return [{ ...failure, message: await withoutPrefixes(failure.message, sources), ...place }, ...found];
}

function describeFailure(subject: string, { message, log }: Culprit, found: readonly StageFinding[]): StageFinding {
  const reason = reasonIn(message);
  const whole = log.trimEnd();
  const end = endOfLog(whole, shownLines, shownCharacters);
  const earlier = untoldFailures(whole.slice(0, whole.length - end.replace(/^…\n/, "").length), found);
  const told = (rule: string, advice: string): StageFinding => ({
    rule,
    level: "error",
    message: [`${subject} failed: ${reason}.${advice}`, earlier, end].filter(Boolean).join("\n"),
  });
  if (/signal 9\b|exit code 137\b/.test(reason)) {
    return told("out-of-memory", ` It was killed, most likely because the machine ran out of memory. ${memoryAdvice}`);
  }
  return fullDisk.test(message) || fullDisk.test(end)
    ? told("disk-full", `\nThe machine's disk is full. ${diskAdvice}`)
    : told("build-failed", "");
}

function describeMachine(subject: string, message: string): StageFinding {
  const [required = [], available = []] = [...message.matchAll(/\{(.*?)\}/g)].map(([, list = ""]) => list.split(", "));
  const missing = required.filter((feature) => feature && !available.includes(feature));
  const remote = 'add a remote builder with "builders" in "nix-config", or leave it out with "skip"';
  const features = listed(missing.map((feature) => `"${feature}"`));
  const lacks = `${subject} needs the system ${missing.length > 1 ? "features" : "feature"} ${features}, which this machine lacks.`;
  if (missing.includes("kvm")) {
    const advice = `A NixOS VM test needs a /dev/kvm that Nix may use: run on a machine that has one, ${remote}.`;
    const emulation = 'To run it slowly without, set "extra-system-features = kvm" in "nix-config".';
    return { rule: "missing-feature", level: "error", message: `${lacks} ${advice} ${emulation}` };
  }
  if (missing.length > 0) {
    const advice = `Set "extra-system-features = ${missing.join(" ")}" in "nix-config", ${remote}.`;
    return { rule: "missing-feature", level: "error", message: `${lacks} ${advice}` };
  }
  const advice = `Run on a machine that can, ${remote}.`;
  return { rule: "wrong-system", level: "error", message: `${subject} cannot be built here. ${advice}\n${message}` };
}

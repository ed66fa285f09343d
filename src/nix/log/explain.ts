import { describeExit, type Exit } from "../../system/processes/process.js";
import type { Node } from "../syntax/tree.js";
import { advise, memoryAdvice } from "./advice.js";
import { checkoutNotes, mergeConflict } from "./causes/checkout.js";
import { type Explained, isMachines } from "./causes/explained.js";
import { placeOfInput } from "./causes/inputs.js";
import { machineFault } from "./causes/machine.js";
import { explainOutages, outageOfBuild } from "./causes/network.js";
import { isKilled, type NixError } from "./errors.js";
import { type BuildFailure, nameOfDerivation, readBuildFailure, reasonIn } from "./failed-build.js";
import { keysAround } from "./place/bindings.js";
import { derivationNamed } from "./place/derivations.js";
import { locateError } from "./place/locate.js";
import { pathsIn, withoutPrefixes } from "./place/mentions.js";
import {
  type Certainty,
  type FindingSpot,
  findSites,
  isBoundName,
  placeOfSite,
  type Site,
  spotOf,
} from "./place/sites.js";
import { statementSpots, usesOfSubject } from "./place/statement.js";
import { suggestionFor } from "./place/suggestion.js";
import { Trail } from "./place/trail.js";
import type { Logged } from "./run.js";
import type { FlakeSources } from "./sources.js";

/** One mistake at one place. An error may hold several: two definitions that conflict, or a list of assertions. */
export interface Mistake {
  readonly explained: Explained;
  /** The same for the same mistake, whichever host, user or system met it. */
  readonly identity: string;
  /** Its place only stands for another output or for a dependency, so a mistake with the same message is the same one. */
  readonly isAlias?: boolean;
  readonly certainty: Certainty;
  /** Nix's own words for it: the error's message, or one of its failed assertions. */
  readonly complaint: string;
  readonly isAssertion?: boolean;
}

const longestMessage = 4000;

/** Puts an error on the lines to edit in the user's tree, if it has any, and says what to do where that is known. */
export async function explainError(error: NixError, sources: FlakeSources): Promise<Mistake[]> {
  const fault = machineFault(error);
  const complaint = error.message;
  if (fault) return [{ explained: fault, identity: fault.message, certainty: "named", complaint }];
  const trail = await Trail.of(error, sources);
  const conflict = await mergeConflict({ text: error.message, ...trail.spot }, sources);
  if (conflict) return [{ explained: conflict, identity: conflict.message, certainty: "named", complaint }];

  const assertions = failedAssertions(error.message);
  const mistakes: Mistake[] = [];
  for (const text of assertions) {
    const words = { rule: "evaluation", message: `Failed assertion: ${text}` };
    const found = await mistakesAt(await statementSpots(text, trail), words, text, trail);
    mistakes.push(...found.map((mistake) => ({ ...mistake, isAssertion: true })));
  }
  if (assertions.length > 0) return mistakes;

  const advice = await advise(error, trail);
  const spots = advice?.file ? [{ ...advice, file: advice.file }] : await locateError(error, trail);
  // The store is gone when the job ends.
  const message = error.message.replace(/\n\s*For full logs, run[^>]*$/, "");
  const notes = advice ? [] : await checkoutNotes({ text: message, ...trail.spot }, sources);
  return mistakesAt(spots, advice ?? { rule: "evaluation", message: [message, ...notes].join("\n") }, complaint, trail);
}

/** A list that follows a colon belongs to the assertion before it. */
export function failedAssertions(message: string): string[] {
  const list = /^Failed assertions:\n(- .*)$/s.exec(message)?.[1] ?? "";
  const assertions: string[] = [];
  let isInList = false;
  for (const item of list.split(/^- /m).slice(1)) {
    const previous = assertions.at(-1) ?? "";
    isInList = previous.endsWith(":\n") || (isInList && !previous.endsWith("\n\n") && !/[.!]\s*$/.test(item));
    assertions.push(isInList ? `${assertions.pop()}- ${item}` : item);
  }
  return assertions.map((text) => text.trim());
}

/** The same for the words of a warning. It has no file if nothing tells its place. */
export async function explainWarning(text: string, sources: FlakeSources): Promise<Mistake[]> {
  const trail = new Trail(sources);
  const at = (spots: readonly FindingSpot[]): Promise<Mistake[]> =>
    mistakesAt(spots, { rule: "evaluation-warning", message: text }, text, trail);
  const [[name = ""] = [], [other] = []] = pathsIn(text);
  if (/^input '.*' has an override/.test(text)) return at([placeOfInput([name], sources, [other ?? "url"])]);
  if (/^(?:unknown flake output|flake output attribute) /.test(text)) {
    const output = await outputNamed(name, sources);
    // The user can do nothing about an output that a framework adds.
    return output ? at([spotOf(output)]) : [];
  }
  const spots = await statementSpots(text, trail);
  // Every use of what is deprecated has to change, so the first is as good as any.
  return at(spots.length > 0 ? spots : (await usesOfSubject(text, sources)).slice(0, 1).map((use) => spotOf(use)));
}

/** Under `outputs` or flake-parts' `flake`, or else at the top of a file. */
async function outputNamed(name: string, sources: FlakeSources): Promise<Site | undefined> {
  const isIt = (node: Node): boolean => isBoundName(node, name) && node.parent?.parent?.kind === "set";
  const sites = await findSites(sources, (text) => text.includes(name), isIt);
  return (
    sites.find(({ node }) => /^(?:outputs|flake)$/.test(keysAround(node).at(-1) ?? "")) ??
    sites.find(({ node }) => keysAround(node).length === 0)
  );
}

/** One mistake for each of `spots`, or else one where the trace leads. */
async function mistakesAt(
  spots: readonly FindingSpot[],
  words: Explained,
  complaint: string,
  trail: Trail,
): Promise<Mistake[]> {
  const whole = await withoutPrefixes(words.message, trail.sources);
  const message = whole.length > longestMessage ? `${whole.slice(0, longestMessage)}…` : whole;
  const { rule, endLine, endColumn } = words;
  // What an input says alike of many outputs is one mistake, though each output has a line of its own.
  const isShared = spots.length === 0 && trail.isOutput && trail.inner.some(({ position }) => position);
  const output = spots.length === 0 && trail.isOutput ? trail.output?.node : undefined;
  const isAlias =
    (output?.kind === "binding" && output.value.kind === "select") || (spots.length === 0 && trail.isInDependency);
  return (spots.length > 0 ? spots : [trail.spot]).map((spot) => {
    const { file, line, column, site } = spot ?? {};
    // A finding's fingerprint has its column, so the trace's stays where the trace has the right line.
    const shown = file === trail.spot?.file && line === trail.spot?.line ? trail.spot?.column : column;
    const suggestion = words.suggestion ?? suggestionFor(message, site);
    const explained = { rule, message, file, line, column: shown, ...(endLine && { endLine, endColumn }), suggestion };
    const gist = spots.length > 0 && line !== undefined ? gistOf(message) : message;
    const identity = JSON.stringify(isShared ? [rule, message] : [rule, gist, file, line, column]);
    const certainty = spots.length > 0 ? (spot?.certainty ?? "named") : trail.certainty;
    return { explained, identity, isAlias, certainty, complaint };
  });
}

/** The first line, without the files, the user and the start of an option's path, which differ from host to host. */
function gistOf(message: string): string {
  const [headline = ""] = message.split("\n", 1);
  const option = pathsIn(headline)[0]?.at(-1);
  return `${option} ${headline.replace(/(?: and )?`[^']*'|\S+ profile: /g, "")}`;
}

/** For a Nix that ended badly without saying why. */
export function explainExit(exit: Exit): Explained {
  const message = `Nix ${describeExit(exit)}`;
  return isKilled(exit)
    ? {
        rule: "out-of-memory",
        message: `${message}, most likely because the machine ran out of memory. ${memoryAdvice}`,
      }
    : { rule: "error", message: `${message}, and gave no reason.` };
}

/** Why a command that stops at its first error failed. */
export async function explainFailure(run: Logged, sources: FlakeSources): Promise<Explained> {
  const [error] = run.errors;
  const build = error && !machineFault(error) ? readBuildFailure(error) : undefined;
  if (build?.cause === "builder") return explainBuild(build, sources);
  const [mistake] = error ? await explainError(error, sources) : [];
  if (!mistake) return explainExit(run);
  const { explained } = mistake;
  return isMachines(explained) ? explained : { ...explained, file: explained.file ?? sources.flakeFile };
}

async function explainBuild(build: BuildFailure, sources: FlakeSources): Promise<Explained> {
  const outage = await outageOfBuild(build, sources);
  if (outage) return explainOutages([outage]);
  const { derivation, message } = build;
  const name = nameOfDerivation(derivation);
  const naming = await derivationNamed(name, sources);
  const place = naming ? placeOfSite(naming) : { file: sources.flakeFile };
  return { rule: "build-failed", message: `${name} could not be built: ${reasonIn(message)}.`, ...place };
}

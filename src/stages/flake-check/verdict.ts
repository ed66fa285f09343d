import { attributePath, currentSystem } from "../../nix/flake.js";
import { nameOfDerivation } from "../../nix/log/failed-build.js";
import { mayWarn } from "../../nix/log/warnings.js";
import { endOfLog } from "../../readers/build-log.js";
import type { Item, ItemStatus } from "../../report/report.js";
import type { Shard } from "../../settings/settings.js";
import { addTo } from "../../system/collections.js";
import { count, listed } from "../../system/wording.js";
import type { Checked } from "../stage.js";
import type { Evidence } from "./evidence.js";
import type { Output } from "./outputs.js";
import type { Culprit } from "./problems.js";
import { findBlockers } from "./realise.js";
import type { Session } from "./session.js";

const statusOrder: readonly ItemStatus[] = ["failed", "blocked", "passed", "cached", "evaluated", "skipped"];

/** Turns what Nix told into the stage's result. */
export async function judge(session: Session, shard: Shard | undefined): Promise<Checked> {
  for (const { output } of [...session.problems, ...session.breakdowns]) if (output) session.outputs.at(output);
  // Parts end in any order, and the report should not show it.
  session.problems.sort(({ output: a }, { output: b }) => (a?.join() ?? "").localeCompare(b?.join() ?? "", "en"));
  const outputs = session.outputs
    .all()
    .sort((a, b) => Number(!a.wanted) - Number(!b.wanted) || (a.name < b.name ? -1 : 1));
  const culprits = await findCulprits(session, outputs);
  const items = describeOutputs(session, outputs, culprits);
  const { isGreen } = session;
  // A green run with no warning has no use for the readers and the parser behind the findings.
  const isQuiet = isGreen && !session.warnings.some(({ text }) => mayWarn(text));
  const findings = isQuiet ? [] : await (await import("./findings.js")).findingsOf(evidenceOf(session), culprits);
  const { entry, nix } = session.flake;
  const subject = entry
    ? `${count(outputs.length, "derivation")} in ${entry}`
    : describeFlake(outputs, shard, await currentSystem(nix));
  const isUnchecked = items.length === 0 && !isGreen;
  return { note: isUnchecked ? "the flake could not be checked" : summarise(subject, items, shard), items, findings };
}

function evidenceOf(session: Session): Evidence {
  const { sources, problems, breakdowns, warnings, builds, outputs } = session;
  const last = [...builds.ended.keys()].at(-1) ?? "";
  return {
    sources,
    problems,
    breakdowns,
    warnings,
    lastBuilt: outputs.all().find(({ wanted, derivations }) => wanted && derivations?.includes(last)),
    definitionsOf: async (paths) => (await import("./places/definition.js")).findDefinitions(session, paths),
  };
}

async function findCulprits(session: Session, outputs: readonly Output[]): Promise<Culprit[]> {
  const culprits = new Map<string, Culprit>();
  const waiting = new Set<string>();
  for (const { build } of session.problems) {
    if (build?.cause === "dependency") waiting.add(build.derivation);
    // Nix repeats a failure, and a remote builder's first message says more than the second.
    else if (build && !culprits.has(build.derivation)) {
      const log = session.builds.ended.get(build.derivation)?.log ?? (() => "");
      culprits.set(build.derivation, {
        ...build,
        failed: [],
        blocked: [],
        importers: [],
        get log(): string {
          return log();
        },
      });
    }
  }
  const wanted = outputs.filter((output) => output.wanted);
  const isOpen = (path: string): boolean => !culprits.has(path) && !session.available.has(path);
  const open = wanted.flatMap(({ derivations = [] }) => derivations.filter(isOpen));
  const blockers = await findBlockers(session, [...new Set([...open, ...waiting])]);
  for (const problem of session.problems) {
    const imported = problem.output && problem.build?.derivation;
    if (!imported) continue;
    for (const path of [imported, ...(blockers.get(imported) ?? [])]) culprits.get(path)?.importers.push(problem);
  }
  for (const output of wanted) {
    for (const path of output.derivations ?? []) {
      culprits.get(path)?.failed.push(output);
      for (const blocker of blockers.get(path) ?? []) culprits.get(blocker)?.blocked.push(output);
    }
  }
  return [...culprits.values()];
}

function describeOutputs(session: Session, outputs: readonly Output[], culprits: readonly Culprit[]): Item[] {
  const evaluationErrors = new Map(
    session.problems.flatMap(({ output, error }) => (output ? [[attributePath(output), error.text] as const] : [])),
  );
  const broken = session.broken();
  const unbuilt = new Set(session.problems.map(({ build }) => build?.derivation));
  const failedBy = new Map(culprits.flatMap((culprit) => culprit.failed.map((output) => [output, culprit] as const)));
  const blockedBy = new Map<Output, Culprit[]>();
  for (const culprit of culprits) {
    for (const output of culprit.blocked) addTo(blockedBy, output, culprit);
  }
  const shownLog = (text = ""): string | undefined => endOfLog(text, 100, 16 << 10) || undefined;

  return outputs.map((output): Item => {
    const { name, wanted, derivations } = output;
    if (broken.has(name)) {
      return { name, status: "failed", note: "does not evaluate", log: shownLog(evaluationErrors.get(name)) };
    }
    if (output.skipped) return { name, status: "skipped", note: output.skipped };
    if (output.unreached) return { name, status: "blocked", note: "Nix stopped first" };
    if (!wanted || derivations?.length === 0) return { name, status: "evaluated" };
    const derivation = derivations?.[0];
    const ran = (derivations ?? []).flatMap((path) => session.builds.ended.get(path) ?? []);
    const seconds = ran.length > 0 ? Math.max(...ran.map((build) => build.seconds)) : undefined;
    const culprit = failedBy.get(output);
    if (culprit) return { name, status: "failed", derivation, seconds, log: shownLog(culprit.log || culprit.message) };
    const blockers = blockedBy.get(output);
    if (blockers) {
      const note = `needs ${listed(blockers.slice(0, 3).map((blocker) => nameOfDerivation(blocker.derivation)))}`;
      // The dependency has no row of its own, so the first output that it blocked shows its log.
      const log = blockers.find(({ failed, blocked }) => failed.length === 0 && blocked[0] === output)?.log;
      return { name, status: "blocked", derivation, note, log: shownLog(log) };
    }
    if (derivations?.some((path) => unbuilt.has(path))) {
      return { name, status: "blocked", derivation, note: "a dependency failed" };
    }
    if (!derivations?.every((path) => session.available.has(path))) {
      return session.isGreen
        ? { name, status: "passed" }
        : { name, status: "blocked", derivation, note: "Nix stopped first" };
    }
    const machine = ran.find((build) => build.machine)?.machine;
    return {
      name,
      status: ran.length > 0 ? "passed" : "cached",
      derivation,
      seconds,
      note: machine && `on ${machine}`,
    };
  });
}

function describeFlake(outputs: readonly Output[], shard: Shard | undefined, system: string): string {
  const checks = outputs.filter(({ path }) => path[0] === "checks" && path[1] === system).length;
  const none = shard ? "no checks" : `no checks for ${system}`;
  const others = outputs.length > checks ? ` and ${count(outputs.length - checks, "other output")}` : "";
  return (checks > 0 ? count(checks, "check") : none) + others;
}

function summarise(subject: string, items: readonly Item[], shard: Shard | undefined): string {
  const tally = statusOrder.flatMap((status) => {
    const amount = items.filter((item) => item.status === status).length;
    return amount > 0 ? [`${amount.toLocaleString("en-US")} ${status}`] : [];
  });
  const part = shard ? `shard ${shard.index}/${shard.total}, ` : "";
  return [part + subject, tally.join(", ")].filter(Boolean).join(": ");
}

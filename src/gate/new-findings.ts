import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import type { GateCache } from "../host/cache.js";
import { findOld } from "../report/compare-findings.js";
import { byFile } from "../report/identity.js";
import type { StageFinding } from "../report/report.js";
import { placeOf } from "../report/report.js";
import type { Checked, Stage, StageContext } from "../stages/stage.js";
import { describeError } from "../system/errors.js";
import { cancellation } from "../system/processes/cancel.js";
import { count } from "../system/text/wording.js";
import type { BaseTree } from "../workspace/baseline.js";
import type { Workspace } from "../workspace/workspace.js";

/** Under `only-new-findings`, leaves out the findings that the stage also has on the base. */
export function onlyNew(stage: Stage): Stage {
  return async (given) => {
    if (!given.settings.onlyNewFindings) return stage(given);
    const context = { ...given, host: { ...given.host, cache: remembering(given.host.cache) } };
    // A commit hook checks a few files, and getting the base would take longer than that.
    const early = context.workspace.choice ? undefined : context.host.baseline(context.workspace);
    const [result] = await Promise.all([stage(context), early]);
    if ("notApplicable" in result || (!early && result.findings.length === 0)) return result;
    const base = await (early ?? context.host.baseline(context.workspace));
    cancellation.throwIfAborted();
    if ("unavailable" in base) return everythingCounts(result, base.unavailable);

    let before: readonly StageFinding[];
    try {
      before = await findingsOn(base, stage, context);
    } catch (error) {
      cancellation.throwIfAborted();
      return everythingCounts(result, `${base.name} could not be checked (${describeError(error)})`);
    }
    const old = findOld(result.findings, context.workspace.root, before, base);
    const [hidden, fixed] = [old.size, before.length - old.size - (await countUnseen(before, base, context.workspace))];
    return {
      ...result,
      findings: result.findings.filter((finding) => !old.has(finding)),
      note: `${result.note}; compared with ${base.name}: ${count(hidden, "older finding")} hidden, ${fixed} fixed`,
      hidden,
      fixed,
      hiddenSecrets: [...old].filter(({ sensitive }) => sensitive),
    };
  };
}

function everythingCounts(result: Checked, reason: string): Checked {
  return { ...result, note: `${result.note}; no base to compare with, so every finding counts: ${reason}` };
}

async function findingsOn(base: BaseTree, stage: Stage, context: StageContext): Promise<StageFinding[]> {
  const directory = join(base.root, context.workspace.prefix);
  mkdirSync(directory, { recursive: true });
  const result = await stage({
    ...context,
    workspace: context.workspace.counterpartIn(base.root, base.renames),
    log: { write: () => {}, progress: (text) => context.log.progress(text && `on the base: ${text}`) },
  });
  if ("notApplicable" in result) return [];
  // What could not be checked is not an old finding: it stays unchecked now, and must fail.
  const unchecked = new Set(result.items.filter(({ status }) => status === "failed").map(({ name }) => name));
  return result.findings.filter((found) => found.file && found.rule !== "error" && !unchecked.has(placeOf(found)));
}

/** A sparse checkout tracks files that it does not hold. Their findings are out of sight, not fixed. */
async function countUnseen(before: readonly StageFinding[], base: BaseTree, workspace: Workspace): Promise<number> {
  const tracked = new Set(await workspace.entries());
  const isUnseen = (file: string): boolean => tracked.has(file) && !existsSync(join(workspace.root, file));
  return [...byFile(before)].flatMap(([file, found]) => (isUnseen(base.renames.get(file) ?? file) ? found : [])).length;
}

/** Most files are the same on both sides, and are checked once even where no cache outlives the run. */
function remembering(cache: GateCache | undefined): GateCache {
  const entries = new Map<string, string>();
  return {
    // Only the gate and the install stage call these, and on the host's own cache.
    attach: async () => ({ settings: [] }),
    finish: async () => ({ status: "off" }),
    findings: {
      get: async (key: string): Promise<string | undefined> => entries.get(key) ?? cache?.findings.get(key),
      set(key: string, value: string): void {
        entries.set(key, value);
        cache?.findings.set(key, value);
      },
    },
  };
}

import { debug } from "../system/debug.js";
import type { Evaluator } from "./evaluator.js";
import { checksAllSystems } from "./selection/catalogue.js";
import { selectInFile } from "./selection/file.js";
import { selectInFlake } from "./selection/flake.js";
import type { Choice, Selection } from "./selection/selection.js";
import { selectTargets } from "./selection/targets.js";
import { Listing } from "./wrapper/listing.js";

/** The outputs that the inputs choose. Where they choose all, the evaluator has begun on them by then. */
export async function select(evaluator: Evaluator, choice: Choice, wantsHosts: boolean): Promise<Selection> {
  const { wrappers } = evaluator;
  const { checks, build, skip, shard, systems, targets } = choice;
  if (wrappers.tree.flake.entry) return selectInFile(wrappers, choice);
  if (targets.length > 0) return selectTargets(wrappers, targets);

  const listing = new Listing(wrappers, false);
  const patterns = [...checks, ...skip, ...systems, ...build.filter((pattern) => pattern !== "auto")];
  if (patterns.length === 0 && (shard?.total ?? 1) === 1) {
    debug("No input chooses among the outputs, so each worker picks its share without waiting for their names.");
    const rules = { allSystems: checksAllSystems(wrappers.tree), arePackagesOptional: build.length > 0 };
    await evaluator.startAhead(rules, listing);
  } else debug("An input chooses among the outputs, so their names are listed first.");
  return selectInFlake(wrappers, listing, choice, wantsHosts);
}

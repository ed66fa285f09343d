import { attributePath } from "../../nix/flake.js";
import { GateError } from "../../system/errors.js";
import { nearMatch } from "../../system/text/wording.js";
import { isHost, isMember, systemOf, targetOf } from "../outputs.js";
import { memberUnit, type Unit, wholeUnit } from "../units.js";
import { Listing } from "../wrapper/listing.js";
import type { Wrappers } from "../wrapper/wrappers.js";
import { listHosts, readCatalogue } from "./catalogue.js";
import { chooseBuilds } from "./choice.js";
import type { Selection } from "./selection.js";

/** `nixgate .#NAME`: a host is evaluated, and anything else is built. */
export async function selectTargets(wrappers: Wrappers, targets: readonly string[]): Promise<Selection> {
  const listing = new Listing(wrappers, false);
  const catalogue = await readCatalogue(wrappers.tree, listing, []);
  const local = catalogue.leaves.filter((path) => isMember(path) && systemOf(path) === catalogue.system);
  const members = [...local, ...(await listHosts(listing, catalogue))];

  const find = async (target: string): Promise<Unit[]> => {
    const named = members.filter((path) => path.at(-1) === target || attributePath(path.slice(-1)) === target);
    // As for `nix build`, a package comes first.
    const packages = named.filter(([kind]) => kind === "packages");
    const paths = packages.length > 0 ? packages : named;
    if (paths.length > 0) return paths.map((path) => memberUnit(path, { target: targetOf(path) }));
    try {
      return await chooseBuilds([`.#${target}`], catalogue, new Listing(wrappers, true), () => false, []);
    } catch (error) {
      if (!(error instanceof GateError)) throw error;
      if (catalogue.unlisted.length > 0) return [];
      const near = nearMatch(
        target,
        members.map((path) => path.at(-1) ?? ""),
      );
      const reason = near ? `matches nothing. Did you mean "${near}"?` : error.message.replace(/^.*?, which /, "");
      throw new GateError(`.#${target} ${reason}`);
    }
  };

  const units = new Map<string, Unit>();
  for (const target of targets) {
    const found = await find(target);
    for (const unit of found) units.set(unit.key, { ...unit, wanted: !isHost(unit.path) });
    // It may be in a set that does not evaluate, and checking that says why.
    const broken = found.length > 0 ? [] : catalogue.unlisted.map(([kind = ""]) => wholeUnit(kind));
    for (const unit of broken) units.set(unit.key, unit);
  }
  return { units: [...units.values()], hosts: [...units.values()].map(({ path }) => path).filter(isHost), skipped: [] };
}

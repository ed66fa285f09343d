import type { NixPosition } from "../../../nix/log/errors.js";
import { isAtLeast } from "../../../nix/nix.js";
import { groupBy } from "../../../system/collections.js";
import type { OutputPath } from "../outputs.js";
import { isMember, type Unit } from "../selection/units.js";
import { offerCode } from "./code.js";
import { withoutWrapper } from "./messages.js";
import type { Wrappers } from "./wrappers.js";

/** What a wrapper tells about one of its members. */
export interface News {
  readonly index: number;
  readonly enters?: true;
  readonly position?: (Omit<NixPosition, "path"> & { readonly file: string }) | null;
  readonly derivations?: string[];
  readonly skipped?: string;
}

interface Leaf {
  readonly slot: OutputPath;
  readonly details: object;
}

const alias = "nixgate-output-";

function treeOf(leaves: readonly Leaf[], depth: number): object[] {
  return [...groupBy(leaves, ({ slot }) => slot[depth])].map(([name, below]) => ({
    name,
    value: below[0]?.slot.length === depth + 1 ? below[0].details : { members: treeOf(below, depth + 1) },
  }));
}

/** One wrapper that offers some units to `nix flake check`, which evaluates them and builds none. */
export class Offer {
  readonly args: readonly string[];
  readonly members: readonly Unit[];
  /** By the name that Nix prints. */
  readonly positions = new Map<string, NixPosition>();

  constructor(
    private readonly wrappers: Wrappers,
    readonly units: readonly Unit[],
    private readonly system: string,
    extraPlatforms: readonly string[],
  ) {
    this.members = units.filter(({ without }) => !without);
    const leaves = this.members.map((unit, index): Leaf => {
      const isInPlace = this.isInPlace(unit);
      const { attribute = unit.path, target = null, optional = false } = unit;
      const details = { index, parent: attribute.slice(0, -1), name: attribute.at(-1) ?? null };
      const slot = isInPlace ? unit.path : ["packages", system, `${alias}${index}`];
      return { slot, details: { ...details, target, optional, isInPlace } };
    });
    const whole = Object.fromEntries(units.flatMap(({ path, without }) => (without ? [[path[0], without]] : [])));
    this.args = wrappers.checkArgs(offerCode, { system, extraPlatforms, whole, members: treeOf(leaves, 0) });
  }

  /** Gives the outputs their own names and positions back, and takes the wrapper out of a trace. */
  readonly reword = (text: string): string => {
    if (text.startsWith("trace: ")) return text;
    const named = text.replace(
      new RegExp(`packages\\.[^.]+\\.${alias}(\\d+)`, "g"),
      (all, index: string) => this.members[Number(index)]?.path.join(".") ?? all,
    );
    return withoutWrapper(named, this.positions);
  };

  /** The others are offered as packages, which Nix checks just as it does a check, and does not build. */
  private isInPlace({ path, target }: Unit): boolean {
    const { entry, nix } = this.wrappers.session.flake;
    if (entry || !isMember(path)) return false;
    // Older Nix does not look at apps, so it would never come to one.
    if (target === "program") return nix.flavor === "nix" && isAtLeast(nix.version, "2.25");
    return path[0] !== "checks" || path[1] !== this.system;
  }
}

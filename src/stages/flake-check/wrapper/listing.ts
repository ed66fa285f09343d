import type { OutputPath } from "../outputs.js";
import { listingCode } from "./code.js";
import { newsIn, type Wrappers } from "./wrappers.js";

/** What is at an attribute path. */
export interface Found {
  /** `derivation`, `missing`, `error` if it does not evaluate, or else one of Nix's types, such as `set`. */
  readonly type: string;
  /** The members of a set, or the indexes of a list. For a missing attribute, those beside it. */
  readonly names: readonly string[];
  /** How many names of a missing attribute's path are there. */
  readonly depth?: number;
  /** Whether it has `recurseForDerivations`. */
  readonly recurses?: boolean;
}

const failed: Found = { type: "error", names: [] };

/** Looks at attributes, and no deeper than asked. Errors are not reported: checking the attribute meets them again. */
export class Listing {
  private readonly known = new Map<string, Found>();

  constructor(
    private readonly wrappers: Wrappers,
    /** Telling a derivation from a set evaluates its member `type`, which may be an output of that name. */
    private readonly findsDerivations: boolean,
  ) {}

  at(path: OutputPath): Found {
    return this.known.get(JSON.stringify(path)) ?? failed;
  }

  /** Makes `at` know the paths. `withChildren` adds the root's members, which saves asking for their names first. */
  async look(paths: readonly OutputPath[], withChildren = false): Promise<void> {
    const open = paths.filter((path) => !this.known.has(JSON.stringify(path)));
    if (open.length === 0) return;
    const before = this.known.size;
    const args = this.wrappers.checkArgs(listingCode, {
      paths: open,
      withChildren,
      findsDerivations: this.findsDerivations,
    });
    await this.wrappers.session.run(args, {
      onStart: this.wrappers.endOnSignal,
      onEvent: (event) => {
        const news = event.kind === "message" && (newsIn(event.text) as [OutputPath, Found?] | undefined);
        if (news) this.known.set(JSON.stringify(news[0]), news[1] ?? failed);
        return event.kind === "message" || event.kind === "step";
      },
    });
    // A crash, as from a stack overflow, leaves the rest unseen.
    if (this.known.size > before) await this.look(open);
  }
}

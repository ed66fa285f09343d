import { runLogged } from "../../nix/log/run.js";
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

/** A path alone says that Nix has come to it. If nothing follows, it does not evaluate. */
export type Listed = readonly [OutputPath, Found?];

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

  learn(listed: readonly Listed[]): void {
    for (const [path, found = failed] of listed) this.known.set(JSON.stringify(path), found);
  }

  /** Makes `at` know the paths. `withChildren` adds the root's members, which saves asking for their names first. */
  async look(paths: readonly OutputPath[], withChildren = false): Promise<void> {
    const open = paths.filter((path) => !this.known.has(JSON.stringify(path)));
    if (open.length === 0) return;
    const before = this.known.size;
    const args = await this.wrappers.checkArgs(listingCode, {
      paths: open,
      withChildren,
      findsDerivations: this.findsDerivations,
    });
    const { tree, stampsRead } = this.wrappers;
    await runLogged(tree.flake, args, (event) => {
      const news = event.kind === "message" ? (newsIn(event.text) as { listed?: Listed[]; reads?: string }) : undefined;
      if (news?.reads) stampsRead.add(news.reads);
      else if (news) this.learn(news.listed ?? []);
      else if (event.kind !== "message" && event.kind !== "step") tree.show(event);
    });
    // A crash, as from a stack overflow, leaves the rest unseen.
    if (this.known.size > before) await this.look(open);
  }
}

import { memberUnit } from "../../evaluator/units.js";
import { isOwnCache } from "../../host/cache.js";
import { attributeNames } from "../../nix/flake.js";
import { firstOf } from "../../system/text/wording.js";
import { entriesOf, type Item } from "../facts/entries.js";
import type { Reply } from "../facts/machines.js";
import type { Evaluating } from "../planned.js";
import type { Snapshot } from "../sides/snapshot.js";
import { cacheName } from "./caches/asker.js";

/** The address of any other kind of store can name a program for the runner to start. */
const plainCache = /^(?:https?|s3|file):\/\//;

const cachesAmong = (items: readonly Item[]): string[] =>
  items.flatMap(({ type, detail }) => (type === "substituter" && detail.includes("://") ? detail : []));

/** Chooses the caches that are asked for each output. */
export class Substituters {
  private readonly ofJob: readonly string[];
  private readonly leftOut = new Set<string>();

  constructor(
    configured: readonly string[],
    /** A pull request can set a host's caches, so they are asked only where the workflow says so. */
    private readonly trustsFlake: boolean,
    private readonly evaluating: Evaluating,
    private readonly mayShow: (text: string) => boolean,
  ) {
    this.ofJob = configured.filter((url) => !isOwnCache(url));
  }

  /** For the base and for the change. The base has the change's caches too, as its own may be withheld. */
  of(output: string, onBase: Snapshot["outputs"], oldName: string): [string[], string[]] {
    // The facts of the snapshot may be withheld, and Nix's own answer is not.
    const { key } = memberUnit(attributeNames(output), { topic: "trust", question: "" });
    const [reply] = (this.evaluating.evaluator.records.get(key)?.answer as Reply[] | undefined) ?? [];
    const own = cachesAmong((reply?.answer as Item[] | null) ?? []);
    const was = onBase.get(oldName);
    const old = was?.state === "evaluated" ? cachesAmong(entriesOf(was.machines?.[0], "trust")) : [];
    const withOwn = (urls: readonly string[]): string[] => {
      const all = [...this.ofJob, ...urls.filter((url) => this.trustsFlake && plainCache.test(url))];
      return all.filter((url, at) => all.findIndex((other) => cacheName(other) === cacheName(url)) === at);
    };
    const asked = withOwn(own);
    for (const name of own.map(cacheName))
      if (asked.length > 0 && !asked.some((url) => cacheName(url) === name)) this.leftOut.add(name);
    return [withOwn([...own, ...old]), asked];
  }

  readonly label = (url: string): string =>
    this.ofJob.includes(url) || this.mayShow(cacheName(url)) ? cacheName(url) : "a cache of the host's own";

  /** Says which of the hosts' own caches were not asked. */
  notes(): string[] {
    if (this.leftOut.size === 0) return [];
    const names = firstOf([...this.leftOut].filter(this.mayShow).sort(), 3);
    const why = this.trustsFlake
      ? "Only those over HTTP, on S3 or in a folder are asked."
      : 'Set "flake-caches" to true to ask them too.';
    return [`The hosts' own caches${names && ` (${names})`} were left out of what must be built. ${why}`];
  }
}

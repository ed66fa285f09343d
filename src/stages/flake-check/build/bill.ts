import { describeCause, largeRebuild, type RebuildCause } from "../../../report/plan.js";
import { byteSize, count } from "../../../system/text/wording.js";
import type { CheckLog } from "../log.js";
import type { DryRun } from "./store.js";

/** What Nix will build and download. It is told before the builds start, and again if later outputs add to it. */
export class Bill {
  readonly toBuild = new Set<string>();
  /** Undefined while the plan, which knows best, is still being made. Builds do not wait for that. */
  findCause: ((derivations: ReadonlySet<string>) => Promise<RebuildCause | undefined>) | undefined;
  private lastCause: string | undefined;
  private readonly toDownload = new Set<string>();
  private downloadBytes = 0;
  private shown = 0;

  constructor(private readonly log: CheckLog) {}

  add({ toBuild, toDownload, downloadBytes }: DryRun): void {
    for (const path of toBuild) this.toBuild.add(path);
    // Nix gives only the size of all together, so those that are known take their share out.
    const fresh = [...toDownload].filter((path) => !this.toDownload.has(path));
    if (fresh.length > 0) this.downloadBytes += (downloadBytes * fresh.length) / toDownload.size;
    for (const path of fresh) this.toDownload.add(path);
    this.log.counts.builds = this.toBuild.size;
  }

  async show(): Promise<void> {
    const [before, { size }] = [this.shown, this.toBuild];
    this.shown = size;
    const paths = count(this.toDownload.size, "path");
    const downloads = this.toDownload.size > 0 ? `${byteSize(this.downloadBytes)} in ${paths}` : "nothing";
    const total = `${count(size, "derivation")}${before > 0 ? " in all" : ""}`;
    if (size > before) this.log.write(`Nix will build ${total}, and download ${downloads}.`);
    const isDue = size >= largeRebuild && (size >= 2 * before || this.lastCause === undefined);
    const cause = isDue ? await this.findCause?.(this.toBuild) : undefined;
    if (!cause || cause.dependents === 0 || cause.name === this.lastCause) return;
    this.lastCause = cause.name;
    this.log.write(describeCause(cause));
  }
}

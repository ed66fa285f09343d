import { byteSize, count } from "../../../system/wording.js";
import type { CheckLog } from "../log.js";
import type { DryRun } from "./store.js";

/** From this many derivations on, a reader wants to know why. */
const large = 20;

/** What Nix will build and download. It is told before the builds start, and again if later outputs add to it. */
export class Bill {
  readonly toBuild = new Set<string>();
  /** Says in a sentence why so much is built, if that can be told. */
  explain: (derivations: ReadonlySet<string>) => Promise<string | undefined> = async () => undefined;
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
    if (size === before) return;
    this.shown = size;
    const paths = count(this.toDownload.size, "path");
    const downloads = this.toDownload.size > 0 ? `${byteSize(this.downloadBytes)} in ${paths}` : "nothing";
    const cause = size >= large && size >= 2 * before ? await this.explain(this.toBuild) : undefined;
    const total = `Nix will build ${count(size, "derivation")}${before > 0 ? " in all" : ""}, and download ${downloads}.`;
    this.log.write(cause ? `${total} ${cause}` : total);
  }
}

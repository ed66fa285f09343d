import type { GateCache, Substituter } from "../../host/cache.js";
import type { Nix } from "../../nix/nix.js";
import type { Item } from "../../report/report.js";
import { describeError } from "../../system/errors.js";
import { temporaryFolder } from "../../system/files/temporary.js";
import { emptyIndex } from "../entry/index-file.js";
import { findJobPaths, type Work } from "../store/job-paths.js";
import { surveyStore } from "../store/queries.js";
import { type Built, type PushSettings, push } from "./command.js";

/** The command has no cache. This takes its place, to see what the gate builds, in one run or in the several of `--fix`. */
export class LocalPush implements GateCache {
  readonly findings = { get: async (): Promise<undefined> => undefined, set: (): void => {} };
  private start: Promise<Pick<Work, "nix" | "before">> | undefined;
  private readonly derivations: string[] = [];

  constructor(private readonly settings: PushSettings) {}

  async attach(nix: Nix): Promise<Substituter> {
    this.start ??= surveyStore(nix).then(({ names }) => ({ nix, before: names }));
    // A failure is told when it is time to push.
    await this.start.catch(() => {});
    return { settings: [] };
  }

  async finish(items: readonly Item[]): Promise<undefined> {
    for (const { derivation } of items) if (derivation) this.derivations.push(derivation);
  }

  /** It never rejects. */
  async push(print: (line: string) => void): Promise<void> {
    const outcome = push(this.settings, () => this.built(), print);
    print(await outcome.catch((error: unknown) => `warning: The push failed: ${describeError(error)}`));
  }

  private async built(): Promise<Built | undefined> {
    const start = await this.start;
    if (!start) return undefined;
    const work = { ...start, derivations: this.derivations, isAlone: false, preloaded: [] };
    const { built } = await findJobPaths(work, emptyIndex(), new Set(), temporaryFolder("push"));
    return { nix: start.nix, paths: built };
  }
}

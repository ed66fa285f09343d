import { basename, dirname, join } from "node:path";
import { setImmediate as laterInThisTurn } from "node:timers/promises";
import { forNixStore } from "../../../evaluator/flags.js";
import type { NixTree } from "../../../evaluator/tree.js";
import { runLogged } from "../../../nix/log/run.js";
import { batches } from "../../../system/collections.js";
import { GateError } from "../../../system/errors.js";
import type { BinaryCache, Cached } from "./cache.js";

interface PathInfo {
  readonly path?: string;
  readonly narSize?: number;
  readonly downloadSize?: number;
  readonly references?: readonly string[];
}

/** A substituter that only Nix can talk to, as over S3 or SSH. The questions that pile up go into one command. */
export function cacheThroughNix(url: string, { flake, flakeArgs }: NixTree): BinaryCache {
  const ask = async (paths: readonly string[]): Promise<Map<string, PathInfo | null>> => {
    const found = new Map<string, PathInfo | null>();
    for (const batch of batches(paths)) {
      const args = ["path-info", "--json", ...forNixStore(flakeArgs), "--substituters", "", ...batch];
      // The address may hold a password, which must not show among the machine's processes.
      const { code, stdout, errors } = await runLogged(flake, args, undefined, "nix", { env: { NIX_REMOTE: url } });
      if (code !== 0) throw new GateError(errors.at(-1)?.message.split("\n")[0] ?? "Nix could not ask it");
      // Old Nix gives a list, and newer Nix an object with the paths as keys.
      for (const [key, info] of Object.entries(JSON.parse(stdout) as Record<string, PathInfo | null>))
        found.set(basename(info?.path ?? key), info);
    }
    return found;
  };

  let next: { paths: string[]; answers: ReturnType<typeof ask> } | undefined;
  let running: Promise<unknown> = Promise.resolve();
  const gather = (): NonNullable<typeof next> => {
    const paths: string[] = [];
    const answers = running
      .then(() => laterInThisTurn())
      .then(() => {
        next = undefined;
        return ask(paths);
      });
    running = answers.catch(() => {});
    return { paths, answers };
  };
  return {
    // Such a store has no priority but the one in its address.
    open: async () => 0,
    async lookUp(path: string): Promise<Cached | undefined> {
      next ??= gather();
      next.paths.push(path);
      const info = (await next.answers).get(basename(path));
      if (info?.narSize === undefined) return undefined;
      const references = (info.references ?? []).map((each) => join(dirname(path), basename(each)));
      return { downloadBytes: info.downloadSize ?? 0, unpackedBytes: info.narSize, references };
    },
  };
}

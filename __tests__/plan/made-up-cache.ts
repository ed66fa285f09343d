import { readFileSync } from "node:fs";
import type { RequestListener } from "node:http";
import { basename } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { type Derivation, parseDerivation } from "../../src/nix/derivation.js";
import { reachable } from "../../src/system/collections.js";
import { serve } from "../rig/loopback.js";
import type { Machine } from "../rig/machine.js";

/** A binary cache on loopback, with made-up records for real store paths. It has no file to download. */
export class MadeUpCache {
  url = "";
  /** The name of each file that was asked for. */
  asked: string[] = [];
  delayMs = 0;
  /** Answers in its place if it returns true. */
  intercept: ((...request: Parameters<RequestListener>) => unknown) | undefined;
  readonly records = new Map<string, string>();
  private readonly derivations = new Map<string, Derivation>();

  private constructor(private readonly machine: Machine) {}

  static async start(machine: Machine) {
    const cache = new MadeUpCache(machine);
    cache.url = await serve(async (request, response) => {
      const name = basename(request.url!);
      cache.asked.push(name);
      if (cache.intercept?.(request, response)) return;
      if (cache.delayMs) await sleep(cache.delayMs);
      const text = cache.fileAt(name);
      response.writeHead(text ? 200 : 404).end(text);
    });
    return cache;
  }

  fileAt(name: string) {
    return name === "nix-cache-info"
      ? "StoreDir: /nix/store\nWantMassQuery: 1\nPriority: 40\n"
      : this.records.get(name);
  }

  read(path: string): Derivation {
    if (!this.derivations.has(path))
      this.derivations.set(path, parseDerivation(readFileSync(this.machine.root + path, "utf8")));
    return this.derivations.get(path)!;
  }

  /** Adds all that the roots are built from, but for what `lacks` picks and what needs that. */
  add(roots: readonly string[], lacks: (name: string) => boolean = () => false) {
    const verdicts = new Map<string, boolean>();
    const isLacking = (path: string): boolean => {
      const { name, inputDrvs } = this.read(path);
      if (!verdicts.has(path)) verdicts.set(path, lacks(name) || [...inputDrvs.keys()].some(isLacking));
      return verdicts.get(path)!;
    };
    for (const path of reachable(roots, (each) => this.read(each).inputDrvs.keys())) {
      if (isLacking(path)) continue;
      const { outputs, env, structuredAttrs } = this.read(path);
      const libraries = String(structuredAttrs?.buildInputs ?? env.get("buildInputs") ?? "").split(/[ ,]/);
      const references = libraries.filter((each) => /^\/nix\/store\/[^/]+$/.test(each)).map((each) => basename(each));
      for (const { path: output } of outputs.values()) {
        const size = sizeOf(output);
        const fields = {
          StorePath: output,
          URL: "nar/none.nar.xz",
          Compression: "xz",
          FileSize: size,
          NarSize: 3 * size,
        };
        const all = { ...fields, NarHash: `sha256:${"0".repeat(52)}`, References: references.join(" ") };
        const text = Object.entries(all).map(([name, value]) => `${name}: ${value}\n`);
        this.records.set(`${basename(output).slice(0, 32)}.narinfo`, text.join(""));
      }
    }
    return this;
  }

  /** What `nix build --dry-run` would build and fetch. The machine's store has derivations, and nothing built. */
  async dryRun(derivation: string) {
    const fresh = ["--narinfo-cache-negative-ttl", "0", "--narinfo-cache-positive-ttl", "0"];
    const { code, stderr } = await this.machine.run([
      "nix-store",
      "--realise",
      "--dry-run",
      derivation,
      "--substituters",
      this.url,
      ...fresh,
    ]);
    if (code !== 0) throw new Error(stderr);
    const paths = stderr.split("don't know how")[0]!.match(/(?<=^ +)\/nix\/store\/\S+$/gm) ?? [];
    const { built = [], fetched = [] } = Object.groupBy(paths, (path) => (path.endsWith(".drv") ? "built" : "fetched"));
    return { built: new Set(built), fetched: new Set(fetched) };
  }

  /** What Nix would do for the change, and would not have done for the base. */
  async addedBy({ derivation, baseDerivation }: { derivation?: string; baseDerivation?: string }) {
    const [base, head] = [await this.dryRun(baseDerivation!), await this.dryRun(derivation!)];
    return {
      built: [...head.built.difference(base.built)].map((path) => this.read(path)),
      downloadBytes: [...head.fetched.difference(base.fetched)].reduce((sum, path) => sum + sizeOf(path), 0),
    };
  }
}

const sizeOf = (path: string) => 10_000 * path.length;

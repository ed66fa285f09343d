// The walk of Nix's `Store::queryMissing`, for an empty store.
import { cached } from "../../system/collections.js";
import { GateError } from "../../system/errors.js";
import type { Graph } from "../graph/graph.js";
import type { LookUp } from "./caches/asker.js";
import type { Cached } from "./caches/cache.js";

/** What it takes to get some derivations into an empty store. */
export interface Needs {
  /** The derivations that must be built. */
  readonly built: ReadonlySet<string>;
  /** The store paths that come from a cache. */
  readonly fetched: ReadonlyMap<string, Cached>;
}

/** One question to the caches: for a store path, or for some outputs of a derivation. */
interface Want {
  /** Never rejects, as most are awaited by nobody until later. */
  answered: Promise<void>;
  isDone: boolean;
  fault?: unknown;
  builds?: string;
  fetches?: readonly [string, Cached];
  next: readonly Want[];
}

/** Walks one graph against one list of caches. What several outputs share is asked and walked once. */
export class NeedsWalk {
  private readonly wants = new Map<string, Want>();

  constructor(
    private readonly graph: Graph,
    private readonly lookUp: LookUp,
  ) {}

  /** Starts the questions. The function that it gives waits for their answers. */
  start(roots: readonly string[]): () => Promise<Needs> {
    const starts = roots.map((root) => this.wantOutputs(root, undefined));
    return async () => {
      const reached = new Set(starts);
      const [built, fetched] = [new Set<string>(), new Map<string, Cached>()];
      for (const want of reached) {
        if (!want.isDone) await want.answered;
        if (want.fault) throw want.fault;
        if (want.builds) built.add(want.builds);
        if (want.fetches) fetched.set(...want.fetches);
        for (const other of want.next) reached.add(other);
      }
      return { built, fetched };
    };
  }

  private want(key: string, answer: () => Promise<Partial<Want>>): Want {
    return cached(this.wants, key, () => {
      const finish = (found: Partial<Want>): void => void Object.assign(want, found, { isDone: true });
      // Going on in a later turn keeps a long chain of derivations off the call stack.
      const answered = Promise.resolve()
        .then(answer)
        .then(finish, (fault) => finish({ fault }));
      const want: Want = { answered, isDone: false, next: [] };
      return want;
    });
  }

  /** With no `taken`, all its outputs are wanted. */
  private wantOutputs(derivation: string, taken: readonly string[] | undefined): Want {
    const step = this.graph.get(derivation);
    const { outputs: all = [] } = step ?? {};
    const outputs = taken && all.length > 1 ? all.filter((path) => taken.includes(path)) : all;
    return this.want(`${derivation} ${outputs}`, async () => {
      if (!step) throw new GateError("its derivations cannot be read from this store");
      if (!step.isNeverFetched) {
        if (outputs.length === 0) throw new GateError(`${step.name} has no store path until it is built`);
        const answers = await Promise.all(outputs.map(this.lookUp));
        if (answers.every(Boolean)) return { next: outputs.map((path) => this.wantPath(path)) };
      }
      return { builds: derivation, next: step.inputs.map((input) => this.wantOutputs(input, step.takes ?? [])) };
    });
  }

  private wantPath(path: string): Want {
    return this.want(path, async () => {
      const found = await this.lookUp(path);
      return found ? { fetches: [path, found], next: found.references.map((each) => this.wantPath(each)) } : {};
    });
  }
}

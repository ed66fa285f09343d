import { readError } from "../../nix/log/errors.js";
import type { LogEvent } from "../../nix/log/events.js";
import { isAtLeast } from "../../nix/nix.js";
import { listNames } from "./evaluate.js";
import { listedKinds, type OutputPath, outputNamedIn, setOf } from "./outputs.js";
import type { Session } from "./session.js";

/** Follows `nix flake check` through the outputs. */
export class Survey {
  /** The flake's top-level outputs. */
  readonly kinds = new Set<string>();
  /** The output being evaluated. */
  current: OutputPath | undefined;
  isBuilding = false;
  /** The warning with which Nix goes on although it cannot lock an input. */
  private unlockable: string | undefined;

  constructor(private readonly session: Session) {}

  /** True for an event that has no place in the log. */
  follow(event: LogEvent): boolean {
    if (event.kind === "step") this.enter(event.text);
    if (event.kind !== "message") return false;
    if (event.text.startsWith("warning: will not write lock file"))
      this.unlockable = event.text.replace("warning: ", "");
    const derivation = /^derivation evaluated to (.+)$/.exec(event.text)?.[1];
    if (derivation && this.current) {
      this.session.outputs.at(this.current).derivations = [derivation];
    }
    return derivation !== undefined;
  }

  private enter(step: string): void {
    if (/^running (?:\d+ )?flake checks$/.test(step)) {
      this.isBuilding = true;
      this.current = undefined;
    }
    const printed = outputNamedIn(step);
    if (!printed) return;
    const path = this.session.outputs.meantBy(printed);
    this.current = path;
    if (step.startsWith("checking flake output")) this.kinds.add(path.join("."));
    // Hydra jobs nest, and only their leaves, which have derivations, are outputs.
    else if (path[0] !== "hydraJobs") this.session.outputs.at(path);
  }

  /** Old Nix and Determinate Nix do not name the outputs in their logs, so those are listed apart. */
  async listUnnamed(system: string): Promise<void> {
    const { session } = this;
    const { flavor, version } = session.flake.nix;
    if (flavor !== "determinate" && isAtLeast(version, "2.20")) return;
    const sets = listedKinds.filter((kind) => flavor === "determinate" || this.kinds.has(kind));
    const paths = await Promise.all(
      sets.map(async (kind) => {
        const names = await listNames(session, setOf(kind, system));
        return Array.isArray(names) ? names.map((name) => [...setOf(kind, system), name]) : [];
      }),
    );
    for (const path of paths.flat()) session.outputs.at(path);
  }

  /** A lock file that Nix will not write is as stale as one that it may not. */
  finish(): void {
    if (this.unlockable) this.session.report({ error: readError(this.unlockable) });
  }
}

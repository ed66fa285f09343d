import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { StageLog } from "../../../host/log.js";
import type { LogEvent } from "../../../nix/log/events.js";
import { nameOfDerivation } from "../../../nix/log/failed-build.js";
import { BuildLog, endOfLog } from "../../../readers/build-log.js";
import { temporaryFolder } from "../../../system/files/temporary.js";
import { cancellation } from "../../../system/processes/cancel.js";
import { count, duration } from "../../../system/text/wording.js";

export interface EndedBuild {
  readonly seconds: number;
  /** Empty for a local build. */
  readonly machine: string;
  log(): string;
}

interface RunningBuild {
  readonly derivation: string;
  readonly machine: string;
  readonly started: number;
  readonly log: BuildLog;
}

/** In characters, over all builds. Nix may say only at the very end which failed, so every log has to be kept. */
const heldInMemory = 16 << 20;
const printedInAll = 8 << 20;

/** Follows the builds in Nix's log, and prints each one's lines in one piece when it ends. */
export class BuildLogs {
  readonly ended = new Map<string, EndedBuild>();
  private readonly running = new Map<string, RunningBuild>();
  private readonly logs = new Map<string, BuildLog>();
  /** A content-addressed derivation is built under another name than the one that it was evaluated to. */
  private readonly unresolved = new Map<string, string>();
  private held = 0;
  private printed = 0;
  private folder: string | undefined;
  private files = 0;

  constructor(private readonly log: StageLog) {}

  follow(event: LogEvent): void {
    if (event.kind === "output") this.logs.get(event.id)?.add(event.line);
    else if (event.kind === "resolved") this.unresolved.set(event.resolved, event.derivation);
    // What stops after the signal was broken off, and stays among the running.
    else if (event.kind === "stop" && !cancellation.aborted) this.end(event.id);
    else if (event.kind === "build") {
      const { id, machine } = event;
      const derivation = this.originalOf(event.derivation);
      // A remote build is announced twice, by our Nix and by the builder's, and its lines come under either.
      const twin = [...this.running.values()].find((build) => build.derivation === derivation);
      const build = twin ?? { derivation, machine, started: performance.now(), log: new BuildLog() };
      this.logs.set(id, build.log);
      if (!twin) this.running.set(id, build);
    }
  }

  originalOf(derivation: string): string {
    return this.unresolved.get(derivation) ?? derivation;
  }

  isRunning(derivation: string): boolean {
    return [...this.running.values()].some((build) => build.derivation === derivation);
  }

  /** What the oldest running build is doing, if there is one. */
  describe(): string | undefined {
    const [oldest] = this.running.values();
    if (!oldest) return undefined;
    const others = this.running.size > 1 ? ` and ${count(this.running.size - 1, "other")}` : "";
    const doing = `building ${nameOfDerivation(oldest.derivation)} (${duration(secondsSince(oldest.started))})${others}`;
    return [doing, oldest.log.lastLine.trim().slice(0, 120)].filter(Boolean).join(": ");
  }

  private end(id: string): void {
    this.logs.delete(id);
    const build = this.running.get(id);
    if (!build) return;
    this.running.delete(id);
    const { derivation, machine } = build;
    const seconds = secondsSince(build.started);
    const text = build.log.text();
    this.ended.set(derivation, { seconds, machine, log: this.keep(text) });

    const heading = `Ran ${nameOfDerivation(derivation)}${machine && ` on ${machine}`} in ${duration(seconds)}`;
    const shown = this.printed < printedInAll ? endOfLog(text, 1000, 128 << 10) : "";
    this.printed += shown.length;
    this.log.write(shown ? `${heading}:\n${shown.replace(/^/gm, "  ")}` : heading);
  }

  private keep(text: string): () => string {
    this.held += text.length;
    return this.held <= heldInMemory || text.length <= 1024 ? constant(text) : this.putAway(text);
  }

  private putAway(text: string): () => string {
    try {
      this.folder ??= temporaryFolder("logs");
      const file = join(this.folder, String(this.files++));
      writeFileSync(file, text);
      return () => readFileSync(file, "utf8");
    } catch {
      // A full disk must not hide how the build ended.
      return constant(endOfLog(text, 50, 4096));
    }
  }
}

function constant(text: string): () => string {
  return () => text;
}

function secondsSince(start: number): number {
  return Math.round(performance.now() - start) / 1000;
}

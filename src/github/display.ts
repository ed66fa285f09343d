import { endGroup, startGroup } from "@actions/core";
import type { Display } from "../gate/log.js";
import type { StageName, StageReport } from "../gate/report.js";
import { duration } from "../system/wording.js";
import { print } from "./log-text.js";

const silenceMs = 30_000;

/** The job's log: a folded group for each stage with its verdict below, and a sign of life when all is quiet. */
export function jobLog(): Display {
  const busy = new Map<StageName, string>();
  let shown: { stage: StageName; since: number } | undefined;

  const heartbeat = setInterval(() => {
    // Scripts write to the log themselves, and a line of ours could land in the middle of theirs.
    if (!shown || shown.stage === "scripts") return;
    const work = [...busy].map(([stage, text]) => `${stage}: ${text}`).join("; ") || shown.stage;
    print(`Still running after ${duration((Date.now() - shown.since) / 1000)} (${work})`);
  }, silenceMs).unref();

  return {
    begin(stage: StageName): void {
      shown = { stage, since: Date.now() };
      startGroup(stage);
    },
    write(text: string): void {
      heartbeat.refresh();
      print(text);
    },
    end(stage: StageReport): void {
      shown = undefined;
      // A script may have left its last line open, and a command counts only at the start of one.
      if (stage.name === "scripts" && stage.status !== "skipped") print("");
      endGroup();
      const time = stage.status === "skipped" ? "" : ` in ${duration(stage.seconds)}`;
      print(`${stage.name} ${stage.status}${time}: ${stage.note}`);
    },
    progress(stage: StageName, text: string): void {
      if (text) busy.set(stage, text);
      else busy.delete(stage);
    },
  };
}

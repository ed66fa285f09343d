import { reasonIn } from "../../../nix/log/failed-build.js";
import { endOfLog } from "../../../readers/build-log.js";
import type { Culprit } from "../problems.js";
import { untoldFailures } from "./untold.js";

const [shownLines, shownCharacters] = [100, 16 << 10];
/** A reader sees so much of a log without scrolling. */
const shortLog = 20;

/** The log of a failed build's item. A long one starts with why the build ended and the lines that tell of failures. */
export function failureLog({ message, log }: Pick<Culprit, "message" | "log">): string {
  const end = endOfLog(log || message, shownLines, shownCharacters);
  if (!log || end.split("\n").length <= shortLog) return end;
  const cause = untoldFailures(log, []).replace(/^…\n/, "") || endOfLog(log.trimEnd(), 5, 1000);
  return `${reasonIn(message)}:\n${cause}\n\nThe end of its log:\n${end}`;
}

import type { FileChange } from "../../report/report.js";
import { debug } from "../../system/debug.js";
import type { StageContext } from "../stage.js";
import { placeNamedBy } from "./findings.js";
import type { Scratch } from "./scratch.js";
import { type Ran, runTool, type Tool } from "./tool.js";

interface Attempt extends Ran {
  readonly touched: readonly string[];
  /** Known only for a wrapper, where the file system tells. */
  readonly read: readonly string[] | undefined;
  /** It failed, and did not merely say that it changed something. */
  readonly isBroken: boolean;
}

export interface Run extends Attempt {
  readonly tool: Tool;
  readonly seconds: number;
  /** The files that it changed and is not judged on. The others are in `touched`. */
  readonly outside: readonly string[];
}

/** Hooks that undo part of each other's work may need a few rounds to settle. */
const maxReruns = 3;

export async function runInCopy(context: StageContext, tool: Tool, scratch: Scratch): Promise<Run> {
  const { workspace, log } = context;
  log.progress(`running ${tool.name}`);
  const started = performance.now();
  const ran = await runBothWays(context, tool, scratch);
  const seconds = Math.round(performance.now() - started) / 1000;
  // What a failed tool leaves may be half written. It must become neither a fix nor the next tool's input.
  if (ran.isBroken) await scratch.restore(ran.touched);
  const touched = ran.isBroken ? [] : ran.touched.filter((file) => !workspace.isExcluded(file));
  // treefmt formats the whole repository from any folder, while a generator may be meant to write elsewhere.
  const isJudged = (file: string): boolean => !tool.derivation || workspace.isInside(file);
  return {
    ...ran,
    tool,
    seconds,
    touched: touched.filter(isJudged),
    outside: touched.filter((file) => !isJudged(file)),
  };
}

/**
 * One wrapper does nothing without paths, and another skips a folder or refuses it. Nothing tells which it is, so it
 * is called both ways, and may turn one of them down.
 */
async function runBothWays({ workspace, log }: StageContext, tool: Tool, scratch: Scratch): Promise<Attempt> {
  const attempt = async (calls: Tool["calls"], label: string): Promise<Attempt> => {
    const readSince = tool.bareCall && !tool.isKnown ? scratch.watchReading() : undefined;
    const ran = await runTool({ calls, env: tool.env }, scratch.directory);
    if (ran.code !== 0 && ran.output) log.write(`${label}:\n${ran.output}`);
    const read = readSince?.();
    const touched = await scratch.touched();
    if (ran.code !== 1) return { ...ran, touched, read, isBroken: ran.code !== 0 };
    return { ...ran, read, ...(await rerunOnResult({ ...tool, calls }, touched, scratch)) };
  };
  const isRefusal = async (ran: Attempt): Promise<boolean> =>
    ran.isBroken && !ran.signal && ran.touched.length === 0 && !(await placeNamedBy(ran, workspace, scratch));

  const first = await attempt(tool.calls, tool.name);
  if (!tool.bareCall || (first.isBroken && !(await isRefusal(first)))) return first;
  const bare = await attempt([tool.bareCall], `${tool.name}, with no arguments`);
  // A call that looked at no file is no evidence that all is well.
  if (first.isBroken) return bare.touched.length > 0 || bare.read?.length ? bare : first;
  if ((await isRefusal(bare)) && standsInFor(first, bare)) return first;
  return { ...(bare.code === 0 ? first : bare), touched: [...new Set([...first.touched, ...bare.touched])] };
}

/** Status 1 may mean "I changed something", or a crash. The first kind of tool exits 0 on its own result. */
async function rerunOnResult(
  tool: Tool,
  firstTouched: readonly string[],
  scratch: Scratch,
): Promise<Pick<Attempt, "touched" | "isBroken">> {
  const touched = new Set(firstTouched);
  let latest = firstTouched;
  for (let round = 0; round < maxReruns && latest.length > 0; round++) {
    // A tool that crashed on some text would pass now that the text is gone.
    const cut = latest.find((file) => isCutShort(scratch.changeOf(file)));
    const conclusion = cut ? `cut ${cut} short, so it crashed` : "changed files, so it runs again";
    debug(`${tool.name} exited 1 and ${conclusion}`);
    if (cut) break;
    await scratch.addToIndex();
    const { code } = await runTool(tool, scratch.directory);
    latest = await scratch.touched();
    for (const file of latest) touched.add(file);
    if (code !== 1) return { touched: [...touched], isBroken: code !== 0 };
  }
  return { touched: [...touched], isBroken: true };
}

/** Whether a file is gone, or has lost its end. Layout and punctuation are a formatter's to change, and do not count. */
function isCutShort(change: FileChange | undefined): boolean {
  if (!change?.before) return false;
  const [before, after] = [change.before.content.toString("latin1"), change.after?.content.toString("latin1") ?? ""];
  if (after.trim() === "") return before.trim() !== "";
  const letters = (text: string): string => text.replace(/[^a-z\d\x80-\xff]+/gi, "").toLowerCase();
  return letters(before) !== letters(after) && letters(before).startsWith(letters(after));
}

/** Whether a call that passed did the work of one that failed, as far as can be told. */
function standsInFor({ read, touched }: Attempt, failed: Attempt): boolean {
  const seen = new Set([...(read ?? []), ...touched]);
  return !read || (seen.size > 0 && (failed.read ?? []).every((file) => seen.has(file)));
}

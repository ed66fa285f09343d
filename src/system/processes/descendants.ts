import { readdirSync, readFileSync, readlinkSync } from "node:fs";
import { cancellation } from "./cancel.js";

/*
 * A signal to a child's process group misses two kinds of process: a daemon whose parent has already ended, and one that
 * started a session of its own, as Nix's builders do. A cancelled run ends those too.
 */

interface ProcessEntry {
  readonly pid: number;
  readonly parent: number;
  readonly session: number;
}

const scanIntervalMs = 50;
/** Each of our children leads a session, which has the child's process id for its own. */
const sessions = new Set<number>();
/** The sessions whose leader has ended, and left others running. */
const leaderless = new Set<number>();

/** Whether there was a process to send it to. A negative id names a process group, and signal 0 only asks. */
export function sendSignal(id: number, signal: NodeJS.Signals | 0): boolean {
  try {
    return process.kill(id, signal);
  } catch {
    return false;
  }
}

/** Takes note of a child that leads a session. Call the result when it has ended. */
export function followSession(leader: number): () => void {
  sessions.add(leader);
  return () => {
    if (cancellation.aborted) return;
    sessions.delete(leader);
    if (sendSignal(-leader, 0)) leaderless.add(leader);
  };
}

// This listener comes before those that signal the children, so it sees the processes while they still have parents.
cancellation.addEventListener("abort", () => {
  for (const id of leaderless) {
    // A process with the leader's id is a stranger, which got the id after the session had ended.
    if (!sendSignal(id, 0) && sendSignal(-id, "SIGTERM")) sessions.add(id);
  }
  findDescendants();
  setInterval(findDescendants, scanIntervalMs).unref();
  // Before other listeners remove the folders that these processes write to.
  process.prependListener("exit", () => {
    const found = findDescendants();
    for (const id of sessions) sendSignal(-id, "SIGKILL");
    for (const { pid } of found) sendSignal(pid, "SIGKILL");
  });
});

/** The processes in our children's sessions, and in those that they started. The latter are remembered. */
function findDescendants(): ProcessEntry[] {
  const all = listProcesses();
  // A set's loop also visits what is added to it meanwhile.
  for (const id of sessions) {
    const members = new Set(all.filter(({ session }) => session === id).map(({ pid }) => pid));
    for (const { parent, session } of all) if (members.has(parent) && session > 0) sessions.add(session);
  }
  return all.filter(({ session }) => sessions.has(session));
}

/** Empty where there is no /proc, as on macOS, or where it shows another namespace's ids. */
function listProcesses(): ProcessEntry[] {
  if (ifPresent(() => readlinkSync("/proc/self")) !== String(process.pid)) return [];
  return readdirSync("/proc").flatMap((name) => {
    const stat = /^\d+$/.test(name) ? ifPresent(() => readFileSync(`/proc/${name}/stat`, "latin1")) : undefined;
    if (!stat) return [];
    // "pid (name) state parent group session …", and the name may hold anything.
    const [, parent, , session] = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
    return [{ pid: Number(name), parent: Number(parent), session: Number(session) }];
  });
}

function ifPresent(read: () => string): string | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

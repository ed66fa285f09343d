/** What we use of `--log-format internal-json`. Activities are told apart by `id`. */
export type LogEvent =
  /** Level 0 is an error, 1 a warning, 2 a notice and 3 information. Lines that are not JSON are notices. */
  | { readonly kind: "message"; readonly level: number; readonly text: string }
  /** A step that is only described, such as "checking derivation checks.x86_64-linux.unit". */
  | { readonly kind: "step"; readonly id: string; readonly text: string }
  /** `machine` is empty for a local build. */
  | { readonly kind: "build"; readonly id: string; readonly derivation: string; readonly machine: string }
  /** A content-addressed derivation is built, and fails, under the name `resolved`. */
  | { readonly kind: "resolved"; readonly derivation: string; readonly resolved: string }
  | { readonly kind: "download"; readonly id: string; readonly path: string }
  /** One line of a build's log, as the builder wrote it. */
  | { readonly kind: "output"; readonly id: string; readonly line: string }
  /** It says nothing about success. */
  | { readonly kind: "stop"; readonly id: string };

const prefix = "@nix ";
const activityTypes = { unknown: 0, build: 105, substitute: 108, buildWaiting: 111 } as const;
const buildLogLine = 101;
const notice = 2;
/** In characters. */
const longestError = 256 << 10;
const longestLine = 4096;

// biome-ignore-start lint/suspicious/noControlCharactersInRegex: they are what is removed
const overwritten = /^.*\x1b\[(?:2K|[01]?G)/gm;
const terminalSequence = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b]*(?:\x07|\x1b\\)|\([A-Z0-9])/g;
// biome-ignore-end lint/suspicious/noControlCharactersInRegex: they are what is removed

/** As a terminal would show it, without colours. Builders write to one, so tools draw and erase their progress. */
export function plainText(text: string): string {
  return text.includes("\x1b") ? text.replace(overwritten, "").replace(terminalSequence, "") : text;
}

/** Whether Nix's logger wrote the line, and not a program that Nix started. */
export function isStructured(line: string): boolean {
  return line.startsWith(prefix);
}

/** Reads one line of Nix's standard error. Undefined for what we have no use for. */
export function readEvent(line: string): LogEvent | undefined {
  if (!isStructured(line)) return unstructured(line);
  // Progress counters are most of the log.
  if (line.startsWith('@nix {"action":"result"') && /"type":10[56]\}$/.test(line.slice(-11))) return undefined;
  const entry = parseObject(line.slice(prefix.length)) ?? parseCutError(line);
  if (!entry) return undefined;
  // An id holds a process id in its upper half, and can be more than a double tells apart.
  const id = Number.isSafeInteger(entry.id) ? String(entry.id) : (/"id":(\d+)/.exec(line)?.[1] ?? "");
  const fields: unknown[] = Array.isArray(entry.fields) ? entry.fields : [];
  switch (entry.action) {
    case "msg":
      return {
        kind: "message",
        level: Number(entry.level),
        text: shortened(plainText(asText(entry.msg)), Number(entry.level)),
      };
    case "result":
      return entry.type === buildLogLine ? { kind: "output", id, line: asText(fields[0]) } : undefined;
    case "stop":
      return { kind: "stop", id };
    case "start":
      return started(entry, id, fields);
    default:
      return undefined;
  }
}

function started(entry: Record<string, unknown>, id: string, [first, second]: unknown[]): LogEvent | undefined {
  switch (entry.type) {
    case activityTypes.unknown:
      return { kind: "step", id, text: plainText(asText(entry.text)) };
    case activityTypes.build:
      return { kind: "build", id, derivation: asText(first), machine: asText(second) };
    case activityTypes.substitute:
      return { kind: "download", id, path: asText(first) };
    case activityTypes.buildWaiting:
      return second === undefined
        ? undefined
        : { kind: "resolved", derivation: asText(first), resolved: asText(second) };
    default:
      return undefined;
  }
}

/** Nix writes plainly until it has read its flags, and so do the programs that it starts. */
function unstructured(line: string): LogEvent | undefined {
  const text = plainText(line);
  return text.trim() ? { kind: "message", level: text.startsWith("error:") ? 0 : notice, text } : undefined;
}

function parseObject(json: string): Record<string, unknown> | undefined {
  try {
    const value: unknown = JSON.parse(json);
    return typeof value === "object" && value !== null ? (value as Record<string, unknown>) : undefined;
  } catch {
    return undefined;
  }
}

/** A line can be so long that it is cut, as by a trace of thousands of frames. The error must not be lost with it. */
function parseCutError(line: string): Record<string, unknown> | undefined {
  if (!line.startsWith('@nix {"action":"msg"')) return undefined;
  const end = line.indexOf(',"raw_msg":');
  if (end >= 0) return parseObject(`${line.slice(prefix.length, end)}}`);
  // It ends within the message, and may do so within an escape such as \u001b.
  const cuts = [0, 1, 2, 3, 4, 5].map((cut) => line.length - cut);
  for (const cut of cuts) {
    const entry = parseObject(`${line.slice(prefix.length, cut)}"}`);
    if (entry) return entry;
  }
  return undefined;
}

/** Of a long error, the start names the output and the end has the cause. Either may be one endless line. */
function shortened(text: string, level: number): string {
  if (text.length <= longestError || level > 0 || !text.startsWith("error")) return text;
  const lines = text.split("\n").map((line) => (line.length > longestLine ? `${line.slice(0, longestLine)}…` : line));
  const cut = lines.join("\n");
  if (cut.length <= longestError) return cut;
  const [start, end] = [cut.slice(0, longestError / 2), cut.slice(-longestError / 2)];
  // A copy, as a slice would keep all of it alive.
  return Buffer.from(start.slice(0, start.lastIndexOf("\n")) + end.slice(end.indexOf("\n"))).toString();
}

function asText(value: unknown): string {
  return typeof value === "string" ? value : "";
}

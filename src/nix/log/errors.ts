import type { Exit } from "../../system/processes/process.js";
import type { Position } from "../../system/text/source-text.js";

/** A position as Nix prints it: `path` may be in the store, and `column` counts bytes. */
export interface NixPosition extends Position {
  readonly path: string;
}

export interface Frame {
  /** Such as "while calling the 'throw' builtin". */
  readonly text: string;
  readonly position?: NixPosition;
  /** The line at `position`, where Nix quotes it. */
  readonly quoted?: string;
}

export interface NixError {
  /** The error's own words, without its trace and its source excerpt. */
  readonly message: string;
  readonly position?: NixPosition;
  /** Innermost first. */
  readonly trace: readonly Frame[];
  /** All of it, as Nix prints it. */
  readonly text: string;
  /** Another output met the error first, and the inner frames are from then. */
  readonly isRethrown?: boolean;
  /** What programs that Nix started, such as git and ssh, printed before it. */
  readonly prelude?: readonly string[];
}

interface Block {
  readonly isFrame: boolean;
  readonly lines: string[];
  position?: NixPosition;
  quoted?: string;
}

const errorLabel = /^(?:error(?: \(ignored\))?: ?)+/;
/** Nix indents what follows an error's first line by the width of "error: ". */
const indentation = /^ {1,7}/;
/** Nix goes on without its evaluation cache, which another process may hold. */
const cacheFault = /^error \(ignored\): (?:error: )?[^\n]*SQLite[^\n]*\/eval-cache-v\d+\//;

/** A shell or a container's init reports a child's SIGKILL as this status. */
const killedStatus = 137;

export function isKilled({ signal, code }: Exit): boolean {
  return signal === "SIGKILL" || code === killedStatus;
}

/** Whether a message is an error. `builtins.trace` prints at the same level. */
export function isError(level: number, text: string): boolean {
  return level === 0 && errorLabel.test(text) && !cacheFault.test(text);
}

/**
 * Reads an error's text, since most versions give no structure to errors under `--keep-going`.
 * Old Nix prints the message and then the trace from the inside out; newer Nix does the reverse.
 */
export function readError(text: string): NixError {
  const blocks = splitBlocks(text.replace(errorLabel, "").split("\n"));
  const trace = blocks
    .filter((block) => block.isFrame)
    .map(({ lines, position, quoted }) => ({ text: joined(lines), position, quoted }));
  const own = blocks.findLast((block) => !block.isFrame);
  if (own !== blocks[0]) trace.reverse();
  return { message: joined(own?.lines ?? []), position: own?.position, ...withoutEarlierOutputs(trace), text };
}

/** The attribute path in a frame such as "while checking the derivation 'checks.x86_64-linux.unit'". */
export function checkedIn({ text }: Frame): string | undefined {
  return /^while checking [^']*'(.+)'$/s.exec(text)?.[1];
}

/** Nix 2.34 keeps a failed value's error, and every output that needs the value adds its frames to the same trace. */
function withoutEarlierOutputs(trace: Frame[]): Pick<NixError, "trace" | "isRethrown"> {
  const names = trace.map(checkedIn);
  const outermost = names.findLast(Boolean);
  const isEarlier = (name: string | undefined): boolean =>
    name !== undefined && !`${name}.`.startsWith(`${outermost}.`);
  const [first, last] = [names.findIndex(isEarlier), names.findLastIndex(isEarlier)];
  return first < 0 ? { trace } : { trace: trace.toSpliced(first, last + 1 - first), isRethrown: true };
}

function splitBlocks([first = "", ...rest]: readonly string[]): Block[] {
  let block: Block = { isFrame: false, lines: [first] };
  const blocks = [block];
  let awaitsMessage = first.trim() === "";
  for (const indented of rest) {
    const line = indented.replace(indentation, "");
    const startsMessage = awaitsMessage && errorLabel.test(line);
    if (startsMessage || line.startsWith("… ")) {
      block = { isFrame: !startsMessage, lines: [startsMessage ? line.replace(errorLabel, "") : line.slice(2)] };
      blocks.push(block);
      if (startsMessage) awaitsMessage = false;
      continue;
    }
    const position = block.position ? undefined : readPosition(line);
    if (position) block.position = position;
    else if (!block.position || !/^\s*(\d*\||$)/.test(line)) block.lines.push(line);
    else if (Number.parseInt(line, 10) === block.position.line) block.quoted = line.slice(line.indexOf("|") + 2);
  }
  return blocks;
}

function readPosition(line: string): NixPosition | undefined {
  const [, path, row, column] = /^at (.+?):(\d+)(?::(\d+))?:$/.exec(line.trim()) ?? [];
  return path === undefined ? undefined : { path, line: Number(row), column: Number(column ?? 1) };
}

function joined(lines: readonly string[]): string {
  const isNote = (line: string): boolean => /^\((?:\d+ duplicate frames omitted|stack trace truncated)/.test(line);
  return lines
    .filter((line) => !isNote(line))
    .join("\n")
    .trim();
}

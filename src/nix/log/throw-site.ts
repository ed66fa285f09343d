import { isAtLeast } from "../nix.js";
import { dottedName } from "../syntax/query.js";
import type { NixString } from "../syntax/tree.js";
import { walk } from "../syntax/walk.js";
import type { NixError } from "./errors.js";
import type { FlakeSources, Place } from "./sources.js";

/** Old Nix gives `throw` and `abort` no position, so this looks for the call whose string spells the message. */
export async function findThrow(error: NixError, sources: FlakeSources): Promise<Place | undefined> {
  if (error.position || error.trace.length === 0 || isAtLeast(sources.flake.nix.version, "2.20")) return undefined;
  const message = /^evaluation aborted with the following error message: '(.*)'$/s.exec(error.message)?.[1];
  const calls: Place[] = [];
  for (const { file, source, root } of await sources.parsed((text) => /throw|abort/.test(text))) {
    walk(root, (node) => {
      if (node.kind !== "call" || dottedName(node.callee).at(-1) !== (message ? "abort" : "throw")) return;
      const [text] = node.args;
      if (text?.kind === "string" && canSpell(literalsOf(text), (message ?? error.message).trim())) {
        calls.push({ file, ...source.position(node.start) });
      }
    });
  }
  if (calls.length < 2) return calls[0];
  // A frame is at the start of a function or an attribute, so the call is the first one after it.
  for (const { position } of error.trace) {
    const frame = position && (await sources.placeOf(position));
    const call = frame && calls.find(({ file, line }) => file === frame.file && line >= frame.line);
    if (call) return call;
  }
  return undefined;
}

/** The text before, between and after a string's interpolations, trimmed. */
export function literalsOf({ parts }: NixString): string[] {
  const literals = [""];
  for (const part of parts) {
    if (part.kind === "text") literals[literals.length - 1] = part.value.trim();
    else literals.push("");
  }
  return literals;
}

/** Whether `text` is these literals with anything between them. Literals that are all blank spell nothing. */
export function canSpell(literals: readonly string[], text: string): boolean {
  const [first = "", ...rest] = literals;
  const last = rest.pop();
  if (literals.every((literal) => !literal.trim()) || !text.startsWith(first)) return false;
  if (last === undefined) return text === first;
  let at = first.length;
  for (const literal of rest) {
    const found = text.indexOf(literal, at);
    if (found < 0) return false;
    at = found + literal.length;
  }
  return text.length - last.length >= at && text.endsWith(last);
}

import { type BuildFailure, nameOfDerivation } from "../../../nix/log/failed-build.js";
import type { FlakeSources } from "../../../nix/log/sources.js";
import { toNix32 } from "../../../nix/store-path.js";
import { dottedName, stringValue } from "../../../nix/syntax/query.js";
import type { Node, Span } from "../../../nix/syntax/tree.js";
import { walk } from "../../../nix/syntax/walk.js";
import type { StageFinding } from "../../../report/report.js";
import type { SourceText } from "../../../system/text/source-text.js";
import { Recipe } from "./recipe.js";

/** A place that may hold the wrong hash, and what to write there. */
interface Candidate extends Span {
  readonly file: string;
  readonly source: SourceText;
  readonly replacement: string;
  /** Absent outside Nix files. */
  readonly node?: Node;
}

/** Where tools such as niv, npins and nvfetcher keep hashes. */
const dataFile = /\.(?:json|toml|ya?ml|lock|txt|hash|sha256)$/;

/** The finding for a hash mismatch: on the hash and with the right one as its fix, where the hash can be found. */
export async function hashFinding(failure: BuildFailure, sources: FlakeSources): Promise<StageFinding> {
  const [, specified, got] = /specified:\s+(\S+)\s+got:\s+(\S+)/.exec(failure.message) ?? [];
  const finding = { rule: "hash-mismatch", level: "error" } as const;
  if (!specified || !got) return { ...finding, message: failure.message };
  const message = `The hash of ${nameOfDerivation(failure.derivation)} is wrong.\nspecified: ${specified}\n      got: ${got}`;

  const candidates = await findCandidates(specified, got, sources);
  const likeliest = candidates.length > 1 ? await narrow(candidates, failure.derivation, sources) : candidates;
  const [chosen] = likeliest;
  if (!chosen) return { ...finding, message };
  const range = chosen.source.range(chosen.start, chosen.end);
  // A fix in the wrong one of two places would break what was right.
  const fix = likeliest.length === 1 ? [{ ...range, text: chosen.replacement }] : undefined;
  return { ...finding, message, file: chosen.file, ...range, fix };
}

async function findCandidates(specified: string, got: string, sources: FlakeSources): Promise<Candidate[]> {
  const [wrong, right] = [spellings(specified), spellings(got)];
  const isPlaceholder = /^\w+-A+=*$/.test(specified);
  const candidates: Candidate[] = [];
  const mayHold = (text: string): boolean =>
    wrong.some((form) => text.includes(form)) || (isPlaceholder && /fake(?:Hash|Sha)|""/.test(text));
  for (const { file, source, root } of await sources.parsed(mayHold)) {
    walk(root, (node) => {
      const value = stringValue(node)?.replace(/^\w+:/, "");
      const holdsIt = (value !== undefined && wrong.includes(value)) || (isPlaceholder && standsForPlaceholder(node));
      // The definition of lib.fakeHash is no use of it.
      if (!holdsIt || /^fake/.test(boundName(node))) return true;
      candidates.push({ file, source, node, start: node.start, end: node.end, replacement: `"${got}"` });
      return false;
    });
  }
  for (const file of (await sources.files()).filter((name) => dataFile.test(name) && !name.endsWith("flake.lock"))) {
    const source = sources.read(file);
    const form = wrong.findIndex((text) => source?.text.includes(text));
    const [text, replacement] = [wrong[form], right[form]];
    if (!source || !text || !replacement) continue;
    for (let start = source.text.indexOf(text); start >= 0; start = source.text.indexOf(text, start + text.length)) {
      candidates.push({ file, source, start, end: start + text.length, replacement });
    }
  }
  return candidates;
}

function standsForPlaceholder(node: Node): boolean {
  if (node.kind === "string") return node.parts.length === 0 && /(?:hash|sha256|sha512)$/i.test(boundName(node));
  const isReference = node.kind === "select" || (node.kind === "variable" && node.parent?.kind !== "inherit");
  return isReference && /^fake(?:Hash|Sha256|Sha512)$/.test(dottedName(node).at(-1) ?? "");
}

function boundName({ parent }: Node): string {
  return parent?.kind === "binding" ? (parent.path.at(-1)?.name ?? "") : "";
}

/**
 * One hash is often pasted in several places. The right one stands among strings that went into the derivation,
 * such as its URL, so this widens the view around each until one fits better than the others.
 */
async function narrow(
  all: readonly Candidate[],
  derivation: string,
  sources: FlakeSources,
): Promise<readonly Candidate[]> {
  const recipe = await Recipe.read(sources.flake.nix, derivation);
  let left = all.map((candidate) => ({ candidate, around: candidate.node }));
  while (left.length > 1 && left.some(({ around }) => around)) {
    const scored = left.map(({ candidate, around }) => {
      let wider = around?.parent;
      while (wider && wider.kind !== "set" && wider.kind !== "call") wider = wider.parent;
      return { candidate, around: wider, score: wider ? fit(wider, candidate.node, recipe) : 0 };
    });
    const best = Math.max(...scored.map(({ score }) => score));
    left = scored.filter(({ score }) => score === best);
  }
  return left.map(({ candidate }) => candidate);
}

/** The share of the strings in `scope` that the derivation holds. */
function fit(scope: Node, hash: Node | undefined, recipe: Recipe): number {
  let [found, all] = [0, 0];
  walk(scope, (node) => {
    if (node.kind !== "string" || node === hash) return;
    for (const part of node.parts) {
      if (part.kind !== "text") continue;
      all++;
      if (recipe.holds(part.value)) found++;
    }
  });
  return all === 0 ? 1 : found / all;
}

/** An SRI hash, and the same in base 64, in hexadecimal and in Nix's base 32. */
function spellings(sri: string): string[] {
  const base64 = sri.slice(sri.indexOf("-") + 1);
  const bytes = Buffer.from(base64, "base64");
  if (bytes.length < 16) return [sri];
  return [sri, base64, bytes.toString("hex"), toNix32(bytes)];
}

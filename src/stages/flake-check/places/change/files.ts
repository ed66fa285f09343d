import { join } from "node:path";
import { lockFileOf } from "../../../../nix/log/causes/inputs.js";
import { keysAround } from "../../../../nix/log/place/bindings.js";
import { siteAt } from "../../../../nix/log/place/sites.js";
import { type FlakeSources, isSameText } from "../../../../nix/log/sources.js";
import { parseNix } from "../../../../nix/syntax/parse.js";
import { type FileState, isSameState, readFileState, statEntry } from "../../../../system/files/file-state.js";
import type { BaseTree } from "../../../../workspace/baseline.js";
import { type ChangePart, type FileVersion, partsOfFile } from "./parts.js";

/** All the parts in which the checkout differs from the base. New files come last, after the lines that import them. */
export async function partsOfChange(base: BaseTree, sources: FlakeSources): Promise<ChangePart[]> {
  const oldNames = new Map([...base.renames].map(([from, to]) => [to, from]));
  const tracked = new Set(await sources.files());
  // The base has a git-crypt or LFS file as it is committed, which says nothing about what the checkout holds.
  const filtered = new Set(await sources.askGit(["ls-files", "-z", "--", ":(exclude,attr:!filter)"]));
  const isNew = (file: string): number => Number(!statEntry(join(base.root, file)));
  const oldFirst = (await base.changedFiles()).toSorted((a, b) => isNew(a) - isNew(b));
  const parts = oldFirst.flatMap((file): ChangePart[] => {
    if (filtered.has(file)) return [];
    const before = readFileState(join(base.root, file));
    const after = tracked.has(file) ? readFileState(join(sources.flake.root, file)) : undefined;
    if (isSameState(before, after)) return [];
    const undo = [{ file, state: before }];
    if (!after) return [{ file, undo, turn: "last", removes: file }];
    const [oldText = "", text] = [before?.content.toString(), after.content.toString()];
    // Git may turn line endings as it checks out.
    if (oldText !== text && isSameText(oldText, text) && before?.mode === after.mode) return [];

    const now = versionOf(file, after);
    const old = versionOf(file, before ?? readFileState(join(base.root, oldNames.get(file) ?? file)));
    if (now && old && before) return partsOfFile(file, now, old);
    let start = 0;
    while (start < text.length && text[start] === oldText[start]) start++;
    const whole: ChangePart = { file, span: { start, end: start }, undo, turn: "first" };
    return [whole, ...(now && !before ? partsOfFile(file, now, old, whole) : [])];
  });
  return withInputsJoined(parts, sources);
}

function versionOf(file: string, state: FileState | undefined): FileVersion | undefined {
  if (!state || state.mode === "120000" || !file.endsWith(".nix")) return undefined;
  const text = state.content.toString();
  const root = parseNix(text).tree?.root;
  return root && { text, root };
}

/** Nix refuses a flake whose inputs and lock disagree, so they change as one part. */
function withInputsJoined(parts: readonly ChangePart[], sources: FlakeSources): ChangePart[] {
  const isInput = ({ file, span, removes }: ChangePart): boolean => {
    const position = file === sources.flakeFile && span && sources.read(file)?.position(span.start);
    const node = position ? siteAt({ file, ...position }, sources)?.node : undefined;
    return node !== undefined && (keysAround(node)[0] === "inputs" || /^"inputs\b/.test(removes ?? ""));
  };
  const joined = [...parts.filter(isInput), ...parts.filter(({ file }) => file === lockFileOf(sources))];
  const [first] = joined;
  if (!first || joined.some(({ parent }) => parent && !joined.includes(parent))) return [...parts];
  const { file, span } = first;
  const inputs: ChangePart = { file, span, undo: joined.flatMap(({ undo }) => undo), turn: "first", isInputs: true };
  return [inputs, ...parts.filter((part) => !joined.includes(part))];
}

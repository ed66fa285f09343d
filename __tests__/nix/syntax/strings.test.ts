import * as fc from "fast-check";
import { expect, test } from "vitest";
import { parseNix } from "../../../src/nix/syntax/parse.js";
import { isVerbatim } from "../../../src/nix/syntax/strings.js";
import type { NixString } from "../../../src/nix/syntax/tree.js";
import { Machine } from "../../rig/machine.js";

const common = [" ", "  ", "\n", "\n  ", "\n    ", "\t", "\r\n", "a", "é", "😀", "$", "$$", "{", "}", "'", '${"@"}'];
const stringsOf = (quote: string, pieces: string[]) =>
  fc.array(fc.constantFrom(...common, ...pieces), { maxLength: 14 }).map((parts) => quote + parts.join("") + quote);
const candidates = fc.oneof(
  stringsOf("''", ["''$", "''${", "'''", "''\\n", "''\\t", "''\\r", "''\\ ", "''\\x", "\\", '"']),
  stringsOf('"', ["\\n", "\\t", "\\r", '\\"', "\\\\", "\\${", "\\x", "\\\n", "''", "\r"]),
);

// Pieces can join into something else, as ' and ' do.
const samples = (await fc.sample(candidates, { seed: 1, numRuns: 6000 })).flatMap((text) => {
  const { tree, problem } = parseNix(text);
  const string = tree?.root as NixString;
  const isWhole = !problem && string.kind === "string" && string.end === text.length;
  const holdsMarks = () =>
    string.parts.every((part) => part.kind === "text" || text.slice(part.start, part.end) === '${"@"}');
  return isWhole && holdsMarks() ? [{ text, string }] : [];
});

test("each string has the value that Nix gives it", async () => {
  const machine = new Machine().write({ "all.nix": `[\n${samples.map(({ text }) => text).join("\n")}\n]` });
  const values = JSON.parse((await machine.nix(["eval", "--json", "--file", "all.nix"])).stdout);
  const valueOfOurs = ({ parts }: NixString) => parts.map((part) => (part.kind === "text" ? part.value : "@")).join("");
  expect(samples.length).toBeGreaterThan(4000);
  expect(samples.filter(({ string }, index) => valueOfOurs(string) !== values[index]).map(({ text }) => text)).toEqual(
    [],
  );
});

test("each character of a value maps back to itself, or to its escape", () => {
  for (const { text, string } of samples) {
    let before = 0;
    for (const run of string.parts.flatMap((part) => (part.kind === "text" ? part.runs : []))) {
      const written = text.slice(run.start, run.end).replace(/^\r$/, string.indented ? "\r" : "\n");
      if (isVerbatim(run)) expect(written, text).toBe(run.text);
      else expect(written, text).toMatch(/^(?:''[$']|(?:'')?\\.|\r\n)$/su);
      expect(run.start).toBeGreaterThanOrEqual(before);
      before = run.end;
    }
  }
});

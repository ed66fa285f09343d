// Everything after the collectors, on what they gave for real hosts. trees.test.ts records that.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { brotliDecompressSync } from "node:zlib";
import { expect, test } from "vitest";
import { changesOf, risksOf, sentencesOf } from "../plan/answers.js";
import { cases } from "./flake.js";

const answers = JSON.parse(brotliDecompressSync(readFileSync(join(import.meta.dirname, "answers.json.br"))).toString());

test("real hosts' changes have their risks and effects", async () => {
  const told = cases.map((name) => {
    const [before, after] = answers[name];
    return [`# ${name}`, ...risksOf(before, after), ...sentencesOf(before, after)].join("\n");
  });
  await expect(`${told.join("\n\n")}\n`).toMatchFileSnapshot("recorded.txt");
});

test.each(cases)(
  "%s has nothing to tell against itself, and the same kinds of risk where nothing is quoted",
  (name) => {
    const [before, after] = answers[name];
    expect([risksOf(after, after), sentencesOf(after, after)]).toEqual([[], []]);
    const kinds = (quotes: boolean) => new Set(risksOf(before, after, quotes).map((risk) => risk.split(":")[0]));
    expect(kinds(false)).toEqual(kinds(true));
    expect(JSON.stringify(changesOf(before, after, false))).not.toMatch(/\/dev\/sd|192\.0\.2\.|loglevel=|deny all/);
  },
);

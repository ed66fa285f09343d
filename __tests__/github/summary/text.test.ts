import * as fc from "fast-check";
import { marked, type Token } from "marked";
import { expect, test } from "vitest";
import { inert } from "../../../src/github/runner/log-text.js";
import { code, fenced, link, quoted, text } from "../../../src/github/summary/markdown.js";
import { readStepOutput } from "../../rig/workflow-commands.js";

const joinedFrom = (...pieces: string[]) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 14 }).map((parts) => parts.join(""));
const runs = { seed: 7, numRuns: 2000 };

function tokensOf(markdown: string): Token[] {
  const all: Token[] = [];
  marked.walkTokens(marked.lexer(markdown), (token) => void all.push(token));
  return all;
}

test("no text gives the runner a command", async () => {
  const commands = ["::", ":", "error::", "::error::x", "#", "##[", "[", "error]", "##[group]x"];
  const blanks = [" ", "\t", "\n", "\r", "\u0085", "\u00a0", "\u2028", "\0", "\x1b[0m", "\x1b[2K"];
  const property = fc.property(joinedFrom(...commands, ...blanks), (untrusted) => {
    expect(readStepOutput([inert(untrusted)], new Set()).commands).toEqual([]);
    expect(inert(untrusted)).not.toContain("##[");
  });
  await fc.assert(property, runs);
});

test("ordinary log lines keep their text and colours", () => {
  const line = "\x1b[31;1merror:\x1b[0m std::vector\tis # not [here]";
  expect(inert(line)).toBe(line);
  expect(inert("a\r\n  ::notice::b\x1b[2K")).toBe("a\n|   ::notice::b");
});

const markup = joinedFrom(
  ...["*", "_", "`", "~", "|", "\\", "[", "](", ")", "!", "<", ">", "<b>", "&", "&amp;", "&#64;", "#1", "$", "a", " "],
  ...["@octocat", "http://x.example", "www.x.example", "a@b.example", ":tada:", "GH-1"],
);

test("text reads the same after rendering, and adds no markup, mention or table cell", async () => {
  const entities: Record<string, string> = { lt: "<", gt: ">", amp: "&" };
  const property = fc.property(markup, (untrusted) => {
    const [table, ...inner] = tokensOf(`| a |\n| - |\n| .${text(untrusted)}. |`) as any[];
    expect(inner.filter(({ type }) => type !== "text")).toEqual([]);
    const shown = table.rows[0][0].text.replace(/&(?:#(\d+)|(\w+));/g, (_: string, number: string, name: string) =>
      number ? String.fromCodePoint(Number(number)) : entities[name],
    );
    expect(shown).not.toMatch(/@\w|#\d|GH-\d|:tada:/);
    expect(shown.replaceAll("\u2060", "")).toBe(`.${untrusted}.`);
  });
  await fc.assert(property, runs);
});

test("plain names and messages are left alone", () => {
  expect(code("nix/my_module-2.nix")).toBe("<code>nix/my_module-2.nix</code>");
  expect(text("Use 'cd ... ' in case $dir fails (it may).")).toBe("Use 'cd ... ' in case $dir fails (it may).");
  expect(text("one\n# two\u202e")).toBe("one # two ");
});

test("a code block holds whatever is in it", async () => {
  const property = fc.property(joinedFrom("```", "`", "~~~", "\n", "\r", " ", "</details>", "a"), (untrusted) => {
    expect(tokensOf(quoted(untrusted)).map(({ type }) => type)).toEqual(["code"]);
  });
  await fc.assert(property, runs);
  expect(fenced("", "suggestion")).toBe("```suggestion\n```");
});

test("a link stays one link, and leads only to the web", () => {
  expect(link("a", "https://x.example/a (b)|<c>")).toBe("[a](https://x.example/a%20%28b%29%7C%3Cc%3E)");
  expect(link("a", "javascript:alert(1)")).toBe("a");
});

import { expect, test } from "vitest";
import { suggestionsFor } from "../../../src/github/pull-request/suggestions.js";
import type { Finding } from "../../../src/report/report.js";
import { Machine } from "../../rig/machine.js";
import { clean, faulty, hosted, script, shellOnly } from "../scenes.js";

const offered = ({ path, start_line, line, body }: any) => [
  path,
  start_line ?? line,
  line,
  /^(`{3,})suggestion\n(.*)^\1$/ms.exec(body)![2],
];

test("fixes inside the diff become one review, on the head's lines, and never come twice", async () => {
  const { repository } = await hosted();
  const { api } = repository;
  const old = [...faulty("old"), ...clean("body", 10)];
  repository.commit("main", { "a.sh": script(old) });
  const head = repository.commit("topic", {
    "a.sh": script(old, "echo $1 $2 TABS", "echo ok", "echo $1 '```' @octocat", "echo $1 hush-hush"),
    "b.txt": "one\r\nDROP\r\ntwo\r\nTABS\r\nTABS\r\nthree\r\nGROW\r\n",
  });
  repository.commit("main", { "a.sh": script(clean("top", 3), old) });
  const formatter = "sed -i -e s/TABS/spaces/ -e /DROP/d -e '/GROW/a grown\\r' a.sh b.txt";
  const inputs = {
    ...shellOnly,
    format: "auto",
    "format-commands": formatter,
    suggestions: "true",
    secrets: '{"KEY":"hush-hush"}',
  };
  const job = repository.pullRequest("topic");

  api.readOnly = true;
  const fork = await job.action(inputs);
  expect(fork.log).toMatch(/^Could not post suggestions: GitHub answered 403.*"pull-requests: write"/m);
  api.readOnly = false;
  api.fault = ({ route }) => (route.startsWith("POST") ? { status: 502, carriedOut: true } : undefined);
  await job.action(inputs);
  expect(api.reviews).toMatchObject([{ commit_id: head, event: "COMMENT" }]);
  expect(api.comments.map(offered)).toEqual([
    ["a.sh", 13, 13, 'echo "$1" "$2" spaces\n'],
    ["a.sh", 15, 15, "echo \"$1\" '```' @octocat\n"],
    ["b.txt", 2, 2, ""],
    ["b.txt", 4, 5, "spaces\nspaces\n"],
    ["b.txt", 7, 7, "GROW\ngrown\n"],
  ]);

  // Other people's comments push ours to the second page, and a new commit moves the lines.
  api.comments.unshift(...Array(120).fill({ body: "Looks good." }));
  repository.commit("topic", { "b.txt": "zero\r\none\r\nDROP\r\ntwo\r\nTABS\r\nTABS\r\nthree\r\nGROW\r\n" });
  await repository.pullRequest("topic").action(inputs);
  expect(api.reviews).toHaveLength(1);
});

test("a review has at most 30 suggestions, and a re-run does not bring the next 30", async () => {
  const { repository } = await hosted();
  repository.commit("main", {});
  repository.commit("topic", { "a.sh": script(faulty("a", 70)) });
  const job = repository.pullRequest("topic");
  for (const _ of [1, 2]) await job.action({ ...shellOnly, suggestions: "true", "check-run": "false" });
  expect(repository.api.reviews.map(({ comments }) => comments.length)).toEqual([30]);
});

test("no suggestion quotes a sensitive line, spans two hunks or covers what the base changed", () => {
  const root = new Machine().write({ "a.nix": "1\n2\n3\n4\n5\n6\n7\nhash = old;\n" }).workspace;
  const fixing = (line: number, endLine: number, column = 1, endColumn = 2): Finding => {
    const range = { line, column, endLine, endColumn };
    return {
      stage: "flake-check",
      rule: "r",
      level: "error",
      message: "m",
      file: "a.nix",
      ...range,
      fix: [{ ...range, text: "new" }],
    };
  };
  const findings = [
    fixing(1, 3),
    { ...fixing(2, 2), sensitive: true as const },
    fixing(4, 5),
    fixing(6, 6),
    fixing(8, 8, 8, 11),
  ];
  const span = (from: number, to: number) => ({ from, to, newFrom: from, newTo: to });
  const suggestions = suggestionsFor(
    { root, changes: [], report: { version: 1, result: "failed", stages: [], findings } },
    new Map([["a.nix", { oldName: "a.nix", changes: [span(5, 6)] }]]),
    new Map([["a.nix", { hunks: [span(0, 4), span(4, 8)], changes: [] }]]),
  );
  expect([...suggestions]).toMatchObject([{ first: 8, last: 8, after: "hash = new;\n" }]);
});

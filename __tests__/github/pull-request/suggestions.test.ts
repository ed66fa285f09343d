import { expect, test } from "vitest";
import { suggestionsFor } from "../../../src/github/pull-request/suggestions.js";
import { Unposted } from "../../../src/github/pull-request/unposted.js";
import type { Finding } from "../../../src/report/report.js";
import { Machine } from "../../rig/machine.js";
import { only } from "../../rig/reports.js";
import type { Job } from "../../rig/runner.js";
import { commitWithNixpkgs } from "../../stages/flake-check/places/nixpkgs.js";
import { clean, faulty, hosted, script, shellOnly, warnings } from "../scenes.js";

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
  for (const _ of [1, 2]) {
    const step = await job.action({ ...shellOnly, suggestions: "true", "check-run": "false" });
    expect(warnings(step)).toEqual([expect.stringMatching(/40 fixes.\na.sh:32, .* and 30 more: a review takes 30/)]);
  }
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
  const unposted = new Unposted();
  const suggestions = suggestionsFor(
    { root, changes: [], report: { version: 1, result: "failed", stages: [], findings } },
    new Map([["a.nix", { oldName: "a.nix", changes: [span(5, 6)] }]]),
    new Map([["a.nix", { hunks: [span(0, 4), span(4, 8)], changes: [], lines: new Map([[8, "hash = old;"]]) }]]),
    unposted,
  );
  expect([...suggestions]).toMatchObject([{ first: 8, last: 8, after: "hash = new;\n" }]);
  expect(unposted.describe()).toMatch(/a.nix:6: .* differ .*\na.nix:1 and a.nix:2: .* secret.\na.nix:4: outside/);
});

test("a guess that --fix leaves out is suggested as a fix is, and with a fix on its line", () => {
  const line = "services.ngnix.enable = ture;";
  const root = new Machine().write({ "a.nix": `${line}\n` }).workspace;
  const edit = (column: number, endColumn: number, text: string) => [{ line: 1, column, endLine: 1, endColumn, text }];
  const found = { stage: "flake-check", rule: "evaluation", level: "error", message: "m", file: "a.nix" } as const;
  const after = (...findings: Finding[]) => {
    const page = { hunks: [{ from: 0, to: 0, newFrom: 0, newTo: 1 }], changes: [], lines: new Map([[1, line]]) };
    const report = { version: 1, result: "failed", stages: [], findings } as const;
    const all = suggestionsFor({ root, changes: [], report }, new Map(), new Map([["a.nix", page]]), new Unposted());
    return [...all].map((suggestion) => suggestion.after);
  };
  const guess = { ...found, suggestion: edit(10, 15, "nginx") };
  expect(after(guess)).toEqual(["services.nginx.enable = ture;\n"]);
  expect(after(guess, { ...found, fix: edit(25, 29, "true") })).toEqual(["services.nginx.enable = true;\n"]);
});

test("a fix that cannot be suggested is named in a warning, with the reason", async () => {
  const { machine, repository } = await hosted();
  const { api } = repository;
  repository.commit("main", { "old.sh": script(faulty("old")) });
  repository.commit("topic", { "a.sh": script(faulty("a")) });
  const inputs = { ...shellOnly, suggestions: "true" };
  const warned = async (job: Job) => warnings(await job.action(inputs)).join("\n");

  const onBase = repository.pullRequest("topic", { name: "pull_request_target" });
  expect(await warned(onBase)).toMatch(/\nold.sh:2: the checkout is not the pull request's/);

  const edited = repository.pullRequest("topic");
  machine.write({ "a.sh": script(faulty("generated")) });
  expect(await warned(edited)).toMatch(/\na.sh:2: the lines that were checked differ/);

  const job = repository.pullRequest("topic");
  api.isGitea = true;
  const gitea = await job.action(inputs);
  expect(warnings(gitea)).toEqual([expect.stringMatching(/2 fixes.\na.sh:2: the server sent no diff.*Gitea/)]);
  expect(gitea.summary).toContain("a.sh:2: the server sent no diff");
  api.isGitea = false;
  api.readOnly = true;
  expect(await warned(job)).toMatch(/\na.sh:2: the request failed/);
  expect(api.reviews).toEqual([]);

  api.readOnly = false;
  const posted = await job.action(inputs);
  expect([api.comments.length, warnings(posted)]).toEqual([1, []]);
  expect(posted.log).toMatch(/^Warning: .* 1 fix.\nold.sh:2: outside the pull request's diff/m);
});

test('the module system\'s "Did you mean" is posted as a suggestion, and is not in the patch', async () => {
  const { machine, repository } = await hosted();
  const outputs = "{ nixosConfigurations.web = nixosSystem { modules = [ ./web.nix ]; }; }";
  const files = await commitWithNixpkgs(machine, outputs, { "web.nix": '{\n  web.host = "a";\n}\n' });
  repository.commit("main", { ...files, "flake.lock": machine.read("flake.lock") });
  repository.commit("topic", { "web.nix": '{\n  web.host = "a";\n  web.prot = 81;\n}\n' });
  const step = await repository
    .pullRequest("topic")
    .action({ ...only("flake-check"), cache: "false", suggestions: "true" });
  expect(repository.api.comments.map(offered), step.log).toEqual([["web.nix", 3, 3, "  web.port = 81;\n"]]);
  expect([step.code, step.outputs.patch, warnings(step)]).toEqual([1, "", []]);
});

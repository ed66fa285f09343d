import { marked } from "marked";
import { expect, test } from "vitest";
import { renderSummary } from "../../../src/github/summary/page.js";
import { localFlags } from "../../../src/github/summary/reproduce.js";
import type { Finding, Item, Report, StageReport } from "../../../src/report/report.js";
import { readFlags } from "../../../src/settings/flags.js";
import { readSettings } from "../../../src/settings/settings.js";
import { runChecked } from "../../../src/system/processes/process.js";

const stage = (more: Partial<StageReport>): StageReport => ({
  name: "flake-check",
  status: "failed",
  seconds: 75,
  note: "2 checks",
  items: [],
  ...more,
});
const summaryOf = (more: Partial<Report>, bytes?: number) => {
  const report: Report = { version: 1, result: "failed", stages: [], findings: [], ...more };
  const filesUrl = "https://github.example/o/r/blob/abc";
  return renderSummary({ report, findings: report.findings, filesUrl, flags: ["--lint false"], hasFixes: true }, bytes);
};

test("the page has the verdict, times, the cache, linked findings, folded logs and the commands", async () => {
  const items: Item[] = [
    {
      name: "checks.unit",
      status: "failed",
      seconds: 2,
      log: Array.from({ length: 100 }, (_, n) => `line ${n}`).join("\n"),
    },
    { name: "deploy", status: "passed", variables: [{ name: "HOST", source: "vars" }] },
  ];
  const place = { file: "a b/c#.sh", line: 3, column: 6, endLine: 4 };
  const html = await marked(
    summaryOf({
      stages: [stage({ items }), stage({ name: "shellcheck", hidden: 7, fixed: 2 })],
      findings: [
        {
          stage: "shellcheck",
          rule: "SC1",
          level: "notice",
          message: "Quote it.",
          url: "https://x.example/SC1",
          ...place,
        },
      ],
      cache: { status: "hit", bytes: 3 << 20, reused: 12, built: 1 },
    }),
  );
  for (const part of [
    "nixgate failed</h2>",
    "flake-check and shellcheck failed, with 1 finding in 1 file.",
    "1\u00a0min\u00a015\u00a0s",
    "<code>HOST</code> from vars",
    "7 older findings hidden, 2 fixed",
    "12 store paths reused and 1 built. The entry has 3 MiB.",
    'href="https://github.example/o/r/blob/abc/a%20b/c%23.sh#L3-L4"',
    'href="https://x.example/SC1"',
    "nixgate --fix --lint false",
  ]) {
    expect(html).toContain(part);
  }
  expect(html).toMatch(
    /<details><summary>.*checks.unit.*<pre><code[^>]*>line 60\n.*line 99\n<\/code><\/pre>\s*<\/details>/s,
  );
});

test("a failed dependency's log is shown, though it has no item of its own", () => {
  const items: Item[] = [{ name: "checks.a", status: "blocked", log: "no compiler" }];
  expect(summaryOf({ stages: [stage({ items })] })).toMatch(/what blocked <code>checks.a<.*no compiler/s);
});

test("nothing from the repository becomes markup", async () => {
  const hostile = "</code></details><img src=x> [a](http://evil.example) @octocat |\n```\n# b\r```\n<script>";
  const item: Item = {
    name: hostile,
    status: "failed",
    note: `${hostile}.`,
    log: hostile,
    variables: [{ name: hostile, source: hostile }],
  };
  const html = await marked(
    summaryOf({
      stages: [stage({ note: hostile, items: [item] })],
      findings: [{ stage: "lint", rule: hostile, level: "error", message: hostile, file: hostile, line: 1 }],
      cache: { status: "off", note: hostile },
    }),
  );
  expect(html).not.toMatch(/<img|<script|<h1|href="http:\/\/evil/);
  expect(html.replace(/<pre>.*?<\/pre>/gs, "")).not.toContain("@octocat");
  expect([html.match(/<\/details>/g)!.length, html.match(/<td/g)!.length]).toEqual([1, 8]);
});

test.each([
  ["short", "x", 1 << 20],
  ["long, and swells when escaped", "@語<".repeat(2000), 1 << 20],
  ["long, and a script has filled most of the page", "@語<".repeat(2000), 100_000],
])("50,000 findings fit when their text is %s", (_, words, bytes) => {
  const findings = Array.from({ length: 50_000 }, (_, n): Finding => {
    return {
      stage: "lint",
      rule: `rule-${n % 20}`,
      level: "error",
      message: `${words}\n${words}`,
      file: `${n}${words.slice(0, 200)}`,
      line: 1,
    };
  });
  const items = Array.from({ length: 300 }, (): Item => ({ name: words, status: "failed", note: words, log: words }));
  const summary = summaryOf({ findings, stages: Array(6).fill(stage({ items, note: words })) }, bytes);
  expect(Buffer.byteLength(summary)).toBeLessThan(bytes);
  const listed = summary.match(/^- ❌/gm)!.length;
  expect(summary).toContain(`leaves out ${(50_000 - listed).toLocaleString("en-US")} findings`);
  expect(summary).toContain("nixgate --fix");
});

test("the command on the page gives the same settings, and holds no secret and no script", async () => {
  const checks = {
    "working-directory": "src",
    "flake-args": `--option x 'a "b"' --all-systems`,
    checks: "unit !slow-*",
    shard: "2/4",
    "format-commands": "sed -i 's/a/$b/' x\nmake",
    exclude: "-odd name/",
    "shellcheck-severity": "error",
    "only-new-findings": "true",
    skip: "nixosConfigurations.pi devShells.*",
    "eval-jobs": "3",
    commands: 'cargo test -- --skip "a b"\n-dash $HOME',
    "dev-shell": "ci",
    "flake-caches": "true",
  };
  const push = { "push-command": "cachix push c", "push-secrets": '{"KEY":"k3y"}' };
  const read = (values: object) => readSettings(values, process.cwd(), {});
  const flags = localFlags(read({ ...checks, scripts: "deploy.nixsh", vars: "A=b", ...push }), process.cwd());
  const { stdout } = await runChecked("sh", ["-c", `printf '%s\\0' ${flags.join(" ")}`]);
  expect(read(readFlags(stdout.split("\0").slice(0, -1)).values)).toEqual(
    read({ ...checks, "install-from": "existing" }),
  );
  expect(localFlags(read({ "nix-file": "ci.nix" }), process.cwd())).toEqual(["--nix-file ci.nix"]);
  const withToken = read({ "flake-args": "--option access-tokens github.com=hush", "github-token": "hush" });
  expect(localFlags(withToken, process.cwd()).join()).not.toContain("hush");
});

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { project } from "./project.js";

const read = (page: string) => readFileSync(join(project, page), "utf8");
const manifest = parse(read("action.yml"));
const manual = readdirSync(join(project, "docs")).flatMap((name) => (name.endsWith(".md") ? [`docs/${name}`] : []));

/** The first two cells of each row of the table in that section of docs/inputs.md. */
function rows(section: string): string[][] {
  const text = read("docs/inputs.md").split(`\n## ${section}\n`)[1]!.split("\n## ")[0]!;
  return [...text.matchAll(/^\| `([\w-]+)` +\|([^|]*)\|/gm)].map(([, name, cell]) => [name!, cell!.trim()]);
}

test("the manual lists action.yml's outputs", () => {
  expect(rows("Outputs").map(([name]) => name)).toEqual(Object.keys(manifest.outputs));
});

test("the README's table has every page", () => {
  expect(manual.filter((page) => !read("README.md").includes(`](${page})`))).toEqual([]);
});

test("every workflow in the manual also runs on a push or a schedule, which fills the cache that pull requests read", () => {
  const snippets = ["README.md", ...manual].flatMap((page) => [...read(page).matchAll(/^```yaml\n(.*?)^```/gms)]);
  const triggers = snippets.flatMap(([, snippet]) => parse(snippet!).on ?? []);
  expect(triggers.length).toBeGreaterThan(0);
  const fillsCache = (on: any) => on === "push" || Object.hasOwn(on, "push") || Object.hasOwn(on, "schedule");
  expect(triggers.filter((on) => !fillsCache(on))).toEqual([]);
});

test("every workflow in the manual sets `concurrency`", () => {
  const snippets = ["README.md", ...manual].flatMap((page) => [...read(page).matchAll(/^```yaml\n(.*?)^```/gms)]);
  const workflows = snippets.map(([, snippet]) => parse(snippet!)).filter(({ on }) => on);
  expect(workflows.length).toBeGreaterThan(0);
  expect(workflows.filter(({ concurrency }) => !concurrency)).toEqual([]);
});

test.each([
  ["README.md", "ssh-opened-up"],
  ["docs/risks.md", "postgresql-major"],
])("the plan in %s is the one that was made for the host %s", (page, host) => {
  const [, shown] = /^```text\n(.*?)^```/ms.exec(read(page))!;
  expect(shown).toMatch(/^\d+ risks? on .*\n {2}\w/);
  expect(read(`__tests__/real/hosts/${host}.txt`)).toContain(shown);
});

test.each(["README.md", ...manual])("the links in %s lead somewhere", (page) => {
  const anchors = (text: string) =>
    [...text.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title!
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = [...read(page).matchAll(/\]\((?!https:)([^)#\s]*)(?:#([^)]+))?\)/g)].filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(join(project, target)) || (anchor && !anchors(read(target)).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { project } from "./project.js";

/** A folder of src/ imports only from itself and from the rows below. Each stage is a folder of its own. */
const rows = [
  ["bin"],
  ["github", "command"],
  ["gate", "cache", "output"],
  ["stages/*"],
  ["stages"],
  ["plan"],
  ["evaluator"],
  ["host", "readers"],
  ["report"],
  ["workspace", "nixsh"],
  ["settings", "nix"],
  ["shell"],
  ["system"],
];

/** The only folders that may load GitHub's packages, which are slow to load. */
const packageUsers = {
  "@actions/exec": ["stages/install"],
  "@actions/": ["bin", "github", "cache"],
  "@octokit/": ["github"],
};

const source = join(project, "src");
const files = readdirSync(source, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".ts"));
/** Imports of types and dynamic imports count too. */
const importedName = /(?<=^(?:import|export|\}).* from "|^import "|\bimport\(\s*")[^"]+/gm;
const imports = new Map(
  files.map((file) => {
    const named = readFileSync(join(source, file), "utf8").match(importedName) ?? [];
    const resolved = (name: string) => (name.startsWith(".") ? join(dirname(file), name).replace(/js$/, "ts") : name);
    return [file, named.map(resolved)];
  }),
);
const edges = [...imports].flatMap(([file, targets]) => targets.map((target) => [file, target] as const));

const folderOf = (file: string) => /^(stages\/[^/]+|[^/]+)\//.exec(file)?.[1] ?? file;
const rowOf = (file: string) => rows.findIndex((row) => row.includes(folderOf(file).replace(/\/.*/, "/*")));

test("every folder has a row", () => {
  expect(files.filter((file) => rowOf(file) < 0)).toEqual([]);
});

test("no import runs upward or sideways", () => {
  const crossings = edges.filter(([file, target]) => imports.has(target) && folderOf(file) !== folderOf(target));
  expect(crossings.length).toBeGreaterThan(0);
  expect(crossings.filter(([file, target]) => rowOf(target) <= rowOf(file))).toEqual([]);
});

test("GitHub's packages stay in their folders", () => {
  const usersOf = (name: string) => Object.entries(packageUsers).find(([prefix]) => name.startsWith(prefix))?.[1];
  expect(edges.filter(([file, name]) => usersOf(name)?.includes(folderOf(file)) === false)).toEqual([]);
});

test("there is no import cycle", () => {
  const cycles: string[] = [];
  const finished = new Set<string>();
  const visit = (file: string, path: string[]) => {
    if (path.includes(file)) cycles.push([...path.slice(path.indexOf(file)), file].join(" -> "));
    else if (!finished.has(file)) {
      for (const target of imports.get(file) ?? []) visit(target, [...path, file]);
      finished.add(file);
    }
  };
  for (const file of files) visit(file, []);
  expect(cycles).toEqual([]);
});

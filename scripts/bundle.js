// Bundles src/ into dist/, or into the folder given as the argument.
// It must not be called "build" in package.json: npm would then prepare a git URL, and a global install of one breaks.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import ncc from "@vercel/ncc";
import { labelImports, nameChunks } from "./chunk-names.js";
import { forQuickStart } from "./quick-start.js";

const project = resolve(import.meta.dirname, "..");
const dist = resolve(process.argv[2] ?? join(project, "dist"));
// Webpack names modules by a hash of their paths, so a fixed place keeps the bundle reproducible.
const compiled = join(project, ".build");
const programs = readdirSync(join(project, "src/bin")).map((file) => basename(file, ".ts"));

rmSync(compiled, { recursive: true, force: true });
execFileSync(join(project, "node_modules/.bin/tsc"), ["--outDir", compiled], { cwd: project, stdio: "inherit" });

// ncc takes one entry. With a lazy import for each program, they share chunks and each loads only its own.
const loaders = programs.map((name) => `export const ${name} = () => import("./bin/${name}.js");\n`);
writeFileSync(join(compiled, "index.js"), loaders.join(""));
labelImports(compiled);
const options = { cache: false, quiet: true, license: "licenses.txt" };
const { code, assets } = await ncc(join(compiled, "index.js"), options).catch((error) => {
  // Node would print the line that threw, which is all 3 MB of ncc.
  console.error(error.message);
  process.exit(1);
});
rmSync(compiled, { recursive: true });

rmSync(dist, { recursive: true, force: true });
mkdirSync(dist, { recursive: true });
const files = Object.fromEntries(Object.entries(assets).map(([name, { source }]) => [name, source]));
for (const [name, text] of Object.entries(forQuickStart(nameChunks({ ...files, "index.js": code }))))
  writeFileSync(join(dist, name), text);
cpSync(join(project, "src/plan/facts/collectors"), join(dist, "collectors"), { recursive: true });
for (const name of programs) {
  const launcher = `#!/usr/bin/env node\nimport { ${name} } from "./index.js";\n\nawait (await ${name}()).main();\n`;
  writeFileSync(join(dist, `${name}.js`), launcher, { mode: 0o755 });
}

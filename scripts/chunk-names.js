// ncc numbers its chunks, and has no setting for it. These two steps name each after the modules that load it.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** Before bundling: labels each lazy import, which webpack repeats beside the numbers of the chunks that it loads. */
export function labelImports(folder) {
  for (const file of readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".js"))) {
    const label = (call, target) => {
      const path = target.startsWith(".") ? join(dirname(file), target) : target;
      const name = path.replace(/^(?:bin|stages)\/|^@|\.js$/g, "").replaceAll("/", "-");
      return call.replace("(", `(/* webpackChunkName: "lazy-${name}" */ `);
    };
    const text = readFileSync(join(folder, file), "utf8");
    writeFileSync(join(folder, file), text.replace(/\bimport\("(?!node:)([^"]+)"\)/g, label));
  }
}

/** After bundling: gives the files under their new names, with the loader in index.js changed to match. */
export function nameChunks(files) {
  const loaders = new Map();
  const loading = /\/\* import\(\) \| lazy-([\w-]+) \*\/ ?(\(\d+\)|\[[^\]]*\])/g;
  for (const [, label, list] of Object.values(files).flatMap((text) => [...String(text).matchAll(loading)])) {
    for (const id of list.match(/\d+/g)) loaders.set(id, new Set(loaders.get(id)).add(label));
  }
  const names = {};
  for (const id of Object.keys(files).flatMap((file) => /^\d+(?=\.index\.js$)/.exec(file) ?? [])) {
    const isPackages =
      !String(files[`${id}.index.js`]).includes("./.build/") && /\.\/node_modules\//.test(files[`${id}.index.js`]);
    const base =
      [...(loaders.get(id) ?? ["packages"])].sort().join("+").slice(0, 100) + (isPackages ? ".packages" : "");
    const taken = Object.values(names).filter((name) => name.startsWith(`chunk.${base}.`)).length;
    names[id] = `chunk.${base}${taken > 0 ? `.${taken + 1}` : ""}.js`;
  }
  const numbered = '"" + chunkId + ".index.js"';
  if (!files["index.js"].includes(numbered))
    throw new Error("ncc's loader has changed, so the chunks cannot be named.");
  const index = files["index.js"].replace(numbered, () => `(${JSON.stringify(names, null, 2)})[chunkId]`);
  const renamed = Object.entries({ ...files, "index.js": index });
  return Object.fromEntries(renamed.map(([file, text]) => [names[file.replace(".index.js", "")] ?? file, text]));
}

// ncc numbers its chunks, and has no setting for it. With webpack's own webpackChunkName, it loses licences.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

const numberedLoader = '"" + chunkId + ".index.js"';

/** Before bundling: puts a label before each lazy import. It then stands beside the numbers of the chunks to load. */
export function labelImports(folder) {
  for (const file of readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".js"))) {
    const label = (call, target) => {
      const path = target.startsWith(".") ? join(dirname(file), target) : target;
      return `/* loads ${path.replace(/^(?:bin|stages)\/|^@|\.js$/g, "").replaceAll("/", "-")} */ ${call}`;
    };
    const text = readFileSync(join(folder, file), "utf8");
    writeFileSync(join(folder, file), text.replace(/\bimport\("(?!node:)([^"]+)"\)/g, label));
  }
}

/** After bundling: gives the files under their new names, with the loader in index.js changed to match. */
export function nameChunks(files) {
  const loaders = new Map();
  const loading = /\/\* loads ([\w-]+) \*\/ [\w.]+\(\/\* import\(\) \*\/ ?(\d+|\[[^\]]*\])/g;
  for (const [, label, list] of Object.values(files).flatMap((text) => [...String(text).matchAll(loading)])) {
    for (const id of list.match(/\d+/g)) loaders.set(id, new Set(loaders.get(id)).add(label));
  }
  const names = {};
  for (const [id, labels] of loaders) {
    const name = mainPackageOf(String(files[`${id}.index.js`])) ?? [...labels].sort().join("+");
    const taken = Object.values(names).filter((other) => other.startsWith(`chunk.${name}.`)).length;
    names[id] = `chunk.${name}${taken > 0 ? `.${taken + 1}` : ""}.js`;
  }
  // Stands for an optional package that is not installed, as kerberos is for the proxy agents.
  for (const [file, text] of Object.entries(files)) {
    const id = /^\d+(?=\.index\.js$)/.exec(file)?.[0];
    const missing = /eval\("require"\)\("([\w-]+)"\)/.exec(text)?.[1];
    if (id && missing) names[id] ??= `chunk.missing-${missing}.js`;
  }
  if (!files["index.js"].includes(numberedLoader)) throw new Error("ncc's loader has changed.");
  const index = files["index.js"].replace(numberedLoader, () => `(${JSON.stringify(names, null, 2)})[chunkId]`);
  const renamed = Object.entries({ ...files, "index.js": index }).map(([file, text]) => {
    const id = /^\d+(?=\.index\.js$)/.exec(file)?.[0];
    if (id && !names[id]) throw new Error(`No labelled import loads ${file}.`);
    return [names[id] ?? file, text];
  });
  return Object.fromEntries(renamed);
}

/** A chunk with none of our own code is named after the package that it holds most modules of. */
function mainPackageOf(text) {
  if (text.includes("CONCATENATED MODULE: ./.build/")) return undefined;
  const packages = text.match(/(?<=CONCATENATED MODULE: \.\/node_modules\/@?)(?:(?<=@)[^/]+\/)?[^/@]+/g) ?? [];
  const modules = (name) => packages.filter((other) => other === name).length;
  return packages.toSorted((a, b) => modules(b) - modules(a))[0]?.replace("/", "-");
}

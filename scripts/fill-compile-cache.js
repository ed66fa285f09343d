// fill-compile-cache.js DIST CACHE: compiles the bundle into Node's compile cache, for the tests' many runs of it.
//
// Node would leave out the bodies of functions, which it compiles on their first call. It would also save nothing of
// the program that moves nixgate's cache, as that one ends by a signal.
import { readdirSync, readFileSync } from "node:fs";
import { enableCompileCache, registerHooks } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { setFlagsFromString } from "node:v8";

const [dist, cache] = process.argv.slice(2);
const chunks = readdirSync(dist)
  .filter((name) => name.startsWith("chunk."))
  .map((name) => pathToFileURL(join(dist, name)));

// Most functions of the large libraries are never called, and would only make the cache slower to read.
const withOwnCode = chunks.filter((url) => readFileSync(url, "utf8").includes("MODULE: ./.build/"));
setFlagsFromString("--no-lazy");
for (const url of withOwnCode) await import(url);
// V8 refuses a cache that was saved under other flags.
setFlagsFromString("--lazy");

// With another type, Node takes each chunk for a new module and saves it. V8 hands it what it has compiled above.
enableCompileCache(cache);
registerHooks({ load: (url) => ({ format: "module", source: readFileSync(new URL(url)), shortCircuit: true }) });
for (const url of chunks) await import(url, { with: { type: "again" } });

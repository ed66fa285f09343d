// Changes to the bundled text that shorten each start of Node, and leave what the code does as it is.

/** @actions/core loads these at once, through its HTTP client, which uses them only behind a proxy. */
const neededForProxies = ["undici", "tunnel"];

function loadOnFirstUse(files, name) {
  const eager = new RegExp(`^var ${name} = (__webpack_require__\\(\\d+\\));$`, "m");
  const text = files["chunk.actions-core.js"];
  if (!eager.test(text)) throw new Error(`@actions/core no longer loads ${name} as it did.`);
  const lazy = `var ${name} = new Proxy({}, { get: (_, name) => $1[name] });`;
  return { ...files, "chunk.actions-core.js": text.replace(eager, lazy) };
}

/** One character outside ASCII makes Node decode the whole file, and keep it at twice the size. */
function asAscii(text) {
  // In these two places an escape would mean something else than the character.
  if (/String\.raw ?`[^`]*[^\p{ASCII}]|\\[^\p{ASCII}]/u.test(text)) return text;
  return text.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** Takes and gives the bundle's files, by name. */
export function forQuickStart(files) {
  const entries = Object.entries(files).map(([name, text]) => [
    name,
    name.endsWith(".js") ? asAscii(String(text)) : text,
  ]);
  return neededForProxies.reduce(loadOnFirstUse, Object.fromEntries(entries));
}

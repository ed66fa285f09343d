// Pins new releases: node scripts/refresh-pins.js NIX_VERSION SHELLCHECK_VERSION
// It hashes the archives themselves. NIX_MIRROR, SHELLCHECK_MIRROR and PINS_FILE replace the hosts and the target.
import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const {
  NIX_MIRROR = "https://releases.nixos.org/nix",
  SHELLCHECK_MIRROR = "https://github.com/koalaman/shellcheck/releases/download",
  PINS_FILE = join(import.meta.dirname, "../src/stages/install/pins.ts"),
} = process.env;
const systems = ["x86_64-linux", "aarch64-linux", "x86_64-darwin", "aarch64-darwin"];

/** Undefined when the release has no such file. */
async function get(url) {
  const response = await fetch(url);
  if (response.status === 404) return undefined;
  if (!response.ok) throw new Error(`${url} answered ${response.status}.`);
  return Buffer.from(await response.arrayBuffer());
}

async function pin(name, version, urlFor) {
  const rows = [];
  for (const system of systems) {
    const url = urlFor(system);
    const archive = await get(url);
    if (!archive) {
      console.error(`There is no ${url}, so ${system} is left out.`);
      continue;
    }
    const hash = createHash("sha256").update(archive).digest("hex");
    const published = (await get(`${url}.sha256`))?.toString().slice(0, 64) ?? hash;
    if (published !== hash) throw new Error(`${url} has the hash ${hash}, but the file beside it says ${published}.`);
    rows.push(`    "${system}": "${hash}",\n`);
  }
  if (rows.length === 0) throw new Error(`There is no release ${version}.`);
  return `export const ${name}: Pin = {\n  version: "${version}",\n  sha256: {\n${rows.join("")}  },\n};\n`;
}

async function refresh(versions) {
  if (versions.length !== 2 || !versions.every((version) => /^\d+\.\d+\.\d+$/.test(version))) {
    throw new Error("Give two exact versions: Nix's, then ShellCheck's.");
  }
  const [nix, shellCheck] = versions;
  const pins = [
    await pin("nixPin", nix, (system) => `${NIX_MIRROR}/nix-${nix}/nix-${nix}-${system}.tar.xz`),
    await pin("shellCheckPin", shellCheck, (system) => {
      return `${SHELLCHECK_MIRROR}/v${shellCheck}/shellcheck-v${shellCheck}.${system.split("-").reverse().join(".")}.tar.xz`;
    }),
  ];
  const [head] = readFileSync(PINS_FILE, "utf8").split("export const");
  writeFileSync(PINS_FILE, head + pins.join("\n"));
}

await refresh(process.argv.slice(2)).catch((error) => {
  console.error([error.message, error.cause?.message].filter(Boolean).join(": "));
  process.exitCode = 1;
});

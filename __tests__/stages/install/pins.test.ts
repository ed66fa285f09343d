import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { project } from "../../project.js";
import { Machine } from "../../rig/machine.js";
import { ReleaseHost, sha256 } from "../../rig/release-host.js";
import { node24 } from "../../rig/toolchains.js";

const pins = readFileSync(join(project, "src/stages/install/pins.ts"), "utf8");
const nixArchive = "/nix-9.1.0/nix-9.1.0-aarch64-linux.tar.xz";

async function refresh(files: Record<string, string>) {
  const [host, machine] = [await ReleaseHost.start(), new Machine().write({ "pins.ts": pins })];
  for (const [path, content] of Object.entries(files)) host.files.set(path, content);
  host.files.set("/v1.2.3/shellcheck-v1.2.3.darwin.x86_64.tar.xz", "shellcheck");
  const env = { NIX_MIRROR: host.url, SHELLCHECK_MIRROR: host.url, PINS_FILE: "pins.ts" };
  const result = await machine.run([node24, join(project, "scripts/refresh-pins.js"), "9.1.0", "1.2.3"], { env });
  return { ...result, machine };
}

test("the script pins the hashes of the archives that a release has", async () => {
  const { code, machine } = await refresh({ [nixArchive]: "nix", [`${nixArchive}.sha256`]: sha256("nix") });
  const { stdout } = await machine.run([node24, "-p", 'JSON.stringify(require("./pins.ts"))']);
  expect([code, JSON.parse(stdout)]).toEqual([
    0,
    {
      nixPin: { version: "9.1.0", sha256: { "aarch64-linux": sha256("nix") } },
      shellCheckPin: { version: "1.2.3", sha256: { "x86_64-darwin": sha256("shellcheck") } },
    },
  ]);
});

test.each([
  ["the file beside it says", { [nixArchive]: "nix", [`${nixArchive}.sha256`]: sha256("other") }],
  ["There is no release 9.1.0", {}],
])("it changes nothing when %s", async (reason, files) => {
  const { code, stderr, machine } = await refresh(files);
  expect([code, stderr, machine.read("pins.ts")]).toEqual([1, expect.stringContaining(reason), pins]);
});

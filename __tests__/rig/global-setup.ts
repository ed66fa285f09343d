import { execFileSync } from "node:child_process";
import { chmodSync, cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { networkInterfaces, tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import type { TestProject } from "vitest/node";
import { removeTree } from "../../src/system/files/temporary.js";
import { project } from "../project.js";
import { node24 } from "./toolchains.js";

declare module "vitest" {
  interface ProvidedContext {
    runFolder: string;
  }
}

/** Programs that a test must ask for, so that the machine's own never stand in unnoticed. */
const withheld = /^(nix|nix-.*|nixsh|nixshl|sbash|nixgate|shellcheck|node|nodejs|npm|npx)$/;

function linkSystemPrograms(target: string): void {
  const hasUsualLayout = existsSync("/usr/bin/git");
  const folders = hasUsualLayout ? ["/usr/bin", "/bin", "/usr/sbin", "/sbin"] : process.env.PATH!.split(delimiter);
  const linked = new Set<string>();
  mkdirSync(target);
  for (const folder of folders.filter(existsSync)) {
    for (const name of readdirSync(folder)) {
      if (withheld.test(name) || linked.has(name)) continue;
      linked.add(name);
      symlinkSync(join(folder, name), join(target, name));
    }
  }
}

function fillCompileCache(runFolder: string): void {
  const folder = join(runFolder, "compiled");
  mkdirSync(folder);
  // Node makes a folder in it for each user.
  chmodSync(folder, 0o1777);
  const script = join(project, "scripts/fill-compile-cache.js");
  execFileSync(node24, [script, join(runFolder, "action/dist"), folder], { env: {} });
}

/** The tests run Nix and apt as root, so they never start outside scripts/isolate.sh. */
function refuseUnlessIsolated(): void {
  const root = readFileSync("/proc/self/mounts", "utf8").match(/^\S+ \/ \S+ (r[ow])/m)?.[1];
  if (root !== "ro" || Object.keys(networkInterfaces()).some((name) => name !== "lo")) {
    throw new Error("These tests could change this machine. Run them as `npm test -- FILE`, which isolates them.");
  }
}

export default function setup({ provide }: TestProject) {
  refuseUnlessIsolated();
  const runFolder = mkdtempSync(join(tmpdir(), "nixgate-tests-"));
  chmodSync(runFolder, 0o755);
  // A bare copy, as the runner has: no node_modules and no package.json above it.
  for (const name of ["action.yml", "dist"]) {
    cpSync(join(project, name), join(runFolder, "action", name), { recursive: true });
  }
  linkSystemPrograms(join(runFolder, "system-bin"));
  fillCompileCache(runFolder);
  provide("runFolder", runFolder);
  return () => removeTree(runFolder);
}

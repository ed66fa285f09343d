import { globSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { dirname, join } from "node:path";
import { defineConfig } from "vitest/config";

/** Whether a test needs the rig or starts programs, itself or through what it imports. */
function needsRig(file) {
  const text = readFileSync(file, "utf8");
  if (text.includes('inject("runFolder")')) return true;
  const names = text.match(/(?<=^(?:import (?!type )|\}).*from ")[^"]+/gm) ?? [];
  const own = names
    .filter((name) => /^\..*\.js$/.test(name))
    .map((name) => join(dirname(file), name).replace(/js$/, "ts"));
  const starts = names.includes("node:child_process") && !file.startsWith("__tests__/generated/");
  return (
    starts || own.some((path) => path.startsWith("__tests__/rig/") || (path.startsWith("__tests__/") && needsRig(path)))
  );
}
const unitTests = globSync("__tests__/**/*.test.ts").filter((file) => !needsRig(file));

/** A worker serves many files, which spares each its start and its imports. So a test must undo what it stubs. */
const reusedWorkers = { isolate: false, unstubEnvs: true, restoreMocks: true };
const shared = {
  globalSetup: ["__tests__/rig/global-setup.ts"],
  testTimeout: 120_000,
  hookTimeout: 120_000,
};
const oneAtATime = { ...shared, fileParallelism: false, testTimeout: 1_800_000, hookTimeout: 1_800_000 };

export default defineConfig({
  test: {
    // Many tests wait for a timeout or a retry.
    maxWorkers: 2 * availableParallelism(),
    projects: [
      { test: { ...reusedWorkers, name: "unit", include: unitTests, testTimeout: 120_000 } },
      {
        test: {
          ...shared,
          ...reusedWorkers,
          name: "tests",
          include: ["__tests__/**/*.test.ts"],
          exclude: ["__tests__/interop/**", "__tests__/real/{trees,compile}.test.ts", ...unitTests],
        },
      },
      { test: { ...oneAtATime, name: "interop", include: ["__tests__/interop/**/*.test.ts"] } },
      { test: { ...oneAtATime, name: "real", include: ["__tests__/real/{trees,compile}.test.ts"] } },
      { test: { ...oneAtATime, name: "bench", include: ["__tests__/bench/**/*.bench.ts"] } },
    ],
  },
});

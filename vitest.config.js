import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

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
      {
        test: {
          ...shared,
          name: "tests",
          include: ["__tests__/**/*.test.ts"],
          exclude: ["__tests__/interop/**"],
        },
      },
      { test: { ...oneAtATime, name: "interop", include: ["__tests__/interop/**/*.test.ts"] } },
      { test: { ...oneAtATime, name: "bench", include: ["__tests__/bench/**/*.bench.ts"] } },
    ],
  },
});

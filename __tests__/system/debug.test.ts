import { expect, test } from "vitest";
import { Machine } from "../rig/machine.js";
import { only } from "../rig/reports.js";
import { Job } from "../rig/runner.js";

test("RUNNER_DEBUG=1 logs each command with its folder, status and time, and no secret", async () => {
  const job = new Job(new Machine().commit({ a: "" }), { env: { TOKEN: "it's-a-secret" } });
  const inputs = { ...only(), commands: `echo "it's-a-secret" >/dev/null; exit 3`, secrets: "TOKEN" };
  const debugLines = async (env: Record<string, string>) =>
    (await job.action(inputs, { env })).stdout.split("\n").filter((line) => line.startsWith("debug: "));
  const log = (await debugLines({ RUNNER_DEBUG: "1" })).join("\n");
  const [, number, folder] = /(#\d+) runs in (\S+): \S+bash .*pipefail -c .*\*\*\*.*exit 3/.exec(log)!;
  expect(folder).toBe(job.machine.workspace);
  expect(log).toMatch(new RegExp(`${number} bash exited with status 3 after \\d+ ms`));
  expect(log).toMatch(/runs in \S+: \S*nix /);
  expect(log).not.toContain("a-secret");
  expect(await debugLines({})).toEqual([]);
});

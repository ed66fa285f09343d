import { join } from "node:path";
import { expect, test } from "vitest";
import { faulty, hosted, script, shellOnly } from "../github/scenes.js";
import { compare, measure, record } from "./measure.js";

test("reporting 50,000 findings", async () => {
  const { repository } = await hosted();
  const names = Array.from({ length: 1000 }, (_, n) => `dir${n % 20}/${n}.sh`);
  const files = (...first: string[]) => Object.fromEntries(names.map((name) => [name, script(first, faulty("x", 50))]));
  repository.commit("main", files());
  repository.commit("topic", { "new.txt": "new\n" });
  repository.commit("main", files("echo moved"));
  const job = repository.pullRequest("topic");
  const inputs = { ...shellOnly, "check-run": "false", "sarif-file": join(job.temp, "out.sarif") };

  // From the last stage's end to the exit: the report, the patch, SARIF, the log, the fetches, annotations and summary.
  const { ours } = await compare(1, {
    ours: async () => {
      const running = job.start(inputs);
      await running.shows("scripts skipped");
      const sample = await measure(running, 1);
      const step = await running.done;
      expect(step.report.findings).toHaveLength(50_000);
      expect(Buffer.byteLength(step.summary)).toBeLessThan(1 << 20);
      return sample;
    },
  });
  record({ name: "Reporting 50,000 findings", ours, goal: { seconds: 3 } });
});

import * as fc from "fast-check";
import { expect, test } from "vitest";
import { checks } from "../cache/jobs.js";
import { stageOf } from "../rig/reports.js";
import { onlyChanged, project } from "./histories.js";

const names = ["a", "b", "c"];
const name = fc.constantFrom(...names);
const event = fc.record({
  where: fc.constantFrom("main", "main", "topic", "topic", "merge"),
  edit: fc.constantFrom("readme", "alter", "break", "mend", "mend", "skip", "skip"),
  name,
  mishap: fc.constantFrom("none", "none", "none", "none", "cancelled", "evicted", "own base"),
});

/** NIXGATE_TEST_HISTORIES plays more of them. */
const seeds = Array.from({ length: Number(process.env.NIXGATE_TEST_HISTORIES ?? 1) }, (_, at) => at + 1);

test.each(seeds)(
  "in history %i, every verdict is that of the same run without `only-changed`",
  { timeout: 400_000 },
  async (seed) => {
    const { repository, service, push, pullRequest, run } = await project();
    const start = {
      scripts: { a: "touch $out", b: "touch $out", c: "exit 1" } as Record<string, string>,
      skipped: "c",
    };
    const states = { main: start, topic: undefined as typeof start | undefined };
    const filesOf = ({ scripts, skipped }: typeof start, at: number) => ({
      ...checks(scripts),
      "nixgate.toml": skipped ? `skip = "checks.${skipped}"\n` : "",
      "README.md": String(at),
    });
    repository.commit("main", filesOf(start, -1));
    await run(push());
    const seen = new Set<string>();
    let branch = "";

    for (const [at, { where, edit, name, mishap }] of (
      await fc.sample(event, { seed, numRuns: 12, unbiased: true })
    ).entries()) {
      const side = where === "topic" ? "topic" : "main";
      if (where === "merge" && states.topic) {
        repository.merge(branch, "squash");
        states.main = states.topic;
      } else {
        if (side === "topic" && !states.topic) branch = `topic-${at}`;
        const old = states[side] ?? states.main;
        const script = { alter: `: ${at}; touch $out`, break: "exit 1", mend: "touch $out" }[edit as string];
        const skipped = edit === "skip" ? (old.skipped ? "" : name) : old.skipped;
        states[side] = { scripts: { ...old.scripts, ...(script && { [name]: script }) }, skipped };
        repository.commit(side === "topic" ? branch : "main", filesOf(states[side], at));
      }
      // Main has moved, so the next pull request is a new one.
      if (side === "main") states.topic = undefined;
      const job = () => (side === "topic" ? pullRequest(branch) : push());

      if (mishap === "cancelled") {
        const cancelled = job();
        const running = cancelled.start(onlyChanged);
        await running.shows("Checking in parts");
        running.child.kill("SIGINT");
        await running.done;
        await cancelled.finish();
        continue;
      }
      if (mishap === "evicted")
        for (const entry of service.entries.filter((_, index) => (index + at) % 3 > 0)) service.evict(entry);
      const sparing = await run(job(), {
        "cache-max-size": at % 2 ? "1" : "1G",
        base: mishap === "own base" ? "HEAD" : "",
      });
      const whole = await run(job(), { "only-changed": "false", cache: "false" });
      const failures = ({ report }: typeof whole) =>
        stageOf(report, "flake-check")
          .items.filter(({ status }) => status === "failed")
          .map((item) => item.name);
      expect([sparing.step.code, failures(sparing)], `at step ${at}:\n${sparing.step.log}`).toEqual([
        whole.step.code,
        failures(whole),
      ]);
      seen.add(whole.report.result);
      if (stageOf(sparing.report, "flake-check").items.some(({ status }) => status === "unchanged")) seen.add("spared");
    }
    // The usual history must be one that could tell a fault.
    if (seed === 1) expect([...seen].sort()).toEqual(["failed", "passed", "spared"]);
  },
);

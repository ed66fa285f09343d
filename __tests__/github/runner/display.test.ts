import { afterEach, expect, test, vi } from "vitest";
import { jobLog } from "../../../src/github/runner/display.js";
import type { StageName } from "../../../src/report/report.js";

function captureLog(): () => string[] {
  vi.useFakeTimers();
  const write = vi.spyOn(process.stdout, "write").mockReturnValue(true);
  return () =>
    write.mock.calls
      .map(([text]) => text)
      .join("")
      .split("\n")
      .slice(0, -1);
}

const passed = (name: StageName) => ({ name, status: "passed", seconds: 1, note: "done", items: [] }) as const;

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

test("a stage is a group, with a sign of life only after a silence", () => {
  const lines = captureLog();
  const display = jobLog();
  display.begin("flake-check");
  display.progress("flake-check", "building ##[x]");
  display.progress("shellcheck", "3 of 9 files");
  vi.advanceTimersByTime(20_000);
  display.write("::error::from a build");
  vi.advanceTimersByTime(30_000);
  display.end(passed("flake-check"));
  vi.advanceTimersByTime(60_000);
  expect(lines()).toEqual([
    "::group::flake-check",
    "| ::error::from a build",
    "Still running after 50.0 s (flake-check: building ## [x]; shellcheck: 3 of 9 files)",
    "::endgroup::",
    "flake-check passed in 1.0 s: done",
  ]);
});

test("scripts have the log to themselves, and may leave a line open", () => {
  const lines = captureLog();
  const display = jobLog();
  display.begin("scripts");
  process.stdout.write("no line feed");
  vi.advanceTimersByTime(90_000);
  display.end(passed("scripts"));
  expect(lines()).toEqual(["no line feed", "::endgroup::", "scripts passed in 1.0 s: done"]);
});

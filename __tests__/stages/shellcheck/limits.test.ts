import { expect, test } from "vitest";
import { planBatches } from "../../../src/stages/shellcheck/batches.js";
import { Machine } from "../../rig/machine.js";
import { places } from "../../rig/reports.js";
import { newest } from "../../rig/toolchains.js";
import { check, shellcheckOnly } from "./marks.js";

const plain = "#!/bin/sh\necho $1\n";

/** The real ShellCheck, after a line of shell that may play a fault. */
function checkAfter(line: string, files: Record<string, string>) {
  const machine = new Machine().commit(files);
  // It claims a version that can turn dataflow analysis off, so that an older one serves too.
  const program = `#!/bin/bash
    if [ "$1" = --version ]; then exec echo 'version: 0.11.0'; fi
    ${line}
    exec ${newest.bin}/shellcheck "\${@/--extended-analysis=false/--color=never}"`;
  return machine.write({ shellcheck: program }, machine.bin).gate(shellcheckOnly);
}

test("a script past the size limit is refused unread, and the others are checked", async () => {
  const { report } = await check({ "a.sh": plain, "long.sh": plain.repeat(10_001), "wide.sh": "#".repeat(2 << 20) });
  expect(places(report)).toEqual(["a.sh:2:6 SC2086", "long.sh:1 shellcheck-limit", "wide.sh:1 shellcheck-limit"]);
  expect(report.findings[1]!.message).toContain("1 MiB and 20,000 lines");
});

test("a script for which ShellCheck is killed does not take its batch with it", async () => {
  const { report } = await checkAfter("[[ $* != *hog.sh* ]] || kill -9 $$", { "a.sh": plain, "hog.sh": plain });
  expect(places(report)).toEqual(["a.sh:2:6 SC2086", "hog.sh:1 shellcheck-limit"]);
});

test("a script that exhausts dataflow analysis is checked without it", async () => {
  const { report, stderr } = await checkAfter("[[ $* == *extended-analysis=false* ]] || kill -9 $$", { "a.sh": plain });
  expect(places(report)).toEqual(["a.sh:2:6 SC2086"]);
  expect(stderr).toContain("a.sh:1: too large for dataflow analysis");
});

test("a ShellCheck that outgrows its memory is stopped", async () => {
  const hog = "exec perl -e 'vec($x, 1_700_000_000, 8) = 1; sleep 100'";
  const { report } = await checkAfter(`[[ $* == *extended-analysis=false* ]] && ${hog}; kill -9 $$`, { "a.sh": plain });
  expect(report.findings).toMatchObject([{ file: "a.sh", message: expect.stringContaining("1.5 GiB of memory") }]);
});

test.each(["kill -SEGV $$", "exit 0", "exit 1", "echo '{\"comments\":[]}'; exit 2", "echo nonsense; exit 0"])(
  "a ShellCheck that does %j is one error, and never green",
  async (fault) => {
    const { code, report } = await checkAfter(fault, { "a.sh": "#!/bin/sh\n", "b.sh": "#!/bin/sh\necho\n" });
    expect([code, places(report)]).toEqual([1, ["error"]]);
    expect(report.findings[0]!.message).toMatch(/^ShellCheck \(.*\) (was killed|exited)/);
  },
);

test("a broken ShellCheck fails no job that has only guessed scripts", async () => {
  const { code, report } = await checkAfter("exit 2", { "a.nix": '{ stop = "set -e\\nrm -f a"; }' });
  expect(code).toBe(0);
  expect(report.findings).toMatchObject([{ rule: "shellcheck-not-checked", advisory: true }]);
});

test("every script is in one batch, with others of its group only", () => {
  const tasks = Array.from({ length: 500 }, (_, n) => ({ n, cost: 400 + ((n * 7919) % 9000), group: `${n % 3}` }));
  const batches = planBatches(tasks, 2);
  expect(batches.flat().toSorted((a, b) => a.n - b.n)).toEqual(tasks);
  expect(batches.filter((batch) => new Set(batch.map(({ group }) => group)).size !== 1)).toEqual([]);
  expect(batches.length).toBeLessThan(100);
});

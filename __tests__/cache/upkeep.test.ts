import { expect, test } from "vitest";
import { CacheService } from "../rig/cache-service.js";
import { flake } from "../rig/flakes.js";
import { checks, noise, runJob } from "./jobs.js";

test("what is unused for a week leaves, and a skipped check keeps what building it takes", async () => {
  const service = await CacheService.start();
  // The check's output does not refer to the tool, nor the tool's to the compiler.
  const files = (more: string, text = "") =>
    flake(`checks.\${system} = let
      make = name: script: pkgs.runCommand name { } "echo \${name} >>/nix/builds; \${script}";
      compiler = make "compiler" "${noise(100)}";
      tool = make "tool" "cat \${compiler} \${compiler} >$out";
    in { check = make "check" "test -s \${tool}; touch $out # ${text}"; ${more} };`);
  await runJob(service, files(`old = make "old" "${noise(500)}";`));
  const packs = service.packs.map(({ key }) => key);

  // Looking a pack up keeps GitHub from evicting it.
  const soon = await runJob(service, files(""), { daysLater: 5 });
  expect([soon.built, service.lookups.slice(1).sort()]).toEqual([[], packs.toSorted()]);
  expect([service.pathNames(), service.calls.filter((call) => call === "download").length]).toEqual([
    ["check", "compiler", "old", "tool"],
    1,
  ]);

  await runJob(service, files(""), { daysLater: 10 });
  expect(service.pathNames()).toEqual(["check", "compiler", "tool"]);
  expect(packs).not.toContain(service.packOf("tool").key);
  expect((await runJob(service, files("", "changed"), { daysLater: 10 })).built).toEqual(["check"]);
});

test("thin packs are merged, and one that turns out to be evicted leaves the index", async () => {
  const service = await CacheService.start();
  const scripts: Record<string, string> = {};
  const push = (n: number) => runJob(service, checks(Object.assign(scripts, { [`c${n}`]: `echo ${n} >$out` })));
  for (let n = 0; n < 8; n++) await push(n);
  service.evict(service.packOf("c3"));
  await push(8);
  expect(new Set(service.rows().map(({ pack }) => pack)).size).toBe(1);

  const names = Object.keys(scripts).map((name) => `\${${name}}`);
  const all = await runJob(service, checks({ ...scripts, all: `cat ${names.join(" ")} | tee /nix/all >$out` }), {
    later: "cat /nix/all",
  });
  expect([all.built, all.later!.stdout, service.lookups.length]).toEqual([
    ["all", "c3"],
    "0\n1\n2\n3\n4\n5\n6\n7\n8\n",
    2,
  ]);
});

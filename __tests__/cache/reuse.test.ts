import { describe, expect, test } from "vitest";
import { CacheService } from "../rig/cache-service.js";
import { itemStatuses } from "../rig/reports.js";
import { system, toolchains } from "../rig/toolchains.js";
import { checks, runJob } from "./jobs.js";

describe.each(toolchains)("on Nix $version", (toolchain) => {
  test("of three jobs on empty stores, one builds, one builds what changed, one builds and saves nothing", async () => {
    const service = await CacheService.start();
    const options = { machine: { toolchain } };
    const version = (text: string) =>
      checks({ base: "echo base >$out", local: "touch $out", user: `echo \${base} ${text} >$out` });

    const first = await runJob(service, version("one"), options);
    expect(first.main.code, first.main.log).toBe(0);
    expect(first.built).toEqual(["base", "local", "user"]);
    expect(first.main.outputs["cache-hit"]).toBe("false");
    expect(first.main.report.cache).toEqual({ status: "miss", reused: 0, built: 3 });
    expect(first.post.summary, first.post.log).toMatch(/Saved [\d.]+ KiB: 3 store paths, 3 new, 0 evicted/);
    const saving = ["CreateCacheEntry", "upload", "FinalizeCacheEntryUpload"];
    expect(service.calls).toEqual(["GetCacheEntryDownloadURL", ...saving, ...saving]);
    expect(service.entries.map(({ key }) => key)).toEqual([
      expect.stringMatching(/^nixgate-v2-pack-\w{32}$/),
      expect.stringMatching(new RegExp(`^nixgate-v2-${system}-gate-\\w{16}-\\w{24}$`)),
    ]);

    const second = await runJob(service, version("two"), options);
    expect(second.built, second.main.log).toEqual(["user"]);
    expect(second.main.outputs["cache-hit"]).toBe("true");
    expect(second.main.report.cache).toMatchObject({ key: service.indexes[0]!.key, reused: 2, built: 1 });
    expect(service.pathNames()).toEqual(["base", "local", "user", "user"]);

    expect(service.calls).toHaveLength(10);

    const third = await runJob(service, version("two"), options);
    expect(third.built).toEqual([]);
    expect(Object.values(itemStatuses(third.main.report, "flake-check"))).toEqual(["cached", "cached", "cached"]);
    expect(third.main.report.cache).toMatchObject({ status: "hit", reused: 3, built: 0 });
    if (toolchain.atLeast("2.32")) expect(service.calls).toEqual(["GetCacheEntryDownloadURL", "download"]);
    expect(third.post.log).toBe("Nothing is new, so nothing was saved.\n");
    expect([third.main.code, third.post.code, third.main.annotations]).toEqual([0, 0, []]);
  });
});

import { test } from "vitest";
import { Machine } from "../rig/machine.js";
import { archivePath, ReleaseHost } from "../rig/release-host.js";
import { only } from "../rig/reports.js";
import { Job } from "../rig/runner.js";
import { newest, node24 } from "../rig/toolchains.js";
import { compare, measure, record } from "./measure.js";

test("installing Nix", async () => {
  const inputs = { ...(await ReleaseHost.start()).inputs(), ...only() };
  const bare = () => new Machine({ toolchain: null }).commit({ "empty.js": "" });
  const unpack = `${node24} empty.js; xz -dc ${newest.mirror}${archivePath(newest)} | tar -x`;
  let last = bare();
  const { baseline, cold, again } = await compare(7, {
    baseline: () => measure(bare().start(["bash", "-ec", unpack])),
    cold: () => {
      last = bare();
      return measure(new Job(last).start(inputs));
    },
    again: () => measure(new Job(last).start(inputs)),
  });
  record({ name: "Install, on a new machine", ours: cold, baseline, goal: { ratio: 1.3 } });
  record({ name: "Install, where the store has it", ours: again, baseline, goal: { seconds: 0.51 } });
});

import { test } from "vitest";
import { flake } from "../rig/flakes.js";
import { actionFolder, Machine } from "../rig/machine.js";
import { flags, only } from "../rig/reports.js";
import { node24 } from "../rig/toolchains.js";
import { compare, measure, record } from "./measure.js";

test("the plan of many changed outputs on as many shared derivations", async () => {
  const planOf = (size: number) => {
    const outputs = (version: string) =>
      flake(`packages.\${system} = let
          numbers = builtins.genList toString ${size};
          step = name: parts: derivation { inherit name system parts; builder = "none"; };
          shared = step "shared" (map (n: step "library\${n}-${version}" [ ]) numbers);
        in pkgs.lib.genAttrs numbers (n: step "output\${n}" [ shared ]);`);
    const machine = new Machine().commit(outputs("1.0")).write(outputs("1.1"));
    const command = [node24, `${actionFolder}/dist/nixgate.js`, "--json", "--plan", ...flags(only())];
    return () => measure(machine.start(command));
  };
  const times = await compare(3, { baseline: planOf(500), ours: planOf(2000) });
  record({ name: "the plan of 2,000 outputs on 2,000 derivations, against 500 on 500", ...times, goal: { ratio: 4 } });
});

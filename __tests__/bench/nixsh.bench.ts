import { test } from "vitest";
import { script } from "../nixsh/scripts.js";
import { actionFolder, Machine } from "../rig/machine.js";
import { node24 } from "../rig/toolchains.js";
import { compare, measure, record, type Sample } from "./measure.js";

/** Entering the machine costs as much as a start, so each sample is a loop inside it. */
const starts = 20;

test("nixsh starts a script", async () => {
  const machine = new Machine().write({
    "deploy.nixsh": script('PATH, STAGE, REGION ? "eu-west-1"', 'echo "deploying ${STAGE} to $REGION"'),
    "empty.js": "",
  });
  const nixsh = `${node24} ${actionFolder}/dist/nixsh.js deploy.nixsh`;
  const repeated =
    (command: string, env = {}) =>
    async (): Promise<Sample> => {
      const loop = `for _ in {1..${starts}}; do ${command}; done`;
      const { seconds } = await measure(machine.start(["bash", "--norc", "-ec", loop], { env }));
      const { megabytes } = await measure(machine.start(["bash", "--norc", "-ec", `exec ${command}`], { env }));
      return { seconds: seconds / starts, megabytes };
    };
  const { baseline, plain, special, secret } = await compare(9, {
    baseline: repeated(`${node24} empty.js; nix-instantiate --eval --expr 1`),
    plain: repeated(nixsh, { STAGE: "prod" }),
    special: repeated(nixsh, { STAGE: "it's $(new)" }),
    secret: repeated(nixsh, { STAGE: "hidden", NIXSH_SECRETS: "STAGE" }),
  });
  record({
    name: "nixsh, plain values, against bare Node and one evaluation",
    ours: plain,
    baseline,
    goal: { ratio: 1.4 },
  });
  record({ name: "nixsh, a value with special characters", ours: special, baseline, goal: {} });
  record({ name: "nixsh, a secret", ours: secret, baseline, goal: {} });
});

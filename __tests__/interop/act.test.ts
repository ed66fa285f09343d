import { expect, test } from "vitest";
import { withExample } from "../rig/examples.js";
import { Machine } from "../rig/machine.js";
import { ReleaseHost } from "../rig/release-host.js";
import { act, withWorkflow } from "./act.js";

const repository = (machine: Machine, example: "hello" | "broken", job: string) =>
  withExample(withWorkflow(machine, job), example);

test("it installs Nix, takes vars and secrets, and serves later steps", async () => {
  const [machine, host] = [new Machine({ toolchain: null }), await ReleaseHost.start()];
  const shellcheck = Object.entries(host.offerShellCheck(machine)).map(([name, value]) => `--env=${name}=${value}`);
  machine.write({ "token.nixsh": `{ TOKEN }: ''\n  echo "token $TOKEN of ''\${#TOKEN} characters"\n''\n` });
  repository(
    machine,
    "hello",
    `    steps:
      - uses: actions/checkout@v7
      - uses: ./
        id: nixgate
        with:
          nix-mirror: ${host.url}
          nix-version: ${host.inputs()["nix-version"]}
          scripts: "*.nixsh"
          vars: \${{ toJSON(vars) }}
          secrets: TOKEN
        env:
          TOKEN: \${{ secrets.TOKEN }}
      - run: echo "\${{ steps.nixgate.outputs.result }} on $(nix eval --raw --expr builtins.nixVersion)"
      - shell: nixsh {0}
        run: |
          { GITHUB_JOB }: ''
            echo "nixsh in $GITHUB_JOB, home ''\${HOME:-unset}"
          ''
`,
  );
  const { code, log } = await act(machine, "--var=STAGE=staging", "--secret=TOKEN=hunter2-hunter2", ...shellcheck);
  expect(log).toContain("Deploying to staging in eu-west-1");
  expect(log).toContain("token *** of 15 characters");
  expect(log).toContain(`passed on ${host.inputs()["nix-version"]}`);
  expect(log).toContain("nixsh in gate, home unset");
  expect(log).toMatch(/Success - Post /);
  expect(log).not.toContain("hunter2");
  expect(code).toBe(0);
});

test("a failing gate fails the job, and still sets its outputs", async () => {
  const machine = repository(
    new Machine(),
    "broken",
    `    steps:
      - uses: actions/checkout@v7
      - uses: ./
        id: nixgate
      - if: failure()
        run: echo "it \${{ steps.nixgate.outputs.result }}"; git apply --stat "\${{ steps.nixgate.outputs.patch }}"
`,
  );
  const { code, log } = await act(machine);
  expect(log).toMatch(/::error .*file=greet\.sh,line=2/);
  expect(log).toMatch(/it failed.*1 file changed/s);
  expect(code).toBe(1);
});

const listChecks = `run: grep -o 'greets-[a-z-]*","status":"[a-z]*' <(tr -d ' \\n' < "\${{ steps.nixgate.outputs.report }}") | tr -s '",:' ' '`;

test("a matrix of shards runs each check once", async () => {
  const machine = repository(
    new Machine(),
    "hello",
    `    strategy:
      matrix:
        shard: [1, 2]
    steps:
      - uses: actions/checkout@v7
      - uses: ./
        id: nixgate
        with:
          shard: \${{ matrix.shard }}/2
      - ${listChecks}
`,
  );
  const { code, log } = await act(machine);
  expect(log.match(/(?<=\| )greets-\S+ status \w+/g)?.sort(), log).toEqual([
    "greets-by-name status passed",
    "greets-the-world status passed",
  ]);
  expect(code).toBe(0);
});

test("a second run, on a new machine, takes its checks from the cache", async () => {
  const job = `    steps:
      - uses: actions/checkout@v7
      - uses: ./
        id: nixgate
      - run: echo "hit \${{ steps.nixgate.outputs.cache-hit }}"
      - ${listChecks}
`;
  const [first, second] = [repository(new Machine(), "hello", job), repository(new Machine(), "hello", job)];
  const cache = `--cache-server-path=${first.folder}/cache-server`;
  expect((await act(first, cache)).log).toMatch(/hit false.*greets-by-name status passed/s);
  expect((await act(second, cache)).log).toMatch(/hit true.*greets-by-name status cached/s);
});

import { cpSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { actionFolder, type Machine } from "../rig/machine.js";
import { node24 } from "../rig/toolchains.js";
import { interopProgram } from "./programs.js";

/** Gives the workspace a workflow with this one job, and the action itself for `uses: ./`. */
export function withWorkflow(machine: Machine, job: string): Machine {
  cpSync(actionFolder, machine.workspace, { recursive: true });
  symlinkSync(node24, join(machine.bin, "node"));
  return machine.write({ ".github/workflows/ci.yml": `on: push\njobs:\n  gate:\n    runs-on: ubuntu-latest\n${job}` });
}

/** Runs the workflow on the host, with no Docker, and with every address on loopback. */
export async function act(machine: Machine, ...args: string[]) {
  const nowhere = "http://127.0.0.1:9";
  const { code, stdout, stderr } = await machine.run(
    [
      interopProgram("act"),
      ...["push", "--platform", "ubuntu-latest=-self-hosted", "--action-offline-mode", "--container-daemon-socket=-"],
      ...["--cache-server-addr=127.0.0.1", "--artifact-server-addr=127.0.0.1", "--secret=GITHUB_TOKEN="],
      ...[`--env=GITHUB_API_URL=${nowhere}`, `--env=GITHUB_SERVER_URL=http://github.localhost`, ...args],
    ],
    { env: { ACT_DISABLE_VERSION_CHECK: "1" } },
  );
  return { code, log: stdout + stderr };
}

import { join } from "node:path";
import { removeTree } from "../../src/system/files/temporary.js";
import { builtOn } from "../cache/jobs.js";
import { hosted } from "../github/scenes.js";
import { CacheService } from "../rig/cache-service.js";
import { only } from "../rig/reports.js";
import type { Job } from "../rig/runner.js";

export const onlyChanged = { ...only("flake-check"), "only-changed": "true", exclude: "nixpkgs/" };

/** A repository with a cache service, whose every job starts on an empty store, as on a hosted runner. */
export async function project() {
  const { machine, repository } = await hosted();
  const service = await CacheService.start();
  // @actions/cache takes names under .localhost for github.com.
  const env = { ...service.env, GITHUB_SERVER_URL: repository.serverUrl.replace("127.0.0.1", "github.localhost") };
  const emptyStore = () => {
    for (const part of ["store", "var/nix/db", "builds"]) removeTree(join(machine.root, "nix", part));
  };
  const onNewRunner = (job: Job) => {
    emptyStore();
    service.ref = job.env.GITHUB_REF!;
    return job;
  };
  return {
    machine,
    repository,
    service,
    push: () => {
      const [before] = repository.git("rev-list", "--skip=1", "--max-count=1", "--first-parent", "main").split("\n");
      return onNewRunner(repository.push("main", before ? { before } : {}, { env }));
    },
    pullRequest: (branch: string) =>
      onNewRunner(
        repository.pullRequest(branch, {
          env: { ...env, GITHUB_REF: `refs/pull/${branch}/merge`, GITHUB_BASE_REF: "main" },
        }),
      ),
    /** The whole job. The cache is too small for any output, so only the record can spare a build. */
    async run(job: Job, inputs: Record<string, string> = {}) {
      const step = await job.action({ ...onlyChanged, "cache-max-size": "1", ...inputs });
      await job.finish();
      return { step, report: step.report, built: builtOn(machine) };
    },
  };
}

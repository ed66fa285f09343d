import { readFileSync } from "node:fs";
import { join } from "node:path";
import { CacheService } from "../rig/cache-service.js";
import { flake } from "../rig/flakes.js";
import { GitHubApi } from "../rig/github-api.js";
import { Machine } from "../rig/machine.js";
import { Job } from "../rig/runner.js";

// The fixtures are what commit 1371375 offers, and what it wrote for the repositories below. Change neither.

export const fixture = (name: string) => JSON.parse(readFileSync(join(import.meta.dirname, "fixtures", name), "utf8"));

const repository = (ending: string) => ({
  ...flake(`checks.\${system} = rec {
    unit = pkgs.runCommand "unit" { } "${ending}";
    after = pkgs.runCommand "after" { } "cp \${unit} $out";
  };
  packages.\${system}.default = pkgs.hello;
  formatter.\${system} = pkgs.writeShellScriptBin "trim" "sed -i 's/ *$//' notes.txt";`),
  "notes.txt": "tidy\n",
  "deploy.nixsh": `#!/usr/bin/env nixsh
{ STAGE, TOKEN, REGION ? "eu-west-1" }:
''
  echo "to \${STAGE} in $REGION, with ''\${#TOKEN} characters"
''
`,
  "notify.sh": '#!/usr/bin/env -S sbash STAGE\necho "told $STAGE"\n',
});

export const repositories = {
  green: repository("touch $out"),
  red: {
    ...repository("echo no; exit 1"),
    "notes.txt": "untidy  \n",
    "date.sh": '#!/bin/sh\nnow=`date`\necho "$now"\n',
    "script.nix": "{ pkgs }:\npkgs.writeShellScript \"s\" ''\n  cat $1\n''\n",
    "host.nix": '{\n  services.shop.password = "Zk8qTr2LwX9vPb";\n}\n',
  },
};

/** Runs a workflow's step that was written for the first release. */
export async function runWorkflow(name: keyof typeof repositories) {
  const machine = new Machine().commit(repositories[name]);
  const [api, cache] = await Promise.all([GitHubApi.start(), CacheService.start()]);
  const env = { ...cache.env, GITHUB_API_URL: api.url, GITHUB_SHA: machine.git(["rev-parse", "HEAD"]) };
  const job = new Job(machine, { env, matrix: { os: "ubuntu-latest" } });
  const inputs = {
    exclude: "nixpkgs/",
    scripts: "deploy.nixsh\nnotify.sh",
    vars: '{ "STAGE": "staging" }',
    secrets: "TOKEN",
    "check-run": "true",
    "sarif-file": "out.sarif",
  };
  const step = await job.action(inputs, { env: { TOKEN: "a-made-up-token" } });
  await job.finish();
  const { results } = JSON.parse(machine.read("out.sarif")).runs[0];
  return {
    step,
    written: {
      report: step.report,
      checkRuns: api.checkRuns.map((run) => `${run.name}: ${run.conclusion}`),
      fingerprints: results.map((result: any) => ({ rule: result.ruleId, ...result.partialFingerprints })),
    },
  };
}

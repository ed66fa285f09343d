import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { marked } from "marked";
import { expect, test } from "vitest";
import { hosted, snapshot } from "../github/scenes.js";
import { CacheService } from "../rig/cache-service.js";
import { only } from "../rig/reports.js";
import { changes, fleet, outputOf } from "./fleet.js";

const planOnly = { ...only("flake-check"), plan: "true", cache: "false" };

test("a pull request's plan is in the summary, the log, the outputs, a script and one comment", async () => {
  const { machine, repository } = await hosted();
  const script = { "deploy.sh": '#!/usr/bin/env sbash NIXGATE_CHANGED\necho "deploying [$NIXGATE_CHANGED]"\n' };
  repository.commit("main", { ...fleet({ web: "", db: "" }), ...script });
  const hostile = "```\\n</details><img src=x> @octocat #1\\n::error::forged";
  repository.commit(
    "topic",
    fleet({ web: `firewall.allowedTCPPorts = [ 443 ]; etc.motd = "${hostile}";`, db: "", mail: "" }),
  );
  const inputs = { ...planOnly, plan: "comment", scripts: "deploy.sh" };
  const job = repository.pullRequest("topic");
  const files = snapshot(machine);
  const step = await job.action(inputs);

  const markdown = readFileSync(step.outputs.plan!, "utf8");
  expect(markdown).toMatch(/^### 1 risk on 1 of 3 hosts\n.*\nThis change alters 1 of 2 hosts, and adds 1 host\n/s);
  expect(marked.parse(markdown)).not.toContain("<img");
  expect(step.summary).toContain(markdown.trim());
  expect(step.log).toMatch(/opens TCP 443/);
  expect(step.log).toContain("deploying [nixosConfigurations.mail\nnixosConfigurations.web]");
  expect(JSON.parse(step.outputs.changed!)).toEqual(["nixosConfigurations.mail", "nixosConfigurations.web"]);
  expect([step.code, step.report.plan!.base, snapshot(machine)]).toEqual([
    0,
    repository.git("rev-parse", "main"),
    files,
  ]);

  const { issueComments } = repository.api;
  expect(issueComments).toMatchObject([{ body: expect.stringContaining(markdown) }]);
  // A person's copy of the mark is not ours to edit.
  issueComments.unshift({ id: 99, body: issueComments[0].body, user: { login: "someone", type: "User" } });
  repository.commit("topic", fleet({ web: "", db: "" }));
  await repository.pullRequest("topic", { env: { GITHUB_RUN_ID: "2" } }).action(inputs);
  expect(issueComments.map(({ body }) => /This change alters (\w+)/.exec(body)?.[1])).toEqual(["1", "nothing"]);

  const newest = issueComments[1].body;
  expect((await job.action(inputs)).log).toContain("has a newer run's plan");
  expect(issueComments[1].body).toBe(newest);

  repository.api.readOnly = true;
  repository.commit("topic", fleet({ web: "" }));
  const fork = await repository.pullRequest("topic", { env: { GITHUB_RUN_ID: "3" } }).action(inputs);
  expect([fork.code, fork.outputs.changed], fork.log).toEqual([0, "[]"]);
  expect(fork.log).toMatch(/Could not post the plan as a comment.*"pull-requests: write"/);
});

test("`base` may name what a shallow clone lacks, and a plan too long for a comment is cut", async () => {
  const { repository } = await hosted();
  const files = (word: string) => `etc = pkgs.lib.genAttrs (builtins.genList (n: "file\${toString n}") 30) (name:
    pkgs.lib.concatMapStrings (n: "${word} \${name} line \${toString n}\\n") (builtins.genList (n: n) 100));`;
  repository.commit("main", fleet({ web: files("old") }));
  repository.commit("topic", { "README.md": "" });
  repository.commit("topic", fleet({ web: `${files("new")} firewall.allowedTCPPorts = [ 22 ];` }));
  for (const base of ["main", "HEAD~2"]) {
    const step = await repository.push("topic").action({ ...planOnly, base });
    expect(step.report.plan!.base).toBe(repository.git("rev-parse", "main"));
    const markdown = readFileSync(step.outputs.plan!, "utf8");
    expect(markdown).toMatch(/TCP 22.*cut to fit/s);
    expect(markdown.length).toBeLessThan(65_000);
    expect(outputOf(step.report, "web").texts!.flatMap(({ lines }) => lines)).toHaveLength(6000);
  }
});

test("secrets are withheld, and a public repository with private sources quotes nothing", async () => {
  const { repository } = await hosted();
  const text = (n: number) =>
    `etc.app = "port = ${n}\\npassword = hunter${n}hunter\\nbanner given-value-${n}"; etc."db-password" = "plain${n}words"; etc.json = builtins.toJSON { password.value = "nested${n}hunter"; motd = "given-value\\"${n}"; };`;
  repository.commit("main", fleet({ web: text(1) }));
  repository.commit("topic", fleet({ web: text(2) }));
  const secrets = JSON.stringify({
    OLD: "given-value-1",
    NEW: "given-value-2",
    A: 'given-value"1',
    B: 'given-value"2',
  });
  const planWith = async (inputs: object) => {
    const step = await repository.pullRequest("topic").action({ ...planOnly, secrets, ...inputs });
    const all = step.summary + step.log + JSON.stringify(step.report);
    expect(all).not.toMatch(/hunter|given-value|plain\d/);
    return { all, plan: step.report.plan! };
  };
  expect((await planWith({})).all).toMatch(/\+ port = 2\n.*- \(withheld.*\n.*\+ \(withheld/);
  const withToken = await planWith({ "nix-config": "access-tokens = example.org=abc" });
  expect(withToken.all).not.toContain("port = 2");
  expect(withToken.plan.notes.join()).toMatch(/credentials of its own.*"plan-text: true"/);
  expect(withToken.plan.outputs[0]!.texts).toContainEqual({ name: "/etc/app", change: "changed" });

  repository.commit("topic", { ".gitattributes": "secrets/** filter=git-crypt diff=git-crypt\n" });
  expect((await planWith({})).plan.notes.join()).toContain("git-crypt");
  expect((await planWith({ "plan-text": "true" })).all).toContain("+ port = 2");
});

test("the default branch's run saves the base, which gives the same plan without being evaluated", async () => {
  const { machine, repository } = await hosted();
  const service = await CacheService.start();
  const hosts = (port: number) => ({
    web: `etc.revision = self.rev; packages.app = "1.0-\${self.shortRev}"; etc.short = "at \${self.shortRev}"; etc.port = builtins.trace "port ${port}" "${port}"; etc.key = "password = hunter2hunter";`,
    db: 'etc.revision = self.rev; etc.six = builtins.substring 0 6 self.rev; etc.file = builtins.toFile "rev" self.rev;',
  });
  repository.commit("main", fleet(hosts(1)));
  repository.commit("topic", fleet(hosts(2)));
  const inputs = { ...planOnly, cache: "true" };
  // @actions/cache takes names under .localhost for github.com.
  const env = { ...service.env, GITHUB_SERVER_URL: repository.serverUrl.replace("127.0.0.1", "github.localhost") };
  const pullRequest = async () => {
    const step = await repository.pullRequest("topic", { env: { ...env, RUNNER_DEBUG: "1" } }).action(inputs);
    const outputs = step.report.plan!.outputs.map((output) => ({
      ...output,
      baseDerivation: undefined,
      derivation: undefined,
    }));
    return { step, outputs, isSaved: step.log.includes("The cache has the base") };
  };
  const evaluated = await pullRequest();
  expect(changes(evaluated.step.report)).toEqual({
    "nixosConfigurations.db": "unchanged",
    "nixosConfigurations.web": "changed",
  });

  const push = repository.push("main", {}, { env });
  const pushed = await push.action(inputs);
  const [post] = await push.finish();
  expect(service.records, pushed.log + post!.log).toHaveLength(1);
  await machine.run(["nix-store", "--gc"]);
  const saved = await pullRequest();
  expect([evaluated.isSaved, saved.isSaved, saved.outputs]).toEqual([false, true, evaluated.outputs]);
  expect(saved.step.log.match(/One process evaluates/g)!.length).toBeLessThan(
    evaluated.step.log.match(/One process evaluates/g)!.length,
  );

  // Version 1 is migrated by evaluating its commit again.
  for (const stored of [readFileSync(join(import.meta.dirname, "snapshot-1.json.gz")), "damaged"]) {
    writeFileSync(service.records[0]!.file, stored);
    const unread = await pullRequest();
    expect([unread.step.code, unread.isSaved, unread.outputs]).toEqual([0, false, evaluated.outputs]);
  }
});

import { execFileSync, spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { parse } from "yaml";
import { builtOn, checks } from "../cache/jobs.js";
import { project } from "../project.js";
import { listen } from "../rig/loopback.js";
import { Machine } from "../rig/machine.js";
import { only } from "../rig/reports.js";
import { Job } from "../rig/runner.js";
import { system } from "../rig/toolchains.js";
import { interopProgram } from "./programs.js";

const [user, password, region] = ["test-user", "test-password", "eu-west-1"];
const files = checks({ base: "echo base >$out", user: "echo ${base} >$out" });

/** Starts MinIO with the bucket `your-bucket`, in which anyone may do what `allowed` names. Gives its address. */
async function startMinio(allowed: string[]): Promise<string> {
  const placeholder = createServer();
  const address = `127.0.0.1:${await listen(placeholder)}`;
  placeholder.close();
  const { home, temp, env } = new Machine();
  const account = { MINIO_ROOT_USER: user, MINIO_ROOT_PASSWORD: password, MINIO_SITE_REGION: region };
  const minio = spawn(interopProgram("minio"), ["server", "--quiet", "--address", address, temp], {
    env: { PATH: env.PATH, HOME: home, ...account, MINIO_UPDATE: "off", MINIO_BROWSER: "off" },
    stdio: "ignore",
  });
  onTestFinished(() => new Promise((ended) => minio.on("exit", () => ended()).kill("SIGKILL")));

  const signed = ["--aws-sigv4", `aws:amz:${region}:s3`, "--user", `${user}:${password}`];
  const put = (path: string, body: string) => {
    const request = ["--request", "PUT", "--header", "x-amz-content-sha256: UNSIGNED-PAYLOAD", "--data-binary", body];
    execFileSync("curl", ["--silent", "--fail", "--noproxy", "*", ...signed, ...request, `http://${address}/${path}`]);
  };
  await vi.waitFor(() => put("your-bucket", ""), { timeout: 60_000, interval: 200 });
  const statement = { Effect: "Allow", Principal: "*", Action: allowed, Resource: "arn:aws:s3:::your-bucket/*" };
  put("your-bucket?policy=", JSON.stringify({ Version: "2012-10-17", Statement: [statement] }));
  return address;
}

/** Runs the manual's recipe that holds `word`, with its tools pointed at MinIO. */
async function pushWith(word: string, address: string) {
  const blocks = [...readFileSync(join(project, "docs/push.md"), "utf8").matchAll(/```yaml\n([^`]*)```/g)];
  const recipe = parse(blocks.find(([block]) => block.includes(word))![1]!)[0].with;
  const command = recipe["push-command"]
    .replace("s3://your-bucket?", `$&scheme=http&endpoint=${address}&`)
    .replace("nix run nixpkgs#rclone --", `${interopProgram("rclone")} --s3-endpoint http://${address}`);
  expect(command).toContain(address);

  const machine = new Machine().commit(files);
  const NIX_SIGNING_KEY = (await machine.nix(["key", "generate-secret", "--key-name", "test-1"])).stdout;
  const publicKey = (await machine.nix(["key", "convert-secret-to-public"], { input: NIX_SIGNING_KEY })).stdout;
  const job = new Job(machine, { env: { AWS_EC2_METADATA_DISABLED: "true" } });
  const env = { NIX_SIGNING_KEY, AWS_ACCESS_KEY_ID: user, AWS_SECRET_ACCESS_KEY: password };
  await job.action(
    { ...only("flake-check"), "push-command": command, "push-secrets": recipe["push-secrets"] },
    { env },
  );
  return { post: (await job.finish())[0]!, publicKey };
}

test.each([
  ["s3://", ["s3:GetObject", "s3:PutObject"]],
  ["rclone", ["s3:GetObject"]],
])("the recipe with %s fills a signed cache, from which another machine takes its checks", async (word, allowed) => {
  const address = await startMinio(allowed);
  const { post, publicKey } = await pushWith(word, address);
  expect([post.annotations, post.summary], post.log).toEqual([[], "**nixgate push:** Pushed 2 store paths.\n\n"]);

  const nixConf = `substituters = http://${address}/your-bucket\ntrusted-public-keys = ${publicKey}\nsubstitute = true\n`;
  const other = new Machine({ nixConf }).commit(files);
  const taken = await other.nix(["build", "--no-link", `.#checks.${system}.user`]);
  expect([taken.code, builtOn(other)], taken.stderr).toEqual([0, []]);
});

test("when the bucket refuses, the warning has Nix's error and the server's words", async () => {
  const { post } = await pushWith("s3://", await startMinio(["s3:GetObject"]));
  const message = expect.stringMatching(/^[^<]*: error: [^<]*HTTP error 403[^<]*Access Denied\.$/);
  expect(post.annotations).toMatchObject([{ level: "warning", message }]);
});

import { mkdtempSync, truncateSync } from "node:fs";
import { createServer } from "node:http";
import { connect } from "node:net";
import { join } from "node:path";
import { expect, inject, onTestFinished, test, vi } from "vitest";
import { Records, uploadRecords } from "../../src/cache/records.js";
import { CacheService } from "../rig/cache-service.js";
import { listen } from "../rig/loopback.js";
import { actionFolder, systemBin } from "../rig/machine.js";
import { runtimeToken } from "../rig/runner.js";

const data = Buffer.from([0, 255, 10, 13]);
const main = { GITHUB_REF: "refs/heads/main", GITHUB_BASE_REF: "" };
const pullRequest = { GITHUB_REF: "refs/pull/7/merge", GITHUB_BASE_REF: "main" };

/** Makes this process a job's main step, which starts the bundle's transfers. */
function open(service: CacheService, env: Record<string, string>, access = { reads: true, writes: true }) {
  const runner = { GITHUB_REPOSITORY: "octo/repo", GITHUB_SERVER_URL: "http://github.localhost", GITEA_ACTIONS: "" };
  const all = { ...runner, ...service.env, ACTIONS_RUNTIME_TOKEN: runtimeToken, ...env };
  for (const [name, value] of Object.entries(all)) vi.stubEnv(name, value);
  const { argv } = process;
  process.argv = [process.execPath, join(actionFolder, "dist/main.js")];
  onTestFinished(() => {
    process.argv = argv;
    vi.unstubAllEnvs();
  });
  service.ref = env.GITHUB_REF!;
  const folder = mkdtempSync(join(inject("runFolder"), "records-"));
  const records = new Records(folder, access, systemBin);
  const store = (key: string) => {
    records.save(key, data);
    return uploadRecords(folder, systemBin);
  };
  return { load: (key: string) => records.load(key), store };
}

test("a pull request reads the record that its base saved, by its exact key, and a damaged one is a miss", async () => {
  const service = await CacheService.start();
  expect(await open(service, main).store("abc")).toBe("Saved 1 record for later plans.");
  expect(await open(service, main).store("abc")).toBeUndefined();
  const { load } = open(service, pullRequest);
  expect([await load("abc"), await load("ab")]).toEqual([data, undefined]);
  truncateSync(service.records[0]!.file, 20);
  expect(await load("abc")).toBeUndefined();
});

test("the service is reached through a proxy, whose library the bundle loads only then", async () => {
  const service = await CacheService.start();
  const tunnels = new Set<string>();
  const proxy = createServer().on("connect", ({ url }, client) => {
    tunnels.add(url!);
    const { port } = new URL(service.url);
    const server = connect(Number(port), "127.0.0.1", () => client.write("HTTP/1.1 200 OK\r\n\r\n"));
    for (const socket of [client, server]) socket.on("error", () => {});
    client.pipe(server).pipe(client);
  });
  const http_proxy = `http://127.0.0.1:${await listen(proxy)}`;
  const env = { ...main, http_proxy, no_proxy: "127.0.0.1", ACTIONS_RESULTS_URL: "http://results.localhost:9/" };
  expect(await open(service, env).store("abc")).toBe("Saved 1 record for later plans.");
  expect([...tunnels]).toEqual(["results.localhost:9"]);
});

test("a job that may not read or write asks the service nothing", async () => {
  const service = await CacheService.start();
  const { load, store } = open(service, main, { reads: false, writes: false });
  expect([await store("abc"), await load("abc"), service.calls]).toEqual([undefined, undefined, []]);
});

test("where the service keeps nothing apart, no other repository's or branch's record is read", async () => {
  const service = await CacheService.start();
  service.separatesBranches = false;
  const gitea = { GITEA_ACTIONS: "true" };
  await open(service, { ...gitea, ...pullRequest }).store("abc");
  await open(service, { ...gitea, ...main, GITHUB_REPOSITORY: "octo/other" }).store("abc");
  expect(await open(service, { ...gitea, ...main }).load("abc")).toBeUndefined();
  await open(service, { ...gitea, ...main }).store("def");
  expect(await open(service, { ...gitea, ...pullRequest }).load("def")).toEqual(data);
});

import { createHash, randomUUID } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { networkInterfaces, userInfo } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { project } from "../project.js";
import { Machine, systemBin } from "./machine.js";
import { Job } from "./runner.js";
import { system, toolchains } from "./toolchains.js";

// Each tries to add a file with a new name, so that a failure of the isolation would cost nothing that was there.
const name = `nixgate-canary-${randomUUID()}`;
const folders = ["/etc", "/usr", userInfo().homedir, project];
const writeTo = (places: string[]) => places.map((place) => `echo >'${place}/${name}'`).join("; ");
const written = () => folders.filter((folder) => existsSync(join(folder, name)));

test("a job cannot write to the machine's folders, and the old root is out of its reach", async () => {
  const step = await new Job(new Machine()).run(`set +e; ${writeTo(folders)}; grep -c ' / / ' /proc/self/mountinfo`);
  expect(step.stderr.match(/Read-only file system|Permission denied/g)).toHaveLength(folders.length);
  expect([written(), step.stdout]).toEqual([[], "0\n"]);
});

test.each(toolchains)("nor can a sandboxed download that is given them, on Nix $version", async (toolchain) => {
  const inside = folders.map((_, at) => `/given-${at}`);
  const paths = ["/bin /usr /lib /lib64?", systemBin, ...folders.map((folder, at) => `${inside[at]}=${folder}`)];
  const machine = new Machine({
    toolchain,
    nixConf: `sandbox = true\nsandbox-fallback = false\nsandbox-paths = ${paths.join(" ")}\n`,
  });
  machine.write({
    "default.nix": `derivation {
      name = "download"; system = "${system}"; builder = "/bin/bash"; args = [ "-c" "${writeTo(inside)}; printf done >$out" ];
      outputHashMode = "flat"; outputHash = "sha256-${createHash("sha256").update("done").digest("base64")}";
    }`,
  });
  const { code, stderr } = await machine.run(["nix-build", "--no-out-link"]);
  expect(stderr.match(/Read-only file system|Permission denied/g), stderr).toHaveLength(folders.length);
  expect([code, written()]).toEqual([0, []]);
});

test("the tests see only their own processes, and a network that is only loopback", () => {
  expect(readFileSync("/proc/1/cmdline", "utf8")).toContain("isolate.sh");
  expect(Object.keys(networkInterfaces())).toEqual(["lo"]);
  expect(readFileSync("/proc/net/route", "utf8").trim().split("\n")).toHaveLength(1);
});

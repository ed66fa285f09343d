// The release workflow's script, with the real gh and git. GitHub's API is a loopback stand-in.
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { project } from "../project.js";
import { serve } from "../rig/loopback.js";
import { Machine } from "../rig/machine.js";
import { interopProgram } from "./programs.js";

const script = join(project, "scripts/release.sh");
const workflow = { GITHUB_REF: "refs/heads/main", GITHUB_REPOSITORY: "octo/nixgate" };

/** A repository that has released 1.9.0, and whose package.json now has this version. */
function repository(version: string): Machine {
  const machine = new Machine().commit({ "dist/init.js": 'const source = "Octo/nixgate";' });
  for (const tag of ["v1", "v1.9.0"]) machine.git(["tag", tag]);
  return machine.commit({ "package.json": JSON.stringify({ version }) });
}

test.each([
  ["1.10.0", {}, ""],
  ["2.0.0", {}, ""],
  ["1.9.0", {}, "exists already"],
  ["1.8.1", {}, "would move back"],
  ["2.0.0-rc.1", {}, "like 1.2.3"],
  ["1.10.0", { GITHUB_REF: "refs/heads/topic" }, "from main"],
  ["1.10.0", { GITHUB_REPOSITORY: "other/nixgate" }, "does not name other/nixgate"],
])("the check of %s with %o says %j", async (version, env, refusal) => {
  const { code, stderr } = await repository(version).run([script, "check"], { env: { ...workflow, ...env } });
  expect([code, stderr]).toEqual(refusal ? [1, expect.stringContaining(refusal)] : [0, ""]);
});

test.each([
  [201, ["release draft", "upload the archive", "release public"], "HEAD"],
  [422, ["release draft", "upload the archive"], "HEAD^"],
])("where the upload gets %i, GitHub sees %j, and v1 ends at %s", async (uploadStatus, expected, major) => {
  const machine = repository("1.10.0").write({ "nixgate-1.10.0.tgz": "the archive" });
  machine.write({ gh: { link: interopProgram("gh") } }, machine.bin);
  const origin = join(machine.folder, "origin.git");
  machine.git(["clone", "--bare", ".", origin]);
  machine.git(["remote", "add", "origin", origin]);

  const [seen, releases] = [[] as string[], [] as any[]];
  const url = "http://api.github.localhost/repos/octo/nixgate/releases/1";
  // gh speaks plain HTTP to this host's name, here through a proxy that is the stand-in itself.
  const proxy = await serve(async (request, response) => {
    const body = await text(request);
    if (request.url!.includes("/assets")) {
      seen.push(`upload ${body}`);
      return void response.writeHead(uploadStatus).end("{}");
    }
    if (!body) return void response.writeHead(request.method === "DELETE" ? 204 : 404).end();
    releases.push(JSON.parse(body));
    seen.push(`release ${releases.at(-1).draft ? "draft" : "public"}`);
    response.end(JSON.stringify({ id: 1, url, upload_url: `${url}/assets{?name,label}` }));
  });
  const env = { ...workflow, GH_HOST: "github.localhost", GH_TOKEN: "made-up", HTTP_PROXY: proxy, GH_TELEMETRY: "0" };
  const { code, stderr } = await machine.run([script, "publish"], { env });

  expect([code === 0, seen], stderr).toEqual([uploadStatus === 201, expected]);
  expect(releases[0]).toMatchObject({ tag_name: "v1.10.0", target_commitish: machine.git(["rev-parse", "HEAD"]) });
  expect(machine.git(["rev-parse", "v1"], origin)).toBe(machine.git(["rev-parse", major]));
});

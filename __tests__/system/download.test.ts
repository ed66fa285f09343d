import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createServer, type ServerResponse } from "node:http";
import { createServer as createSecureServer } from "node:https";
import { connect } from "node:net";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { download } from "../../src/system/network/download.js";
import { proxiedFetch, proxyFor } from "../../src/system/network/proxy.js";
import { listen, serve } from "../rig/loopback.js";
import { Machine } from "../rig/machine.js";
import { sha256 } from "../rig/release-host.js";
import { only } from "../rig/reports.js";
import { Job } from "../rig/runner.js";
import { socksProxy } from "../rig/socks-proxy.js";

afterEach(() => void vi.unstubAllEnvs());

const fetchHash = (url: string, onRetry?: (text: string) => void) =>
  download(url, join(new Machine().temp, "file"), { maxBytes: 100, onRetry });

test("a 503, a 429 and a cut connection are retried, and a redirect is followed", async () => {
  const answers: ((response: ServerResponse) => unknown)[] = [
    (response) => response.writeHead(503).end(),
    (response) => response.writeHead(429).end(),
    (response) => response.writeHead(200, { "content-length": 50 }).write("half", () => response.destroy()),
    (response) => response.writeHead(302, { location: "/moved" }).end(),
    (response) => response.end("whole"),
  ];
  const retries: string[] = [];
  const url = await serve((_, response) => answers.shift()!(response));
  expect(await fetchHash(url, (text) => retries.push(text))).toBe(sha256("whole"));
  expect(retries.map((text) => text.split(": ")[1])).toEqual(
    ["HTTP 503", "HTTP 429", "the connection was cut"].map((fault) => `${fault}. Trying again.`),
  );
});

test.each([
  ["HTTP 404", 1, (response: ServerResponse) => response.writeHead(404).end()],
  ["HTTP 500 (5 attempts)", 5, (response: ServerResponse) => response.writeHead(500).end()],
  ["it is larger than 100 B", 1, (response: ServerResponse) => response.end("x".repeat(101))],
  ["it redirects without end", 11, (response: ServerResponse) => response.writeHead(302, { location: "/" }).end()],
])("it gives up with %j, and shows no password", async (reason, requests, answer) => {
  const logins: unknown[] = [];
  const url = await serve((request, response) => logins.push(request.headers.authorization) && answer(response));
  await expect(fetchHash(url.replace("//", "//me:secret@"))).rejects.toThrow(`Cannot download ${url}: ${reason}.`);
  expect(logins).toEqual(Array(requests).fill(`Basic ${btoa("me:secret")}`));
});

test("http goes through http_proxy, with its password", async () => {
  const origin = await serve((_, response) => response.end("direct"));
  const proxy = await serve(({ url, headers }, response) => response.end(`${url} ${headers["proxy-authorization"]}`));
  vi.stubEnv("http_proxy", proxy.replace("//", "//me:secret@"));
  vi.stubEnv("no_proxy", "example.org");
  expect(await fetchHash(`${origin}/a`)).toBe(sha256(`${origin}/a Basic ${btoa("me:secret")}`));
  vi.stubEnv("no_proxy", "127.0.0.1");
  expect(await fetchHash(`${origin}/a`)).toBe(sha256("direct"));
});

/** A server for localhost, with a certificate of its own making. */
async function secureServer() {
  const { temp } = new Machine();
  const subject = "-subj /CN=test -addext subjectAltName=DNS:localhost";
  const request = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key -out cert ${subject}`;
  execFileSync("openssl", request.split(" "), { cwd: temp, stdio: "ignore" });
  const [key, cert] = ["key", "cert"].map((name) => readFileSync(join(temp, name)));
  const port = await listen(createSecureServer({ key, cert }, (_, response) => response.end("secure")));
  return { port, certificate: join(temp, "cert") };
}

test("https is tunnelled through https_proxy, and trusts the certificates that Nix is given", async () => {
  const { port, certificate } = await secureServer();
  const tunnels: string[] = [];
  const proxy = createServer().on("connect", ({ url }, client) => {
    tunnels.push(url!);
    const server = connect(port, "127.0.0.1", () => client.write("HTTP/1.1 200 OK\r\n\r\n"));
    client
      .on("error", () => {})
      .pipe(server.on("error", () => {}))
      .pipe(client);
  });
  vi.stubEnv("https_proxy", `127.0.0.1:${await listen(proxy)}`);
  vi.stubEnv("no_proxy", "example.org");
  await expect(fetchHash(`https://localhost:${port}`)).rejects.toThrow("self-signed certificate");
  vi.stubEnv("NIX_SSL_CERT_FILE", certificate);
  expect(await fetchHash(`https://localhost:${port}`)).toBe(sha256("secure"));
  expect(tunnels).toEqual([`localhost:${port}`, `localhost:${port}`]);
});

test.each([
  ["", true],
  ["*", false],
  ["other.org, Example.org", false],
  [".example.org", false],
  ["*.example.org", false],
  ["ample.org", true],
  ["a.example.org:8443", false],
  ["a.example.org:1", true],
])("with NO_PROXY=%j, a proxy is used: %s", (NO_PROXY, expected) => {
  const proxy = proxyFor(new URL("https://a.example.org:8443/"), { HTTPS_PROXY: "http://proxy:1", NO_PROXY });
  expect(proxy !== undefined).toBe(expected);
});

test.each([
  ["10.1.2.3", "10.0.0.0/8", false],
  ["11.1.2.3", "10.0.0.0/8, 11.1.2.3/33, a/b, ::/0", true],
  ["[fd00::1]", "10.0.0.0/8,fd00::/8", false],
  ["example.org", "0.0.0.0/0", true],
])("for %s with no_proxy=%j, a proxy is used: %s", (host, no_proxy, expected) => {
  expect(proxyFor(new URL(`https://${host}/`), { https_proxy: "proxy:1", no_proxy }) !== undefined).toBe(expected);
});

test("downloads and API requests go through a SOCKS ALL_PROXY, and certificates are still checked", async () => {
  const [{ port, certificate }, proxy] = [await secureServer(), await socksProxy()];
  const plain = (await serve((_, response) => response.end("plain"))).replace("127.0.0.1", "localhost");
  for (const name of ["http_proxy", "https_proxy", "all_proxy", "no_proxy"]) {
    for (const spelling of [name, name.toUpperCase()]) vi.stubEnv(spelling, "");
  }
  vi.stubEnv("ALL_PROXY", proxy.url);
  await expect(fetchHash(`https://localhost:${port}`)).rejects.toThrow("self-signed certificate");
  const fetchApi = (await proxiedFetch(new URL(plain))) as typeof fetch;
  await expect(fetchApi(`https://localhost:${port}`)).rejects.toMatchObject({
    cause: { code: "DEPTH_ZERO_SELF_SIGNED_CERT" },
  });
  expect(await (await fetchApi(plain)).text()).toBe("plain");
  vi.stubEnv("NIX_SSL_CERT_FILE", certificate);
  expect([await fetchHash(`https://localhost:${port}`), await fetchHash(plain)]).toEqual(
    ["secure", "plain"].map(sha256),
  );
  expect(proxy.ports).toHaveLength(5);
});

test("the bundle asks for Nix through a SOCKS proxy, unless no_proxy has the mirror's range", async () => {
  const proxy = await socksProxy();
  const mirror = (await serve((_, response) => response.writeHead(404).end())).replace("127.0.0.1", "localhost");
  const ask = async (url: string, no_proxy: string) => {
    const job = new Job(new Machine({ toolchain: null }).commit({ "flake.nix": "{ outputs = _: { }; }" }));
    const { report } = await job.action(
      { ...only("flake-check"), "install-from": "release", "nix-mirror": url },
      { env: { ALL_PROXY: proxy.url, no_proxy } },
    );
    return [report.findings[0]!.message, proxy.ports.splice(0).length > 0];
  };
  expect(await ask(mirror, "")).toEqual([expect.stringContaining("HTTP 404"), true]);
  expect(await ask(mirror.replace("localhost", "127.0.0.1"), "127.0.0.0/8")).toEqual([
    expect.stringContaining("HTTP 404"),
    false,
  ]);
});

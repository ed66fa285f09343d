import type { RequestOptions } from "node:https";
import { BlockList, isIP, type Socket } from "node:net";
import type { Dispatcher } from "undici";
import { GateError } from "../errors.js";
import type { Environment } from "../processes/environment.js";

/** The proxy that curl, and so Nix, would use for `url`. */
export function proxyFor(url: URL, environment: Partial<Environment> = process.env): URL | undefined {
  const variable = (name: string): string | undefined => environment[name] || environment[name.toUpperCase()];
  const name = `${url.protocol.slice(0, -1)}_proxy`;
  const proxy = variable(name) || variable("all_proxy");
  const exceptions = (variable("no_proxy") ?? "").toLowerCase().split(/[\s,]+/);
  if (!proxy || exceptions.some((exception) => exception && covers(exception, url))) return undefined;
  const address = proxy.includes("://") ? proxy : `http://${proxy}`;
  // The value is not quoted, as it may hold a password.
  if (!/^(https?|socks(4a?|5h?)?):/i.test(address) || !URL.canParse(address)) {
    throw new GateError(`The proxy for ${url.host} must be an http, https or socks URL. Check ${name} and all_proxy.`);
  }
  return new URL(address);
}

/** Without the brackets of an IPv6 address. */
function bareHost({ hostname }: URL): string {
  return hostname.replace(/^\[|\]$/g, "");
}

function covers(exception: string, url: URL): boolean {
  if (exception.includes("/")) return isInRange(bareHost(url), exception);
  const domain = exception.replace(/^\*?\./, "");
  const names = [url.host, url.hostname, bareHost(url)];
  return exception === "*" || names.some((name) => name === domain || name.endsWith(`.${domain}`));
}

/** As for curl, a range such as 10.0.0.0/8 takes in addresses, and no names that lead to them. */
function isInRange(host: string, range: string): boolean {
  const [, network = "", bits] = /^(.*)\/(\d+)$/.exec(range) ?? [];
  const [family, allBits] = isIP(host) === 6 ? (["ipv6", 128] as const) : (["ipv4", 32] as const);
  if (!isIP(host) || isIP(host) !== isIP(network) || Number(bits) > allBits) return false;
  const ranges = new BlockList();
  ranges.addSubnet(network, Number(bits), family);
  return ranges.check(host, family);
}

/** What takes a request of node:http or node:https through the proxy. `ca` is whom to trust for `url`'s certificate. */
export async function proxyOptions(url: URL, ca: string[] | undefined): Promise<RequestOptions> {
  const proxy = proxyFor(url);
  if (!proxy) return {};
  if (proxy.protocol.startsWith("socks")) {
    const socket = await connectThroughSocks(proxy, url, ca);
    return { createConnection: () => socket, defaultPort: url.protocol === "https:" ? 443 : 80 };
  }
  if (url.protocol === "http:") return { agent: new (await import("http-proxy-agent")).HttpProxyAgent(proxy) };
  return { agent: new (await import("https-proxy-agent")).HttpsProxyAgent(proxy) };
}

/** A `fetch` for `url`'s server. Node's own ignores the proxy variables. */
export async function proxiedFetch(url: URL): Promise<unknown> {
  if (!proxyFor(url)) return fetch;
  const [undici, dispatcher] = await Promise.all([import("undici"), dispatcherFor(url)]);
  return (address: string, options: object) => undici.fetch(address, { ...options, dispatcher });
}

/** Keeps connections to `url`'s server open, through the proxy if there is one. */
export async function dispatcherFor(url: URL, ca?: string[]): Promise<Dispatcher> {
  const [proxy, { Agent, ProxyAgent }] = [proxyFor(url), await import("undici")];
  if (!proxy) return new Agent({ connect: { ca } });
  if (!proxy.protocol.startsWith("socks")) return new ProxyAgent({ uri: proxy.href, requestTls: { ca } });
  return new Agent({
    connect: ({ protocol, host }, done) =>
      void connectThroughSocks(proxy, new URL(`${protocol}//${host}`), ca).then(
        (socket) => done(null, socket),
        (error: Error) => done(error, null),
      ),
  });
}

async function connectThroughSocks(proxy: URL, url: URL, ca?: string[]): Promise<Socket> {
  const [host, isSecure] = [bareHost(url), url.protocol === "https:"];
  const { SocksClient } = await import("./socks.js");
  const { socket } = await SocksClient.createConnection({
    command: "connect",
    destination: { host, port: Number(url.port) || (isSecure ? 443 : 80) },
    proxy: {
      type: proxy.protocol.startsWith("socks4") ? 4 : 5,
      host: bareHost(proxy),
      port: Number(proxy.port) || 1080,
      userId: decodeURIComponent(proxy.username),
      password: decodeURIComponent(proxy.password),
    },
  });
  if (!isSecure) return socket;
  return (await import("node:tls")).connect({ socket, host, servername: isIP(host) ? undefined : host, ca });
}

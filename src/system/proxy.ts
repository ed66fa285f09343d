import type { Agent } from "node:http";
import type { Environment } from "./environment.js";
import { GateError } from "./errors.js";

/** The proxy that curl, and so Nix, would use for `url`. */
export function proxyFor(url: URL, environment: Partial<Environment> = process.env): URL | undefined {
  const variable = (name: string): string | undefined => environment[name] || environment[name.toUpperCase()];
  const name = `${url.protocol.slice(0, -1)}_proxy`;
  const proxy = variable(name) || variable("all_proxy");
  const exceptions = (variable("no_proxy") ?? "").toLowerCase().split(/[\s,]+/);
  if (!proxy || exceptions.some((exception) => exception && covers(exception, url))) return undefined;
  const address = proxy.includes("://") ? proxy : `http://${proxy}`;
  // The value is not quoted, as it may hold a password.
  if (!/^https?:/i.test(address) || !URL.canParse(address)) {
    throw new GateError(`The proxy for ${url.host} must be an http or https URL. Check ${name} and all_proxy.`);
  }
  return new URL(address);
}

function covers(exception: string, { host, hostname }: URL): boolean {
  const domain = exception.replace(/^\*?\./, "");
  const names = [host, hostname, hostname.replace(/^\[|\]$/g, "")];
  return exception === "*" || names.some((name) => name === domain || name.endsWith(`.${domain}`));
}

/** Undefined when `url` is reached directly. */
export async function proxyAgent(url: URL): Promise<Agent | undefined> {
  const proxy = proxyFor(url);
  if (!proxy) return undefined;
  if (url.protocol === "http:") return new (await import("http-proxy-agent")).HttpProxyAgent(proxy);
  return new (await import("https-proxy-agent")).HttpsProxyAgent(proxy);
}

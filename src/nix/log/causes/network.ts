import { firstOf } from "../../../system/text/wording.js";
import { runNix } from "../../nix.js";
import type { NixError } from "../errors.js";
import { plainText } from "../events.js";
import type { BuildFailure } from "../failed-build.js";
import { type FlakeSources, readStored } from "../sources.js";
import type { Explained } from "./explained.js";

/** A server that could not be reached, or that failed on its own side. */
export interface Outage {
  readonly host: string;
  readonly reason: string;
}

/** Nix, git and most fetchers use curl, and pass on its words or those of the C library. */
const noName = /Could(?:n't| not) resolve (?:host(?: ?name)?|proxy)|Temporary failure in name resolution|no such host/;
const noConnection =
  /Could(?:n't| not) connect to server|Failed to connect|Connection (?:refused|reset|timed out)|Network is unreachable|No route to host|Timeout was reached|Operation timed out|Empty reply from server|i\/o timeout/i;
const httpStatus = /(?:HTTP error|returned error:) (\d{3})\b/;
const busyStatus = /^(?:5\d\d|408|429)$/;
/** nixpkgs also asks mirrors that file downloads by their hash. Most downloads are not there. */
const byHash = /\/sha(?:1|256|512)\//;
/** A failure further up in a log is one that the fetcher got over. */
const closingLines = 12;

/** The outage that ended an evaluation, as it fetched an input or a URL. */
export function outageOfError({ message, prelude = [] }: NixError): Outage | undefined {
  if (!/unable to download|\bgit\b/i.test(message)) return undefined;
  return outageIn([...(/\bgit\b/i.test(message) ? prelude : []), message].join("\n"));
}

/** The outage that ended a download. Any other build that needs the network is at fault itself. */
export async function outageOfBuild(
  { derivation, cause, log }: BuildFailure & { readonly log?: string },
  { flake: { nix } }: FlakeSources,
): Promise<Outage | undefined> {
  const recipe = cause === "builder" ? await readStored(nix, derivation) : undefined;
  // A download is a derivation whose output has a hash in advance.
  if (!/^Derive\(\[\("[^"]*","[^"]*","[^"]+","[^"]+"\)/.test(recipe ?? "")) return undefined;
  return outageIn(log ?? plainText((await runNix(nix, ["log", "--offline", derivation])).stdout));
}

function outageIn(text: string): Outage | undefined {
  const lines = text.split("\n").filter((line) => line.trim());
  if (!lines.slice(-closingLines).some(reasonIn)) return undefined;
  let url = "";
  let outage: Outage | undefined;
  for (const line of lines) {
    // A fetcher prints "trying URL", and curl's words follow on a line of their own.
    url = /\b(?:https?|ftp|ssh):\/\/[^\s'"]+/.exec(line)?.[0] ?? url;
    const reason = reasonIn(line);
    // The server has answered that the address is wrong or closed, whatever other mirrors did.
    if (!reason && httpStatus.test(line) && !byHash.test(url)) return undefined;
    const host = /^ssh: .*?\bhost(?:name)? ([^\s:]+)/.exec(line)?.[1] ?? /\/\/(?:[^/]*@)?([^/?#]+)/.exec(url)?.[1];
    if (reason && host && !(outage && byHash.test(url))) outage = { host, reason };
  }
  return outage;
}

function reasonIn(line: string): string | undefined {
  const status = httpStatus.exec(line)?.[1];
  if (status) return busyStatus.test(status) ? `HTTP error ${status}` : undefined;
  return (noName.exec(line) ?? noConnection.exec(line))?.[0];
}

/** One finding for them all, as a network that is down fails every download. */
export function explainOutages(outages: readonly Outage[]): Explained {
  const reasons = new Map(outages.map(({ host, reason }) => [host, reason]));
  const hosts = [...reasons].map(([host, reason]) => `${host} (${reason})`).sort();
  const isUnknown = reasons.size === 1 && outages.some(({ reason }) => noName.test(reason));
  const spelling = isUnknown ? ", and that the name is spelt right" : "";
  return {
    rule: "machine",
    message:
      `Nix could not download from ${firstOf(hosts, 5)}. The network or the server failed: the code is not at fault.\n` +
      `Run the job again. If it goes on failing, check this machine's network and proxy${spelling}.`,
  };
}

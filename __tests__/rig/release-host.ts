import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { createReadStream, existsSync, statSync } from "node:fs";
import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { join } from "node:path";
import { shellCheckPin } from "../../src/stages/install/pins.js";
import { serve } from "./loopback.js";
import type { Machine } from "./machine.js";
import { newest, system, type Toolchain, toolchains } from "./toolchains.js";

export const sha256 = (content: Buffer | string) => createHash("sha256").update(content).digest("hex");

export const archivePath = ({ version }: Pick<Toolchain, "version">, forSystem = system) =>
  `/nix-${version}/nix-${version}-${forSystem}.tar.xz`;

/** A .tar.xz of these files below one top folder, as both projects' releases have. */
export function packArchive(machine: Machine, top: string, files: Parameters<Machine["write"]>[0]): Buffer {
  const folder = join(machine.folder, "packing");
  machine.write(files, join(folder, top));
  return execFileSync("tar", ["--create", "--xz", "--remove-files", "--directory", folder, top]);
}

/** Stands in for releases.nixos.org, with every toolchain's archive, and for ShellCheck's releases on GitHub. */
export class ReleaseHost {
  url = "";
  /** The paths that were asked for, in order. */
  readonly requests: string[] = [];
  /** Served in place of the toolchains' files, by path. */
  readonly files = new Map<string, Buffer | string>();
  /** Sees each request first, and gives true when it has dealt with it. */
  intercept: (request: IncomingMessage, response: ServerResponse) => unknown = () => false;

  static async start(): Promise<ReleaseHost> {
    const host = new ReleaseHost();
    host.url = await serve(host.listener);
    return host;
  }

  readonly listener: RequestListener = (request, response) => {
    const path = request.url!;
    this.requests.push(path);
    if (this.intercept(request, response)) return;
    const file = toolchains.map(({ mirror }) => join(mirror, path)).find(existsSync);
    if (this.files.has(path)) response.end(this.files.get(path));
    else if (file) createReadStream(file).pipe(response.writeHead(200, { "content-length": statSync(file).size }));
    else response.writeHead(404).end();
  };

  /** The inputs that take this toolchain's Nix from here. */
  inputs({ version }: Toolchain = newest): Record<string, string> {
    return { "nix-mirror": this.url, "nix-version": version };
  }

  /** Offers a release that starts the toolchain's ShellCheck, and gives the variables that take it from here. */
  offerShellCheck(machine: Machine, { bin }: Toolchain = newest): Record<string, string> {
    const name = `shellcheck-v${shellCheckPin.version}`;
    const archive = packArchive(machine, name, { shellcheck: `#!/bin/sh\nexec ${bin}/shellcheck "$@"\n` });
    this.files.set(`/v${shellCheckPin.version}/${name}.linux.${system.split("-")[0]}.tar.xz`, archive);
    return { NIXGATE_SHELLCHECK_MIRROR: this.url, NIXGATE_SHELLCHECK_SHA256: sha256(archive) };
  }
}

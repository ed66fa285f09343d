import type { Files, Machine } from "../../rig/machine.js";
import { archivePath, packArchive, type ReleaseHost, sha256 } from "../../rig/release-host.js";
import { newest, system, type Toolchain } from "../../rig/toolchains.js";

export const smallPath = `/nix/store/${"1".repeat(32)}-nix`;
export const certificatesPath = `/nix/store/${"2".repeat(32)}-nss-cacert`;

interface Options {
  toolchain?: Toolchain;
  /** The version and system in the archive's name. */
  version?: string;
  forSystem?: string;
  files?: Files;
}

/** Offers a release whose programs only start a toolchain's: real Nix, without the time it takes to unpack one. */
export function offerSmallRelease(host: ReleaseHost, machine: Machine, options: Options = {}): Buffer {
  const { toolchain = newest, version = toolchain.version, forSystem = system } = options;
  const inArchive = (path: string) => path.replace("/nix/", "");
  const launcher = (name: string) => `#!/bin/sh\nexec ${toolchain.bin}/${name} "$@"\n`;
  const archive = packArchive(machine, `nix-${version}-${forSystem}`, {
    install: `#!/bin/sh\nnix="${smallPath}"\ncacert="${certificatesPath}"\nexit 1\n`,
    ".reginfo": [smallPath, certificatesPath].map((path) => `${path}\n${"a".repeat(64)}\n8\n\n0\n`).join(""),
    [`${inArchive(smallPath)}/bin/nix`]: launcher("nix"),
    [`${inArchive(smallPath)}/bin/nix-store`]: launcher("nix-store"),
    [`${inArchive(certificatesPath)}/etc/ssl/certs/ca-bundle.crt`]: "",
    ...options.files,
  });
  host.files.set(archivePath({ version }, forSystem), archive);
  host.files.set(`${archivePath({ version }, forSystem)}.sha256`, sha256(archive));
  return archive;
}

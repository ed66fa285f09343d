import { existsSync, mkdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { userInfo } from "node:os";
import { join } from "node:path";
import { machineSystem } from "../../../nix/nix.js";
import { GateError } from "../../../system/errors.js";
import { removeTree, temporaryFolder } from "../../../system/files/temporary.js";
import { DownloadError, download, withoutCredentials } from "../../../system/network/download.js";
import { isProgram, runChecked } from "../../../system/processes/process.js";
import { nixPin } from "../pins.js";
import { fetchVerified, type Release, unpack } from "./archive.js";
import { defaultProfile, type FoundNix, identifyNix } from "./existing.js";
import { type InstallContext, UnavailableError } from "./source.js";
import { addRoot, createStore, moveToStore, refuseForeignStore, register, releaseRoots, withStaging } from "./store.js";

export async function releasedNix(context: InstallContext): Promise<FoundNix> {
  const version = context.settings.nixVersion ?? nixPin.version;
  const install = machineSystem().endsWith("-darwin") ? handOver : installSingleUser;
  const scratch = temporaryFolder("download");
  try {
    return await install(context, version, scratch);
  } finally {
    removeTree(scratch);
  }
}

async function describeRelease({ settings, log }: InstallContext, version: string, scratch: string): Promise<Release> {
  const system = machineSystem();
  const url = `${settings.nixMirror}/nix-${version}/nix-${version}-${system}.tar.xz`;
  if (settings.nixSha256) return { url, sha256: settings.nixSha256, hashSource: 'input "nix-sha256"' };
  const pinned = version === nixPin.version ? nixPin.sha256[system] : undefined;
  if (pinned) return { url, sha256: pinned, hashSource: "the pinned hash" };

  const file = join(scratch, "sha256");
  await download(`${url}.sha256`, file, { maxBytes: 65_536, onRetry: log.write }).catch((error: unknown) => {
    if (!(error instanceof DownloadError)) throw error;
    throw new UnavailableError(`${error.message} Check "nix-version" and "nix-mirror", or give "nix-sha256".`);
  });
  const sha256 = /^\s*([0-9a-f]{64})(\s|$)/i.exec(readFileSync(file, "utf8"))?.[1]?.toLowerCase();
  if (!sha256) throw new GateError(`${withoutCredentials(url)}.sha256 holds no SHA-256 hash. Give "nix-sha256".`);
  log.write(`No hash is pinned for Nix ${version}, so the mirror's own is used. Set "nix-sha256" to pin one.`);
  return { url, sha256, hashSource: "the hash in the .sha256 file beside it" };
}

async function installSingleUser(context: InstallContext, version: string, scratch: string): Promise<FoundNix> {
  const release = await describeRelease(context, version, scratch);
  const root = join(releaseRoots, `nix-${version}-${release.sha256}`);
  if (isProgram(join(root, "bin/nix"))) return useRelease(realpathSync(root), root, version);

  refuseForeignStore();
  const archive = await fetchVerified(release, scratch, context.log);
  await createStore();
  context.log.progress(`unpacking Nix ${version}`);
  return withStaging(async (unpacked) => {
    await unpack(archive, unpacked);
    const { nix, cacert } = namedPaths(unpacked, release);
    const paths = moveToStore(unpacked);
    const asked = useRelease(nix, root, version);
    // If both fail, the failure to register says more.
    asked.catch(() => {});
    await register(paths, unpacked, nix);
    const found = await asked;
    if (cacert) addRoot(`${root}-cacert`, cacert);
    addRoot(root, nix);
    return found;
  });
}

async function useRelease(path: string, root: string, version: string): Promise<FoundNix> {
  const found = await identifyNix(join(path, "bin/nix"), undefined);
  if (found.version !== version) throw new GateError(`The archive of Nix ${version} holds Nix ${found.version}.`);
  return { ...found, certificates: join(`${root}-cacert`, "etc/ssl/certs/ca-bundle.crt") };
}

/** Many of the archive's paths have names that start with "nix-". Its installer says which is the one. */
function namedPaths(unpacked: string, release: Release): { nix: string; cacert: string | undefined } {
  const isComplete = ["install", ".reginfo", "store"].every((name) => existsSync(join(unpacked, name)));
  const script = isComplete ? readFileSync(join(unpacked, "install"), "utf8") : "";
  const assigned = (name: string): string | undefined =>
    new RegExp(`^${name}="(/nix/store/[^"/]+)"`, "m").exec(script)?.[1];
  const nix = assigned("nix");
  if (nix) return { nix, cacert: assigned("cacert") };
  const expected = "store/, .reginfo and an install script that names Nix's store path";
  throw new GateError(`${withoutCredentials(release.url)} is not a Nix release, which holds ${expected}.`);
}

/** On macOS /nix needs a volume of its own, and a daemon. The archive's installer knows how to make both. */
async function handOver(context: InstallContext, version: string, scratch: string): Promise<FoundNix> {
  const program = join(defaultProfile, "bin/nix");
  // The installer refuses to run twice.
  if (isProgram(program)) return identifyNix(program, version);
  const archive = await fetchVerified(await describeRelease(context, version, scratch), scratch, context.log);
  const [unpacked, daemonSettings] = [join(scratch, "unpacked"), join(scratch, "nix.conf")];
  mkdirSync(unpacked);
  await unpack(archive, unpacked);
  // A daemon takes our settings and our cache only from a user that it trusts.
  writeFileSync(daemonSettings, `trusted-users = root ${userInfo().username}\n`);
  context.log.progress(`running the installer of Nix ${version}`);
  const flags = ["--daemon", "--yes", "--no-channel-add", "--nix-extra-conf-file", daemonSettings];
  const onStdout = (chunk: Buffer): void => context.log.write(chunk.toString().trimEnd());
  await runChecked(join(unpacked, "install"), flags, { onStdout, timeoutMs: 15 * 60_000 });
  return identifyNix(program, version);
}

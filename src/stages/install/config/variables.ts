import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { isAtLeast } from "../../../nix/nix.js";
import type { Environment } from "../../../system/processes/environment.js";
import { nixHome } from "../machine/home.js";
import { canCreate, userName } from "../machine/privilege.js";
import { defaultProfile, type FoundNix } from "../sources/existing.js";
import type { NixConfValues } from "./machine-settings.js";

/** Debian and NixOS, macOS and Alpine, openSUSE, old NixOS, Fedora, and Nix's own. */
const certificateFiles = [
  "/etc/ssl/certs/ca-certificates.crt",
  "/etc/ssl/cert.pem",
  "/etc/ssl/ca-bundle.pem",
  "/etc/ssl/certs/ca-bundle.crt",
  "/etc/pki/tls/certs/ca-bundle.crt",
  join(defaultProfile, "etc/ssl/certs/ca-bundle.crt"),
];

/** What Nix needs and a container may lack: a user's name, HOME, a cache folder and certificates. */
export function missingVariables(nix: FoundNix, chosen: NixConfValues, folder: string): Environment {
  const { USER, HOME, XDG_CACHE_HOME, NIX_CACHE_HOME, NIX_SSL_CERT_FILE, SSL_CERT_FILE } = process.env;
  const variables: Record<string, string> = {};
  const ownFolder = (name: string): string => {
    mkdirSync(join(folder, name), { recursive: true });
    return join(folder, name);
  };
  if (!USER) variables.USER = userName();
  const home = nixHome() ?? folder;
  if (!HOME) variables.HOME = home;
  if (!canCreate(NIX_CACHE_HOME || join(XDG_CACHE_HOME || join(home, ".cache"), "nix"))) {
    const hasOwnVariable = nix.flavor !== "lix" && isAtLeast(nix.version, "2.25");
    variables[hasOwnVariable ? "NIX_CACHE_HOME" : "XDG_CACHE_HOME"] = ownFolder("nix-cache-home");
  }
  const candidates = [NIX_SSL_CERT_FILE, SSL_CERT_FILE, ...certificateFiles, nix.certificates];
  const certificates = candidates.find((file) => file && existsSync(file));
  if (certificates && certificates !== NIX_SSL_CERT_FILE && !chosen.has("ssl-cert-file")) {
    variables.NIX_SSL_CERT_FILE = certificates;
  }
  return variables;
}

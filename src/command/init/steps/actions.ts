import { nameOr } from "../secrets.js";
import { isKnown } from "../workflows/expressions.js";
import type { Step, Texts } from "../workflows/jobs.js";
import { aside, type Doing, other, settingsIn } from "./doings.js";

const installer = /\/(?:install-nix|nix-quick-install|(?:nix|lix)[\w-]*-install(?:er)?|determinate-nix)-action$/;
/** nixgate has a cache of its own, and a cache decides no verdict. */
const cache = /^actions\/cache\b|\/(?:magic-nix-cache-action|cache-nix-action|hestia|rust-cache)\b/;
export const freesDisk = "frees disk space";
export const entersDevShell = "nicknovitski/nix-develop";

export function actionName({ uses = "" }: Step): string {
  return uses.replace(/@.*/s, "").toLowerCase();
}

export function readAction(step: Step): Doing[] {
  const name = actionName(step);
  const inputs = step.with;
  if (name === "actions/checkout") return checkout(inputs);
  if (installer.test(name)) return install(name, inputs);
  if (name === "cachix/cachix-action") return cachix(inputs);
  if (cache.test(name)) return [];
  if (name === entersDevShell && !inputs.arguments) return [];
  if (/\/action-shellcheck$/.test(name)) return [{ kind: "shellcheck" }];
  if (/disk-space|build-space|nothing-but-nix/.test(name)) return aside(freesDisk);
  const what = `uses ${nameOr(step.uses?.replace(/@.*/s, "") ?? "", "an action")}`;
  return /\/(?:flake-checker-action|flakehub-cache-action|upload-artifact|harden-runner)$/.test(name)
    ? aside(what)
    : [...givenSettings(inputs), ...other(what)];
}

/** An action that wraps an installer passes these inputs on. */
function givenSettings(inputs: Texts): Doing[] {
  return ["extra_nix_config", "nix_conf", "extra-conf"].flatMap((input) => settingsIn(inputs[input] ?? ""));
}

function checkout(inputs: Texts): Doing[] {
  if (inputs.repository && isKnown(inputs.repository)) return other("checks out another repository");
  const hasCredentials = inputs["ssh-key"] || (inputs.token && inputs.token !== "${{ secrets.GITHUB_TOKEN }}");
  return [
    { kind: "checkout", lfs: inputs.lfs?.toLowerCase() === "true", history: inputs["fetch-depth"] === "0" },
    ...(hasCredentials ? aside("checks out with credentials of its own") : []),
    ...(inputs.path ? other("checks out into another folder") : []),
    ...(inputs.ref && isKnown(inputs.ref) ? other("checks out another branch") : []),
  ];
}

function install(name: string, inputs: Texts): Doing[] {
  const url = inputs.install_url?.replace("https://nixos.org/nix/install", "");
  const choosesNix = url || inputs.nix_version || inputs["nix-package-url"];
  const token = inputs.github_access_token ?? inputs["github-token"];
  return [
    { kind: "install" },
    ...(name.endsWith("/nix-quick-install-action") ? settingsIn("accept-flake-config = true") : []),
    ...givenSettings(inputs),
    ...(token ? [{ kind: "setting", name: "access-tokens", value: `github.com=${token}` } as const] : []),
    ...(inputs.nix_path ? [{ kind: "variable", name: "NIX_PATH", value: inputs.nix_path } as const] : []),
    ...(/\blix/.test(name)
      ? aside("tests with Lix")
      : choosesNix
        ? aside("tests with a Nix version of its choice")
        : []),
  ];
}

function cachix(inputs: Texts): Doing[] {
  const { name = "", authToken = "", signingKey, extraPullNames = "", skipPush } = inputs;
  const names = [name, ...extraPullNames.split(/[\s,]+/).filter(Boolean)];
  if (!names.every((each) => /^[\w-]+$/.test(each) && nameOr(each, "")))
    return aside("uses a Cachix cache whose name is not in the workflow");
  const pushes = skipPush !== "true" && (authToken || signingKey);
  const isPlain = /^\$\{\{ secrets\.\w+ \}\}$/.test(authToken) && !signingKey && !inputs.pushFilter;
  const isCarried = pushes && isPlain && !inputs.pathsToPush && isKnown(skipPush);
  return [
    ...names.map(
      (each, at): Doing => ({ kind: "cachix", name: each, token: isCarried && !at ? authToken : undefined }),
    ),
    ...(pushes && !isCarried ? aside(`pushes to the Cachix cache ${name} in a way of its own`) : []),
  ];
}

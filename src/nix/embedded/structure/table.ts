// Which Nix strings are shell. To teach nixgate another, add a row here and to docs/shellcheck.md.
import type { Profile } from "../script.js";

const words = (text: string): string[] => text.trim().split(/\s+/);

export const stdenvVariables = words(`out outputs bin dev lib doc man info devdoc debug static prefix src srcs pname
  version name system stdenv builder shell sourceRoot patches curPhase phases makefile configureScript target file
  downloadedFile curSrc NIX_BUILD_TOP NIX_BUILD_CORES NIX_STORE NIX_CC TMPDIR TMP`);

/** What stdenv's setup hooks may set besides. */
export const hookVariable =
  /^(?:dont|do|output|pkgs|cargo|npm|yarn|pnpm|cmake|meson|ninja|qt|python|go)[A-Z]|[a-z](?:Flags|Array|Args|Inputs|Phases?|Hooks?)$/;

const strict = ["errexit", "nounset", "pipefail"];
const bash: Profile = { dialect: "bash", extent: "script" };
const byShebang: Profile = { extent: "script" };
const fragment: Profile = { dialect: "bash", extent: "fragment" };
const unit: Profile = {
  ...bash,
  isSealed: true,
  options: ["errexit"],
  given: words("MAINPID STATE_DIRECTORY RUNTIME_DIRECTORY CACHE_DIRECTORY LOGS_DIRECTORY CREDENTIALS_DIRECTORY"),
};
const phase: Profile = {
  ...fragment,
  inBuild: true,
  isSealed: true,
  options: ["errexit", "pipefail"],
  given: stdenvVariables,
};
export const marked: Profile = { dialect: "bash", extent: "snippet", given: words("out src bin dev") };

/** A function that takes a script. */
export interface Writer {
  readonly names: readonly string[];
  /** The script is the last argument. */
  readonly arguments: readonly number[];
  /** The last argument is a set, and the script is this attribute of it. */
  readonly attribute?: string;
  /** The argument, counted from 0, whose attributes become variables, and the path to them inside it. */
  readonly variables?: readonly [argument: number, ...path: string[]];
  readonly profile: Profile;
}

export const writers: readonly Writer[] = [
  {
    names: ["writeShellApplication"],
    arguments: [1],
    attribute: "text",
    variables: [0, "runtimeEnv"],
    profile: { ...bash, isSealed: true, options: strict },
  },
  { names: words("writeShellScript writeShellScriptBin"), arguments: [2], profile: bash },
  { names: words("writeScript writeScriptBin"), arguments: [2], profile: { ...byShebang, isExecutable: true } },
  { names: ["writeTextFile"], arguments: [1], attribute: "text", profile: byShebang },
  { names: words("writeBash writeBashBin"), arguments: [2, 3], profile: bash },
  { names: words("writeDash writeDashBin"), arguments: [2, 3], profile: { ...bash, dialect: "dash" } },
  {
    names: words("runCommand runCommandLocal runCommandCC runCommandNoCC runCommandNoCCLocal"),
    arguments: [3],
    variables: [1],
    profile: phase,
  },
  { names: ["runCommandWith"], arguments: [2], variables: [0, "derivationArgs"], profile: phase },
  { names: ["runCommand"], arguments: [1], attribute: "script", variables: [0], profile: phase },
];

/** An attribute that holds a script. */
export interface Attribute {
  /** How its path ends. `*` is any one name, and `{a,b}` is either. */
  readonly paths: readonly string[];
  /** It counts only next to one of these attributes. */
  readonly beside?: readonly string[];
  /** It counts also in the set that such a function is given. */
  readonly givenTo?: RegExp;
  /** It counts also below this one of `neverShell`. */
  readonly under?: string;
  /** One of these next to it chooses another interpreter. */
  readonly interpreter?: readonly string[];
  /** The set of variables, next to it or further out. A derivation's are its own attributes. */
  readonly variables?: "derivation" | "environment" | "env";
  readonly profile: Profile;
}

const steps = "Unpack,Patch,Configure,Build,Check,Install,Fixup,InstallCheck,Dist";
const unitScripts = "{script,preStart,postStart,reload,preStop,postStop}";

export const listsPhases = /^(?:(?:pre|post)\w*P|p)hases$/;
export const phases: Attribute = {
  paths: words(`{unpack,patch,configure,build,check,install,fixup,installCheck,dist}Phase {pre,post}{${steps}}
    buildCommand unpackCmd setSourceRoot {pre,post,failure,exit}Hook postFetch postExtract {pre,post}VM
    runAsRoot fakeRootCommands extraInstallCommands extraBuildCommands {build,check}PhaseCargoCommand installPhaseCommand`),
  variables: "derivation",
  profile: phase,
};

export const attributes: readonly Attribute[] = [
  phases,
  {
    paths: ["extraCommands"],
    beside: words("tag contents copyToRoot fromImage"),
    givenTo: /^(?:build|stream)\w*Image/,
    profile: phase,
  },
  { paths: ["profile"], beside: words("targetPkgs multiPkgs runScript"), profile: fragment },
  { paths: words("extraPreBwrapCmds effectScript"), profile: fragment },
  { paths: ["shellHook"], profile: { ...fragment, given: stdenvVariables } },

  // NixOS and nix-darwin. The shorter path is for services made by mapAttrs.
  { paths: [`systemd.{,user.}services.{*.,}${unitScripts}`], variables: "environment", profile: unit },
  { paths: [unitScripts], beside: words("serviceConfig wantedBy"), variables: "environment", profile: unit },
  { paths: ["launchd.{daemons,agents}.*.script", "launchd.user.agents.*.script"], profile: bash },
  {
    paths: words(`system.{activationScripts,userActivationScripts}.*{,.text} system.preSwitchChecks.*
      environment.{shellInit,loginShellInit,interactiveShellInit,extraInit}
      programs.bash.{shellInit,loginShellInit,interactiveShellInit,promptInit,logout}
      boot.postBootCommands networking.localCommands networking.firewall.{extraCommands,extraStopCommands}
      powerManagement.{powerUp,powerDown,resume}Commands services.xserver.displayManager.{session,setup}Commands`),
    profile: { ...fragment, given: ["systemConfig"] },
  },
  {
    paths: words(`networking.nat.{extraCommands,extraStopCommands} networking.dhcpcd.runHook system.checks.text
      wireguard.interfaces.*.{preSetup,postSetup,preShutdown,postShutdown} wg-quick.interfaces.*.{pre,post}{Up,Down}
      openvpn.servers.*.{up,down} security.acme.{defaults,certs.*}.postRun restic.backups.*.backup{Prepare,Cleanup}Command
      borgbackup.jobs.*.post{Init,Create,Prune} sway.extraSessionCommands autorandr.{,profiles.*.}hooks.{pre,post}switch{,.*}
      notmuch.hooks.{preNew,postNew,postInsert} acpid.handlers.*.action polybar.script
      loader.grub.extraPrepareConfig launchd.{,user.}{daemons,agents}.*.command`),
    profile: fragment,
  },
  {
    paths: words(`environment.extraSetup system.{extraSystemBuilderCmds,systemBuilderCommands}
      boot.initrd.extraUtilsCommands{,Test} sdImage.{populateFirmware,populateRoot,postBuild}Commands`),
    profile: phase,
  },
  {
    paths: [
      "boot.initrd.{preLVM,preDevice,postDevice,postResume,postMount,preFail}Commands",
      "boot.initrd.network.postCommands",
    ],
    profile: { dialect: "busybox", extent: "fragment", given: ["targetRoot"] },
  },
  { paths: words("environment.etc.*.text home.file.*.text xdg.{config,data}File.*.text"), profile: byShebang },

  // home-manager
  {
    paths: words("home.activation.*{,.data} home.file.*.onChange xdg.{config,data}File.*.onChange"),
    profile: { ...fragment, options: strict, given: words("newGenPath oldGenPath") },
  },
  {
    paths: words(`programs.bash.{profileExtra,initExtra,bashrcExtra,logoutExtra} xsession.{profileExtra,initExtra}
      programs.direnv.stdlib home.sessionVariablesExtra`),
    profile: fragment,
  },
  { paths: words("home.{extraBuilderCommands,extraProfileCommands} nmt.script"), profile: phase },

  // disko, clan, devshell and process-compose
  { paths: ["{pre,post}{Create,Mount,Unmount}Hook"], profile: { ...fragment, options: ["errexit"] } },
  { paths: ["vars.generators.*.script"], profile: { ...fragment, options: strict, given: words("in out prompts") } },
  { paths: ["devshell.{startup,interactive}.*.text"], profile: fragment },
  {
    paths: words("{readiness,liveness}_probe.exec.command processes.*.{,shutdown.}command processes.*.ready.exec"),
    under: "settings",
    profile: fragment,
  },

  // devenv
  { paths: words("enterShell process.manager.{before,after}"), profile: fragment },
  { paths: ["enterTest"], profile: { ...fragment, options: strict } },
  {
    paths: words("{scripts,processes}.*.exec"),
    interpreter: words("package binary"),
    variables: "env",
    profile: bash,
  },
  {
    paths: ["tasks.*.{exec,status}"],
    interpreter: words("package binary"),
    variables: "env",
    profile: { ...bash, options: ["errexit"] },
  },
];

/** Functions whose set is a derivation's. Only the first kind adds no variables of its own. */
export const plainBuilder = /^mkDerivation$/;
export const anyBuilder =
  /Derivation$|^build[A-Z]|^override\w*Attrs$|^mkShell|^runCommand|^fetch|^write|^wrap[A-Z]|^(?:derivation|symlinkJoin|concatTextFile)$/;

/** Below these attributes lie data and documentation, whatever their names. */
export const neverShell = new Set(words("example meta settings"));

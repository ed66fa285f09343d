// What a flake offers, as far as its source shows it. Only Nix could tell for sure, and it would have to fetch the inputs.
import { parseNix } from "../../nix/syntax/parse.js";
import { calleeName, dottedName, namesAround } from "../../nix/syntax/query.js";
import type { Expression, Node } from "../../nix/syntax/tree.js";
import { walk } from "../../nix/syntax/walk.js";

export type Sign =
  | "hosts"
  | "nixosHosts"
  | "packages"
  | "devShell"
  | "devenv"
  | "devenvModule"
  | "deployChecks"
  | "vmTests"
  | "lfs"
  | "pipes"
  | "impure";

/** For each sign, the first file that has it. */
export type Signs = ReadonlyMap<Sign, string>;

/** However a library makes the output, each NixOS, nix-darwin and home-manager configuration sets `stateVersion`. */
const hostName = /^(?:(?:nixos|darwin|home|nixOnDroid)Configurations|systemConfigs|colmena(?:Hive)?|stateVersion)$/;
const makesHost = /^(?:nixosSystem|darwinSystem|homeManagerConfiguration|makeHive)$/;
/** Libraries such as blueprint and snowfall make outputs from files in these places. */
const places: readonly (readonly [Sign, RegExp])[] = [
  ["hosts", /^(?:nix\/)?(?:hosts|machines|systems|homes|configurations)\//],
  ["packages", /^(?:nix\/)?(?:packages\/|pkgs\/|package\.nix$)/],
];
const worthParsing = /Config|olmena|stateVersion|System\b|ackage|[sS]hell|devenv|deployChecks|Test\b|lfs|\|>|<\|/;

export function findSigns(files: readonly string[], read: (file: string) => string): Signs {
  const signs = new Map<Sign, string>();
  for (const file of files.filter((name) => name.endsWith(".nix"))) {
    const note = (sign: Sign | undefined): unknown => !sign || signs.has(sign) || signs.set(sign, file);
    for (const [sign, place] of places) if (place.test(file)) note(sign);
    const text = read(file).replace(/^\uFEFF/, "");
    const root = file === "flake.nix" || worthParsing.test(text) ? parseNix(text).tree?.root : undefined;
    if (!root) continue;
    walk(root, (node) => {
      note(signOf(node, file));
      if (isPipe(node, text)) note("pipes");
    });
  }
  return signs;
}

function signOf(node: Node, file: string): Sign | undefined {
  if (node.kind === "select") {
    const name = dottedName(node).join(".");
    if (/\bdevenv\.flakeModules?\b/.test(name)) return "devenvModule";
    if (/\bdevenv\.lib\.mkShell$/.test(name)) return "devenv";
    // Other files may be for use without the flake, and a default value may never be needed.
    const isNeeded = file === "flake.nix" && !node.fallback && node.parent?.kind !== "parameter";
    if (isNeeded && /^builtins\.(?:currentSystem|getEnv)$/.test(name)) return "impure";
    return name.endsWith(".deployChecks") ? "deployChecks" : undefined;
  }
  if (node.kind === "call") {
    if (makesHost.test(calleeName(node))) return "hosts";
    return /^(?:nixosTest|runNixOSTest|runTest|makeTest)$/.test(calleeName(node)) ? "vmTests" : undefined;
  }
  if (node.kind !== "binding" && node.kind !== "inherit") return undefined;
  const names = (node.kind === "binding" ? node.path : node.names).map(({ name }) => name ?? "");
  if (names.includes("nixosConfigurations") && node.parent?.kind === "set") return "nixosHosts";
  if (names.some((name) => hostName.test(name))) return "hosts";
  if (names.some((name) => /^devShells?$/.test(name))) return "devShell";
  if (names.at(-1) === "lfs" && namesAround(node).includes("self")) return "lfs";
  if (names.includes("defaultPackage")) return "packages";
  if (!names.includes("packages") || /shell|devenv/i.test([file, ...namesAround(node)].join(" "))) return undefined;
  // A dev shell's packages are a list, and a flake's are a set. A `let` is no output.
  const isOutput =
    node.parent?.kind === "set" && (node.kind === "inherit" || names.at(-1) !== "packages" || !isList(node.value));
  return isOutput ? "packages" : undefined;
}

/** The tree has one kind of call, so only the text between its parts tells. */
function isPipe(node: Node, text: string): boolean {
  if (node.kind !== "call") return false;
  const parts = [node.callee, ...node.args].sort((a, b) => a.start - b.start);
  return parts.some(({ start }, at) => at > 0 && /^[\s()]*(?:\|>|<\|)/.test(text.slice(parts[at - 1]?.end, start)));
}

function isList(node: Expression): boolean {
  if (node.kind === "with" || node.kind === "let" || node.kind === "lambda") return isList(node.body);
  if (node.kind === "binary") return node.operator === "++";
  return node.kind === "list" || /^(?:attrValues|optionals?)$/.test(calleeName(node));
}

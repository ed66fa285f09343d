import * as fc from "fast-check";
import { system } from "../rig/toolchains.js";

/** Each derivation depends on all that Nix tells the flake about itself and its input. */
const good = (name: string) => `pkgs.runCommand "${name}" { inherit facts; } "touch $out"`;
const host = (toplevel: string) => `{ config.system.build.toplevel = ${toplevel}; }`;
const imported = (name: string) => `builtins.seq (import (pkgs.writeText "${name}.nix" "1")) (${good(name)})`;
const anyFault = ['throw "broken NAME"', "3", "import ./absent.nix", "pkgs.absent", "assert false; 1", 'abort "NAME"'];
const derivations = {
  fine: [good("NAME"), imported("NAME"), `builtins.trace "warning: old NAME" (${good("NAME")})`],
  faulty: [...anyFault, 'pkgs.runCommand "NAME" { a = { }; } ""', 'import (pkgs.runCommand "NAME" { } "exit 1")'],
};

/** For every kind of output: where its members are, and values that pass and that may not. */
const kinds: Record<string, { fine: string[]; faulty: string[] }> = {
  "checks.SYSTEM.NAME": {
    fine: derivations.fine,
    faulty: [
      ...derivations.faulty,
      'pkgs.runCommand "NAME" { } "exit 1"',
      'pkgs.runCommand "NAME" { inherit failing; } "touch $out"',
      'pkgs.runCommand "NAME" { requiredSystemFeatures = [ "far" ]; } "touch $out"',
    ],
  },
  "checks.riscv64-linux.NAME": derivations,
  "packages.SYSTEM.NAME": derivations,
  "packages.nosystem.NAME": { fine: [], faulty: [good("NAME")] },
  "devShells.SYSTEM.NAME": derivations,
  "apps.SYSTEM.NAME": {
    fine: [`{ type = "app"; program = "\${${good("NAME")}}/bin/x"; }`],
    faulty: [...anyFault, '{ type = "app"; }'],
  },
  "nixosConfigurations.NAME": { fine: [host(good("NAME"))], faulty: [...anyFault, "{ }", host("1")] },
  "homeConfigurations.NAME": { fine: anyFault, faulty: [] },
  "overlays.NAME": { fine: ["final: prev: { }"], faulty: [...anyFault, "self: super: { }"] },
  "nixosModules.NAME": { fine: ["{ }", "{ ... }: { }"], faulty: anyFault },
  "templates.NAME": { fine: ['{ path = ./nixpkgs; description = "a"; }'], faulty: [...anyFault, "{ }"] },
  "bundlers.SYSTEM.NAME": { fine: ["drv: drv"], faulty: anyFault },
  "hydraJobs.NAME.SYSTEM": { fine: [good("NAME")], faulty: [...anyFault, imported("NAME")] },
  "legacyPackages.SYSTEM.NAME": { fine: anyFault, faulty: [] },
  "formatter.SYSTEM": derivations,
  "defaultPackage.SYSTEM": derivations,
  overlay: { fine: ["final: prev: { }"], faulty: anyFault },
  lib: { fine: ["{ }"], faulty: anyFault },
  unheardOf: { fine: ["{ }"], faulty: anyFault },
};

const names = fc.shuffledSubarray(["default", "type", "a", "b-1", "with.dot", "z z"], { minLength: 1, maxLength: 3 });

function bindings(place: string, isFaulty: boolean): fc.Arbitrary<string[]> {
  const { fine, faulty } = kinds[place]!;
  // The first member of a faulty kind always has a fault, so that no kind is left out by chance.
  const [first, rest] = isFaulty && faulty.length > 0 ? [faulty, [...fine, ...faulty]] : [fine, fine];
  if (first.length === 0) return fc.constant([]);
  const values = fc.tuple(fc.constantFrom(...first), fc.constantFrom(...rest), fc.constantFrom(...rest));
  return fc.tuple(names, values).map(([members, chosen]) =>
    members.slice(0, place.includes("NAME") ? undefined : 1).map((name, index) => {
      const label = `${place.split(".")[0]}-${name}`.replace(/[^\w-]/g, "-");
      return `${place.replace("SYSTEM", system).replace("NAME", `"${name}"`)} =\n  ${chosen[index]!.replaceAll("NAME", label)};`;
    }),
  );
}

export const places = Object.keys(kinds);

/** The outputs of a flake, with faults in the kinds at `faultyPlaces`. They need `facts` and `failing` in scope. */
export async function generateOutputs(seed: number, faultyPlaces: readonly string[]): Promise<string> {
  const all = fc.tuple(...places.map((place) => bindings(place, faultyPlaces.includes(place))));
  const shuffled = all.chain((groups) => fc.shuffledSubarray(groups, { minLength: groups.length }));
  return (await fc.sample(shuffled, { seed, numRuns: 1, unbiased: true }))[0]!.flat().join("\n");
}

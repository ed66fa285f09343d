import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Report } from "../../src/report/report.js";
import { flake } from "../rig/flakes.js";
import { system } from "../rig/toolchains.js";

const hostCode = readFileSync(join(import.meta.dirname, "host.nix"), "utf8");

/** A flake with a host for each of `hosts`, whose values are Nix for the second argument of host.nix. */
export function fleet(hosts: Record<string, string>, more = "") {
  const lines = Object.entries(hosts).map(
    ([name, given]) => `${name} = import ./host.nix pkgs "${name}" { ${given} };`,
  );
  return { ...flake(`nixosConfigurations = { ${lines.join("\n")} };\n${more}`), "host.nix": hostCode };
}

/** What the plan says of each output, by its name without the system. */
export const changes = ({ plan }: Report) =>
  Object.fromEntries(plan!.outputs.map(({ name, change }) => [name.replace(`.${system}`, ""), change]));

export const outputOf = ({ plan }: Report, name: string) =>
  plan!.outputs.find((output) => output.name.endsWith(`.${name}`))!;

// A package that nixpkgs marks insecure is newly let in.
import { firstOf } from "../../system/text/wording.js";
import type { MachineChange } from "../facts/differ.js";
import { shown } from "../facts/machines.js";
import { type Draft, drafter } from "./draft.js";

const risk = drafter("insecure");
const settings = ["permittedInsecurePackages", "allowInsecurePredicate", "allowInsecure"];
const options = settings.flatMap((name) => [`nixpkgs.config.${name}`, name]).join(" ");

export function insecureRisks(change: MachineChange): Draft[] {
  return change.of("insecure").flatMap(({ key: name, before: was, after: is }) => {
    if (!is || (was && (was.isInstalled || !is.isInstalled))) return [];
    const reasons = firstOf(
      [...new Set(is.reasons)].map((reason) => shown(reason).trim().replace(/\s+/g, " ").slice(0, 160)),
      3,
    );
    if (name === "*") return risk(true, "packages that nixpkgs marks insecure are let in by a rule", options);
    const message =
      is.reasons.length > 0
        ? `${name} is let in, though nixpkgs marks it insecure: ${reasons}`
        : `${name} is let in, though it is insecure`;
    return risk(
      true,
      message,
      was ? "environment.systemPackages home.packages" : options,
      name,
      name.replace(/-\d.*/, ""),
    );
  });
}

import { type MachineChange, onlyIn } from "../facts/differ.js";
import { type Effect, effectIf, effects } from "./effect.js";

/** nix-darwin's launchd.nix and home-manager's `processAgent` both unload a job whose file differs, and load it again. */
export function launchdEffects(change: MachineChange): Effect[] {
  const differences = change.of("launchd").flatMap(({ key, before, after }) => {
    const [, scope, name = key] = /^(user|agent)\/(.*)/.exec(key) ?? [];
    const tell = (id: string, action: string): Effect[] => effectIf(true, id, action, name, scope && "an agent");
    if (!after) return tell("unit-stopped", "stops");
    if (!before)
      return after.startsAtOnce ? tell("unit-started", "starts") : tell("unit-added", "adds, without starting,");
    return after.startsAtOnce ? tell("unit-restarted", "restarts") : tell("job-loaded", "unloads and loads");
  });
  return differences.sort((a, b) => b.id.localeCompare(a.id));
}

/** As `homebrew.onActivation.cleanup` has `brew bundle` treat what the Brewfile no longer lists. */
export function homebrewEffects(change: MachineChange): Effect[] {
  return change.of("homebrew").flatMap(({ before: was, after: is }) => {
    if (!is) return [];
    const [removes, zaps] = [is.cleanup === "uninstall" || is.cleanup === "zap", is.cleanup === "zap"];
    const dropped = (list: "casks" | "brews", noun: string): Effect[] => {
      const action = removes
        ? zaps && list === "casks"
          ? "uninstalls, with its data,"
          : "uninstalls"
        : "leaves installed, and no longer lists,";
      return effects("homebrew-dropped", `${action} the ${noun}`, onlyIn(was?.[list], is[list]));
    };
    return [
      ...effectIf(
        removes && was?.cleanup !== is.cleanup,
        "homebrew-cleanup",
        "uninstalls",
        "all that the Brewfile does not list",
        `cleanup is ${is.cleanup}`,
      ),
      ...dropped("casks", "cask"),
      ...dropped("brews", "formula"),
      ...effects("homebrew-added", "installs the cask", onlyIn(is.casks, was?.casks)),
      ...effects("homebrew-added", "installs the formula", onlyIn(is.brews, was?.brews)),
    ];
  });
}

// What a switch does to systemd's units: switch-to-configuration-ng's main.rs for NixOS, and sd-switch for home-manager.
import { isAtLeast } from "../../nix/nix.js";
import { type MachineChange, onlyIn } from "../facts/differ.js";
import { onlyEntry, tableOf, type Unit } from "../facts/entries.js";
import { type Effect, effectIf, effects } from "./effect.js";
import { isOverride, isSystemsOwn, startedUnits } from "./unit-roles.js";

/** In the order in which they are told. */
const actions = {
  "unit-masked": "masks",
  "unit-stopped": "stops",
  "unit-started": "starts",
  "unit-restarted": "restarts",
  "unit-reloaded": "reloads",
  "unit-run": "runs again",
  "unit-not-restarted": "changes, without restarting,",
  "unit-stopped-if-running": "stops, if running,",
  "unit-restarted-if-running": "restarts, if running,",
  "unit-reloaded-if-running": "reloads, if running,",
  "unit-perhaps-restarted": "may restart or reload",
  "unit-changed": "changes, for its next run,",
  "unit-disabled": "no longer starts at boot",
  "unit-added": "adds, without starting,",
  "unit-removed": "removes",
} as const;
type Verdict = keyof typeof actions;

/** Units of other types, such as targets, only group these. */
const runningUnit = /\.(?:service|socket|timer|path|mount|automount)$/;
/** The release whose source these rules follow, and the first that compared units by their settings. */
const [checkedRelease, comparesSettingsSince] = ["26.11", "22.05"];

export function unitEffects(change: MachineChange): Effect[] {
  if (!change.isKnown("units")) return [];
  const judge = new UnitJudge(change);
  const names = new Set([
    ...Object.keys(tableOf(change.after, "units")),
    ...Object.keys(tableOf(change.before, "units")),
  ]);
  const told = [...names]
    .filter((name) => runningUnit.test(name))
    .sort()
    .flatMap((name): Effect[] => {
      const id = judge.verdictOn(name);
      if (!id || (!change.before && id !== "unit-started")) return [];
      const detail = name.startsWith("user/") ? "a unit of every user" : judge.remarkOn(name, id);
      const isSystem = isSystemsOwn(name, change) || undefined;
      return [{ id, action: actions[id], subject: name.replace(/^user\//, ""), detail, isSystem }];
    });
  const order = Object.keys(actions);
  return [...told, ...bySecrets(change, told)]
    .sort((a, b) => order.indexOf(a.id) - order.indexOf(b.id))
    .concat(fromPackages(change));
}

class UnitJudge {
  private readonly started: ReadonlySet<string>;
  private readonly wasStarted: ReadonlySet<string>;
  private readonly release: string;
  private readonly isHome: boolean;

  constructor(private readonly change: MachineChange) {
    [this.wasStarted, this.started] = [startedUnits(change.before), startedUnits(change.after)];
    this.release = onlyEntry(change.after, "identity")?.release ?? checkedRelease;
    this.isHome = change.after.platform === "home";
  }

  /** As `collect_unit_changes`. */
  verdictOn(name: string): Verdict | undefined {
    const { before, after } = this.change;
    const [was, is] = [tableOf(before, "units")[name], tableOf(after, "units")[name]];
    const verdict = is?.isMasked
      ? was?.isMasked
        ? undefined
        : "unit-masked"
      : !is
        ? this.onRemoval(name, was)
        : this.onPresence(name, was, is);
    if (!verdict || (is ?? was)?.isSwitched) return verdict;
    return !is ? "unit-removed" : was ? "unit-not-restarted" : "unit-added";
  }

  remarkOn(name: string, verdict: Verdict): string | undefined {
    if (verdict === "unit-masked") return this.wasStarted.has(name) ? "which stops it" : "which stops it, if running";
    return verdict === "unit-not-restarted" && name.endsWith(".socket") ? "it goes on listening as before" : undefined;
  }

  private onRemoval(name: string, was: Unit | undefined): Verdict | undefined {
    if (!was || was.isMasked) return undefined;
    if (isOverride(name, was, this.change.before) && this.packageStays(name, "after"))
      return this.restart(name, { ...was, onChange: "stop and start" }, false);
    if (!was.stopsOnRemoval || was.isOneShot) return "unit-removed";
    return this.wasStarted.has(name) ? "unit-stopped" : "unit-stopped-if-running";
  }

  private onPresence(name: string, was: Unit | undefined, is: Unit): Verdict | undefined {
    // The switch starts every active target again, and with it all that is wanted and does not run.
    const isNewlyWanted = this.started.has(name) && !this.wasStarted.has(name);
    if (isNewlyWanted && is.onChange !== "stop") return "unit-started";
    if (!was || was.isMasked) {
      const isOld = !was && isOverride(name, is, this.change.after) && this.packageStays(name, "before");
      return isOld ? this.restart(name, is, false) : "unit-added";
    }
    const isRunning = this.wasStarted.has(name);
    const need = this.needOf(was, is);
    if (need === "unsure") return is.onChange === "nothing" || was.isOneShot ? undefined : "unit-perhaps-restarted";
    if (need === "reload" && !was.isOneShot) return isRunning ? "unit-reloaded" : "unit-reloaded-if-running";
    if (need === "restart")
      return was.isOneShot && is.onChange !== "stop"
        ? this.started.has(name)
          ? "unit-run"
          : "unit-changed"
        : this.restart(name, is, isRunning);
    return isRunning && !this.started.has(name) ? "unit-disabled" : undefined;
  }

  /** Whether the side has the ready-made unit too. It is not known which package brings which, so any may. */
  private packageStays(name: string, side: "before" | "after"): boolean {
    const [here, there] = [this.change[side], this.change[side === "after" ? "before" : "after"]].map((machine) =>
      onlyEntry(machine, "systemd"),
    );
    if (!this.change.before) return false;
    if (there?.ownUnits.includes(name)) return here?.ownUnits.includes(name) ?? false;
    return onlyIn(there?.packageNames, here?.packageNames).length === 0;
  }

  /** As `compare_units`, and `restart_eq` and `reload_eq`. Where an older release may do otherwise, it is unsure. */
  private needOf(was: Unit, is: Unit): "restart" | "reload" | "unsure" | undefined {
    const differs = (group: keyof Unit): boolean => was[group] !== is[group];
    if (differs("settings") || !was.mountOptions !== !is.mountOptions) return "restart";
    if (!isAtLeast(this.release, comparesSettingsSince) && !this.change.isSame(was.derivation, is.derivation))
      return "unsure";
    const isChecked = isAtLeast(this.release, checkedRelease);
    if (!isChecked && differs("reloadCommand")) return "unsure";
    // On NixOS, dropping either of these changes nothing for a unit that runs.
    const reloads = (["reloadTriggers", "reloadCommand"] as const).some(
      (group) => differs(group) && (is[group] || this.isHome),
    );
    if (reloads || differs("mountOptions")) return "reload";
    return !isChecked && differs("remarks") ? "unsure" : undefined;
  }

  /** As `handle_modified_unit`. */
  private restart(name: string, { onChange }: Unit, isRunning: boolean): Verdict {
    const [restarted, reloaded]: Verdict[] = isRunning
      ? ["unit-restarted", "unit-reloaded"]
      : ["unit-restarted-if-running", "unit-reloaded-if-running"];
    const isChecked = isAtLeast(this.release, checkedRelease);
    if (name.startsWith("user/") && !isChecked) return "unit-changed";
    if (!this.isHome && name.endsWith(".mount"))
      return (
        (isChecked ? (/^(?:-|nix)\.mount$/.test(name) ? reloaded : restarted) : undefined) ?? "unit-perhaps-restarted"
      );
    if (!this.isHome && (name.endsWith(".path") || (name.endsWith(".socket") && !this.goesWithService(name))))
      return "unit-not-restarted";
    if (onChange === "stop") return isRunning ? "unit-stopped" : "unit-stopped-if-running";
    return (onChange === "nothing" ? undefined : onChange === "reload" ? reloaded : restarted) ?? "unit-not-restarted";
  }

  /** A socket is stopped and started only along with a running service that it belongs to. */
  private goesWithService(socket: string): boolean {
    return this.change.altered("units").some(({ key, before, after }) => {
      const sockets = after.sockets.length > 0 ? after.sockets : [key.replace(/\.service$/, ".socket")];
      const isRestarted = after.onChange === "stop and start" && before.settings !== after.settings;
      return key.endsWith(".service") && sockets.includes(socket) && isRestarted && this.wasStarted.has(key);
    });
  }
}

/** As `handleModifications` in sops-install-secrets, which compares the values once it has decrypted them. */
function bySecrets(change: MachineChange, told: readonly Effect[]): Effect[] {
  const settled = new Set(
    told.flatMap(({ id, subject }) => (/^unit-(?:restarted|started|stopped)$/.test(id) ? subject : [])),
  );
  return change.of("secrets").flatMap(({ key, before, after }) => {
    if (!change.before || !after || before?.content === after.content) return [];
    const detail = before ? `if the secret ${key} has a new value` : `for the new secret ${key}`;
    const open = (units: readonly string[]): string[] => units.filter((unit) => !settled.has(unit));
    return [
      ...effects("unit-restarted", actions["unit-restarted"], open(after.restarts), { detail }),
      ...effects("unit-reloaded", actions["unit-reloaded"], open(after.reloads), { detail }),
    ];
  });
}

/** What such a unit holds is known only once its package is built. */
function fromPackages(change: MachineChange): Effect[] {
  const [was, is] = [onlyEntry(change.before, "systemd"), onlyEntry(change.after, "systemd")];
  if (!was || !is) return [];
  const changed = is.packageNames.filter((name, at) => {
    const old = was.packages[was.packageNames.indexOf(name)];
    return old !== undefined && !change.isSame(old, is.packages[at] ?? null);
  });
  const more = { isSystem: true } as const;
  return [
    ...effectIf(
      !change.isSame(was.derivation, is.derivation),
      "systemd-restarted",
      "restarts",
      "systemd itself",
      "which may restart its own units",
    ).map((effect) => ({ ...effect, ...more })),
    ...effects("package-units", "may restart the units that come with", [...new Set(changed)], more),
  ];
}

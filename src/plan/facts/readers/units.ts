import type { Platform, Unit } from "../entries.js";

interface GivenUnit {
  /** Null if only its derivation is known. */
  readonly text: string | null;
  readonly wantedBy: readonly string[];
  readonly derivation?: string | null;
  readonly isMasked?: boolean;
  readonly isDropIn?: boolean;
  readonly isSwitched?: boolean;
  /** Null stands for a file of the configuration. */
  readonly modules?: readonly (string | null)[];
}

/** By `Section.Key`. An empty value takes back those before it, also a package's, and so stays as the first. */
export function parseUnitFile(text: string): Map<string, string[]> {
  const settings = new Map<string, string[]>();
  let section = "";
  for (const line of text
    .replaceAll("\\\n", " ")
    .split("\n")
    .map((each) => each.trim())) {
    if (line === "" || /^[#;]/.test(line)) continue;
    if (line.startsWith("[") && line.endsWith("]")) {
      section = line.slice(1, -1);
      continue;
    }
    const sign = line.includes("=") ? line.indexOf("=") : line.length;
    const [name, value] = [`${section}.${line.slice(0, sign).trim()}`, line.slice(sign + 1).trim()];
    const values = (value && settings.get(name)) || [];
    values.push(value);
    settings.set(name, values);
  }
  return settings;
}

/** What each switch program passes over: `compare_units` in switch-to-configuration-ng, and `restart_eq` in sd-switch. */
const remarksOnNixos =
  /^Install\.|^Unit\.(?:Description|Documentation|On(?:Failure|Success|FailureJobMode)|IgnoreOnIsolate|StopWhenUnneeded|RefuseManualSt(?:art|op)|AllowIsolate|CollectMode|SourcePath)$/;
const remarksAtHome = /^Unit\.(?:Description|Documentation)$/;
/** A unit is not whole without one of these. */
const essential =
  /^(?:Service\.ExecSt(?:art|op)|Socket\.Listen\w+|Timer\.On\w+|Path\.\w+|Mount\.What|Automount\.Where)$/;

export function readUnits(answer: Readonly<Record<string, GivenUnit>>, platform: Platform): Record<string, Unit> {
  return Object.fromEntries(
    Object.entries(answer).map(([name, given]) => [name, readUnit(given, platform === "home")]),
  );
}

function readUnit(given: GivenUnit, isHome: boolean): Unit {
  const {
    text,
    wantedBy,
    derivation = null,
    isMasked = false,
    isDropIn = false,
    isSwitched = true,
    modules = [],
  } = given;
  const settings = parseUnitFile(text ?? "");
  const last = (name: string): string | undefined => settings.get(name)?.at(-1);
  const isOn = (name: string, otherwise = false): boolean =>
    last(name) ? /^(?:1|yes|true|on)$/.test(last(name) ?? "") : otherwise;
  const words = (...names: string[]): string[] =>
    names.flatMap((name) => settings.get(name)?.join(" ").match(/\S+/g) ?? []);
  const groupOf = (name: string): keyof Unit => {
    if ((isHome ? remarksAtHome : remarksOnNixos).test(name)) return "remarks";
    if (name === "Unit.X-Reload-Triggers") return "reloadTriggers";
    if (!isHome && name === "Service.ExecReload") return "reloadCommand";
    return !isHome && name === "Mount.Options" ? "mountOptions" : "settings";
  };
  const groups = Map.groupBy(
    [...settings].sort(([a], [b]) => (a < b ? -1 : 1)),
    ([name]) => groupOf(name),
  );
  const group = (name: keyof Unit): string =>
    groups
      .get(name)
      ?.map(([key, values]) => `${key}=${values.join("\n")}`)
      .join("\n\n") ?? "";
  const isWhole = [...settings].some(([name, values]) => essential.test(name) && values[0] !== "");
  return {
    ...{ derivation, wantedBy, isMasked, isDropIn, isSwitched },
    settings: text === null ? (derivation ?? "") : group("settings"),
    remarks: group("remarks"),
    reloadTriggers: group("reloadTriggers"),
    reloadCommand: group("reloadCommand"),
    mountOptions: group("mountOptions"),
    onChange: isHome ? methodAtHome(isOn, last("Unit.X-SwitchMethod")) : methodOnNixos(isOn),
    stopsOnRemoval: isHome ? !isOn("Unit.RefuseManualStop") : isOn("Unit.X-StopOnRemoval", true),
    isOneShot: last("Service.Type") === "oneshot" && !isOn("Service.RemainAfterExit"),
    isPartial: !isWhole && [...settings.keys()].some((name) => !name.startsWith(".")),
    wants: words("Unit.Wants", "Unit.Requires", "Unit.BindsTo", "Unit.Upholds"),
    sockets: words("Service.Sockets"),
    stateFolders: words("Service.StateDirectory"),
    modules: [...new Set(modules.filter((module) => module !== null))],
    isWrittenByUser: isHome || modules.includes(null),
  };
}

type IsOn = (name: string, otherwise?: boolean) => boolean;

/** As `handle_modified_unit` in switch-to-configuration-ng. */
function methodOnNixos(isOn: IsOn): Unit["onChange"] {
  if (isOn("Service.X-ReloadIfChanged")) return "reload";
  if (!isOn("Service.X-RestartIfChanged", true) || isOn("Unit.RefuseManualStop") || isOn("Unit.X-OnlyManualStart"))
    return "nothing";
  return isOn("Service.X-StopIfChanged", true) ? "stop and start" : "restart";
}

/** As `switch_method` and `build_switch_plan` in sd-switch. */
function methodAtHome(isOn: IsOn, method: string | undefined): Unit["onChange"] {
  const mayStop = !isOn("Unit.RefuseManualStop");
  if (isOn("Unit.RefuseManualStart")) return mayStop ? "stop" : "nothing";
  if (method === "reload" || method === "restart") return method;
  if (method === "keep-old") return "nothing";
  if (!method && isOn("Unit.X-ReloadIfChanged")) return "reload";
  if (!method && !isOn("Unit.X-RestartIfChanged", true)) return "nothing";
  if (!method && !isOn("Unit.X-StopIfChanged", true)) return "restart";
  return mayStop ? "stop and start" : "nothing";
}

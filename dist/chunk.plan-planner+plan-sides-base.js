export const id = 5982;
export const ids = [5982];
export const modules = {

/***/ 39503:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ comparable)
/* harmony export */ });
/**
 * A message without what differs between two copies of a repository: where they lie, the numbers of lines and of
 * entries, and the store's hashes. `roots` are their folders.
 */
function comparable(message, roots) {
    return roots
        .reduce((text, root) => text.replaceAll(`${root}/`, ""), message)
        .replace(/(?:\/[^\s/'"`\u2018]+)*\/(?:[0-9a-z]{32}-)+source\/|\u00ab[^\u00bb\n]*\u00bb\//g, "")
        .replace(/\b[0-9a-z]{32}-|(?<=\.nix)(?::\d+)+|(?<=\[definition )[^\]]*/g, "");
}


/***/ }),

/***/ 52054:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  S: () => (/* binding */ factKinds),
  $: () => (/* binding */ kindNames)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
;// CONCATENATED MODULE: ./.build/plan/facts/readers/access.js

function readUsers(answer) {
    const users = Object.entries(answer).map(([name, user]) => {
        const keys = user.keys
            .flatMap((text) => text.split("\n"))
            .flatMap((line) => (/^\s*(?:#|$)/.test(line) ? [] : readKey(line.trim())));
        const [fingerprints, keyComments, keyOptions] = [0, 1, 2].map((at) => keys.map((key) => key.parts[at]));
        return [name, { ...user, groups: [...new Set(user.groups)], keys: fingerprints, keyComments, keyOptions }];
    });
    return Object.fromEntries(users);
}
/** A line of authorized_keys. The fingerprint is that of `ssh-keygen -l`, cut short. */
function readKey(line) {
    const [, options = "", key, comment = ""] = /^(?:(.*?)\s+)?(?:ssh|ecdsa|sk)-[\w@.-]+\s+(\S+)\s*(.*)$/.exec(line) ?? [];
    if (key === undefined && /^(?:from|principal) /.test(line))
        return { parts: [line.replace(/^from \w{32}-/, "from "), "", ""] };
    const digest = (0,external_node_crypto_.createHash)("sha256")
        .update(key === undefined ? line : Buffer.from(key, "base64"))
        .digest("base64");
    return { parts: [`SHA256:${digest.slice(0, 10)}\u2026`, comment, options] };
}
/** For all other settings, sshd takes the first value that it meets. */
const repeatable = /^(?:port|listenaddress|hostkey|(?:allow|deny)(?:users|groups))$/;
const holdsNames = /^(?:port|(?:allow|deny)(?:users|groups)|authenticationmethods)$/;
function readSshSettings(lines) {
    const values = new Map();
    let match = "";
    for (const line of lines) {
        const [word = "", ...text] = line.trim().split(/[\s=]+/);
        const name = word.toLowerCase().replace("challengeresponse", "kbdinteractive");
        if (name === "match")
            match = /^all$/i.test(text.join(" ")) ? "" : text.join(" ");
        const key = match ? `${name} for ${match}` : name;
        const known = values.get(key);
        if (!known && name !== "match")
            values.set(key, { name, match, text });
        else if (known && repeatable.test(name))
            known.text = [...new Set([...known.text, ...text])];
    }
    const settings = [...values].map(([key, setting]) => {
        const isPlain = holdsNames.test(setting.name) || /^[a-z-]+$/i.test(setting.text.join(" "));
        // A key that may be withheld could not be looked up by its name, so the name is a field too.
        return [key, { ...setting, words: isPlain ? setting.text.map((word) => word.replace(/@.*/, "")) : [] }];
    });
    return Object.fromEntries(settings);
}
function readSudoRules(lines) {
    return lines.flatMap((line) => {
        const [, exempt] = /^\s*Defaults(?::(\S+))?\s.*!authenticate/.exec(line) ?? [];
        if (/^\s*Defaults\S*\s.*!authenticate/.test(line))
            return [{ who: exempt ?? "ALL", needsPassword: false, isForAll: true, commands: "ALL" }];
        const [, who, rest] = /^\s*(?!Defaults|\w+_Alias)(\S+)\s+[^\s=]+\s*=\s*(?:\([^)]*\))?(.*)$/.exec(line) ?? [];
        if (who === undefined || rest === undefined || who === "root")
            return [];
        // A tag holds for the commands after it, until another takes it back.
        let needsPassword = true;
        return rest.split(/(?<!\\),/).map((part) => {
            if (/\b(?:NO)?PASSWD:/.test(part))
                needsPassword = !part.includes("NOPASSWD:");
            const commands = part.replace(/^(?:\s*[A-Z_]+:)*/, "").trim();
            return { who, needsPassword, isForAll: commands === "ALL", commands };
        });
    });
}

;// CONCATENATED MODULE: ./.build/plan/facts/readers/network.js
const refuses = /\b(?:drop|reject|nixos-fw-(?:log-)?refuse)\b/i;
const lets = /\b(?:accept|[ds]nat|redirect|masquerade|tproxy|nixos-fw-accept|forward \w+ \d+)\b|"port"|\.services /i;
/** These only undo a rule, when the firewall stops or reloads. */
const undoes = /\s-[DFX]\s/;
/** A line that neither lets packets through nor refuses them, such as one that logs, is left out. */
function readRules(answer) {
    const portsIn = (lines) => lines
        .flatMap((line) => /dports?\s+\{?\s*([\w,\s:-]*?)\s*(?:\}|\s-|\s[a-z]{2,}\b(?<!ssh)|$)/.exec(line)?.[1]?.match(/\d+|ssh/g) ?? [])
        .map((port) => (port === "ssh" ? "22" : port));
    const tables = Object.entries(answer).map(([option, { lines: given }]) => {
        const lines = given
            .join("\n")
            .replaceAll("\\\n", " ")
            .split("\n")
            .map((line) => line.trim().replace(/\s+/g, " ").slice(0, 500))
            .filter((line) => line && !undoes.test(line));
        const closing = lines.filter((line) => refuses.test(line));
        // A chain that accepts by default is one more chain, and takes nothing from the others.
        const isHarmless = (line) => /^type .* policy accept;?$/.test(line);
        const isFile = option.endsWith("File") && lines.length === 1;
        const opening = lines.filter((line) => !refuses.test(line) && !isHarmless(line) && (isFile || lets.test(line)));
        const dropsAll = closing.some((line) => /hook input.*policy drop|-P INPUT DROP|^policy drop/.test(line));
        return [option, { opening, closing, acceptedPorts: portsIn(opening), refusedPorts: portsIn(closing), dropsAll }];
    });
    return Object.fromEntries(tables);
}
function readSites(answer) {
    const sites = Object.entries(answer).map(([name, site]) => {
        const guards = site.guards.filter((guard) => !/ off$/.test(guard));
        return [name, { ...site, guards, guardedPlaces: guards.map((guard) => guard.slice(0, guard.indexOf(": "))) }];
    });
    return Object.fromEntries(sites);
}
/** Whoever can write to one of these has the host. */
const vitalPlace = /^(?:\/|\/(?:etc|root|home|proc|sys|dev|nix|var|boot)\/?|.*\/(?:docker|podman)\.sock)$/;
function readOciContainers(answer) {
    const containers = Object.entries(answer).map(([name, { image, ports, volumes, powers }]) => {
        const sources = volumes.map((volume) => ({ source: volume.split(":")[0] ?? "", isWritten: !/:ro\b/.test(volume) }));
        const isVital = ({ source, isWritten }) => vitalPlace.test(source) && (isWritten || source === "/" || source.endsWith(".sock"));
        const holdsData = ({ source, isWritten }) => isWritten && !vitalPlace.test(source) && !/^\/(?:nix|run|tmp|dev|etc)\//.test(source);
        const container = {
            image,
            databaseVersion: /(?:postgres|postgis|pgvector|mongo)[\w-]*:(?:pg)?(\d+)/.exec(image)?.[1] ?? null,
            ports: ports.filter((port) => !/^(?:127\.|\[::1\]|localhost)/.test(port)),
            volumes: sources.filter(holdsData).map(({ source }) => source),
            powers: [
                ...powers,
                ...sources.filter(isVital).map(({ source }) => `the host's ${source.replace(/^.+\/(?=.+\.sock)/, "")}`),
            ],
        };
        return [name, container];
    });
    return Object.fromEntries(containers);
}

// EXTERNAL MODULE: ./.build/nix/secret-names.js
var secret_names = __webpack_require__(29165);
;// CONCATENATED MODULE: ./.build/plan/facts/readers/services.js
// Modules have no common way to say where data lies or who is let in, so this goes by the names of their settings.

const [yes, no] = [/^(?:true|yes|on|1)$/i, /^(?:false|no|off|0|none|)$/i];
const negation = /\b(?:disabled?|deny|no|skip|without|block)\b/;
function namesStore(name, value) {
    if (/\b(?:db|database|storage)\b.*\b(?:type|backend|name|driver)$|^db(?:type|name|backend)$|\bdb(?:type|name)$/.test(name))
        return true;
    const isFolder = /(?:dir|directory|folder|path|location|home|root)$/.test(name) && value.startsWith("/");
    const isPassing = /^\/(?:run|tmp|dev|proc|sys|etc|nix|var\/(?:run|tmp|log|cache|empty))\b/.test(value);
    const isData = /data|state|stor|\bdb\b|home|media|repo|mail|upload|work|base|^(?:dir|directory|path|location)$/.test(name);
    return isFolder && isData && !isPassing && !/cache|log|te?mp|sock/.test(name);
}
/** Such as `90d`, `1y` or `720h`. A bare number is taken as it is, and anything else as 0. */
function daysIn(duration) {
    const [, amount = 0, unit = "d"] = /^(\d+) ?(?:([hdwy])[a-z]*)?$/.exec(duration) ?? [];
    return Number(amount) * ({ h: 1 / 24, w: 7, y: 365 }[unit] ?? 1);
}
function isPublic(name, value) {
    return name === "enable tcpip"
        ? yes.test(value)
        : /listen|bind|host|addr/.test(name) && /^(?:\w+:\/\/)?(?:0\.0\.0\.0|\[?::0?\]?|\*)(?::\d+)?$|^:\d+$/.test(value);
}
/** For a switch whose name may say either thing: `disable_signup = false` turns sign-ups on. */
function turnsOn(subject, name, value) {
    return subject.test(name) && (negation.test(name) ? no.test(value) && value !== "" : yes.test(value));
}
const strangers = /anonymous|\bguest|sign ?ups?\b(?! verify)|registration(?! require)|public users/;
const checks = /\bauth(?:entication|orization)?\b(?: (?:enabled?|required?))?$|require ?(?:pass|auth|signin)|enable auth/;
function readServices(answer) {
    const services = Object.entries(answer).map(([path, { settings, ...rest }]) => {
        const where = (holds) => settings.filter(([name, value]) => holds((0,secret_names/* words */.aL)(name).replace(/^(?:settings|config) /, ""), value));
        const namesWhere = (holds) => [
            ...new Set(where(holds).map(([name]) => name)),
        ];
        const stores = where(namesStore);
        const retentions = where((name, value) => /retention/.test(name) && daysIn(value) > 0);
        const asksForPassword = (name, value) => turnsOn(checks, name, value) ||
            (/^(?:require ?pass|(?:basic )?auth|password)(?: file)?$/.test(name) && !no.test(value));
        const service = {
            ...rest,
            storeNames: stores.map(([name]) => name),
            stores: stores.map(([, value]) => value.replace(/(?<=.)\/+$/, "")),
            retentionNames: retentions.map(([name]) => name),
            retentions: retentions.map(([, value]) => daysIn(value)),
            publicBy: namesWhere(isPublic),
            openBy: namesWhere((name, value) => turnsOn(strangers, name, value)),
            guardedBy: namesWhere(asksForPassword),
            encryptedBy: namesWhere((name, value) => turnsOn(/^(?:\w+ )?(?:https|ssl|tls)(?: enabled?)?$/, name, value)),
        };
        return [path, service];
    });
    return Object.fromEntries(services);
}

;// CONCATENATED MODULE: ./.build/plan/facts/readers/system.js
/** By its derivation's name, which a rebuild leaves alone. One that is there twice is chosen if either is. */
function readPackages(answer) {
    const packages = new Map();
    for (const { derivation, isChosen } of answer) {
        const name = derivation.replace(/^.*\/\w{32}-|\.drv$/g, "");
        const known = packages.get(name) ?? { derivation, isChosen, position: packages.size };
        packages.set(name, { ...known, isChosen: known.isChosen || isChosen });
    }
    return Object.fromEntries(packages);
}
/** They say where the root, the first process or the network is, or turn off a driver or a part of the hardware. */
const vital = /^(?:(?:root|rootflags|rootfstype|init|resume|ip|mem|acpi|pci|lockdown|net\.ifnames|systemd\.unit|module_blacklist|modprobe\.blacklist|vfio[-_]pci\.ids|rd\.(?!(?:systemd\.show|udev\.log))[\w.]+)=|(?:nomodeset|noapic|nolapic|single|rescue|emergency)$)/;
function readKernel({ kernel }) {
    // NixOS itself passes root=fstab to systemd's initrd.
    const vitalParameters = kernel.parameters.filter((parameter) => vital.test(parameter) && parameter !== "root=fstab");
    return { kernel: { ...kernel, vitalParameters } };
}
function readMounts(answer) {
    const mounts = Object.entries(answer).map(([place, mount]) => {
        const { device, type, options } = mount;
        const described = {
            ...mount,
            part: options
                .filter((option) => /^(?:subvol(?:id)?|lowerdir|upperdir)=/.test(option))
                .join()
                .replace(/=\/(?=[^,])/, "="),
            isForBoot: mount.isForBoot || /^\/(?:nix(?:\/store)?|usr|etc|var(?:\/lib|\/log)?)?$/.test(place),
            isOptional: options.some((option) => /^(?:nofail|noauto|x-systemd\.automount)$/.test(option)),
            isDisk: /^(?:\/dev\/|(?:PART)?(?:UUID|LABEL)=)/.test(device ?? "") || type === "zfs",
            isReadOnly: options.includes("ro"),
        };
        return [place, described];
    });
    return Object.fromEntries(mounts);
}

;// CONCATENATED MODULE: ./.build/plan/facts/readers/units.js
/** By `Section.Key`. An empty value takes back those before it, also a package's, and so stays as the first. */
function parseUnitFile(text) {
    const settings = new Map();
    let section = "";
    for (const line of text
        .replaceAll("\\\n", " ")
        .split("\n")
        .map((each) => each.trim())) {
        if (line === "" || /^[#;]/.test(line))
            continue;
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
const remarksOnNixos = /^Install\.|^Unit\.(?:Description|Documentation|On(?:Failure|Success|FailureJobMode)|IgnoreOnIsolate|StopWhenUnneeded|RefuseManualSt(?:art|op)|AllowIsolate|CollectMode|SourcePath)$/;
const remarksAtHome = /^Unit\.(?:Description|Documentation)$/;
/** A unit is not whole without one of these. */
const essential = /^(?:Service\.ExecSt(?:art|op)|Socket\.Listen\w+|Timer\.On\w+|Path\.\w+|Mount\.What|Automount\.Where)$/;
function readUnits(answer, platform) {
    return Object.fromEntries(Object.entries(answer).map(([name, given]) => [name, readUnit(given, platform === "home")]));
}
function readUnit(given, isHome) {
    const { text, wantedBy, derivation = null, isMasked = false, isDropIn = false, isSwitched = true, modules = [], } = given;
    const settings = parseUnitFile(text ?? "");
    const last = (name) => settings.get(name)?.at(-1);
    const isOn = (name, otherwise = false) => last(name) ? /^(?:1|yes|true|on)$/.test(last(name) ?? "") : otherwise;
    const words = (...names) => names.flatMap((name) => settings.get(name)?.join(" ").match(/\S+/g) ?? []);
    const groupOf = (name) => {
        if ((isHome ? remarksAtHome : remarksOnNixos).test(name))
            return "remarks";
        if (name === "Unit.X-Reload-Triggers")
            return "reloadTriggers";
        if (!isHome && name === "Service.ExecReload")
            return "reloadCommand";
        return !isHome && name === "Mount.Options" ? "mountOptions" : "settings";
    };
    const groups = Map.groupBy([...settings].sort(([a], [b]) => (a < b ? -1 : 1)), ([name]) => groupOf(name));
    const group = (name) => groups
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
/** As `handle_modified_unit` in switch-to-configuration-ng. */
function methodOnNixos(isOn) {
    if (isOn("Service.X-ReloadIfChanged"))
        return "reload";
    if (!isOn("Service.X-RestartIfChanged", true) || isOn("Unit.RefuseManualStop") || isOn("Unit.X-OnlyManualStart"))
        return "nothing";
    return isOn("Service.X-StopIfChanged", true) ? "stop and start" : "restart";
}
/** As `switch_method` and `build_switch_plan` in sd-switch. */
function methodAtHome(isOn, method) {
    const mayStop = !isOn("Unit.RefuseManualStop");
    if (isOn("Unit.RefuseManualStart"))
        return mayStop ? "stop" : "nothing";
    if (method === "reload" || method === "restart")
        return method;
    if (method === "keep-old")
        return "nothing";
    if (!method && isOn("Unit.X-ReloadIfChanged"))
        return "reload";
    if (!method && !isOn("Unit.X-RestartIfChanged", true))
        return "nothing";
    if (!method && !isOn("Unit.X-StopIfChanged", true))
        return "restart";
    return mayStop ? "stop and start" : "nothing";
}

;// CONCATENATED MODULE: ./.build/plan/facts/kinds.js





const nixos = (file) => ({ nixos: `nixos/${file}` });
const systems = (file) => ({ nixos: `any/${file}`, darwin: `any/${file}` });
const items = { open: ["type", "subject"], quoted: ["detail"] };
const userFiles = /^(?:users-groups|userborn)\.json|^\/etc\/ssh\/authorized_keys\.d\//;
const factKinds = {
    identity: {
        about: "its name and versions",
        from: { any: "any/identity" },
        open: ["derivation", "hostName", "release", "stateVersion", "labels"],
    },
    files: { about: "its files", from: { any: "any/files" }, open: ["source", "access"] },
    packages: { about: "its packages", from: { any: "any/packages" }, read: readPackages, open: ["derivation"] },
    firewall: {
        about: "the firewall",
        from: { nixos: "nixos/firewall", darwin: "darwin/firewall" },
        open: ["ports", "trusted"],
        restatedIn: /^firewall-(?:start|stop|reload)|^firewall\.service/,
    },
    rules: {
        about: "the firewall's own rules",
        from: nixos("rules"),
        read: readRules,
        open: ["acceptedPorts", "refusedPorts"],
        quoted: ["opening", "closing"],
    },
    addresses: { about: "its addresses", from: nixos("addresses"), ...items },
    sites: {
        about: "its web sites",
        from: nixos("sites"),
        read: readSites,
        open: ["option", "tls"],
        quoted: ["key", "places", "guards", "guardedPlaces", "allowed"],
    },
    shares: { about: "what its databases and file servers let in", from: nixos("shares"), ...items },
    ociContainers: {
        about: "its OCI containers",
        from: nixos("oci-containers"),
        read: readOciContainers,
        open: ["databaseVersion", "ports", "powers"],
        quoted: ["image", "volumes"],
    },
    accounts: { about: "how accounts are kept", from: nixos("accounts"), open: ["manager"], restatedIn: userFiles },
    users: {
        about: "its users",
        from: systems("users"),
        read: readUsers,
        open: ["expires", "groups", "password", "keys"],
        quoted: ["home", "keyComments", "keyOptions"],
        restatedIn: userFiles,
    },
    groups: { about: "its groups", from: systems("groups"), restatedIn: userFiles },
    ssh: {
        about: "sshd's settings",
        from: systems("ssh"),
        read: readSshSettings,
        open: ["name", "words"],
        quoted: ["key", "match", "text"],
    },
    sudo: { about: "sudo's rules", from: systems("sudo"), read: readSudoRules, open: ["who"], quoted: ["commands"] },
    doors: { about: "its other ways in", from: nixos("doors"), ...items },
    trust: { about: "what it trusts", from: { any: "any/trust" }, ...items },
    secrets: {
        about: "its secrets",
        from: { any: "any/secrets" },
        open: ["option", "owner", "group", "mode", "restarts", "reloads"],
        restatedIn: /^manifest(?:-for-users)?\.json/,
    },
    insecure: { about: "its insecure packages", from: { any: "any/insecure" }, quoted: ["reasons"] },
    kernel: {
        about: "its kernel",
        from: nixos("kernel"),
        read: readKernel,
        open: ["version", "derivation", "modules", "initrd"],
        quoted: ["parameters", "vitalParameters"],
        restatedIn: /^boot\.json/,
    },
    bootLoader: {
        about: "its boot loader",
        from: nixos("boot-loader"),
        open: ["name"],
        quoted: ["devices", "efiFolder"],
    },
    initrd: { about: "its initrd", from: nixos("initrd"), ...items },
    inhibitors: {
        about: "its switch inhibitors",
        from: nixos("inhibitors"),
        quoted: ["value"],
        restatedIn: /^switch-inhibitors/,
    },
    mounts: {
        about: "its file systems",
        from: nixos("mounts"),
        read: readMounts,
        open: ["type"],
        quoted: ["device", "options", "part"],
        restatedIn: /fstab$/,
    },
    swap: { about: "its swap", from: nixos("swap"), ...items, restatedIn: /fstab$/ },
    disks: { about: "its disk layout", from: nixos("disks"), ...items },
    keeps: {
        about: "its backups and persisted paths",
        from: nixos("keeps"),
        open: ["type"],
        quoted: ["subject", "detail"],
    },
    services: {
        about: "its services",
        from: nixos("services"),
        read: readServices,
        open: ["modules", "package", "storeNames", "retentionNames", "publicBy", "openBy", "guardedBy", "encryptedBy"],
        quoted: ["stores"],
    },
    systemd: {
        about: "its units from packages",
        from: nixos("systemd"),
        open: ["derivation", "defaultTarget", "ownUnits", "packages", "packageNames"],
    },
    units: {
        about: "its units",
        from: { nixos: "nixos/units", home: "home/units" },
        read: readUnits,
        open: ["derivation", "onChange", "wantedBy", "wants", "sockets", "modules"],
        quoted: ["stateFolders"],
    },
    launchd: { about: "its launchd jobs", from: { darwin: "darwin/launchd", home: "home/launchd" } },
    homebrew: {
        about: "what Homebrew installs",
        from: { darwin: "darwin/homebrew" },
        open: ["cleanup", "casks", "brews", "taps"],
        restatedIn: /^Brewfile/,
    },
};
const kindNames = Object.keys(factKinds);


/***/ }),

/***/ 1504:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N0: () => (/* binding */ machineKey),
/* harmony export */   SP: () => (/* binding */ shown),
/* harmony export */   Ys: () => (/* binding */ isWithheld),
/* harmony export */   hL: () => (/* binding */ readMachines),
/* harmony export */   uN: () => (/* binding */ withheld)
/* harmony export */ });
/* harmony import */ var _system_debug_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(90669);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76223);
/* harmony import */ var _graph_graph_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41795);
/* harmony import */ var _kinds_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52054);




const withheldMark = "withheld:";
function withheld(text) {
    return text && withheldMark + (0,_graph_graph_js__WEBPACK_IMPORTED_MODULE_2__/* .digestOf */ .ol)(text);
}
function isWithheld(text) {
    return text.startsWith(withheldMark);
}
/** A fact's text, for a sentence. */
function shown(text, otherwise = "(withheld)") {
    return text && isWithheld(text) ? otherwise : (text ?? "");
}
function machineKey({ type, name } = {}) {
    return type ? `${type} ${name}` : "";
}
/** The host comes first. None for a value that has no configuration to read. */
function readMachines(replies, sealer) {
    const all = Object.values(replies).flatMap((each) => (typeof each === "string" ? [] : each));
    return [...Map.groupBy(all, machineKey)].map(([key, own]) => {
        const { type, name = "" } = own[0] ?? {};
        const platform = own.find((reply) => reply.platform)?.platform ?? "other";
        const factOf = (kind) => {
            const { from } = _kinds_js__WEBPACK_IMPORTED_MODULE_3__/* .factKinds */ .S[kind];
            const given = replies[kind] ?? "Nix stopped before it came to it";
            if (!from[platform] && !from.any)
                return { state: "absent" };
            if (typeof given === "string")
                return { state: "unknown", reason: given };
            return readFact(kind, given.find((reply) => machineKey(reply) === key) ?? {}, platform, sealer);
        };
        const facts = Object.fromEntries(_kinds_js__WEBPACK_IMPORTED_MODULE_3__/* .kindNames */ .$.map((kind) => [kind, factOf(kind)]));
        return { within: type && { type, name }, platform, facts };
    });
}
function readFact(kind, { answer, hasFailed }, platform, sealer) {
    if (hasFailed)
        return { state: "unknown", reason: "an option throws" };
    if (answer === null || answer === undefined)
        return { state: "absent" };
    const row = _kinds_js__WEBPACK_IMPORTED_MODULE_3__/* .factKinds */ .S[kind];
    try {
        const entries = row.read?.(answer, platform) ?? answer;
        return { state: "known", entries: seal(entries, row, sealer) };
    }
    catch (error) {
        (0,_system_debug_js__WEBPACK_IMPORTED_MODULE_0__/* .debug */ .Yz)(`The fact "${kind}" cannot be read: ${(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .describeError */ .Uc)(error)}`);
        return { state: "unknown", reason: "an option's value has an unusual shape" };
    }
}
function seal(entries, row, sealer) {
    const sealField = (field, value) => {
        if (Array.isArray(value))
            return value.map((each) => sealField(field, each));
        if (value === null || typeof value === "boolean" || typeof value === "number")
            return value;
        const text = typeof value === "string" ? value : JSON.stringify(value);
        if (row.open?.includes(field))
            return sealer.open(text);
        return row.quoted?.includes(field) ? sealer.quote(text) : withheld(sealer.identify(text));
    };
    const keyOf = (name, entry) => {
        if (Array.isArray(entries))
            return (0,_graph_graph_js__WEBPACK_IMPORTED_MODULE_2__/* .digestOf */ .ol)(entry);
        return row.quoted?.includes("key") ? sealer.quote(name) : sealer.open(name);
    };
    const sealed = Object.entries(entries).map(([name, fields]) => {
        const given = Object.entries(fields).filter(([, value]) => value !== undefined);
        const entry = Object.fromEntries(given.map(([field, value]) => [field, sealField(field, value)]));
        return [keyOf(name, entry), entry];
    });
    return Object.fromEntries(sealed);
}


/***/ }),

/***/ 12353:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UV: () => (/* binding */ factQuestions),
/* harmony export */   nb: () => (/* binding */ definitionsQuestion)
/* harmony export */ });
/* unused harmony export questionsFrom */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _nix_quote_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(17602);
/* harmony import */ var _system_once_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(18481);
/* harmony import */ var _kinds_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52054);





/** The bundle has the collectors beside its programs. */
const bundled = () => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(process.argv[1] ?? "")), "collectors");
function code(name, folder = bundled()) {
    return `(\n${(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, `${name}.nix`), "utf8")})`;
}
/**
 * For each kind of fact, a Nix function from a machine to its `Reply`s. Each is asked as an output of its own, since
 * only then does Nix go on after any error, and say what it was.
 */
function questionsFrom(folder) {
    const [driver, tools] = [code("driver", folder), code("tools", folder)];
    const questionFor = (kind) => {
        const files = Object.entries(_kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .factKinds */ .S[kind].from);
        const collectors = files.map(([platform, file]) => `${platform} = ${code(file, folder)};`);
        return `${driver} { makeTools = ${tools}; collectors = { ${collectors.join(" ")} }; }`;
    };
    return new Map(_kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .kindNames */ .$.map((kind) => [kind, questionFor(kind)]));
}
const factQuestions = (0,_system_once_js__WEBPACK_IMPORTED_MODULE_3__/* .once */ .O)(() => questionsFrom(bundled()));
function definitionsQuestion(wanted) {
    return `${code("definitions")} [ ${wanted.map((options) => `[ ${options.map(_nix_quote_js__WEBPACK_IMPORTED_MODULE_4__/* .nixList */ .k).join(" ")} ]`).join(" ")} ]`;
}


/***/ }),

/***/ 85982:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ evaluateBase),
/* harmony export */   outputsOfBase: () => (/* binding */ outputsOfBase)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _evaluator_copies_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(99547);
/* harmony import */ var _evaluator_evaluator_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69308);
/* harmony import */ var _evaluator_outputs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(85554);
/* harmony import */ var _evaluator_selection_selection_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(59683);
/* harmony import */ var _evaluator_wrapper_wrappers_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(63734);
/* harmony import */ var _nix_flake_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(73287);
/* harmony import */ var _system_debug_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(90669);
/* harmony import */ var _system_files_copier_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(91930);
/* harmony import */ var _system_files_temporary_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(46889);
/* harmony import */ var _system_git_git_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(79429);
/* harmony import */ var _system_processes_cancel_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(74084);
/* harmony import */ var _machines_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(74317);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(78947);
/* harmony import */ var _subjects_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(53138);
















/** Evaluates the change's outputs on the base. It rejects if the base cannot be read at all. */
async function evaluateBase(base, request) {
    const { head, stamps, revision, subjects, choice, pool, isKept, quoter } = request;
    const { root, folder, entry } = head.flake;
    const known = { stampsRead: [], warnings: [], graph: new Map() };
    // A change that brings the flake adds every output.
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(base.root, entry ?? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(root, folder), "flake.nix"))))
        return { ...known, outputs: new Map(), paths: [] };
    const tree = await (0,_evaluator_copies_js__WEBPACK_IMPORTED_MODULE_2__/* .treeAt */ .Ss)(head, await layOut(base, head));
    const wrappers = await _evaluator_wrapper_wrappers_js__WEBPACK_IMPORTED_MODULE_5__/* .Wrappers */ .T7.open(tree, { stamps });
    const evaluator = new _evaluator_evaluator_js__WEBPACK_IMPORTED_MODULE_3__/* .Evaluator */ .o(wrappers, pool);
    const questions = subjects.map(_subjects_js__WEBPACK_IMPORTED_MODULE_14__/* .asQuestion */ .$Z);
    // A machine that the change removes may only be renamed, which its facts tell.
    const listing = pool.run(async () => {
        const { paths, catalogue } = await (0,_subjects_js__WEBPACK_IMPORTED_MODULE_14__/* .listOutputs */ .PN)(wrappers, choice);
        const others = catalogue && (0,_evaluator_selection_selection_js__WEBPACK_IMPORTED_MODULE_15__/* .isFirst */ .Z)(choice.shard) ? await (0,_machines_js__WEBPACK_IMPORTED_MODULE_12__/* .findOtherMachines */ .EO)(wrappers, catalogue, choice) : [];
        const gone = (0,_evaluator_selection_selection_js__WEBPACK_IMPORTED_MODULE_15__/* .isFirst */ .Z)(choice.shard) ? paths.filter((path) => (0,_evaluator_outputs_js__WEBPACK_IMPORTED_MODULE_4__/* .isHost */ .jU)(path) && !isKept(path)) : [];
        const asked = new Set(questions.map(({ key }) => key));
        return {
            paths,
            more: [...gone.flatMap((path) => (0,_machines_js__WEBPACK_IMPORTED_MODULE_12__/* .machineQuestions */ .l$)(path)), ...others.filter(({ key }) => !asked.has(key))],
        };
    });
    await (0,_evaluator_evaluator_js__WEBPACK_IMPORTED_MODULE_3__/* .allEnded */ .C)([listing.then(({ more }) => evaluator.evaluate(more)), evaluator.evaluate(questions)]);
    const { paths, more } = await listing;
    const units = [...questions, ...more, ...(await (0,_machines_js__WEBPACK_IMPORTED_MODULE_12__/* .evaluateNested */ .XT)(evaluator, [...questions, ...more], choice))];
    for (const { path, key } of questions) {
        const problems = evaluator.records.get(key)?.problems ?? [];
        for (const { error } of problems)
            (0,_system_debug_js__WEBPACK_IMPORTED_MODULE_7__/* .debug */ .Yz)(`On the base, ${(0,_nix_flake_js__WEBPACK_IMPORTED_MODULE_6__/* .attributePath */ .iq)(path)} says: ${error.message}`);
    }
    return (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_13__/* .takeSnapshot */ .W9)({ evaluator, units, paths, revision }, quoter);
}
/** For a change that cannot be listed itself: the outputs of its base. None if that cannot be listed either. */
async function outputsOfBase(baseline, head, choice) {
    try {
        if ("unavailable" in baseline)
            return [];
        const wrappers = await _evaluator_wrapper_wrappers_js__WEBPACK_IMPORTED_MODULE_5__/* .Wrappers */ .T7.open(await (0,_evaluator_copies_js__WEBPACK_IMPORTED_MODULE_2__/* .treeAt */ .Ss)(head, await layOut(baseline, head)));
        return (await (0,_subjects_js__WEBPACK_IMPORTED_MODULE_14__/* .listOutputs */ .PN)(wrappers, choice)).paths;
    }
    catch {
        _system_processes_cancel_js__WEBPACK_IMPORTED_MODULE_11__/* .cancellation */ .WN.throwIfAborted();
        return [];
    }
}
/** The base's files, laid out so that Nix makes of them what it makes of the checkout. Gives their root. */
async function layOut(base, { flake }) {
    if (flake.entry) {
        // Outside a flake, Nix names the copy of `./.` after its folder.
        const root = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,_system_files_temporary_js__WEBPACK_IMPORTED_MODULE_9__/* .temporaryFolder */ .yy)("base"), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(flake.root));
        await new _system_files_copier_js__WEBPACK_IMPORTED_MODULE_8__/* .Copier */ .T(base.root, root).copyAll((0,_system_git_git_js__WEBPACK_IMPORTED_MODULE_10__/* .nulSeparated */ .sk)(await (0,_system_git_git_js__WEBPACK_IMPORTED_MODULE_10__/* .git */ .$Y)(base.root, ["ls-files", "-z"])));
        await addSubmodules(base, root, flake.root);
        return root;
    }
    await (0,_system_git_git_js__WEBPACK_IMPORTED_MODULE_10__/* .git */ .$Y)(base.root, ["update-ref", "--no-deref", "HEAD", base.commit]);
    await addSubmodules(base, base.root, flake.root);
    return base.root;
}
/** From the checkout's own copies. One whose commit is not there stays empty, as does one that was never checked out. */
async function addSubmodules(base, root, checkout) {
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(base.root, ".gitmodules")))
        return;
    // Nix fetches a commit's submodules itself, and a relative URL starts from the repository's own.
    const origin = (await (0,_system_git_git_js__WEBPACK_IMPORTED_MODULE_10__/* .tryGit */ .Ii)(checkout, ["config", "remote.origin.url"])).stdout.trim();
    await (0,_system_git_git_js__WEBPACK_IMPORTED_MODULE_10__/* .git */ .$Y)(base.root, ["config", "remote.origin.url", origin.replace(/(?<=^https?:\/\/)[^/@]*@/, "") || checkout]);
    for (const entry of (0,_system_git_git_js__WEBPACK_IMPORTED_MODULE_10__/* .nulSeparated */ .sk)(await (0,_system_git_git_js__WEBPACK_IMPORTED_MODULE_10__/* .git */ .$Y)(base.root, ["ls-files", "-z", "--stage"]))) {
        const [, commit, path] = /^160000 (\w+) \d\t(.*)$/s.exec(entry) ?? [];
        if (!commit || !path || !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(checkout, path, ".git")))
            continue;
        const target = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path);
        await (0,_system_git_git_js__WEBPACK_IMPORTED_MODULE_10__/* .tryGit */ .Ii)(root, ["clone", "--quiet", "--no-checkout", "--template=", "--", (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(checkout, path), target]);
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(target, ".git")))
            await (0,_system_git_git_js__WEBPACK_IMPORTED_MODULE_10__/* .tryGit */ .Ii)(target, ["checkout", "--quiet", "--detach", commit]);
    }
}


/***/ }),

/***/ 74317:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EO: () => (/* binding */ findOtherMachines),
/* harmony export */   XT: () => (/* binding */ evaluateNested),
/* harmony export */   c8: () => (/* binding */ isFleetOfItsTool),
/* harmony export */   l$: () => (/* binding */ machineQuestions),
/* harmony export */   xt: () => (/* binding */ uncomparedOutputs)
/* harmony export */ });
/* harmony import */ var _evaluator_outputs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85554);
/* harmony import */ var _evaluator_selection_patterns_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79418);
/* harmony import */ var _evaluator_units_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(42719);
/* harmony import */ var _evaluator_wrapper_listing_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28628);
/* harmony import */ var _nix_flake_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(73287);
/* harmony import */ var _facts_questions_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(12353);






/** As nixOnDroidConfigurations and systemConfigs. Whether a member is a machine is then seen from its value. */
const holdsMachines = /Config(?:uration)?s$/;
const isSystem = /^\w+-(?:linux|darwin)$/;
/** Nix knows these, or they hold code for others to use. */
const holdsNone = /^(?:lib\w*|overlays?|templates?|formatter|bundlers|schemas|hydraJobs|legacyPackages|default\w+|devShell|debug|inputs|_.*)$|[mM]odules?$/;
/** Asks for a machine's derivation and its facts. A failure of any of them is no failure of the check. */
function machineQuestions(path, beside) {
    const place = (0,_evaluator_outputs_js__WEBPACK_IMPORTED_MODULE_0__/* .isHost */ .jU)(path) ? {} : { beside: beside ?? path };
    const facts = [...(0,_facts_questions_js__WEBPACK_IMPORTED_MODULE_5__/* .factQuestions */ .UV)()].map(([topic, question]) => (0,_evaluator_units_js__WEBPACK_IMPORTED_MODULE_2__/* .memberUnit */ .rx)(path, { ...place, topic, question }));
    const target = (0,_evaluator_outputs_js__WEBPACK_IMPORTED_MODULE_0__/* .isHost */ .jU)(path) ? (0,_evaluator_outputs_js__WEBPACK_IMPORTED_MODULE_0__/* .targetOf */ .$r)(path) : "machine";
    return [(0,_evaluator_units_js__WEBPACK_IMPORTED_MODULE_2__/* .memberUnit */ .rx)(path, { ...place, target, optional: true, question: "_: null" }), ...facts];
}
async function membersOf(listing, sets) {
    await listing.look(sets);
    return sets.flatMap((set) => listing.at(set).type === "set" ? listing.at(set).names.map((name) => [...set, name]) : []);
}
async function findOtherMachines(wrappers, { tops, leaves, system }, choice) {
    const listing = new _evaluator_wrapper_listing_js__WEBPACK_IMPORTED_MODULE_3__/* .Listing */ .l(wrappers, false);
    const skip = (0,_evaluator_selection_patterns_js__WEBPACK_IMPORTED_MODULE_1__/* .readSkip */ .GH)(choice.skip, system);
    const unskipped = (paths) => paths.filter((path) => !(0,_evaluator_selection_patterns_js__WEBPACK_IMPORTED_MODULE_1__/* .takes */ .ny)(skip, path));
    const named = leaves.filter(([top = "", member]) => member !== undefined && !(0,_evaluator_outputs_js__WEBPACK_IMPORTED_MODULE_0__/* .isKind */ .VF)(top) && holdsMachines.test(top));
    const bySystem = (tops.get("legacyPackages") ?? []).map((each) => ["legacyPackages", each, "homeConfigurations"]);
    const nodes = tops.get("deploy")?.includes("nodes") ? await membersOf(listing, unskipped([["deploy", "nodes"]])) : [];
    const profiles = await membersOf(listing, unskipped(nodes).map((node) => [...node, "profiles"]));
    // deploy-rs wraps a host, so evaluating the two together takes no longer than the host alone.
    const hostNamed = (name) => leaves.find((path) => (0,_evaluator_outputs_js__WEBPACK_IMPORTED_MODULE_0__/* .isHost */ .jU)(path) && path[1] === name);
    const isSkipped = (path) => path !== undefined && (0,_evaluator_selection_patterns_js__WEBPACK_IMPORTED_MODULE_1__/* .takes */ .ny)(skip, path);
    return [
        ...unskipped([...named, ...(await membersOf(listing, unskipped(bySystem)))]).flatMap((path) => machineQuestions(path)),
        ...profiles
            .filter((path) => !isSkipped(hostNamed(path[2])))
            .flatMap((path) => machineQuestions([...path, "path"], hostNamed(path[2])).slice(0, 1)),
    ];
}
/** Evaluates the machines below those of `asked` that turned out to be sets of them, and gives their units. */
async function evaluateNested(evaluator, asked, choice, depth = 2) {
    const isSet = ({ key, path, topic }) => {
        const mayNest = (0,_evaluator_outputs_js__WEBPACK_IMPORTED_MODULE_0__/* .isKind */ .VF)(path[0]) || path.includes("homeConfigurations") || isSystem.test(path.at(-1) ?? "");
        return !topic && mayNest && !!evaluator.records.get(key)?.note?.startsWith("has no ");
    };
    const sets = asked.filter(isSet).map(({ path }) => path);
    if (sets.length === 0 || depth === 0)
        return [];
    const skip = (0,_evaluator_selection_patterns_js__WEBPACK_IMPORTED_MODULE_1__/* .readSkip */ .GH)(choice.skip, await (0,_nix_flake_js__WEBPACK_IMPORTED_MODULE_4__/* .currentSystem */ .tX)(evaluator.wrappers.tree.flake.nix));
    const listing = new _evaluator_wrapper_listing_js__WEBPACK_IMPORTED_MODULE_3__/* .Listing */ .l(evaluator.wrappers, false);
    // A set with `config` is one configuration, of a kind that has nothing to build.
    const members = (await membersOf(listing, sets)).filter((path) => !listing.at(path.slice(0, -1)).names.includes("config"));
    const units = members.filter((path) => !(0,_evaluator_selection_patterns_js__WEBPACK_IMPORTED_MODULE_1__/* .takes */ .ny)(skip, path)).flatMap((path) => machineQuestions(path));
    await evaluator.evaluate(units);
    return [...units, ...(await evaluateNested(evaluator, units, choice, depth - 1))];
}
/** The top-level outputs that are not known to hold no machine, and in which none was found. */
function uncomparedOutputs({ tops, system }, compared, choice) {
    const skip = (0,_evaluator_selection_patterns_js__WEBPACK_IMPORTED_MODULE_1__/* .readSkip */ .GH)(choice.skip, system);
    const isCovered = (top) => compared.some((name) => name.startsWith(`${(0,_nix_flake_js__WEBPACK_IMPORTED_MODULE_4__/* .attributePath */ .iq)([top])}.`)) || (top === "colmena" && tops.has(_evaluator_outputs_js__WEBPACK_IMPORTED_MODULE_0__/* .hive */ .zW));
    const open = [...tops].filter(([top, names]) => names.length > 0 && !(0,_evaluator_outputs_js__WEBPACK_IMPORTED_MODULE_0__/* .isKind */ .VF)(top) && !holdsNone.test(top));
    return open.flatMap(([top]) => (isCovered(top) || (0,_evaluator_selection_patterns_js__WEBPACK_IMPORTED_MODULE_1__/* .takes */ .ny)(skip, [top]) ? [] : (0,_nix_flake_js__WEBPACK_IMPORTED_MODULE_4__/* .attributePath */ .iq)([top])));
}
/** Of those outputs, the ones that are known to hold machines, which only their own tool can evaluate. */
function isFleetOfItsTool(name) {
    return name === "colmena" || name === "nixopsConfigurations";
}


/***/ }),

/***/ 78947:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W9: () => (/* binding */ takeSnapshot),
/* harmony export */   aZ: () => (/* binding */ narrowedTo)
/* harmony export */ });
/* unused harmony export sealerFor */
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _evaluator_outputs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85554);
/* harmony import */ var _evaluator_worker_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88176);
/* harmony import */ var _nix_flake_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73287);
/* harmony import */ var _nix_log_comparable_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(39503);
/* harmony import */ var _facts_machines_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1504);
/* harmony import */ var _graph_attributes_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(43986);
/* harmony import */ var _graph_graph_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(41795);
/* harmony import */ var _graph_read_graph_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(63474);
/* harmony import */ var _graph_stamps_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(40411);










async function takeSnapshot(source, quoter) {
    const { evaluator, units, paths } = source;
    const { records, wrappers } = evaluator;
    const { stampsRead, tree } = wrappers;
    const subjects = units.filter(({ topic }) => !topic);
    const questions = Map.groupBy(units.filter(({ topic }) => topic), ({ path }) => (0,_nix_flake_js__WEBPACK_IMPORTED_MODULE_3__/* .attributePath */ .iq)(path));
    const rootsOf = (some) => some.flatMap(({ key }) => records.get(key)?.derivations ?? []);
    const identities = units.flatMap(({ key, topic }) => (topic === "identity" && records.get(key)?.answer) || []);
    const labels = identities.flatMap(({ answer }) => answer?.machine?.labels ?? []);
    const revision = _graph_stamps_js__WEBPACK_IMPORTED_MODULE_7__/* .revisionStamps */ .my.some((name) => stampsRead.has(name)) ? source.revision : undefined;
    const isMachine = ({ path, target }) => !tree.flake.entry && ((0,_evaluator_outputs_js__WEBPACK_IMPORTED_MODULE_1__/* .isHost */ .jU)(path) || target === "machine");
    const graph = await (0,_graph_read_graph_js__WEBPACK_IMPORTED_MODULE_6__/* .readGraph */ .t)(rootsOf(subjects), {
        hosts: new Set(rootsOf(subjects.filter(isMachine))),
        // A label that is a plain word may stand in any text.
        labels: [...new Set(labels)]
            .filter((label) => /\d\d\.\d\d.|[0-9a-f]{7}/.test(label))
            .sort((a, b) => b.length - a.length),
        revision,
        quoter,
    });
    const sealer = sealerFor(graph, revision, quoter);
    const stateOf = (unit) => {
        const record = records.get(unit.key);
        if (record?.status === "missing" || (record?.status === "skipped" && record.note !== _evaluator_worker_js__WEBPACK_IMPORTED_MODULE_2__/* .needsForeignBuild */ .mF))
            return { state: "absent" };
        if (record?.note === _evaluator_worker_js__WEBPACK_IMPORTED_MODULE_2__/* .needsForeignBuild */ .mF)
            return { state: "unknown", reason: _evaluator_worker_js__WEBPACK_IMPORTED_MODULE_2__/* .needsForeignBuild */ .mF };
        if (!record?.derivations || (record.status !== "evaluated" && !record.isQuestion)) {
            const message = record?.problems.at(-1)?.error.message;
            const fault = message && (0,_graph_graph_js__WEBPACK_IMPORTED_MODULE_5__/* .digestOf */ .ol)((0,_nix_log_comparable_js__WEBPACK_IMPORTED_MODULE_8__/* .comparable */ .Z)(message, [tree.flake.root]));
            return { state: "unknown", reason: "does not evaluate", fault, error: errorOf(record, quoter) };
        }
        const replies = (questions.get((0,_nix_flake_js__WEBPACK_IMPORTED_MODULE_3__/* .attributePath */ .iq)(unit.path)) ?? []).flatMap(({ key, topic }) => {
            const answered = records.get(key);
            return answered ? [[topic, answered.answer ?? errorOf(answered, quoter) ?? "an option does not evaluate"]] : [];
        });
        const machines = isMachine(unit) ? (0,_facts_machines_js__WEBPACK_IMPORTED_MODULE_4__/* .readMachines */ .hL)(Object.fromEntries(replies), sealer) : undefined;
        return { state: "evaluated", derivations: record.derivations, machines };
    };
    const warnings = [...records.values()].flatMap((record) => record.warnings.map((text) => quoter.redact(text)));
    const outputs = new Map(subjects.map((unit) => [(0,_nix_flake_js__WEBPACK_IMPORTED_MODULE_3__/* .attributePath */ .iq)(unit.path), stateOf(unit)]));
    return { outputs, paths, graph, stampsRead: [...stampsRead].sort(), warnings };
}
/** The first line of Nix's error, if it may be shown. */
function errorOf(record, quoter) {
    const [words = ""] = (0,_nix_log_comparable_js__WEBPACK_IMPORTED_MODULE_8__/* .comparable */ .Z)(record?.problems.at(-1)?.error.message ?? "", []).split("\n");
    return words !== "" && quoter.mayShow(words) ? words.slice(0, 200) : undefined;
}
function sealerFor(graph, revision, quoter) {
    const [anyPath] = graph.keys();
    const store = anyPath ? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(anyPath) : "/nix/store";
    const makers = new Map([...graph].flatMap(([path, step]) => [path, ...step.outputs].map((output) => [output, step])));
    const unstamp = revision === undefined ? (text) => text : (0,_graph_stamps_js__WEBPACK_IMPORTED_MODULE_7__/* .revisionRemover */ .kS)(revision);
    return {
        open: (text) => quoter.redact(text),
        quote(text) {
            const plain = unstamp((0,_graph_attributes_js__WEBPACK_IMPORTED_MODULE_9__/* .withoutHashes */ .VF)(text, store, [], (path) => makers.get(path)?.name));
            return quoter.mayShow(plain) ? plain : (0,_facts_machines_js__WEBPACK_IMPORTED_MODULE_4__/* .withheld */ .uN)(plain);
        },
        identify(text) {
            const paths = revision === undefined ? [] : (0,_graph_attributes_js__WEBPACK_IMPORTED_MODULE_9__/* .storePathsIn */ .FC)(text, store);
            return unstamp(paths.reduce((rest, path) => rest.replace(path, makers.get(path)?.unstamped ?? path), text));
        },
    };
}
/** A saved base also has outputs that the change removed. Without them it compares as one that is evaluated does. */
function narrowedTo(base, head) {
    const roots = [...base.outputs].flatMap(([name, output]) => output.state === "evaluated" && (head.outputs.has(name) || output.machines) ? output.derivations : []);
    const needed = (0,_graph_graph_js__WEBPACK_IMPORTED_MODULE_5__/* .closureOf */ .TQ)(base.graph, roots);
    return { ...base, graph: new Map([...base.graph].filter(([path]) => needed.has(path))) };
}


/***/ }),

/***/ 53138:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Z: () => (/* binding */ asQuestion),
/* harmony export */   PN: () => (/* binding */ listOutputs),
/* harmony export */   Z6: () => (/* binding */ subjectsOf)
/* harmony export */ });
/* harmony import */ var _evaluator_outputs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85554);
/* harmony import */ var _evaluator_selection_catalogue_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3784);
/* harmony import */ var _evaluator_selection_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50067);
/* harmony import */ var _evaluator_selection_flake_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81316);
/* harmony import */ var _evaluator_selection_patterns_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(79418);
/* harmony import */ var _evaluator_selection_selection_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(59683);
/* harmony import */ var _evaluator_units_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(42719);
/* harmony import */ var _evaluator_wrapper_listing_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(28628);
/* harmony import */ var _nix_flake_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(73287);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(76223);
/* harmony import */ var _machines_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(74317);











/** The outputs that the plan is about, each as the unit whose record has its derivations, and their facts. */
async function subjectsOf(wrappers, selection, choice) {
    const { units, hosts, catalogue } = selection;
    const names = new Set(hosts.map(_nix_flake_js__WEBPACK_IMPORTED_MODULE_7__/* .attributePath */ .iq));
    const others = units.filter(({ key, target, isUnnamed }) => target && !isUnnamed && !names.has(key));
    const more = catalogue && (0,_evaluator_selection_selection_js__WEBPACK_IMPORTED_MODULE_10__/* .isFirst */ .Z)(choice.shard) ? await (0,_machines_js__WEBPACK_IMPORTED_MODULE_9__/* .findOtherMachines */ .EO)(wrappers, catalogue, choice) : [];
    return [...hosts.flatMap((path) => (0,_machines_js__WEBPACK_IMPORTED_MODULE_9__/* .machineQuestions */ .l$)(path)), ...more, ...others];
}
/** The same output, on a tree that may lack it. */
function asQuestion(unit) {
    const { path, attribute, target, optional, mayBeDropped, topic, beside, question = "_: null" } = unit;
    return (0,_evaluator_units_js__WEBPACK_IMPORTED_MODULE_5__/* .memberUnit */ .rx)(path, { attribute, target, optional, mayBeDropped, question, topic, beside });
}
/** The checks, packages, dev shells and hosts that the inputs choose, in every shard. It refuses no pattern. */
async function listOutputs(wrappers, choice, known) {
    if (choice.targets.length > 0)
        return { paths: [], unlisted: [] };
    if (wrappers.tree.flake.entry) {
        try {
            return {
                paths: (await (0,_evaluator_selection_file_js__WEBPACK_IMPORTED_MODULE_2__/* .selectInFile */ .A)(wrappers, { ...choice, shard: undefined })).units.map(({ path }) => path),
                unlisted: [],
            };
        }
        catch (error) {
            // A pattern may be for an attribute that the change adds.
            if (error instanceof _system_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .GateError */ .ue)
                return { paths: [], unlisted: [] };
            throw error;
        }
    }
    const listing = new _evaluator_wrapper_listing_js__WEBPACK_IMPORTED_MODULE_6__/* .Listing */ .l(wrappers, false);
    const catalogue = known ?? (await (0,_evaluator_selection_flake_js__WEBPACK_IMPORTED_MODULE_3__/* .listFlake */ .I)(wrappers, listing, choice));
    const { system, otherSystems, leaves, unlisted } = catalogue;
    const [skip, isChosenCheck] = [(0,_evaluator_selection_patterns_js__WEBPACK_IMPORTED_MODULE_4__/* .readSkip */ .GH)(choice.skip, system), (0,_evaluator_selection_patterns_js__WEBPACK_IMPORTED_MODULE_4__/* .takesCheck */ .RC)(choice.checks, system)];
    const isAsked = (name) => name !== undefined &&
        (name === system || otherSystems.includes(name) || wrappers.tree.flakeArgs.includes("--all-systems"));
    const members = leaves.filter((path) => (0,_evaluator_outputs_js__WEBPACK_IMPORTED_MODULE_0__/* .isMember */ .NB)(path) && path[0] !== "apps" && isAsked((0,_evaluator_outputs_js__WEBPACK_IMPORTED_MODULE_0__/* .systemOf */ .br)(path)) && (path[0] !== "checks" || isChosenCheck(path)));
    return {
        paths: [...(await (0,_evaluator_selection_catalogue_js__WEBPACK_IMPORTED_MODULE_1__/* .listHosts */ ._2)(listing, catalogue)), ...members].filter((path) => !(0,_evaluator_selection_patterns_js__WEBPACK_IMPORTED_MODULE_4__/* .takes */ .ny)(skip, path)),
        unlisted,
        catalogue,
    };
}


/***/ })

};

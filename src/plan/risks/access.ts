// Someone can get in, or do more.
import { count, listed } from "../../system/text/wording.js";
import { appliesPassword, describeKey } from "../effects/access.js";
import { type Difference, type MachineChange, onlyIn } from "../facts/differ.js";
import { entriesOf, type Item, tableOf } from "../facts/entries.js";
import { shown } from "../facts/machines.js";
import { type Draft, drafter } from "./draft.js";
import { isAdmin, powerfulGroups, Sshd, sshOptions, sudoNames } from "./logins.js";
import { groupOptions, keyOptions, passwordOptions, sudoOptions } from "./options.js";

const risk = drafter("access");

export function accessRisks(change: MachineChange): Draft[] {
  return [
    ...(change.isKnown("ssh") ? sshRisks(change) : []),
    ...change.of("users").flatMap((user) => userRisks(user, change)),
    ...sudoRisks(change),
    ...[...change.added("doors"), ...change.added("shares"), ...change.added("trust")].flatMap((item) =>
      itemRisks(item, change),
    ),
    ...secretRisks(change),
    ...serviceRisks(change),
  ];
}

function sshRisks({ before, after }: MachineChange): Draft[] {
  const [was, is] = [new Sshd(before), new Sshd(after)];
  const isTurnedOn = is.value("enabled") === "yes" && was.value("enabled") !== "yes";
  if (!is.isOn) return [];
  const takesPasswords = (sshd: Sshd, match: string): boolean =>
    sshd.isOn && sshd.value("passwordauthentication", match) === "yes";
  const rootWay = (sshd: Sshd, match: string): number =>
    sshd.isOn
      ? ["no", "forced-commands-only", "prohibit-password", "yes"].indexOf(sshd.value("permitrootlogin", match))
      : 2;

  const inBlock = (match: string): Draft[] => {
    const where = match && ` (Match ${shown(match)})`;
    // What a block only takes over from outside is told once.
    const isOwn = (name: string): boolean =>
      !match || is.value(name, match) !== is.value(name) || was.value(name, match) !== was.value(name);
    const turnsOn = (name: string): boolean =>
      isOwn(name) && is.value(name, match) === "yes" && was.value(name, match) !== "yes";
    const how =
      rootWay(is, match) < 3
        ? " with a key"
        : takesPasswords(is, match)
          ? " with a password"
          : ", also with a password once passwords are taken";
    const isRootFreer = isOwn("permitrootlogin") && rootWay(is, match) > rootWay(was, match);
    return [
      ...risk(isRootFreer, `root may log in over SSH${how}${where}`, sshOptions("PermitRootLogin"), "PermitRootLogin"),
      ...risk(
        turnsOn("passwordauthentication"),
        `SSH takes passwords, which can be guessed${where}`,
        sshOptions("PasswordAuthentication"),
        "PasswordAuthentication",
      ),
      ...risk(
        turnsOn("kbdinteractiveauthentication") && !turnsOn("passwordauthentication"),
        `SSH takes what PAM asks for in place of a key${where}`,
        sshOptions("KbdInteractiveAuthentication", "ChallengeResponseAuthentication"),
        "KbdInteractiveAuthentication",
      ),
      ...risk(
        turnsOn("permitemptypasswords"),
        `an account with no password may log in over SSH${where}`,
        sshOptions("PermitEmptyPasswords"),
        "PermitEmptyPasswords",
      ),
    ];
  };
  const people = Object.entries(tableOf(after, "users")).flatMap(([name, user]) =>
    user.isPerson && name in tableOf(before, "users") ? name : [],
  );
  const admitted = people.filter((name) => is.admits(name) && !was.admits(name));
  const isWidened = (list: string): boolean =>
    was.texts(list).length > 0 && (is.texts(list).length === 0 || onlyIn(is.texts(list), was.texts(list)).length > 0);
  const lists = sshOptions("AllowUsers", "AllowGroups", "DenyUsers", "DenyGroups");
  const sources = ["AuthorizedKeysFile", "AuthorizedKeysCommand", "TrustedUserCAKeys"].filter(
    (name) => onlyIn(is.texts(name.toLowerCase()), [...was.texts(name.toLowerCase()), "none"]).length > 0,
  );
  const factors = (sshd: Sshd): number =>
    Math.min(...[...sshd.words("authenticationmethods").map((way) => way.split(",").length), 9]) % 9;
  return [
    ...risk(
      isTurnedOn,
      `people can log in over SSH${takesPasswords(is, "") ? ", also with a password" : ""}`,
      "services.openssh.enable services.sshd.enable",
    ),
    ...[...new Set([...is.matches, ...was.matches])].flatMap(inBlock),
    ...(was.isOn
      ? [
          ...risk(
            admitted.length > 0 || isWidened("allowusers") || isWidened("allowgroups"),
            `${listed(admitted) || "more users"} may now log in over SSH`,
            lists,
            ...admitted,
          ),
          ...risk(
            sources.length > 0,
            `SSH trusts keys from one more place (${listed(sources)})`,
            sshOptions(...sources, "authorizedKeysFiles", "authorizedKeysInHomedir"),
            ...sources,
          ),
          ...risk(
            factors(was) > Math.max(factors(is), 1),
            "SSH asks for fewer proofs at a login",
            sshOptions("AuthenticationMethods"),
            "AuthenticationMethods",
          ),
        ]
      : []),
  ];
}

function userRisks({ key: name, before: was, after: is }: Difference<"users">, change: MachineChange): Draft[] {
  if (!is || is.isDeleted) return [];
  const keys = onlyIn(is.keys, was?.keys);
  const comments = keys.map((key) => is.keyComments[is.keys.indexOf(key)]);
  const isFreed = is.keys.some((key, at) => !is.keyOptions[at] && !!was?.keyOptions[was.keys.indexOf(key)]);
  const groups = onlyIn(is.groups, was?.groups).filter((group) => powerfulGroups(change.after).has(group));
  const when = was && !appliesPassword(change, is) ? ", wherever the account is made anew" : "";
  const isGiven = is.password !== "none" && is.password !== "empty" && (is.canLogIn || name === "root");
  const isPlain = is.password === "plain" && was?.password !== "plain";
  const which = keys.length === 1 ? ` (${describeKey(is, keys[0] ?? "")})` : "";
  return [
    ...risk(
      keys.length > 0,
      `${keys.length > 1 ? `${keys.length} new SSH keys` : "a new SSH key"} can log in as ${name}${which}`,
      keyOptions,
      name,
      ...comments,
    ),
    ...risk(isFreed, `an SSH key of ${name} is no longer restricted`, keyOptions, name),
    ...risk(
      groups.length > 0,
      `${name} can act as root through the group ${listed(groups)}`,
      groupOptions,
      name,
      ...groups,
    ),
    ...risk(
      name !== "root" && is.uid === 0 && was?.uid !== 0,
      `${name} has uid 0, and so is root`,
      "users.users.*.uid",
      name,
    ),
    ...risk(
      is.password === "empty" && was?.password !== "empty",
      `${name} can log in with no password${when}`,
      passwordOptions,
      name,
    ),
    ...risk(isGiven && isPlain, `${name} gets a password that every user can read in the store`, passwordOptions, name),
    ...risk(
      isGiven && !isPlain && (was?.password ?? "none") === "none",
      `${name} can log in with a password${when}`,
      passwordOptions,
      name,
    ),
    ...risk(
      was && !was.canLogIn && is.canLogIn && (is.keys.length > 0 || is.isPerson || isAdmin(change.after, name)),
      `${name} gets a shell`,
      "users.users.*.shell users.users.*.isNormalUser users.users.*.useDefaultShell",
      name,
    ),
  ];
}

function sudoRisks(change: MachineChange): Draft[] {
  // Every new machine lets wheel use sudo.
  const old = change.before
    ? entriesOf(change.before, "sudo")
    : [{ who: "%wheel", needsPassword: true, isForAll: true, commands: "ALL" }];
  const fresh = change.added("sudo").filter((rule) => {
    const names = sudoNames(rule.who, tableOf(change.before, "users")[rule.who]);
    const covers = (other: (typeof old)[number]): boolean =>
      names.includes(other.who) &&
      (other.isForAll || other.commands === rule.commands) &&
      (rule.needsPassword || !other.needsPassword);
    return !old.some(covers);
  });
  return [...Map.groupBy(fresh, ({ who, needsPassword }) => `${who} ${needsPassword}`).values()].flatMap((rules) => {
    const [{ who = "", needsPassword = true } = {}] = rules;
    const whom = who === "ALL" ? "every user" : who.replace(/^%/, "everyone in ");
    const what = rules.some(({ isForAll }) => isForAll)
      ? "anything"
      : rules.length === 1
        ? shown(rules[0]?.commands, "a command")
        : count(rules.length, "command");
    const words = needsPassword ? [] : ["NOPASSWD", "wheelNeedsPassword", "noPass"];
    return risk(
      true,
      `${whom} may run ${what} through sudo${needsPassword ? "" : " with no password"}`,
      sudoOptions,
      who.replace("%", ""),
      ...words,
    );
  });
}

const nixOptions = (name: string, old: string): string =>
  `nix.settings.${name} nix.settings.extra-${name} nix.${old} nix.extraOptions`;
const databaseRules = "services.postgresql.authentication";

/** By the item's type: the sentence, and the options. */
const items: Readonly<
  Record<string, (subject: string, detail: string) => readonly [message: string, options: string]>
> = {
  "console-login": (user) => [
    `anyone at the console is logged in as ${user}`,
    "services.getty.autologinUser services.mingetty.autologinUser",
  ],
  "desktop-login": (user) => [
    `anyone at the screen is logged in as ${user}`,
    "services.displayManager.autoLogin services.xserver.displayManager.autoLogin",
  ],
  "emergency-shell": () => [
    "anyone at the console gets a root shell if the boot fails",
    "boot.initrd.systemd.emergencyAccess",
  ],
  "initrd-key": () => ["a new SSH key can log in as root during the boot", "boot.initrd.network.ssh"],
  "agent-sudo": () => [
    "a forwarded SSH agent stands in for a password",
    "security.pam.sshAgentAuth security.pam.rssh security.pam.enableSSHAgentAuth",
  ],
  "tailscale-ssh": () => [
    "whoever the tailnet's rules allow can log in, with no key",
    "services.tailscale.extraUpFlags services.tailscale.extraSetFlags",
  ],
  setuid: (name) => [`${name} runs with more rights than the user who starts it`, "security.wrappers"],
  polkit: () => ["a rule of polkit allows actions with no password", "security.polkit.extraConfig"],
  peer: (name) => [
    `a new peer can join the WireGuard network ${name}`,
    "networking.wireguard.interfaces.*.peers networking.wg-quick.interfaces.*.peers systemd.network.netdevs.*.wireguardPeers",
  ],
  "database-trust": (_, rule) => [`PostgreSQL lets other machines in with no password (${rule})`, databaseRules],
  "database-local": (_, rule) => [`PostgreSQL lets any local user in with no password (${rule})`, databaseRules],
  "database-remote": (_, rule) => [`PostgreSQL lets more machines log in (${rule})`, databaseRules],
  "database-superuser": (user) => [`${user} is a superuser of PostgreSQL`, "services.postgresql.ensureUsers"],
  "nix-user": (user) => [
    `Nix trusts ${user === "*" ? "every user" : user}, which is as good as root`,
    nixOptions("trusted-users", "trustedUsers"),
  ],
  "nix-cache": (_, url) => [
    `Nix takes packages from ${url}`,
    `${nixOptions("substituters", "binaryCaches")} nix.settings.trusted-substituters`,
  ],
  "nix-key": (_, key) => [
    `Nix runs whatever ${key.replace(/:.*/, "")} has signed`,
    nixOptions("trusted-public-keys", "binaryCachePublicKeys"),
  ],
  "nix-unsigned": () => [
    "Nix takes packages that nobody has signed",
    nixOptions("require-sigs", "requireSignedBinaryCaches"),
  ],
  "nix-flake-config": () => [
    "any flake may change Nix's settings unasked",
    "nix.settings.accept-flake-config nix.extraOptions",
  ],
  authority: () => ["one more authority can vouch for any TLS server", "security.pki"],
};

function itemRisks({ type, subject, detail }: Item, { before, outer }: MachineChange): Draft[] {
  const [message, options] = items[type]?.(subject, shown(detail)) ?? [];
  // A new database holds nothing yet, and Nix's own cache is trusted from the start.
  const isNewDatabase =
    /^database-(?:local|superuser)$/.test(type) && !("services.postgresql" in tableOf(before, "services"));
  const isDefault =
    /^(?:https:\/\/)?cache\.nixos\.org(?:$|-1:)/.test(detail) || (outer && !before && type.startsWith("nix-"));
  return message && options && !isNewDatabase && !isDefault
    ? risk(true, message, options, subject, detail, ...detail.split(/[ :]/).filter((part) => part.length > 5))
    : [];
}

function secretRisks(change: MachineChange): Draft[] {
  const mayRead = (mode: string | undefined, digit: number): boolean => (Number(mode?.at(digit) ?? 0) & 4) !== 0;
  return change
    .of("secrets")
    .flatMap(({ key, before: was, after: is }) => [
      ...risk(
        mayRead(is?.mode, -1) && !mayRead(was?.mode, -1),
        `every user can read the secret ${key}`,
        `${is?.option}.*.mode`,
        key,
      ),
      ...risk(
        was && is?.group === "users" && mayRead(is.mode, -2) && !(was.group === "users" && mayRead(was.mode, -2)),
        `everyone in users can read the secret ${key}`,
        `${is?.option}.*.mode ${is?.option}.*.group`,
        key,
      ),
    ]);
}

function serviceRisks(change: MachineChange): Draft[] {
  return change.altered("services").flatMap(({ key, before: was, after: is }) => {
    const name = key.replace(/^services\./, "");
    const lost = onlyIn(is.guardedBy, was.guardedBy).length > 0 ? [] : onlyIn(was.guardedBy, is.guardedBy);
    return was.isChosen && is.isChosen
      ? [
          ...onlyIn(is.openBy, was.openBy).flatMap((setting) =>
            risk(true, `${name} lets strangers in (${setting})`, `${key}.${setting}`),
          ),
          ...lost.flatMap((setting) =>
            risk(true, `${name} may no longer ask who connects (${setting})`, `${key}.${setting}`),
          ),
        ]
      : [];
  });
}

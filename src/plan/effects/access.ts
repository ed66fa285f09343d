import { listed } from "../../system/text/wording.js";
import { type Difference, type MachineChange, onlyIn } from "../facts/differ.js";
import { onlyEntry, type Secret, type User } from "../facts/entries.js";
import { shown } from "../facts/machines.js";
import { type Effect, effectIf, effects } from "./effect.js";

/** As update-users-groups.pl, userborn's main.rs and nix-darwin's users module do it. */
export function accountEffects(change: MachineChange): Effect[] {
  const policy = onlyEntry(change.after, "accounts");
  const [was] = change.altered("accounts");
  const locks = was?.before.isMutable && !was.after.isMutable && was.after.manager === "script";
  const isPerson = ({ key, after }: Difference<"users">): boolean =>
    key === "root" ? !!after?.keys.length : !!after?.isPerson;
  const users = change.of("users").filter((user) => change.before || isPerson(user));
  const own = new Set(change.of("users").map(({ key }) => key));
  // A user's own group comes and goes with it.
  const groups = (change.before ? change.of("groups") : []).filter(({ key }) => !own.has(key));
  const removesGroups = change.after.platform === "nixos" && policy?.manager === "script";
  return [
    ...effectIf(
      locks,
      "passwords-reset",
      "resets",
      "every password",
      "to what the configuration gives, or else locks it",
    ),
    ...users.flatMap((user) => userEffects(user, change)),
    ...effects(
      "group-added",
      "adds the group",
      groups.flatMap(({ key, before, after }) => (after?.isManaged && !before ? key : [])),
    ),
    ...effects(
      "group-removed",
      "removes the group",
      groups.flatMap(({ key, after }) => (!after && removesGroups ? key : [])),
    ),
  ];
}

export function describeKey(user: User, fingerprint: string): string {
  const at = user.keys.indexOf(fingerprint);
  const options = user.keyOptions[at] && `with ${shown(user.keyOptions[at], "options").slice(0, 100)}`;
  return [shown(user.keyComments[at], ""), fingerprint, options].filter(Boolean).join(" ");
}

/** Whether a switch sets the password of an account that exists already. */
export function appliesPassword({ after }: MachineChange, user: User): boolean {
  const { manager = "script", isMutable = false } = onlyEntry(after, "accounts") ?? {};
  if (manager === "userborn") return user.password !== "none" && !user.isInitialPassword;
  return manager === "script" && !isMutable;
}

function userEffects({ key: name, before: was, after: is }: Difference<"users">, change: MachineChange): Effect[] {
  const { manager = "script" } = onlyEntry(change.after, "accounts") ?? {};
  if (is?.isDeleted) return effectIf(!was?.isDeleted, "user-removed", "removes the user", name);
  if (!is) {
    if (change.after.platform === "darwin") return [];
    const actions = { script: "removes the user", userborn: "locks the user", sysusers: "no longer declares the user" };
    return effectIf(true, "user-removed", actions[manager], name);
  }
  const each = (id: string, action: string, details: readonly string[]): Effect[] =>
    effectIf(details.length > 0, id, action, name, details.join(", "));
  const newKeys = each(
    "key-added",
    "adds an SSH key for",
    onlyIn(is.keys, was?.keys).map((key) => describeKey(is, key)),
  );
  const isOpen = is.password === "empty" && was?.password !== "empty";
  const open = effectIf(isOpen, "password-empty", "allows a login with no password for", name);
  if (!was || was.isDeleted) {
    const isNew = is.isManaged && name !== "root";
    return [...effectIf(isNew, "user-added", "adds the user", name, is.groups.join(", ")), ...open, ...newKeys];
  }
  const isReset = was.password !== is.password || was.passwordSource !== is.passwordSource;
  const password = !appliesPassword(change, is)
    ? effectIf(isReset, "password-unapplied", "changes, only for a new account, the password of", name)
    : is.password === "none"
      ? effectIf(isReset, "password-locked", "locks the password of", name)
      : effectIf(
          isReset,
          "password-changed",
          is.password === "file" ? "takes from another file the password of" : "changes the password of",
          name,
        );
  const restricted = is.keys.filter(
    (key, at) => was.keys.includes(key) && was.keyOptions[was.keys.indexOf(key)] !== is.keyOptions[at],
  );
  return [
    ...(isOpen && appliesPassword(change, is) ? open : password),
    ...each("groups-given", "gives more groups to", onlyIn(is.groups, was.groups)),
    ...each(
      "groups-taken",
      manager === "sysusers" ? "no longer declares groups for" : "takes groups from",
      onlyIn(was.groups, is.groups),
    ),
    ...newKeys,
    ...each(
      "key-removed",
      "removes an SSH key of",
      onlyIn(was.keys, is.keys).map((key) => describeKey(was, key)),
    ),
    ...each(
      "key-options-changed",
      "changes the options of an SSH key of",
      restricted.map((key) => describeKey(is, key)),
    ),
    // No platform changes the uid of an account that exists.
    ...effectIf(
      was.uid !== null && is.uid !== null && was.uid !== is.uid,
      "uid-unapplied",
      "does not apply the new uid of",
      name,
      `it stays ${was.uid}, not ${is.uid}`,
    ),
  ];
}

function describeAccess({ owner, group, mode }: Secret): string {
  return listed([
    ...(owner ? [`owner ${owner}${group && group !== owner ? `:${group}` : ""}`] : []),
    `mode ${mode}`,
  ]).replace(" and ", ", ");
}

export function secretEffects(change: MachineChange): Effect[] {
  return change.of("secrets").flatMap(({ key: name, before: was, after: is }) => {
    if (!is) return effectIf(true, "secret-removed", "removes the secret", name);
    if (!was) return effectIf(true, "secret-added", "adds the secret", name, describeAccess(is));
    const [old, now] = [describeAccess(was), describeAccess(is)];
    return [
      ...effectIf(was.content !== is.content, "secret-changed", "changes the secret", name, "or encrypts it anew"),
      ...effectIf(old !== now, "secret-access-changed", "changes who can read the secret", name, `${now}; was ${old}`),
    ];
  });
}

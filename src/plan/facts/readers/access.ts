import { createHash } from "node:crypto";
import type { SshSetting, SudoRule, User } from "../entries.js";

type GivenUser = Omit<User, "keyComments" | "keyOptions">;

export function readUsers(answer: Readonly<Record<string, GivenUser>>): Record<string, User> {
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
function readKey(line: string): { parts: [fingerprint: string, comment: string, options: string] } {
  const [, options = "", key, comment = ""] =
    /^(?:(.*?)\s+)?(?:ssh|ecdsa|sk)-[\w@.-]+\s+(\S+)\s*(.*)$/.exec(line) ?? [];
  if (key === undefined && /^(?:from|principal) /.test(line))
    return { parts: [line.replace(/^from \w{32}-/, "from "), "", ""] };
  const digest = createHash("sha256")
    .update(key === undefined ? line : Buffer.from(key, "base64"))
    .digest("base64");
  return { parts: [`SHA256:${digest.slice(0, 10)}…`, comment, options] };
}

/** For all other settings, sshd takes the first value that it meets. */
const repeatable = /^(?:port|listenaddress|hostkey|(?:allow|deny)(?:users|groups))$/;
const holdsNames = /^(?:port|(?:allow|deny)(?:users|groups)|authenticationmethods)$/;

export function readSshSettings(lines: readonly string[]): Record<string, SshSetting> {
  const values = new Map<string, { name: string; match: string; text: string[] }>();
  let match = "";
  for (const line of lines) {
    const [word = "", ...text] = line.trim().split(/[\s=]+/);
    const name = word.toLowerCase().replace("challengeresponse", "kbdinteractive");
    if (name === "match") match = /^all$/i.test(text.join(" ")) ? "" : text.join(" ");
    const key = match ? `${name} for ${match}` : name;
    const known = values.get(key);
    if (!known && name !== "match") values.set(key, { name, match, text });
    else if (known && repeatable.test(name)) known.text = [...new Set([...known.text, ...text])];
  }
  const settings = [...values].map(([key, setting]) => {
    const isPlain = holdsNames.test(setting.name) || /^[a-z-]+$/i.test(setting.text.join(" "));
    // A key that may be withheld could not be looked up by its name, so the name is a field too.
    return [key, { ...setting, words: isPlain ? setting.text.map((word) => word.replace(/@.*/, "")) : [] }];
  });
  return Object.fromEntries(settings);
}

export function readSudoRules(lines: readonly string[]): SudoRule[] {
  return lines.flatMap((line): SudoRule[] => {
    const [, exempt] = /^\s*Defaults(?::(\S+))?\s.*!authenticate/.exec(line) ?? [];
    if (/^\s*Defaults\S*\s.*!authenticate/.test(line))
      return [{ who: exempt ?? "ALL", needsPassword: false, isForAll: true, commands: "ALL" }];
    const [, who, rest] = /^\s*(?!Defaults|\w+_Alias)(\S+)\s+[^\s=]+\s*=\s*(?:\([^)]*\))?(.*)$/.exec(line) ?? [];
    if (who === undefined || rest === undefined || who === "root") return [];
    // A tag holds for the commands after it, until another takes it back.
    let needsPassword = true;
    return rest.split(/(?<!\\),/).map((part) => {
      if (/\b(?:NO)?PASSWD:/.test(part)) needsPassword = !part.includes("NOPASSWD:");
      const commands = part.replace(/^(?:\s*[A-Z_]+:)*/, "").trim();
      return { who, needsPassword, isForAll: commands === "ALL", commands };
    });
  });
}

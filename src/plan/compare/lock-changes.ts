import { type LockAttributes, type Locks, lockedInputs } from "../../evaluator/wrapper/locks.js";
import type { InputChange, LockedInput } from "../../report/plan.js";

const defaultHosts: Readonly<Record<string, string>> = {
  github: "github.com",
  gitlab: "gitlab.com",
  sourcehut: "git.sr.ht",
};
/** How each forge compares two commits. A host that is not known gets no link. */
const comparePaths: readonly (readonly [host: RegExp, path: string])[] = [
  [/^(?:github\.com|codeberg\.org|gitea\.com)$/, "compare"],
  [/^gitlab\./, "-/compare"],
];

/** The inputs that moved between two lock files, the flake's own first. */
export function lockChanges(before: Locks | undefined, after: Locks | undefined): InputChange[] {
  const [was, is] = [before, after].map((locks) => new Map(locks ? lockedInputs(locks) : []));
  const names = [...new Set([...(is?.keys() ?? []), ...(was?.keys() ?? [])])];
  const changes = names.flatMap((name): InputChange[] => {
    const [old, now] = [was?.get(name), is?.get(name)];
    // The address of a tarball that is locked to a release has that release in it. Nix fetches it all the same.
    const [oldHost, host] = [old, now].map((node) => /^[\w+]+:\/\/([^/]*)/.exec(String(node?.locked?.url))?.[1]);
    const [from, to] = [old, now].map((node) => node?.locked && describe(node.locked, node.original, oldHost === host));
    const isRepointed = from && to && originOf(from.source) !== originOf(to.source);
    if (
      !isRepointed &&
      from?.narHash === to?.narHash &&
      from?.rev === to?.rev &&
      from?.ref === to?.ref &&
      !from === !to
    )
      return [];
    const compareUrl = !isRepointed && now?.locked ? compareUrlOf(now.locked, from, to) : undefined;
    return [{ name, from, to, ...(isRepointed && { isRepointed }), compareUrl }];
  });
  // What an input brings along comes and goes with it.
  const whole = changes.filter(({ from, to }) => !from || !to).map(({ name }) => `${name}/`);
  const depthOf = ({ name }: InputChange): number => name.split("/").length;
  return changes
    .filter(({ name }) => !whole.some((parent) => name.startsWith(parent)))
    .sort((a, b) => depthOf(a) - depthOf(b));
}

/** Whose code it is. One repository has several addresses, and the address of an archive has its release in it. */
function originOf(source: string): string {
  const [, forge = "", rest = ""] = /^(\w+):(?!\/\/)(.*)$/.exec(source) ?? [];
  const host = rest.split("/").length > 2 && /^[^/]+\.[^/]+\//.test(rest) ? "" : `${defaultHosts[forge]}/`;
  const address = forge in defaultHosts ? host + rest : source.replace(/^(?:git\+)?(?:https|ssh):\/\/(?:[^/@]*@)?/, "");
  const [server = "", ...path] = address
    .toLowerCase()
    .replace(/\/(?:-\/)?archive\/.*|(?:\.git)?\/?$/, "")
    .split("/");
  const isArchive = /\.(?:tar\.\w+|tgz|zip)$/.test(source) || server === "flakehub.com";
  const release = /(?:\d+(?:\.(?:\d+|\*|%2a))+|unstable|[0-9a-f]{40})(?:-small|-darwin)?/g;
  return [server, ...(isArchive ? path.map((part) => part.replace(release, "")) : path)].join("/");
}

function describe(locked: LockAttributes, original: LockAttributes = {}, isSameHost = true): LockedInput {
  const { type, host, owner, repo, url, path, rev, narHash, lastModified } = locked;
  const text = (value: unknown): string | undefined => (typeof value === "string" ? value : undefined);
  const address = withoutCredentials(String((type === "git" || !isSameHost ? url : (original.url ?? url)) ?? path));
  const place = owner ? `${type}:${host ? `${host}/` : ""}${decode(String(owner))}/${repo}` : address;
  return {
    source: type === "path" ? `path:${place}` : place,
    ref: text(original.ref),
    rev: text(rev),
    narHash: text(narHash),
    lastModified: typeof lastModified === "number" && lastModified > 1 ? lastModified : undefined,
  };
}

function decode(owner: string): string {
  return owner.replace(/%2F/gi, "/");
}

/** A token may stand before the host, or in the query. */
function withoutCredentials(url: string): string {
  return url.replace(/(?<=^(?:\w+\+)?https?:\/\/)[^/@]*@/, "").replace(/\?.*/, "");
}

function compareUrlOf(locked: LockAttributes, from?: LockedInput, to?: LockedInput): string | undefined {
  if (!from?.rev || !to?.rev || from.rev === to.rev) return undefined;
  const { type, owner, repo } = locked;
  const [, urlHost, urlPath] =
    /^(?:https?|ssh):\/\/(?:[^/@]*@)?([^/:]+)(?::\d+)?\/(.*?)(?:\.git)?\/?$/.exec(to.source) ?? [];
  const host = String(locked.host ?? defaultHosts[String(type)] ?? urlHost);
  const ofType = type === "github" ? "compare" : type === "gitlab" ? "-/compare" : undefined;
  const compare = ofType ?? (type === "git" ? comparePaths.find(([known]) => known.test(host))?.[1] : undefined);
  // A forge shows what the second commit has and the first lacks, so the older goes first.
  const range = (to.lastModified ?? 0) < (from.lastModified ?? 0) ? [to.rev, from.rev] : [from.rev, to.rev];
  return (
    compare && `https://${host}/${owner ? `${decode(String(owner))}/${repo}` : urlPath}/${compare}/${range.join("...")}`
  );
}

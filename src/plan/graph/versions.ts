/** As Nix does, it splits at the first dash that no letter follows: `linux-headers-5.4` has the version `5.4`. */
export function splitName(whole: string): { name: string; version?: string } {
  const dash = whole.search(/-\d/);
  return dash <= 0 ? { name: whole } : { name: whole.slice(0, dash), version: whole.slice(dash + 1) };
}

/** Nix's `builtins.compareVersions`: negative if `a` is older. */
export function compareVersions(a: string, b: string): number {
  const [left, right] = [partsOf(a), partsOf(b)];
  for (let at = 0; at < Math.max(left.length, right.length); at++) {
    const [one = "", other = ""] = [left[at], right[at]];
    if (isOlder(one, other)) return -1;
    if (isOlder(other, one)) return 1;
  }
  return 0;
}

function partsOf(version: string): string[] {
  return version.match(/\d+|[^\d.-]+/g) ?? [];
}

function isOlder(a: string, b: string): boolean {
  const [isNumber, isOtherNumber] = [/^\d/.test(a), /^\d/.test(b)];
  if (isNumber && isOtherNumber) return BigInt(a) < BigInt(b);
  if (a === "pre" || b === "pre") return a === "pre" && b !== "pre";
  // 2.3a is older than 2.3.1.
  return isNumber || isOtherNumber ? isOtherNumber : a < b;
}

/** Whether two versions first differ in a commit's hash, which says nothing of which is newer. */
export function differInHash(a: string, b: string): boolean {
  const [left, right] = [a, b].map((version) => version.split(/[^0-9A-Za-z]+/));
  const at = left?.findIndex((word, index) => word !== right?.[index]) ?? -1;
  return [left?.[at], right?.[at]].some((word = "") => /^(?:g|git)?(?=\d*[a-f])[0-9a-f]{6,40}$/.test(word));
}

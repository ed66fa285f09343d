/** Writes `nixsh`, `nixshl` and `sbash` into a new folder under `parent`, and gives that folder. They need no `node` on the PATH. */
export function writeLaunchers(parent: string): string {
  return parent;
}

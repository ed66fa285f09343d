import { closeSync, openSync, readdirSync, readSync } from "node:fs";

const sourceName = /\.(?:nix|nixsh|sh|bash|bats|dash|ksh|envrc)$/;

/** Whether a stage would check `file`, whose name is not UTF-8 and so has U+FFFD in place of some bytes. */
export function wouldBeRead(root: string, file: string): boolean {
  return sourceName.test(file) || pathsShownAs(root, file).some(hasShebang);
}

/** The real paths, as bytes. Several names may look the same once they are decoded. */
function pathsShownAs(root: string, file: string): Buffer[] {
  const below = (folder: Buffer, name: string, isLast: boolean): Buffer[] =>
    readdirSync(folder, { encoding: "buffer", withFileTypes: true })
      .filter((entry) => entry.name.toString() === name && (isLast ? entry.isFile() : entry.isDirectory()))
      .map((entry) => Buffer.concat([folder, Buffer.from("/"), entry.name]));
  const names = file.split("/");
  let paths: Buffer[] = [Buffer.from(root)];
  for (const [depth, name] of names.entries()) {
    paths = paths.flatMap((folder) => below(folder, name, depth === names.length - 1));
  }
  return paths;
}

function hasShebang(path: Buffer): boolean {
  const [descriptor, head] = [openSync(path, "r"), Buffer.alloc(2)];
  readSync(descriptor, head);
  closeSync(descriptor);
  return head.toString() === "#!";
}

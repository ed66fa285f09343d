import { execFileSync } from "node:child_process";
import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { project } from "./project.js";

/** Copies what a commit of the working tree would hold, so with a fresh bundle's new files: all, or those `paths`. */
export function copyProject(target: string, paths: string[] = []): void {
  const listing = [
    "-c",
    "safe.directory=*",
    "ls-files",
    "-z",
    "--cached",
    "--others",
    "--exclude-standard",
    "--",
    ...paths,
  ];
  const names = execFileSync("git", listing, { cwd: project, encoding: "utf8" }).split("\0");
  for (const name of names.filter((name) => name && existsSync(join(project, name)))) {
    cpSync(join(project, name), join(target, name), { verbatimSymlinks: true });
  }
}

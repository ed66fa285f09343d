import { alejandra } from "./alejandra.js";
import { bash } from "./bash.js";
import { compiler } from "./compiler.js";
import { deadnix } from "./deadnix.js";
import { diff } from "./diff.js";
import { nixfmt } from "./nixfmt.js";
import { prettier } from "./prettier.js";
import type { Reader, Reported } from "./reader.js";
import { shellcheck } from "./shellcheck.js";
import { statix } from "./statix.js";
import { treefmt } from "./treefmt.js";

const readers: readonly Reader[] = [
  shellcheck,
  bash,
  statix,
  deadnix,
  alejandra,
  nixfmt,
  prettier,
  treefmt,
  diff,
  compiler,
];

/** All that any reader finds in a build's log. */
export function readLog(log: string): Reported[] {
  const lines = log.split("\n");
  return readers.flatMap((reader) => reader(lines));
}

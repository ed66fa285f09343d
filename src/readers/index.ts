import { anyCompiler } from "./compilers/any.js";
import { gcc } from "./compilers/gcc.js";
import { ghc } from "./compilers/ghc.js";
import { linker } from "./compilers/linker.js";
import { mypy } from "./compilers/mypy.js";
import { tsc } from "./compilers/tsc.js";
import { alejandra } from "./linters/alejandra.js";
import { bash } from "./linters/bash.js";
import { deadnix } from "./linters/deadnix.js";
import { diff } from "./linters/diff.js";
import { eslint } from "./linters/eslint.js";
import { nixfmt } from "./linters/nixfmt.js";
import { prettier } from "./linters/prettier.js";
import { rustfmt } from "./linters/rustfmt.js";
import { shellcheck } from "./linters/shellcheck.js";
import { statix } from "./linters/statix.js";
import { treefmt } from "./linters/treefmt.js";
import type { LogReader, Reported } from "./reader.js";
import { cargoTest } from "./tests/cargo-test.js";
import { goTest } from "./tests/go-test.js";
import { jest } from "./tests/jest.js";
import { nodeTest } from "./tests/node-test.js";
import { pytest } from "./tests/pytest.js";
import { unittest } from "./tests/python.js";
import { vitest } from "./tests/vitest.js";

const readers: readonly LogReader[] = [
  ...[shellcheck, bash, statix, deadnix, alejandra, nixfmt, prettier, treefmt, rustfmt, eslint, diff],
  ...[pytest, unittest, goTest, cargoTest, nodeTest, jest, vitest],
  ...[ghc, tsc, gcc, linker, mypy, anyCompiler],
];

/** All that any reader finds in a log. Of the readers that find something at one place, the first has the word. */
export function readLog(log: string): Reported[] {
  const lines = log.split("\n");
  const claims = new Map<string, LogReader>();
  return readers.flatMap((reader) =>
    reader(lines).filter(({ path, line, column }) => {
      if (column === undefined) return true;
      const place = `${path}:${line}:${column}`;
      if (!claims.has(place)) claims.set(place, reader);
      return claims.get(place) === reader;
    }),
  );
}

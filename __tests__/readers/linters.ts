import { readFileSync } from "node:fs";
import { join } from "node:path";

/** Files with faults for the linters to find. */
export const samples = {
  "sub/lint.nix": `{ lib, unusedArgument }:
let
  name = "é"; unused = 1; alsoUnused = 2;
in
{
  name = name;
  value = lib == true;
}
`,
  "ugly.nix": "{ a=1;   b = [1 2]; }\n",
  "broken.nix": "{\n  a = ;\n}\n",
  "web/a b.js": "const a   = 1\n",
  "web/broken.js": "ok;\nconst = ;\n",
  "tree/é.js": "let b   = 2\n",
  "tree/treefmt.toml": '[formatter.js]\ncommand = "prettier"\noptions = ["--write"]\nincludes = ["*.js"]\n',
  "run.sh": '#!/bin/sh\nif true; then\n      echo "hi"\nfi\n',
};

export interface Linter {
  /** Also the name of its recording in fixtures/. */
  name: string;
  /** Run in a writable copy of `samples`. */
  command: string;
  expected: string[];
  /** No registry has the program, so only its recording is tested. */
  recordedOnly?: true;
}

/** Recorded with statix 0.5.8, deadnix 1.3.1, alejandra 4.0.0, nixfmt-rs 0.5.3, prettier 3.10.3 and treefmt 2.4.0. */
export const linters: Linter[] = [
  {
    name: "statix",
    command: "statix check ./sub",
    expected: ["sub/lint.nix:6:4 statix-W03", "sub/lint.nix:7:12 statix-W01"],
    recordedOnly: true,
  },
  {
    name: "statix-errfmt",
    command: "statix check -o errfmt ./sub",
    expected: ["sub/lint.nix:6:3 statix-W03", "sub/lint.nix:7:11 statix-W01"],
    recordedOnly: true,
  },
  {
    name: "alejandra",
    command: "alejandra --check ./sub ./broken.nix; alejandra --check ./sub",
    expected: ["broken.nix alejandra", "sub/lint.nix unformatted"],
    recordedOnly: true,
  },
  {
    name: "deadnix",
    command: "deadnix --fail ./sub",
    expected: ["sub/lint.nix:1:8 deadnix", "sub/lint.nix:3:15 deadnix", "sub/lint.nix:3:27 deadnix"],
  },
  {
    name: "nixfmt",
    command: "nixfmt --check ugly.nix; nixfmt --check broken.nix",
    expected: ["broken.nix:2:7 build-log", "ugly.nix unformatted"],
  },
  {
    name: "prettier",
    command: "prettier --check web",
    expected: ["web/a b.js unformatted", "web/broken.js:2:7 prettier"],
  },
  {
    name: "treefmt",
    command: "cd tree && treefmt --ci --tree-root . --walk filesystem",
    expected: ["tree/é.js unformatted"],
  },
  { name: "shfmt", command: "shfmt -d run.sh", expected: ["run.sh:3 unformatted"] },
];

export const recording = (name: string) => readFileSync(join(import.meta.dirname, "fixtures", `${name}.txt`), "utf8");

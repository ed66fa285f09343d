// Every command and flag that the manual shows is run here as it stands, or is known to be run elsewhere.
import { execFileSync } from "node:child_process";
import { globSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { readFlags, switches } from "../../src/settings/flags.js";
import { inputNames } from "../../src/settings/inputs.js";
import { project } from "../project.js";
import { flake } from "../rig/flakes.js";
import { actionFolder, Machine } from "../rig/machine.js";
import { node24 } from "../rig/toolchains.js";
import { copyProject } from "../tracked-files.js";
import { withNpm } from "./npm.js";
import { codeIn, codeOf, nixgateCall, shown } from "./shown.js";

const read = (file: string) => readFileSync(join(project, file), "utf8");
const nowhere = "http://127.0.0.1:9";
/** Only quotes count, as nothing that is shown may be run by a shell here. */
const wordsOf = (line: string) =>
  (line.match(/(?:'[^']*'|"[^"]*"|\S)+/g) ?? []).map((word) => word.replace(/'([^']*)'|"([^"]*)"/g, "$1$2"));

test("commands are found in spans, tables, blocks and steps, and not in prose or output", () => {
  const page = [
    "Run `nixgate --a`, as nixgate says in `nixgate.toml` and `nixgate / lint (gate)`.\n\n| x |\n| - |\n| `A=1 nixgate .#b` |",
    "```sh\nnix run github:o/nixgate/v1 --offline -- --c \\\n  d # why\nnix run github:o/nixgate\n```",
    "```yaml\n- run: nixgate --e | jq\n```",
    "```text\n$ nixgate f\nnixgate passed.\n```",
  ];
  expect(shown(nixgateCall, codeIn(page.join("\n\n")))).toEqual(["--a", ".#b", "--c d", "", "--e", "f"]);
});

describe("nixgate", () => {
  const flagAlone = /(--[a-z].*)/;
  const isOurs = (line: string) => [...inputNames, ...Object.keys(switches)].includes(/[a-z][\w-]*/.exec(line)![0]);
  const isInputName = (line: string) => inputNames.some((name) => line === `--${name}`);
  const calls = shown(nixgateCall);
  // Other pages also show flags of Nix and of other tools.
  const flags = [...shown(flagAlone).filter(isOurs), ...shown(flagAlone, codeOf("docs/command.md"))];
  const uncalled = flags.filter((line) => !isInputName(line) && !calls.some((call) => call.includes(line)));
  const shownLines = [...new Set([...calls, ...uncalled])];
  // ../command/manual.test.ts runs these, and checks their results too.
  const elsewhere = shown(
    nixgateCall,
    codeOf("docs/command.md").filter((code) => code.startsWith("nixgate")),
  );
  const lines = shownLines.filter((line) => !elsewhere.includes(line));

  // One repository has every output, file and folder that a line names. A file's name has a dot, or is a placeholder.
  const operands = lines.flatMap(wordsOf);
  const outputs = new Set(["any", ...operands.flatMap((word) => /^\.#([\w-]+)$/.exec(word)?.[1] ?? [])]);
  const checks = [...outputs].map((name) => `${name} = pkgs.runCommand "${name}" { } "touch $out";`);
  const folders = lines.flatMap((line) => /--working-directory[ =](\w\S*)/.exec(line)?.[1] ?? []);
  const files = operands
    .filter((word) => /^(?:\w[\w/-]*(?:\.(?:nix|sh)|…)|\.\/[\w.-]+)$/.test(word))
    .concat(folders.map((folder) => `${folder}/script.sh`))
    .map((name) => [name, name.endsWith(".nix") ? "{ }\n" : "#!/bin/sh\ntrue\n"]);
  const machine = new Machine({ shared: true });
  machine.commit({ ...Object.fromEntries(files), ...flake(`checks.\${system} = { ${checks.join("\n")} };`) }).commit();
  machine.git(["update-ref", "refs/remotes/origin/main", "HEAD"]);
  afterAll(() => machine.remove());

  test("the manual shows commands", () => expect(shownLines).toEqual(expect.arrayContaining(["init", "--fix"])));

  test.each(lines)("%j is taken, and runs to its end", async (line) => {
    machine.git(["clean", "--force", "-d"]);
    const words = wordsOf(line);
    // A line that lets it install must not reach the real release hosts.
    if (line.includes("--install-from")) words.push("--nix-mirror", nowhere);
    const secrets = Object.fromEntries(words.filter((word) => /^[A-Z_]+$/.test(word)).map((name) => [name, "made-up"]));
    const { code, stdout, stderr } = await machine.command("nixgate", words, {
      env: { ...secrets, NIXGATE_SHELLCHECK_MIRROR: nowhere },
    });
    // The verdict may be either, as this repository is not the one that the manual speaks of.
    expect([[0, 1].includes(code!), stdout !== "", /^nixgate: /m.test(stderr)], stderr).toEqual([true, true, false]);
  });

  test("each input is a flag", () => {
    const taken = inputNames.filter((name) => readFlags([`--${name}`, "value"]).values[name] === "value");
    expect(taken).toEqual(inputNames);
  });
});

test.each(shown(/(?:#!\/usr\/bin\/env (?:-S )?)?((?:nixshl?|sbash)(?: .*)?)/))("%j runs a script", async (line) => {
  const machine = new Machine();
  const [program, ...args] = wordsOf(line);
  machine.write(
    { node: { link: node24 }, [program!]: { link: join(actionFolder, `dist/${program}.js`) } },
    machine.bin,
  );
  const body = args[0]?.startsWith("python") ? 'print("it ran")' : "echo it ran";
  const text = program === "sbash" ? `${body}\n` : `{ }: ''\n  ${body}\n''\n`;
  const env = Object.fromEntries(args.filter((word) => /^[A-Z_]+$/.test(word)).map((name) => [name, "value"]));
  const file = args.find((word) => /\.(?:nixsh|sh)$/.test(word));
  machine.write(file ? { [file]: text } : { script: `#!/usr/bin/env -S ${line}\n${text}` });
  const result = await machine.run(file ? [program!, ...args] : ["./script"], { env });
  expect(result).toMatchObject({ code: 0, stdout: "it ran\n" });
});

describe("the project's own commands", () => {
  const { scripts } = JSON.parse(read("package.json"));
  const runners = globSync([".ci/run", ".github/workflows/*", "__tests__/**/*.test.ts"], { cwd: project })
    .map(read)
    .join("\n");

  test("npm start passes, and deploys", async () => {
    const machine = withNpm(new Machine());
    copyProject(machine.workspace, ["package.json", "dist", "scripts", "examples/hello"]);
    const { code, stdout } = await machine.commit().run(["sh", "-c", "npm start"]);
    expect([code, stdout]).toEqual([0, expect.stringContaining("Deploying to staging")]);
  });

  test.each(shown(/npm (?:run (?:-s )?|(?=start|test))([\w:-]+).*/))("npm's script %s is run", (name) => {
    expect(Object.keys(scripts)).toContain(name);
    // At the start of a line or of a string, and so not where a sentence names it.
    if (new RegExp(`(?:^\\s*|"|=\\S+ )npm (?:run (?:-s )?)?${name}(?![\\w:-])`, "m").test(runners)) return;
    // A suite cannot run inside this one, but its arguments must select some tests.
    const [, args] = /\bvitest run (.*)/.exec(scripts[name]) ?? [];
    expect(args, `Neither a test nor CI runs "npm run ${name}".`).toBeDefined();
    const list = ["list", "--filesOnly", ...wordsOf(args!).filter((word) => word !== "--update")];
    expect(execFileSync("node_modules/.bin/vitest", list, { cwd: project, encoding: "utf8" })).toContain("__tests__/");
  });

  test.each(shown(/(?:sh|bash|node) ((?:scripts|examples)\/\S+).*/))("%s is run", (file) => {
    expect(runners + Object.values(scripts)).toContain(file);
  });
});

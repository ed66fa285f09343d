import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { stringify } from "yaml";
import { fillIn, unknown } from "../../src/command/init/workflows/expressions.js";
import { matrixRows } from "../../src/command/init/workflows/matrix.js";
import { cachixKey, ci, everything, initIn, installing, oldJob } from "./init-trees.js";

const check = "nix flake check";
const goes = "ci.yml: old (the whole file)";
const host = (name: string) => `nix build .#nixosConfigurations.${name}.config.system.build.toplevel`;

describe("what is carried over", () => {
  test.each<[string, (string | object)[], object]>([
    ["--impure", [`${check} -L --impure`], { flakeArgs: ["--impure"] }],
    ["no flag of another flake", ["nix build --impure ./other", check], { flakeArgs: [] }],
    ["all systems", [`${check} --all-systems --system x86_64-linux`], { systems: ["all"] }],
    [
      "settings",
      [installing("experimental-features = flakes pipe-operators\nsandbox=relaxed\nshow-trace = true"), check],
      {
        flakeArgs: ["--extra-experimental-features", "pipe-operators"],
        nixConfig: ["extra-experimental-features = pipe-operators", "sandbox = relaxed"],
      },
    ],
    [
      "NIX_CONFIG",
      [{ run: check, env: { NIX_CONFIG: "allow-import-from-derivation = false\nsubstituters = https://c.example" } }],
      {
        flakeArgs: ["--option", "allow-import-from-derivation", "false"],
        nixConfig: ["extra-substituters = https://c.example"],
      },
    ],
    [
      "an override that every command has",
      [`${check} --override-input private path:./stub`],
      { flakeArgs: ["--override-input", "private", "path:./stub"] },
    ],
    [
      "outputs",
      ["nix build \\\n  .#docs '.#devShells.x86_64-linux.ci' .#checks.x86_64-linux.a .#packages.x86_64-linux.b"],
      { build: ["auto", "docs", "devShells.ci"] },
    ],
    [
      "lines that a script adds to nix.conf",
      [
        'mkdir -p ~/.config/nix\necho "sandbox = false" >> ~/.config/nix/nix.conf',
        "sudo tee -a /etc/nix/nix.conf <<EOF\nfallback = true\nEOF\necho timeout = 9 | sudo tee -a /etc/nix/nix.conf",
        check,
      ],
      { nixConfig: ["sandbox = false", "fallback = true", "timeout = 9"] },
    ],
    ["a name in a variable", [{ run: 'nix build ".#$WHAT"', env: { WHAT: "docs" } }], { build: ["auto", "docs"] }],
    [
      "the hosts of one runner",
      [host("a"), "nix run home-manager/master -- build --flake .#me@b"],
      { build: ["auto", "nixosConfigurations.a", 'homeConfigurations."me@b"'] },
    ],
    ["nix-fast-build", ["nix run nixpkgs#nix-fast-build -- --skip-cached"], { build: ["auto"], commands: [] }],
    ["the formatter", ["nix fmt && git diff --exit-code"], { commands: [], formatCommands: [] }],
    [
      "tests",
      [
        "nix develop .#ci --command cargo test --release",
        { run: "nix develop ..#ci -c npm test", "working-directory": "web" },
      ],
      { devShell: "ci", commands: ["cargo test --release", "cd web && npm test"] },
    ],
    [
      "tests in a shell for the whole step",
      [{ run: "RUSTFLAGS=-Dwarnings cargo clippy\njust test", shell: "nix develop -c bash {0}" }],
      { commands: ["export RUSTFLAGS=-Dwarnings && cargo clippy", "just test"] },
    ],
    [
      "tests in two shells",
      ["nix develop .#docs -c mdbook test; nix develop -c make"],
      { devShell: "default", commands: ["nix develop .#docs -c mdbook test", "make"] },
    ],
    ["a generator", ["nix develop -c go generate", "git diff --exit-code"], { formatCommands: ["go generate"] }],
  ])("%s", async (_, steps, expected) => {
    const { gate, going, staying } = await initIn(oldJob(steps));
    expect(gate).toMatchObject(expected);
    expect([going, staying]).toEqual([goes, ""]);
  });

  test("LFS, a Cachix cache, variables, quotes and a Mac", async () => {
    const { gate, jobs, workflow, checkout, step, going } = await initIn(everything);
    expect(checkout).toEqual({ "persist-credentials": false, lfs: true, "fetch-depth": 0 });
    expect(step.env).toEqual({ NIXPKGS_ALLOW_UNFREE: "1", CACHIX_AUTH_TOKEN: "${{ secrets.CACHIX }}" });
    expect(gate.nixConfig).toContain(`extra-trusted-public-keys = ${cachixKey}`);
    expect(gate.pushCommand).toBe("nix run nixpkgs#cachix -- push mine");
    expect(gate.commands).toEqual([`go test -run 'Test"é\\.x' ./...`, "actionlint"]);
    const { commands, formatCommands, flakeArgs } = gate;
    expect(workflow.jobs["gate-aarch64-darwin"]["runs-on"]).toBe("macos-latest");
    const onMac = { commands, formatCommands, flakeArgs, build: ["docs"], plan: "false", shellcheck: "false" };
    expect([jobs["gate-aarch64-darwin"], going]).toMatchObject([onMac, goes]);
  });

  test("a token that only the main branch had stays out of pull requests", async () => {
    const cachix = { uses: "cachix/cachix-action@v16", with: { name: "mine", authToken: "${{ secrets.C }}" } };
    const { step, staying, said } = await initIn(oldJob([cachix, check], {}, { push: { branches: ["main"] } }));
    expect(step.env).toEqual({ CACHIX_AUTH_TOKEN: "${{ github.event_name == 'push' && secrets.C || '' }}" });
    expect(staying).toBe("ci.yml: old, as it reads the Cachix cache mine");
    expect(said).toContain("To read the Cachix cache mine, add");
  });

  test("the runner, where Nix only ran on a Mac", async () => {
    const { workflow } = await initIn(oldJob(["nix build"], { "runs-on": "macos-15" }, ["push", "merge_group"]));
    expect(Object.values(workflow.jobs).map((job: any) => job["runs-on"])).toEqual(["macos-15"]);
    expect(workflow.on).toHaveProperty("merge_group");
  });

  test("the flake's other settings, only if the old job accepted them", async () => {
    const flake = { "flake.nix": '{ nixConfig = { sandbox = "relaxed"; post-build-hook = "./x"; }; }' };
    expect((await initIn({ ...flake, ...oldJob([check]) })).gate.nixConfig).toEqual([]);
    const { gate, said } = await initIn({ ...flake, ...oldJob([`${check} --accept-flake-config`]) });
    expect([gate.nixConfig, said]).toEqual([["sandbox = relaxed"], expect.stringContaining("Copy post-build-hook")]);
  });

  test("nix-build and nix-shell, with no flake", async () => {
    const old = oldJob(["nix-build release.nix -A docs", "nix-shell --run 'make test'"]);
    const { gate, going } = await initIn({ "flake.nix": "", "shell.nix": "{ }", ...old });
    expect([gate, going]).toMatchObject([{ nixFile: "release.nix", build: ["docs"], commands: ["make test"] }, goes]);
  });

  test("which of several flakes is checked", async () => {
    const flakes = { "flake.nix": "", "a/flake.nix": "{ }", "b/c/flake.nix": "{ }" };
    const { step, gate } = await initIn({ ...flakes, ...oldJob(["nix build ./b/c#docs"]) });
    expect([step.with["working-directory"], gate.build]).toEqual(["b/c", ["auto", "docs"]]);
    expect((await initIn(flakes)).said).toContain("--working-directory a or b/c");
  });

  test.each(["./", "$/"])("through a workflow and an action that are called with %s", async (local) => {
    const { gate, going } = await initIn({
      [ci]: stringify({
        on: "push",
        jobs: { old: { uses: `${local}.github/workflows/in.yml`, with: { what: "docs" } } },
      }),
      ".github/workflows/in.yml": oldJob(
        [{ uses: `${local}act`, with: { target: ".#${{ inputs.what }}" } }],
        {},
        { workflow_call: null },
      )[ci],
      "act/action.yaml": stringify({
        inputs: { flags: { default: "--impure" } },
        runs: { using: "composite", steps: [{ run: "nix build ${{ inputs.target }} ${{ inputs.flags }}" }] },
      }),
    });
    expect([gate, going]).toMatchObject([{ build: ["auto", "docs"], flakeArgs: ["--impure"] }, goes]);
  });
});

describe("a job stays", () => {
  const tests = "nix develop -c make test";
  const hosts = { strategy: { matrix: { host: ["a", "b"] } } };
  test.each<[string, Parameters<typeof oldJob>]>([
    ["uses codecov/codecov-action", [[check, { uses: "codecov/codecov-action@v5" }]]],
    ["runs npm; runs make after a step that is not carried over", [["npm ci", tests]]],
    ["has services; runs make after a step that is not carried over", [[tests], { services: {} }]],
    ["runs make only after a merge", [[tests], {}, { push: { branches: ["main"] } }]],
    ["runs on tags", [[tests], {}, { push: { tags: ["v*"] } }]],
    ["also runs on a schedule", [[check], {}, { pull_request: null, schedule: [] }]],
    ["runs on the runner self-hosted linux; runs make", [[tests], { "runs-on": ["self-hosted", "linux"] }]],
    ["has a step that may fail, or that pull requests leave out", [[{ run: tests, "continue-on-error": true }]]],
    ["has a step that may fail, or that pull requests leave out", [[tests], { if: "github.ref == 'refs/heads/main'" }]],
    ["runs a script with logic of its own", [[`${tests} || true`]]],
    ["runs a script with logic of its own", [["for x in a b; do nix build .#$x; done"]]],
    ["runs make as part of a longer command; runs tee", [[`${tests} | tee log`]]],
    ["runs make with the variable URL", [[{ run: tests, env: { URL: "${{ secrets.URL }}" } }]]],
    ["runs make with values that only a run has", [[`${tests} \${{ github.sha }}`]]],
    ["runs colmena in a way that may change more than the checkout", [["nix develop -c colmena apply"]]],
    ["runs nix-darwin switch", [["nix run nix-darwin -- switch --flake .#ci"]]],
    ["runs nix run . on what may not be a test", [["nix run"]]],
    ["runs ./result/bin/x on the result of a build", [["nix build", "nix develop -c ./result/bin/x"]]],
    ["runs nix build with --rebuild", [["nix build --rebuild"]]],
    ["overrides an input", [[check, `${check} --override-input nixpkgs github:a/b`]]],
    ["builds for aarch64-linux on another system", [["nix build .#packages.aarch64-linux.a"]]],
    ["builds nixosConfigurations.a and nixosConfigurations.b", [[host("${{ matrix.host }}")], hosts]],
    ["has a matrix that only a run can work out", [[check], { strategy: { matrix: "${{ fromJSON(needs.a.b) }}" } }]],
    ["sets builders for Nix", [[installing("builders = ssh://big"), check]]],
    ["tests with Lix", [[{ uses: "samueldr/lix-gha-installer-action@v1" }, check]]],
    ["hands values to later steps", [[check, "echo a=b >> $GITHUB_OUTPUT"]]],
    ["calls a workflow of another repository", [[], { uses: "a/b/.github/workflows/c.yml@v1" }]],
    [`uses ${ci}, which could not be read (it calls itself)`, [[], { uses: `./${ci}` }]],
    ["does nothing that nixgate does", [["echo hello"]]],
  ])("as it %s", async (reason, job) => {
    const { gate, going, staying } = await initIn(oldJob(...job));
    expect([going, staying]).toEqual(["", `ci.yml: old, as it ${reason}`]);
    expect(gate).toMatchObject({ build: ["auto"], commands: [], flakeArgs: [] });
  });

  test("if one that stays needs it", async () => {
    const job = (run: string, needs?: string) => ({ "runs-on": "ubuntu-latest", needs, steps: [{ run }] });
    const jobs = { a: job(check), b: job(check, "a"), c: job("./deploy", "b"), d: job(check, "a") };
    const { going, staying } = await initIn({ [ci]: stringify({ on: "push", jobs }) });
    expect([going, staying.match(/\w, as it is needed by \w/g)]).toEqual([
      "ci.yml: d",
      ["a, as it is needed by b", "b, as it is needed by c"],
    ]);
  });

  test("and its runner is named", async () => {
    const { said } = await initIn(oldJob([installing(""), "make"], { "runs-on": "ubuntu-24.04-arm" }));
    expect(said).toContain("Old jobs also use Nix on ubuntu-24.04-arm");
  });
});

describe("no secret's value is copied or printed", () => {
  const places = (secret: string): Parameters<typeof oldJob>[] => [
    [[installing(`access-tokens = github.com=${secret}`), check]],
    [
      [
        installing(
          `substituters = https://me:${secret}@c.example https://${secret}@c.example https://c.example?t=${secret}`,
        ),
        check,
      ],
    ],
    [[installing(`${secret}\nimpure-env = A=${secret}`), check]],
    [
      [
        {
          uses: "cachix/install-nix-action@v31",
          with: { github_access_token: secret, nix_path: `a=https://u:${secret}@h/x` },
        },
      ],
    ],
    [[{ uses: "cachix/cachix-action@v16", with: { name: "mine", authToken: secret } }, check]],
    [[{ uses: "cachix/cachix-action@v16", with: { name: "mine", authToken: `\${{ secrets.A || '${secret}' }}` } }]],
    [[`${check} --option access-tokens github.com=${secret}`]],
    [[`${check} --override-input a git+https://${secret}@h/a`]],
    [[`nix build 'git+https://x:${secret}@h/a#check'`]],
    [[`nix develop -c test --token ${secret}`]],
    [[`API_KEY=${secret} nix develop -c test`]],
    [[{ run: "nix develop -c test", env: { THING: secret } }]],
    [[{ run: "nix develop -c test ${{ env.DB_PW }}", env: { DB_PW: secret } }]],
    [["nix develop -c test ${{ matrix.token }}"], { strategy: { matrix: { token: [secret] } } }],
    [[{ uses: `docker://me:${secret}@registry/image` }]],
    [[{ name: secret, run: `curl -u me:${secret} https://h` }]],
  ];
  test.each(["swordfish", `ghp_${"aB3dE6".repeat(6)}`])("such as %s", async (secret) => {
    const broken = [`on: push\nenv: "${secret}" ${secret}: [`, `a: *${secret}`, `a: !${secret} |${secret}`];
    for (const files of [...places(secret).map((job) => oldJob(...job)), ...broken.map((text) => ({ [ci]: text }))]) {
      const { said, yaml, toml, going } = await initIn(files);
      expect(said + yaml + toml, files[ci]).not.toContain(secret);
      expect(going, files[ci]).toBe("");
    }
  });
});

describe("a workflow as it is saved", () => {
  const text = `on: [push]\nx: &steps\n  steps:\n    - run: |\n        nix build \\\n          .#docs\n        nix develop -c make\njobs:\n  old:\n    runs-on: ubuntu-latest\n    <<: *steps\n`;
  test.each([text, text.replaceAll("\n", "\r\n"), `\uFEFF${text}`, `%YAML 1.1\n---\n${text}`])("%#", async (saved) => {
    const { gate, going } = await initIn({ [ci]: saved });
    expect([gate, going]).toMatchObject([{ build: ["auto", "docs"], commands: ["make"] }, goes]);
  });

  test.each<[string, string | Buffer]>([
    ["line 2 is not valid YAML: tab as indent", "jobs:\n\ta: 1"],
    ["line 2 is not valid YAML: duplicate key", "on: a\non: b"],
    ["line 2 starts a merge conflict", "on: a\n<<<<<<< HEAD\n"],
    ["it is saved as UTF-16", Buffer.from(`\uFEFF${text}`, "utf16le")],
    ["it is not a YAML mapping", "- a"],
    ["a YAML alias has no anchor", "a: *b"],
    ["a YAML alias has no anchor before it, or repeats too much", "a: &b [*b]"],
  ])("is not read if %s", async (cause, saved) => {
    expect((await initIn({ [ci]: saved })).said).toContain(`${ci} was not read, as ${cause}`);
  });

  test("gives files that nixgate takes, whatever it holds", async () => {
    const pieces = [
      "nix ",
      "build ",
      "develop ",
      "-c ",
      "flake check ",
      ".#a ",
      "'",
      '"',
      "\\",
      "\n",
      "${{ a }}",
      "${{",
      "#",
      ": ",
      "--option ",
      "test ",
      "$(",
      "&& ",
      "cd ",
      "é",
      "\t",
      '"""',
      "\x7f",
    ];
    const script = fc.array(fc.constantFrom(...pieces)).map((parts) => parts.join(""));
    const tested = fc.oneof(
      script,
      script.map((rest) => `nix develop -c a ${rest}`),
    );
    const value = fc.oneof(script, fc.jsonValue({ maxDepth: 2 }));
    const parts = { if: value, env: value, with: value, shell: value, strategy: value, needs: value, uses: value };
    const odd = fc.record(parts, { requiredKeys: [] });
    const property = fc.asyncProperty(tested, odd, odd, fc.nat(3), async (run, step, job, where) => {
      const { gate } = await initIn(oldJob([{ run, ...(where === 0 && step) }], where === 1 ? job : {}));
      for (const command of gate.commands) expect(command).not.toMatch(/\$\{\{|\0/);
    });
    await fc.assert(property, { seed: 36, numRuns: 300 });
  });
});

test.each<[string, unknown]>([
  ["${{ matrix.os.name }}-${{ matrix['n'] }}", "Linux-1.5"],
  ["${{ matrix.os.name == 'linux' && 'a' || 'b' }}", "a"],
  ["${{ !matrix.missing && (matrix.n != 1.5) }}", false],
  ["${{ format('{0}}}''', matrix.n) }}", "1.5}}'"],
  ["${{ contains(fromJSON('[1, 2]'), 2) }}", true],
  ["${{ needs.a.b && false }}", false],
  ["${{ needs.a.b || 'x' }}", unknown],
  ["${{ matrix.os ) }}", unknown],
])("%s", (text, expected) => {
  expect(fillIn(text, { matrix: { os: { name: "Linux" }, n: 1.5 } })).toBe(expected);
});

test("a matrix's include adds to the rows that it fits, or adds a row", () => {
  const matrix = { a: [1, 2], b: [1, 2], exclude: [{ a: 2, b: 2 }], include: [{ c: 0 }, { a: 1, c: 1 }, { a: 3 }] };
  expect(matrixRows(matrix)).toEqual([{ a: 1, b: 1, c: 1 }, { a: 1, b: 2, c: 1 }, { a: 2, b: 1, c: 0 }, { a: 3 }]);
});

describe("the flake's source", () => {
  const outputs = (code: string) => ({ "flake.nix": `{ outputs = inputs: with inputs; ${code}; }` });
  test.each<[string, Record<string, string>, boolean]>([
    ["a dev shell", outputs("{ devShells.x.default = mkShell { packages = tools; }; }"), false],
    ["a shell in its own file", { "tools.nix": "{ pkgs }: { packages = with pkgs; [ jq ] ++ [ ]; }" }, false],
    ["a template", { "t/flake.nix": "{ outputs = _: { packages.x = { }; }; }" }, false],
    ["flake-parts", outputs("mkFlake { perSystem = _: { packages.default = 1; }; }"), true],
    ["an inherited output", outputs("{ inherit (lib) darwinConfigurations; }"), true],
    ["a library that makes the hosts", { "me/laptop.nix": '{ home.stateVersion = "26.05"; }' }, true],
    ["snowfall", { "systems/aarch64-darwin/mac/default.nix": "{ }" }, true],
    ["blueprint", { "nix/package.nix": "{ }" }, true],
  ])("%s", async (_, files, plans) => {
    const { gate, workflow, yaml } = await initIn(files);
    expect([gate.plan, yaml.includes("write"), !!workflow.jobs.gate.outputs?.risks]).toEqual([
      plans ? "comment" : "false",
      plans,
      plans,
    ]);
  });

  test("devenv gets the old job's flag, or else its own", async () => {
    const flake = outputs("mkFlake { imports = [ devenv.flakeModule ]; }");
    expect((await initIn(flake)).gate.flakeArgs).toEqual(["--no-pure-eval"]);
    expect((await initIn({ ...flake, ...oldJob([`${check} --impure`]) })).gate.flakeArgs).toEqual(["--impure"]);
  });

  test.each([
    ["x: (x) |> builtins.head", true],
    ["x: map toString <| x", true],
    ['x: toString "x |> y" # x |> y', false],
  ])("pipes in %s: %s", async (code, hasPipes) => {
    expect((await initIn({ "a.nix": code })).gate.flakeArgs.includes("pipe-operators")).toBe(hasPipes);
  });

  test.each([
    ["{ a = builtins.currentSystem; }", ["--impure"]],
    ['{ a = builtins.getEnv "USER"; }', ["--impure"]],
    ['{ a = builtins.currentSystem or "x"; b = { c ? builtins.currentSystem }: c; }', []],
  ])("%s needs %j", async (code, flags) => {
    expect((await initIn(outputs(code))).gate.flakeArgs).toEqual(flags);
  });

  test("heavy checks are named", async () => {
    const { said } = await initIn({
      ...outputs("{ checks = mapAttrs (_: lib: lib.deployChecks self.deploy) deploy-rs.lib; }"),
      "vm.nix": "{ pkgs }: pkgs.testers.runNixOSTest { }",
    });
    expect(said).toMatch(/deploy-rs's checks \(flake.nix\) will be built.*\n.*VM tests \(vm.nix\)/);
  });
});

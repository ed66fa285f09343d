import { describe, expect, test } from "vitest";
import { Machine } from "../../rig/machine.js";
import { places, stageOf } from "../../rig/reports.js";
import { toolchains } from "../../rig/toolchains.js";
import { check, expectMarks, shellcheckOnly } from "./marks.js";

const faulty = "echo «2086 $1»\n";
const plain = "#!/bin/sh\necho $1\n";

describe.each(toolchains)("with the ShellCheck beside Nix $version", (toolchain) => {
  test("shell is found by its shebang, else its name", async () => {
    const marked = {
      tool: `#!/bin/sh\n${faulty}`,
      "tool.py": `#!/usr/bin/env bash\n${faulty}`,
      split: `#!/usr/bin/env -S bash -eu\n${faulty}`,
      "from-nix-shell": `#!/usr/bin/env nix-shell\n#! nix-shell -i bash -p hello\n${faulty}`,
      "from-sbash": `#!/usr/bin/env -S sbash stage\necho "$stage" "«2154 $other»"\n`,
      directive: `# shellcheck shell=bash\n${faulty}`,
      template: `#! @bash-interactive@/bin/bash\n${faulty}`,
      "lib.bash": faulty,
      ".envrc": `use flake\n${faulty}`,
      "a.bats": `#!/usr/bin/env bats\n@test "a" {\n${faulty}}\n`,
      "zsh.sh": "#!/bin/zsh\necho $1\n",
      fish: "#!/usr/bin/env fish\necho $1\n",
      "python-in-nix-shell": "#!/usr/bin/env nix-shell\n#! nix-shell -i python3 -p python3\nprint($1)\n",
      "main.go": "// #!/bin/sh\necho $1\n",
      "fresh.js": "echo $1\n",
    };
    await expectMarks(marked, [], { toolchain });
  });

  test("any name will do", async () => {
    const names = ["a b/c d.sh", "-e.sh", "line\nfeed.sh", "日本語.sh", "$(touch x)'\".sh", "*.sh", "a:1:2.sh"];
    await expectMarks(Object.fromEntries(names.map((name) => [name, `#!/bin/sh\n${faulty}`])), [], { toolchain });
  });
});

test("untracked files count, and ignored, excluded and linked ones do not", async () => {
  const machine = new Machine().commit({ ".gitignore": "ignored.sh\n", "vendor/a.sh": plain, "vendor/own.sh": plain });
  machine.write({
    "ignored.sh": plain,
    "new.sh": plain,
    "link.sh": { link: "new.sh" },
    "loop.sh": { link: "loop.sh" },
  });
  const { report } = await machine.gate([...shellcheckOnly, "--exclude=vendor/*", "--exclude=!own.sh"]);
  expect(places(report)).toEqual(["new.sh:2:6 SC2086", "vendor/own.sh:2:6 SC2086"]);
  expect(stageOf(report, "shellcheck").note).toBe("2 shell files");
});

test("a folder that is no repository is checked too", async () => {
  const machine = new Machine().write({ ".gitignore": "out/\n", "out/a.sh": plain, "a.sh": plain });
  expect(places((await machine.gate(shellcheckOnly)).report)).toEqual(["a.sh:2:6 SC2086"]);
});

test("with no scripts it says so and passes, unless it was required", async () => {
  const { code, report } = await check({ a: "" });
  expect([code, stageOf(report, "shellcheck").note]).toEqual([0, "there are no shell scripts"]);
  expect((await check({ a: "" }, ["--shellcheck=true"])).code).toBe(1);
});

test("the severity decides what is reported, and all that is reported fails", async () => {
  const files = { "a.sh": plain };
  const [info, warning] = [await check(files), await check(files, ["--shellcheck-severity=warning"])];
  expect([info.code, info.report.findings[0]!.level, info.stderr]).toEqual([
    1,
    "notice",
    expect.stringMatching(/ShellCheck \d+\.\d+/),
  ]);
  expect([warning.code, warning.report.findings]).toEqual([0, []]);
});

test("sourced files are followed from the script's folder and from the root", async () => {
  await expectMarks({
    "bin/a.sh": '#!/bin/sh\n. "$(dirname "$0")/near.sh"\n. lib/far.sh\necho "$near $far «2154 $nowhere»"\n',
    "bin/near.sh": "#!/bin/sh\nexport near=1\n",
    "lib/far.sh": "#!/bin/sh\nexport far=1\n",
  });
});

test("CRLF, a byte-order mark and a broken rc file are each named once", async () => {
  const { report } = await check({
    "bom.sh": "\uFEFF#!/bin/sh\necho\n",
    "crlf.sh": "#!/bin/sh\r\necho a\r\necho b\r\n",
    "rc/.shellcheckrc": "disable=SC2086\ndisable SC2034\n",
    "rc/a.sh": "#!/bin/sh\n",
    "rc/b.sh": "#!/bin/sh\necho\n",
  });
  expect(places(report)).toEqual(["bom.sh:1:1 SC1082", "crlf.sh:1:10 SC1017", "rc/.shellcheckrc:2 SC1134"]);
});

test("UTF-16 is named, and so is a byte-order mark in an rc file, while its CRLF does no harm", async () => {
  const utf16 = (text: string) => Buffer.from(`\uFEFF${text}`, "utf16le");
  const { report } = await check({
    "a.nix": utf16("{ }"),
    "a.sh": utf16(plain),
    "bom/.shellcheckrc": "\uFEFFdisable=SC2086\n",
    "bom/a.sh": "#!/bin/sh\n",
    "crlf/.shellcheckrc": "disable=SC2034\r\ndisable=SC2086\r\n",
    "crlf/a.sh": plain,
  });
  expect(report.findings.map(({ file, message }) => `${file}: ${message}`)).toEqual([
    "a.nix: This file is UTF-16. Save it as UTF-8.",
    "a.sh: This file is UTF-16. Save it as UTF-8.",
    expect.stringMatching(/^bom.*byte-order mark/),
  ]);
});

test("variables that would change ShellCheck's output do not reach it", async () => {
  const env = { SHELLCHECK_OPTS: "-f gcc -e SC2086", GHCRTS: "-M1m", LC_ALL: "C" };
  const { report } = await new Machine().commit({ "é.sh": plain, "b.sh": "#!/bin/sh\n" }).gate(shellcheckOnly, { env });
  expect(places(report)).toEqual(["é.sh:2:6 SC2086"]);
});

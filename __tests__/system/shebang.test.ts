import * as fc from "fast-check";
import { expect, test } from "vitest";
import { parseShebang } from "../../src/system/text/shebang.js";

const command = (text: string) => {
  const shebang = parseShebang(text);
  return shebang && [shebang.interpreter, ...shebang.args.map((arg) => arg.text)];
};

test.each([
  ["#!/bin/sh\necho", ["/bin/sh"]],
  ["#! /bin/bash -eu", ["/bin/bash", "-eu"]],
  ["#!/usr/bin/env bash\r\necho", ["bash"]],
  ["\uFEFF#!/usr/bin/env\tnixsh \n", ["nixsh"]],
  ["#!/usr/bin/env -S nixsh bash -euo pipefail", ["nixsh", "bash", "-euo", "pipefail"]],
  ["#!/usr/bin/env -Ssbash FOO", ["sbash", "FOO"]],
  ["#!/usr/bin/env --split-string=sbash FOO # why", ["sbash", "FOO"]],
  ["#!/usr/bin/env -S -i -u HOME LANG=C bash -e", ["bash", "-e"]],
  [`#!/usr/bin/env -S nixsh awk -v 'a=b c' "d \\"e"`, ["nixsh", "awk", "-v", "a=b c", 'd "e']],
  ["#!/usr/bin/env", undefined],
  ["#!\nbash", undefined],
  ["\n#!/bin/sh", undefined],
])("%j", (text, expected) => expect(command(text)).toEqual(expected));

test("names the interpreter without its folder", () => {
  expect(parseShebang("#!/usr/bin/env /opt/bin/dash")?.name).toBe("dash");
});

test("each argument's offsets point at it", async () => {
  const names = fc.array(fc.stringMatching(/^[A-Z_]{1,8}$/));
  const layout = [
    fc.constantFrom("", "\uFEFF"),
    fc.constantFrom(" ", "\t", "  "),
    fc.constantFrom("\n", "\r\n"),
  ] as const;
  const property = fc.property(names, ...layout, (given, mark, gap, ending) => {
    const text = `${mark}#!${["/usr/bin/env", "-S", "sbash", ...given].join(gap)}${ending}echo`;
    expect(parseShebang(text)!.args.map(({ start, end }) => text.slice(start, end))).toEqual(given);
  });
  await fc.assert(property, { seed: 1 });
});

import * as fc from "fast-check";
import { expect, test } from "vitest";
import { maskStream } from "../../../src/stages/scripts/masking.js";

const secrets = ["pässword", "abab", "x\ny\nfirst line of a key"];

test("secrets are masked wherever the chunks end, and other bytes pass unchanged", async () => {
  const text = (...parts: string[]) => Buffer.concat([Buffer.of(0xff), Buffer.from(parts.join(" päss ab "))]);
  const output = text(...secrets, "first line of a key", "x");
  const property = fc.property(fc.array(fc.nat(output.length)), (cuts) => {
    const passed: Buffer[] = [];
    const masker = maskStream(secrets, (chunk) => passed.push(chunk));
    const ends = [...cuts.sort((a, b) => a - b), output.length];
    for (const [index, end] of ends.entries()) masker.write(output.subarray(ends[index - 1] ?? 0, end));
    masker.end();
    expect(Buffer.concat(passed)).toEqual(text("***", "***", "***", "***", "x"));
  });
  await fc.assert(property, { seed: 5 });
});

test("what cannot start a secret is passed on at once", () => {
  let passed = "";
  maskStream(secrets, (chunk) => (passed += chunk)).write(Buffer.from("working... päs"));
  expect(passed).toBe("working... ");
});

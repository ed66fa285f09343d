import * as fc from "fast-check";
import { expect, test } from "vitest";
import { cacheOfFiles, readRecord } from "../../src/plan/compile/caches/cache.js";
import { buildOf } from "../../src/plan/graph/building.js";
import { loginIn } from "../../src/system/network/netrc.js";

const path = `/nix/store/${"a".repeat(32)}-hello`;
const glibc = `${"b".repeat(32)}-glibc`;
const record = `StorePath: ${path}\nFileSize: 5\nNarSize: 9\nReferences: ${glibc}\n`;

test.each([record, record.replaceAll("\n", "\r\n")])("a record gives its sizes and references", (text) => {
  expect(readRecord(text, path)).toEqual({ downloadBytes: 5, unpackedBytes: 9, references: [`/nix/store/${glibc}`] });
});

test.each(["", "<html>Please log in</html>", record.replace("5", "many"), record.replace(glibc, "../x")])(
  "an answer that is no record is a fault, and not a path that the cache has",
  (text) => expect(() => readRecord(text, path)).toThrow("is no record"),
);

test("a cache for another store cannot be asked", async () => {
  const cache = cacheOfFiles(async () => "StoreDir: /gnu/store\nPriority: 30\n");
  await expect(cache.open("/nix/store")).rejects.toThrow("not for the store");
  expect(await cache.open("/gnu/store")).toBe(30);
});

test("a netrc gives each host its own login, however it is laid out", async () => {
  const word = fc.oneof(fc.constantFrom("machine", "default", "login"), fc.stringMatching(/^[a-z "\\#]{1,8}$/));
  const gap = fc.constantFrom(" ", "\t", "\n", "\r\n  ", "\n# machine b.example\n");
  const logins = fc.array(fc.record({ user: word, password: word }), { minLength: 1, maxLength: 3 });
  const property = fc.property(logins, gap, (all, between) => {
    const entries = all.map(({ user, password }, at) =>
      ["machine", `host${at}`, "login", JSON.stringify(user), "password", JSON.stringify(password)].join(between),
    );
    const text = `macdef init\nmachine host0 login wrong\n\n${entries.join(between)}`;
    expect(all.map((_, at) => loginIn(text, `host${at}`))).toEqual(all);
    expect(loginIn(text, "b.example")).toBeUndefined();
    expect(loginIn(`${text}\ndefault password p`, "b.example")).toEqual({ user: "", password: "p" });
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});

test.each<[string, Record<string, string>, string, string | undefined]>([
  ["a program", { src: "x", version: "1" }, "named", "package"],
  ["one with no version", { src: "x" }, "", "package"],
  ["a kernel", { src: "x", requiredSystemFeatures: "kvm big-parallel" }, "named", "large"],
  ["a repackaged binary", { src: "x", version: "1", preferLocalBuild: "true" }, "named", "package"],
  ["a patch with values filled in", { src: "x", preferLocalBuild: "1" }, "named", undefined],
  ["a wrapper", { version: "1", preferLocalBuild: "1" }, "named", undefined],
  ["a setup hook", { version: "26.05pre-git" }, "", undefined],
  ["an unpacked crate", {}, "named download", undefined],
  ["a unit", { preferLocalBuild: "" }, "", undefined],
])("whether %s is a package to build", (_, attributes, looks, build) => {
  const given = { isNamedAsPackage: looks.includes("named"), takesDownload: looks.includes("download") };
  expect(buildOf(new Map(Object.entries(attributes)), given)).toBe(build);
});

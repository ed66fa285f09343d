/** Small programs with failing tests and compile errors. */
export const sources: Record<string, string> = {
  "py/shop.py": "def total(prices):\n    return sum(prices) / len(prices)\n",
  "py/tests/test_shop.py": `import json, warnings
from shop import total

def test_total():
    print("shop.py:1: Noise")
    assert total([1, 3]) == 4

def test_empty():
    total([])

def test_library():
    json.loads("{")

def test_fine():
    warnings.warn("old", DeprecationWarning)
`,
  "py/broken/test_import.py": "import os\nimport no_such_module\n",
  "py/broken/test_syntax.py": "x = 1\ndef f(:\n",
  "py/unit.py": `import unittest

class Shop(unittest.TestCase):
    def test_sum(self):
        self.assertEqual(1 + 1, 3)
`,
  "py/typed.py": 'def f(x: int) -> str:\n    return x\n\nreveal_type(f)\nf("a")\n',
  "go/go.mod": "module example.com/shop\n\ngo 1.21\n",
  "go/cart/sum_test.go": `package cart

import "testing"

func TestFine(t *testing.T) { t.Log("just a log") }

func TestSum(t *testing.T) {
	t.Run("two", func(t *testing.T) {
		t.Errorf("got %d,\\nwant %d", 2, 3)
	})
}
`,
  "go/till/sum.go": "package till\n\nfunc First(xs []int) int {\n\treturn xs[0]\n}\n",
  "go/till/sum_test.go": `package till

import "testing"

func TestSum(t *testing.T) { t.Fatal("no total") }

func TestFirst(t *testing.T) { First(nil) }
`,
  "go/typo/typo.go": "package typo\n\nvar X = missing\n",
  "rust/Cargo.toml": '[package]\nname = "shop"\nversion = "0.1.0"\nedition = "2021"\n',
  "rust/src/lib.rs": `/// \`\`\`
/// assert_eq!(shop::add(1, 1), 3);
/// \`\`\`
pub fn add(a: u8, b: u8) -> u8 {
    a+b
}

#[test]
fn adds() {
    assert_eq!(add(1, 1), 3);
}

#[test]
#[should_panic]
fn panics() {
    panic!("as it should");
}
`,
  "js/shop.cjs": "exports.first = (list) => {\n  return list[0].name;\n};\n",
  "js/shop.node.mjs": `import assert from "node:assert";
import { describe, test } from "node:test";
import shop from "./shop.cjs";

describe("shop", () => {
  test("adds", () => {
    assert.strictEqual(1 + 1, 3);
  });
  test("empty", () => shop.first([]));
  test("later", { todo: true }, () => assert.fail("not yet"));
});
`,
  "js/jest/shop.test.js": `const { first } = require("../shop.cjs");

test("adds", () => {
  console.log("noise");
  expect(1 + 1).toBe(3);
});
test("empty", () => first([]));
`,
  "js/vitest/shop.test.js": `import shop from "../shop.cjs";

test("adds", () => {
  expect(1 + 1).toBe(3);
});
test("empty", () => shop.first([]));
`,
  "js/package.json": "{}\n",
  "js/eslint.config.mjs": 'export default [{ rules: { "no-undef": "error", "no-unused-vars": "warn" } }];\n',
  "js/lint.js": "const unused = 1;\nmissing();\n",
  "js/a (b).ts": 'const n: number = "a";\nconst f: (x: string) => void = (x: number) => {};\n',
  "c/error.c": "int main(void) {\n  int unused;\n  return missing;\n}\n",
  "c/link.c": "int helper(void);\n\nint main(void) {\n  return helper();\n}\n",
  "c/warn.cc": `template <class T> bool less(T a, unsigned b) {
  return a < b;
}
int main() { return less(1, 2); }
`,
  "c/sort.cc": `#include <algorithm>
struct Item {};
int main() {
  Item a, b;
  std::max(a, b);
}
`,
  "hs/Main.hs": "import Data.List\nmain :: IO ()\nmain = putStrLn (1 +\n  True)\n",
  "hs/Warn.hs": "module Warn where\nimport Data.List\n",
};

export interface Program {
  /** Also the name of its recording in fixtures/. */
  name: string;
  command: string;
  /** Each place, with what its message must hold. */
  expected: Record<string, string>;
}

const pytest = {
  "py/tests/test_shop.py:6 test-failed": "assert 2.0 == 4",
  "py/shop.py:2 test-failed": "ZeroDivisionError: division by zero",
};
const pytestInFull = { ...pytest, "py/tests/test_shop.py:12 test-failed": "JSONDecodeError" };
const goTest = {
  "go/cart/sum_test.go:9 test-failed": "TestSum/two failed: got 2,\nwant 3",
  "go/till/sum_test.go:5 test-failed": "no total",
  "go/till/sum.go:4 test-failed": "index out of range",
  "go/typo/typo.go:3:9 build-log": "undefined: missing",
};
const cargoTest = { "rust/src/lib.rs:10:5 test-failed": "left: 2\n right: 3" };
const nodeTest = { "js/shop.node.mjs:7:12 test-failed": "2 !== 3", "js/shop.cjs:2:18 test-failed": "reading 'name'" };
const tsc = {
  "js/a (b).ts:1:7 build-log": "TS2322",
  "js/a (b).ts:2:7 build-log": "Types of parameters 'x' and 'x' are incompatible",
};
const cError = { "c/error.c:3:10 build-log": "undeclared", "c/error.c:2:7 build-log warning": "unused variable" };
const link = { "c/link.c:4 build-log": "helper" };
const ghc = { "hs/Main.hs:3:18 build-log": "Couldn't match", "hs/Warn.hs:2:1 build-log warning": "is redundant" };

/**
 * Recorded with pytest 9.2, mypy 2.5, Go 1.26, Rust 1.95, Node 24, jest 30.5, vitest 4.1, ESLint 10.17, TypeScript 6.0,
 * gcc 12, clang 14 and GHC 9.0. The folders in the recordings are renamed to those of a Nix build.
 */
export const programs: Program[] = [
  { name: "pytest", command: "cd py; python -m pytest tests", expected: pytestInFull },
  { name: "pytest-short", command: "cd py; python -m pytest -q --tb=short tests", expected: pytestInFull },
  { name: "pytest-native", command: "cd py; python -m pytest -q --tb=native tests", expected: pytestInFull },
  { name: "pytest-line", command: "cd py; python -m pytest -q --tb=line tests", expected: pytest },
  {
    name: "pytest-collection",
    command: "cd py; python -m pytest broken",
    expected: {
      "py/broken/test_import.py:2 test-failed": "No module named 'no_such_module'",
      "py/broken/test_syntax.py:2 test-failed": "SyntaxError",
    },
  },
  { name: "unittest", command: "cd py; python -m unittest unit", expected: { "py/unit.py:5 test-failed": "2 != 3" } },
  {
    name: "mypy",
    command: "cd py; mypy typed.py",
    expected: { "py/typed.py:2 build-log": "Incompatible return", "py/typed.py:5 build-log": "[arg-type]" },
  },
  { name: "go-test", command: "cd go; go test -vet=off ./...", expected: goTest },
  { name: "go-test-verbose", command: "cd go; go test -vet=off -v -trimpath ./...", expected: goTest },
  {
    name: "cargo-test",
    command: "cd rust; cargo test --no-fail-fast",
    expected: { ...cargoTest, "rust/src/lib.rs:1 test-failed": "left: 2" },
  },
  { name: "cargo-test-nocapture", command: "cd rust; cargo test -- --nocapture --test-threads=1", expected: cargoTest },
  { name: "cargo-fmt", command: "cd rust; cargo fmt --check", expected: { "rust/src/lib.rs:5 unformatted": "a + b" } },
  { name: "node-spec", command: "cd js; node --test --test-reporter=spec shop.node.mjs", expected: nodeTest },
  { name: "node-tap", command: "cd js; node --test --test-reporter=tap shop.node.mjs", expected: nodeTest },
  {
    name: "jest",
    command: "cd js; jest jest/",
    expected: { "js/jest/shop.test.js:5:17 test-failed": "Expected: 3", "js/shop.cjs:2:18 test-failed": "TypeError" },
  },
  {
    name: "vitest",
    command: "cd js; vitest run --globals vitest/",
    expected: { "js/vitest/shop.test.js:4:17 test-failed": "2 to be 3", "js/shop.cjs:2:18 test-failed": "TypeError" },
  },
  {
    name: "eslint",
    command: "cd js; eslint lint.js",
    expected: { "js/lint.js:1:7 build-log warning": "no-unused-vars", "js/lint.js:2:1 build-log": "is not defined" },
  },
  { name: "tsc", command: "cd js; tsc --noEmit --strict 'a (b).ts'", expected: tsc },
  { name: "tsc-pretty", command: "cd js; tsc --noEmit --strict --pretty 'a (b).ts'", expected: tsc },
  { name: "gcc", command: 'gcc -Wall -c "$PWD/c/error.c"', expected: cError },
  {
    name: "clang",
    command: "cd c; mkdir -p build; cd build; clang -Wall -c ../error.c",
    expected: { "c/error.c:3:10 build-log": "undeclared" },
  },
  {
    name: "gcc-warning",
    command: "g++ -Wall c/warn.cc",
    expected: { "c/warn.cc:2:12 build-log warning": "signedness" },
  },
  { name: "gcc-template", command: "g++ c/sort.cc", expected: { "c/sort.cc:5:11 build-log": "no match for" } },
  { name: "clang-template", command: "clang++ c/sort.cc", expected: { "c/sort.cc:5:8 build-log": "invalid operands" } },
  { name: "ld", command: "gcc c/link.c", expected: link },
  { name: "ld-debug", command: "gcc -g c/link.c", expected: link },
  { name: "lld", command: "clang -fuse-ld=lld c/link.c", expected: link },
  { name: "ghc", command: "cd hs; ghc -fno-code -Wall Warn.hs; ghc -fno-code Main.hs", expected: ghc },
  {
    name: "ghc-spans",
    command: "cd hs; ghc -fno-code -ferror-spans -Wall Warn.hs; ghc -fno-code -ferror-spans Main.hs",
    expected: ghc,
  },
];

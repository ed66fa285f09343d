import { expect, test } from "vitest";
import { DerivationReader } from "../../src/nix/derivation.js";
import { downloadIdentity } from "../../src/nix/download-identity.js";
import { Machine } from "../rig/machine.js";

/** Each fetcher is laid out as nixpkgs' is. `tools` stands for a new nixpkgs, and `v` for the user's change. */
const fetchers = `tools: v:
let
  make = attrs: derivation ({
    system = "any";
    builder = "\${tool "bash"}/bin/bash";
    args = [ "-e" (builtins.toFile "builder.sh" "# \${tools}") ];
    stdenv = tool "stdenv";
  } // (if tools == "new" then { cmakeFlags = [ ]; strictDeps = true; NIX_CFLAGS_COMPILE = "-O3"; } else { }) // attrs);
  tool = name: derivation { name = "\${name}-\${tools}"; system = "any"; builder = "x"; patches = [ (./. + "/\${tools}") ]; };
  fetch = attrs: make ({
    name = "source";
    outputHash = "sha256-AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA=";
    nativeBuildInputs = [ (tool "curl") ] ++ (if tools == "new" then [ (tool "unzip") ] else [ ]);
    nixpkgsVersion = tools;
  } // attrs);
  url = "https://example.org/a";
  own = builtins.path { name = "source"; path = ./. + "/\${v}"; };
in builtins.mapAttrs (_: download: download.drvPath) {
  url = fetch { urls = [ "\${url}/\${v}" ]; };
  likeStorePath = fetch { url = "\${url}/0123456789abcdef0123456789abcdef-\${v}.tar"; };
  rev = fetch { inherit url; rev = v; fetcher = ./. + "/\${tools}/prefetch"; };
  flag = fetch { inherit url; anyName = v == "1"; };
  postFetch = fetch { inherit url; postFetch = "\${tool "patchutils"}/bin/filterdiff -x \${v}"; };
  structured = fetch { __structuredAttrs = tools == "new"; urls = [ url v ]; };
  argument = fetch { args = [ "-c" "\${tool "curl"}/bin/curl \${url}/\${v}" ]; };
  vendored = fetch { src = own; };
  lockFile = fetch { anyName = "\${own}/go.mod"; };
  patchedSource = fetch { src = make { name = "patched"; src = own; }; };
  downloadedSource = fetch { src = fetch { inherit url; name = "source-\${v}"; }; };
  scriptFile = fetch { args = [ (builtins.toFile "fetch.sh" "curl \${url}/\${v}") ]; };
  writtenScript = fetch { args = [ (make { name = "fetch.sh"; text = "\${tool "curl"}/bin/curl \${url}/\${v}"; }) ]; };
}`;

test("a download is the same with new tools, and another when it would fetch something else", async () => {
  const files = { "1/go.mod": "1", "2/go.mod": "2", "old/prefetch": "#!/old", "new/prefetch": "#!/new" };
  const machine = new Machine().write({ "fetchers.nix": fetchers, ...files });
  // A store that has the same path inside the machine and outside.
  const env = { NIX_STORE_DIR: `${machine.folder}/store` };
  const all = 'let f = import ./fetchers.nix; in [ (f "old" "1") (f "new" "1") (f "old" "2") ]';
  const { stdout, stderr } = await machine.nix(["eval", "--impure", "--json", "--expr", all], { env });
  expect(stdout, stderr).not.toBe("");
  const [first, newTools, changed] = JSON.parse(stdout);
  const reader = new DerivationReader();
  const identity = (path: string) => downloadIdentity(reader.read(path)!, reader);
  for (const name of Object.keys(first)) {
    expect(newTools[name]).not.toBe(first[name]);
    expect(identity(newTools[name]), name).toBe(identity(first[name]));
    expect(identity(changed[name]), name).not.toBe(identity(first[name]));
  }
  const [tool] = reader.read(first.url)!.inputDrvs.keys();
  expect(identity(tool!)).toBeUndefined();
});

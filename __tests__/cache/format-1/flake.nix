# What commit 1371375 built to write entry.tar.zst. Any change here gives other store paths than the entry has.
{
  outputs =
    { self }:
    let
      make =
        name: script: more:
        derivation (
          {
            inherit name;
            system = "x86_64-linux";
            builder = "/bin/sh";
            args = [
              "-c"
              "echo ${name} >>/nix/builds; ${script}"
            ];
          }
          // more
        );
      checks = rec {
        library = make "library" "echo library >$out; echo manual >$doc" {
          outputs = [
            "out"
            "doc"
          ];
        };
        program = make "program" "echo uses ${library} >$out" { };
        local = make "local" "echo same >$out" { allowSubstitutes = false; };
        twin = make "twin" "echo same >$out" { };
      };
    in
    {
      checks.x86_64-linux = checks;
      checks.aarch64-linux = checks;
    };
}

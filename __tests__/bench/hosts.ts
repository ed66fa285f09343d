import type { Files } from "../rig/machine.js";

/**
 * Evaluates as a NixOS configuration does: modules declare options and define each other's, every option is merged
 * from its definitions in a fixed point, and the result stays in memory.
 */
const evaluator = `{ name, modules }:
with builtins;
let
  range = genList (n: n);
  optionsOf = module: listToAttrs (map (n: {
    name = "option\${toString n}";
    value = {
      default = "\${name}-\${toString module}-\${toString n}";
      description = "Option \${toString n} of module \${toString module}.";
      merge = definitions: concatStringsSep "," (map (definition: definition.value) (sort (a: b: a.priority < b.priority) definitions));
    };
  }) (range 50));
  definitionsOf = module: option: declared:
    [ { priority = 1500; value = declared.default; file = "module\${toString module}.nix"; } ]
    ++ map (n: { priority = 100 - n; value = substring 0 8 "\${toString n}\${options."service\${toString (module / (n + 2))}".\${option}.default}"; }) (range 4);
  byModule = make: listToAttrs (map (module: { name = "service\${toString module}"; value = make module; }) (range modules));
  options = byModule optionsOf;
  config = byModule (module: mapAttrs (option: declared: rec {
    definitions = definitionsOf module option declared;
    value = declared.merge definitions;
  }) options."service\${toString module}");
  digest = hashString "sha256" (toJSON (mapAttrs (_: mapAttrs (_: option: option.value)) config));
in seq digest { inherit options config digest; }
`;

/** One host takes about a second at this size. */
const hostModules = 1500;

export const hostFiles: Files = { "evaluate-host.nix": evaluator };

/** A Nix expression for `count` hosts, for a flake with `pkgs` in scope. */
export function hosts(count: number, modules = hostModules): string {
  return `pkgs.lib.genAttrs (builtins.genList (n: "host\${toString n}") ${count}) (name:
    let host = import ./evaluate-host.nix { inherit name; modules = ${modules}; };
    in host // { config = host.config // { system.build.toplevel = pkgs.writeText name host.digest; }; })`;
}

import { flake } from "../rig/flakes.js";
import type { Files } from "../rig/machine.js";
import { hostFiles, hosts } from "./hosts.js";

export const times = <Item>(count: number, make: (index: number) => Item) =>
  Array.from({ length: count }, (_, n) => make(n));

export const shellFunction = (name: string) => `${name}() {
  local folder=$1 total=0 file
  for file in "$folder"/*.log; do
    [[ -s $file ]] || continue
    case \${file##*/} in
      old-*) rm -- "$file" ;;
      *) total=$((total + $(grep -c "${name}" "$file" || true))) ;;
    esac
  done
  if ((total > 10)); then
    printf '%s: %d lines\\n' "$folder" "$total" >&2
  fi
}
${name} "\${1:-.}"
`;

/** About 100 lines. */
export const script = (n: number) =>
  `#!/usr/bin/env bash\nset -euo pipefail\n\n${times(7, (f) => shellFunction(`count_${n}_${f}`)).join("\n")}`;

/** About 70 lines, and one in three has a systemd script. */
export function nixModule(n: number): string {
  const option = (o: number) => `    setting${o} = lib.mkOption {
      type = lib.types.nullOr lib.types.str;
      default = null;
      description = "Setting ${o} of service ${n}, as \${name} reads it.";
    };
`;
  const unit = `    systemd.services.app${n}.script = ''
      mkdir -p "$STATE_DIRECTORY/app${n}"
      if [ ! -e "$STATE_DIRECTORY/ready" ]; then
        \${pkgs.coreutils}/bin/touch "$STATE_DIRECTORY/ready"
      fi
      exec \${cfg.package}/bin/app${n} --port \${toString cfg.port}
    '';
`;
  return `{ config, lib, pkgs, name, ... }:
let
  cfg = config.services.app${n};
in
{
  options.services.app${n} = {
${times(12, option).join("")}  };
  config = lib.mkIf cfg.enable {
${n % 3 === 0 ? unit : ""}  };
}
`;
}

/** Each check keeps a core busy with hashing, as a small compile or test suite would. */
const check = (n: number) => `check${n} = pkgs.runCommand "check${n}" { } "head -c 100M /dev/zero | sha256sum >$out";`;

/** At scale 1: 40 checks, 8 hosts, 300 Nix files, 100 shell scripts, and a formatter that starts one process for each file. */
export function realisticRepository(scale: number): Files {
  const formatter = `formatter.\${system} = pkgs.writeShellScriptBin "trim" ''
    find . -name '*.nix' -exec sed -i 's/[[:blank:]]*$//' {} ';'
  '';`;
  const checks = times(40 * scale, check);
  return {
    ...flake(
      `checks.\${system} = {\n${checks.join("\n")}\n};\n${formatter}\nnixosConfigurations = ${hosts(8 * scale)};`,
    ),
    ...hostFiles,
    ...Object.fromEntries(times(300 * scale, (n) => [`modules/${n % 20}/app${n}.nix`, nixModule(n)])),
    ...Object.fromEntries(times(100 * scale, (n) => [`scripts/task${n}.sh`, script(n)])),
  };
}

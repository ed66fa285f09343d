# Who may run what as another user, in the words of a sudoers file.
{ config, tools, ... }:
with builtins;
with tools;
let
  security = config.security or { };
  isOn = tool: security.${tool}.enable or false;
  ofSudo = tool: when (isOn tool) (linesOf (security.${tool}.configFile or ""));
  ofDoas =
    rule:
    map (
      who: "${who} ALL=(${orElse "ALL" rule.runAs}) ${if rule.noPass then "NOPASSWD: " else ""}${orElse "ALL" rule.cmd}"
    ) (map toString rule.users ++ map (group: "%${toString group}") rule.groups);
  ofRun0 = "%wheel ALL=(ALL) ${if security.run0.wheelNeedsPassword or true then "" else "NOPASSWD: "}ALL";
in
ofSudo "sudo"
++ ofSudo "sudo-rs"
++ when (isOn "doas") (concatMap ofDoas security.doas.extraRules)
++ when (isOn "run0") [ ofRun0 ]
# nix-darwin only adds to the file that macOS has.
++ when (config ? launchd) (linesOf (orElse "" (security.sudo.extraConfig or null)))

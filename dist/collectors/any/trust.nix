# Whom and what Nix and TLS believe.
{ config, tools, ... }:
with builtins;
with tools;
let
  nix = config.nix or { };
  isManaged = nix.enable or true;
  # Before NixOS 22.05 each setting had an option of its own.
  settings =
    nix.settings or {
      trusted-users = nix.trustedUsers or [ ];
      substituters = nix.binaryCaches or [ ];
      trusted-public-keys = nix.binaryCachePublicKeys or [ ];
      require-sigs = nix.requireSignedBinaryCaches or true;
    };
  extra = map wordsOf (linesOf (replaceStrings [ "=" ] [ " = " ] (nix.extraOptions or "")));
  valuesOf =
    name:
    when isManaged (
      concatMap
        (
          spelling:
          concatMap (value: wordsOf (text value)) (toList (settings.${spelling} or null))
          ++ concatMap (words: when (head words == spelling) (filter (word: word != "=") (tail words))) extra
        )
        [
          name
          "extra-${name}"
        ]
    );
  pki = config.security.pki or { };
in
map (user: item "nix-user" user "") (filter (user: user != "root") (valuesOf "trusted-users"))
++ map (url: item "nix-cache" "" (head (match "([^?]*[^/?])?.*" url))) (
  valuesOf "substituters" ++ valuesOf "trusted-substituters"
)
++ map (item "substituter" "") (valuesOf "substituters")
++ map (key: item "nix-key" "" (replaceStrings [ "=" ] [ "" ] key)) (valuesOf "trusted-public-keys")
++ when (elem "false" (valuesOf "require-sigs")) [ (item "nix-unsigned" "" "") ]
++ when (elem "true" (valuesOf "accept-flake-config")) [ (item "nix-flake-config" "" "") ]
++ map (file: item "authority" "" (if canRead file then hashFile "sha256" file else file)) (pki.certificateFiles or [ ])
++ map (certificate: item "authority" "" (hashString "sha256" certificate)) (pki.certificates or [ ])

# "password" says what kind a user has, and never holds one.
# nixgate disable-file=plaintext-secret
{ config, tools, ... }:
with builtins;
with tools;
let
  groups = config.users.groups or { };
  users = enabled (config.users.users or { });
  keysIn = file: if canRead file then readFile file else "from ${baseNameOf (unsafeDiscardStringContext "${file}")}";
  # nix-darwin creates and deletes only these. A name that stays here when its user goes is deleted.
  known = config.users.knownUsers or null;

  passwordOf =
    user:
    let
      given = names: filter isString (map (name: user.${name} or null) names);
      files = given [ (if user ? hashedPasswordFile then "hashedPasswordFile" else "passwordFile") ];
      hashed = given [
        "hashedPassword"
        "initialHashedPassword"
      ];
      plain = given [
        "password"
        "initialPassword"
      ];
    in
    {
      password =
        if files != [ ] then
          "file"
        else if plain != [ ] then
          (if head plain == "" then "empty" else "plain")
        else if hashed == [ ] then
          "none"
        else if head hashed == "" then
          "empty"
        else if matches "[!*].*" (head hashed) then
          "none"
        else
          "hashed";
      # Never a plain password, as a hash of one could be cracked.
      passwordSource = toString (files ++ hashed);
      isInitialPassword =
        files
        ++ given [
          "hashedPassword"
          "password"
        ] == [ ];
    };

  describe =
    name: user:
    passwordOf user
    // {
      uid = tried null (user.uid or null);
      isPerson = user.isNormalUser or (!(user.isSystemUser or false) && substring 0 1 name != "_");
      isManaged = known == null || elem name known;
      isDeleted = false;
      canLogIn = !matches ".*(nologin|/false|-shadow-[^/]*)" (toString (tried "" "${orElse "" (user.shell or null)}"));
      home = toString (tried null (user.home or null));
      expires = user.expires or null;
      groups =
        filter (
          group:
          !elem group [
            null
            ""
            name
            "users"
            "nogroup"
          ]
        ) [ (tried null (user.group or null)) ]
        ++ user.extraGroups or [ ]
        ++ attrNames (where (_: group: elem name (group.members or [ ])) groups);
      keys =
        user.openssh.authorizedKeys.keys or [ ]
        ++ map keysIn (user.openssh.authorizedKeys.keyFiles or [ ])
        ++ map (principal: "principal ${principal}") (user.openssh.authorizedPrincipals or [ ]);
    };
  named = listToAttrs (
    each (name: user: {
      name = user.name or name;
      value = describe (user.name or name) user;
    }) users
  );
in
listToAttrs (
  map (name: {
    inherit name;
    value = describe name { } // {
      isDeleted = true;
    };
  }) (toList known)
)
// named

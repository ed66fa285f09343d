# Which program applies users.users, as they differ in what they do to an account that exists.
{ config, ... }:
{
  policy = {
    isMutable = config.users.mutableUsers or false;
    manager =
      if config.services.userborn.enable or false then
        "userborn"
      else if config.systemd.sysusers.enable or false then
        "sysusers"
      else
        "script";
  };
}

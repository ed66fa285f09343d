{ config, ... }:
let
  homebrew = config.homebrew or { };
  namesOf = list: map (entry: entry.name or entry) (homebrew.${list} or [ ]);
in
if homebrew.enable or false then
  {
    homebrew = {
      cleanup = homebrew.onActivation.cleanup or "none";
      casks = namesOf "casks";
      brews = namesOf "brews";
      taps = namesOf "taps";
    };
  }
else
  null

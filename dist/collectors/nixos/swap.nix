{ config, tools, ... }:
map (
  swap: tools.item (if swap.randomEncryption.enable or false then "encrypted" else "plain") "" (swap.device or swap.label)
) (config.swapDevices or [ ])

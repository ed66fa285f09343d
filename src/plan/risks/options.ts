// The options that risks of more than one kind point at.

export function scriptOptions(names: readonly string[]): string {
  return [...names.map((name) => `boot.initrd.${name}`), "boot.initrd.systemd.services"].join(" ");
}

export const mountOptions = "fileSystems.* disko.devices";

export const keyOptions = "users.users.*.openssh users.extraUsers.*.openssh users.users.*";
export const groupOptions = "users.users.*.extraGroups users.groups.*.members users.users.*.group";
export const passwordOptions = [
  "hashedPassword",
  "hashedPasswordFile",
  "password",
  "passwordFile",
  "initialPassword",
  "initialHashedPassword",
]
  .map((name) => `users.users.*.${name}`)
  .join(" ");

export const sudoOptions = "security.sudo security.sudo-rs security.doas security.run0";

export const portOptions =
  "networking.firewall.allowedTCPPorts networking.firewall.allowedUDPPorts networking.firewall.interfaces " +
  "networking.firewall.allowedTCPPortRanges networking.firewall.allowedUDPPortRanges services.*.openFirewall programs.*.openFirewall";

// Written by scripts/refresh-pins.js. docs/install.md says where the hashes come from.

export interface Pin {
  readonly version: string;
  /** Of the .tar.xz archive, by Nix's name for the system. */
  readonly sha256: Readonly<Record<string, string>>;
}

export const nixPin: Pin = {
  version: "2.35.2",
  sha256: {
    "x86_64-linux": "0c3960a9792331a22081c3c7a5d8465db9b17c50b3acdf18587fa4c6f2cb1158",
    "aarch64-linux": "4d0302a2910f5eec1c33b8deef634f04899a75737e7001ec49908d003ae5efda",
    "x86_64-darwin": "d725518d89f3b0b8d4af702a9d38d519814014cbe125afb3ed0545c9d755f6a5",
    "aarch64-darwin": "1695c13aba5afa7c2ecd6dc4a9393f602e7bbc440ed45e81602c831546580ec3",
  },
};

export const shellCheckPin: Pin = {
  version: "0.11.0",
  sha256: {
    "x86_64-linux": "8c3be12b05d5c177a04c29e3c78ce89ac86f1595681cab149b65b97c4e227198",
    "aarch64-linux": "12b331c1d2db6b9eb13cfca64306b1b157a86eb69db83023e261eaa7e7c14588",
    "x86_64-darwin": "3c89db4edcab7cf1c27bff178882e0f6f27f7afdf54e859fa041fca10febe4c6",
    "aarch64-darwin": "56affdd8de5527894dca6dc3d7e0a99a873b0f004d7aabc30ae407d3f48b0a79",
  },
};

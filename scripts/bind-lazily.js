// bind-lazily.js FILE...: has these programs and libraries look up each function when it is first called.
// Debian's look up all of them as they start, which for Nix and its 60 libraries is a sixth of a short run.
// Only flags in the ELF headers change. LD_BIND_NOW=1 brings back the old way.
import { readFileSync, writeFileSync } from "node:fs";

const littleEndian64 = Buffer.from("\x7fELF\x02\x01", "latin1");
const segmentTypes = { unused: 0, dynamic: 2, readOnlyAfterStart: 0x6474e552 };
/** The "bind now" bit of DT_FLAGS and of DT_FLAGS_1. */
const bindNowBits = new Map([
  [30n, 8n],
  [0x6ffffffbn, 1n],
]);

/** Where each of `count` entries of a table begins. */
const entries = (start, size, count) => Array.from({ length: count }, (_, at) => start + at * size);

function bindLazily(elf) {
  const number = (at) => Number(elf.readBigUInt64LE(at));
  const segments = entries(number(32), elf.readUInt16LE(54), elf.readUInt16LE(56));
  const ofType = (type) => segments.filter((at) => elf.readUInt32LE(at) === type);
  for (const segment of ofType(segmentTypes.dynamic)) {
    for (const at of entries(number(segment + 8), 16, number(segment + 32) / 16)) {
      const bit = bindNowBits.get(elf.readBigUInt64LE(at));
      if (bit) elf.writeBigUInt64LE(elf.readBigUInt64LE(at + 8) & ~bit, at + 8);
    }
  }
  // The table of functions is now filled in later, so it must stay writable.
  for (const segment of ofType(segmentTypes.readOnlyAfterStart)) elf.writeUInt32LE(segmentTypes.unused, segment);
  return elf;
}

for (const file of process.argv.slice(2)) {
  const elf = readFileSync(file);
  if (elf.subarray(0, littleEndian64.length).equals(littleEndian64)) writeFileSync(file, bindLazily(elf));
}

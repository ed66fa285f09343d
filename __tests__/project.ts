import { resolve } from "node:path";

export const project = resolve(import.meta.dirname, "..");

#!/usr/bin/env node
import { cacheserver } from "./index.js";

await (await cacheserver()).main();

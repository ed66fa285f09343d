#!/usr/bin/env node
import { nixsh } from "./index.js";

await (await nixsh()).main();

#!/usr/bin/env node
import { nixgate } from "./index.js";

await (await nixgate()).main();

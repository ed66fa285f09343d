#!/usr/bin/env node
import { sbash } from "./index.js";

await (await sbash()).main();

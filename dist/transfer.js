#!/usr/bin/env node
import { transfer } from "./index.js";

await (await transfer()).main();

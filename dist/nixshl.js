#!/usr/bin/env node
import { nixshl } from "./index.js";

await (await nixshl()).main();

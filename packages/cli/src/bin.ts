#!/usr/bin/env node
/** Starts program.ts from its bundle, with the bytecode that the build has saved. Node has no such cache for modules. */

import type * as fs from "node:fs";
import { createRequire } from "node:module";
import type * as url from "node:url";
import type * as vm from "node:vm";
import type * as program from "./program.js";

/** Set by scripts/lib/bundle.mjs. */
declare const PROGRAM_FILE: string;

// An import would also load all that these modules leave until it is needed.
const load = createRequire(import.meta.url);
const { readFileSync } = load("node:fs") as typeof fs;
const { fileURLToPath } = load("node:url") as typeof url;
const { Script } = load("node:vm") as typeof vm;

/** Without it, or if V8 rejects it, the program is compiled as usual. */
function bytecodeOf(file: string): Buffer | undefined {
  try {
    return readFileSync(`${file}.${process.version}-${process.platform}-${process.arch}.bytecode`);
  } catch {
    return undefined;
  }
}

const filename = fileURLToPath(new URL(PROGRAM_FILE, import.meta.url));
const script = new Script(readFileSync(filename, "utf8"), { filename, cachedData: bytecodeOf(filename) });
const start = script.runInThisContext() as (require: NodeJS.Require, commandUrl: string) => typeof program;
await start(load, import.meta.url).main(process.argv.slice(2));

/** Ordering and factorising on two threads against one: in Node, and in a worker of a page that Spenn serves. */

import { execFileSync } from "node:child_process";
import type { AddressInfo } from "node:net";
import { serve } from "../packages/cli/src/server/server.js";
import { useThreads } from "../packages/cli/src/threads.js";
import { printTable } from "./support/measure.js";
import { launchChromium } from "./support/served-viewer.js";
import { raceThreads } from "./support/thread-race.js";

function raceInWorker(source: string): Promise<string[][] | string> {
  const worker = new Worker(URL.createObjectURL(new Blob([source], { type: "text/javascript" })));
  return new Promise((resolve) => {
    worker.onmessage = ({ data }): void => resolve(data);
    worker.onerror = ({ message }): void => resolve(message);
  });
}

console.log("\nOrdering and factorising in Node, by the clock. The solutions have the same digits.");
printTable(await raceThreads((count) => useThreads(String(count))));

const flags = ["bench/support/thread-race.worker.ts", "--bundle", "--tsconfig=tsconfig.json"];
const source = execFileSync("node_modules/.bin/esbuild", flags, { encoding: "utf8", maxBuffer: Infinity });
const server = await serve({ page: "<!doctype html><title>Threads</title>", model: undefined }, 0);
const browser = await launchChromium();
try {
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
  const rows = await page.evaluate(raceInWorker, source);
  if (typeof rows === "string") throw new Error(rows);
  console.log(`\nThe same in Chromium ${browser.version()}.`);
  printTable(rows);
} finally {
  await browser.close();
  server.close();
}

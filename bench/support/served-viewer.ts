/** Opens a model as a user does, with `spenn view`, and reads its results from the page. */

import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Browser, Page } from "playwright-core";

// By path, since the browser's driver cannot be bundled.
export const { launchChromium, settled } = await import(pathToFileURL(resolve("scripts/lib/browser.mjs")).href);

const PATIENCE_MS = 600_000;

/** Seconds since the page was asked for, and the most memory that it and its workers have held so far. */
export interface Milestone {
  readonly seconds: number;
  readonly peakBytes: number;
}

export interface ViewerRun {
  readonly version: string;
  readonly unknowns: number;
  /** ux, uy and uz of the first named node, in millimetres. */
  readonly displacement: readonly number[];
  readonly drawn: Milestone;
  readonly checked: Milestone;
}

/** Gives the peak of the page's process so far. Chromium may reset the system's record of it, so it is read often. */
async function followPeak(browser: Browser): Promise<() => number> {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const files = processInfo.filter(({ type }) => type === "renderer").map(({ id }) => `/proc/${id}/status`);
  let peak = 0;
  const read = (): number => {
    for (const file of files.filter((path) => existsSync(path)))
      peak = Math.max(peak, 1024 * Number(/VmHWM:\s*(\d+)/.exec(readFileSync(file, "utf8"))?.[1] ?? 0));
    return peak;
  };
  const timer = setInterval(read, 100);
  browser.once("disconnected", () => clearInterval(timer));
  return read;
}

async function requireNoAlert(page: Page): Promise<void> {
  const alerts = await page.getByRole("alert").allTextContents();
  if (alerts.length > 0) throw new Error(`The viewer says: ${alerts.join(" ")}`);
}

/** From the exported table, which has ten digits. */
async function firstDisplacement(page: Page): Promise<number[]> {
  await page.getByRole("button", { name: "Displacements", exact: true }).click();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: "Export as CSV" }).click(),
  ]);
  const [, row] = readFileSync(await download.path(), "utf8").split("\n");
  return row.split(",").slice(1, 4).map(Number);
}

async function watch(browser: Browser, address: string, caseName: string): Promise<ViewerRun> {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  page.setDefaultTimeout(PATIENCE_MS);
  const start = performance.now();
  await page.goto(address);
  const peak = await followPeak(browser);
  const milestone = async (): Promise<Milestone> => {
    const seconds = (performance.now() - start) / 1000;
    await requireNoAlert(page);
    return { seconds, peakBytes: peak() };
  };
  await page.getByRole("button", { name: "Deformation", exact: true }).click();
  await page.locator(".case-picker select").selectOption(caseName);
  // The status line counts the unknowns once they are solved.
  const size = page.locator(".status-line").getByText(/\d+ unknowns/);
  await size.or(page.getByRole("alert")).first().waitFor();
  await page.evaluate("spenn.drawn()");
  const drawn = await milestone();
  await page.getByRole("button", { name: "Utilisation", exact: true }).click();
  await settled(page);
  const checked = await milestone();
  const unknowns = Number(/(\d+) unknowns/.exec(await size.innerText())?.[1]);
  return { version: browser.version(), unknowns, displacement: await firstDisplacement(page), drawn, checked };
}

export async function runViewer(file: string, caseName: string): Promise<ViewerRun> {
  const browser: Browser = await launchChromium();
  const args = ["dist/spenn.js", "view", file, "--port", "0", "--no-open"];
  const server = spawn(process.execPath, args, { stdio: ["ignore", "pipe", "inherit"] });
  try {
    const [greeting] = await once(server.stdout, "data", { signal: AbortSignal.timeout(PATIENCE_MS) });
    return await watch(browser, /http\S+/.exec(String(greeting))?.[0] ?? "", caseName);
  } finally {
    server.kill();
    await browser.close();
  }
}

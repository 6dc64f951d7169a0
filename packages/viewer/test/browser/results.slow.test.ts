/** The offline file shows the numbers that the command line gives. */

import { readFileSync } from "node:fs";
import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { scratch, spenn } from "../../../../test/support.js";
import { beam, example, LOAD, SPAN, WALL } from "../results/models.js";
import { clickAt, modelText, openModel, pagePoint, readTable, settled, useViewer } from "./harness.js";

const openViewer = useViewer();
const SMALL = { width: 1024, height: 768 };

function commandLine(text: string, command: string, ...flags: string[]) {
  const { stdout, stderr } = spenn([command, "model.yaml", "--json", ...flags], scratch({ "model.yaml": text }));
  expect(stdout, stderr).not.toBe("");
  return JSON.parse(stdout);
}

/** To the last digit that the page shows. */
function expectShown(text: string, value: number) {
  const [figure = "NaN"] = /−?[\d.]+/.exec(text) ?? [];
  const decimals = figure.split(".")[1]?.length ?? 0;
  expect(Math.abs(Number(figure.replace("−", "-")) - value), text).toBeLessThanOrEqual(0.5001 * 10 ** -decimals);
}

async function press(page: Page, name: string, group = "Display") {
  await page.getByRole("group", { name: group }).getByRole("button", { name, exact: true }).click();
  await settled(page);
}

async function choose(page: Page, label: string) {
  await page.getByLabel("Case or combination").selectOption({ label });
  await settled(page);
}

const labels = async (page: Page) =>
  (await page.evaluate<{ text: string }[]>("spenn.labels()")).map(({ text }) => text);

test("an arch from its template: diagrams, envelope, modes, checks and a live parameter", async () => {
  const page = await openViewer(SMALL);
  await page.locator("[data-template=arch]").click();
  await page.getByLabel("Span", { exact: true }).fill("36");
  await page.keyboard.press("Enter");
  await press(page, "Forces");
  const text = await modelText(page);
  const analysis = commandLine(text, "analyse");
  const rows = await readTable(page, "Member forces");
  expect(rows.map(({ Member }) => Member)).toEqual(Object.keys(analysis.envelopes.uls.members));
  for (const row of rows) {
    const { My, N } = analysis.envelopes.uls.members[row.Member];
    expectShown(row["My max [kNm]"], My.max / 1e3);
    expectShown(row["N min [kN]"], N.min / 1e3);
  }
  const members = Object.values<{ My: { max: number } }>(analysis.envelopes.uls.members);
  const peak = Math.max(...members.map(({ My }) => My.max)) / 1e3;
  expect(await labels(page)).toContain(peak.toFixed(peak < 1000 ? 1 : 0));

  const solves = await page.evaluate("spenn.solves()");
  const name = analysis.envelopes.uls.combinations[0];
  await choose(page, name);
  for (const row of await readTable(page, "Reactions"))
    expectShown(row["Fz [kN]"], analysis.results[name].reactions[row.Node][2] / 1e3);
  expect(await page.evaluate("spenn.solves()")).toBe(solves);

  const modes = commandLine(text, "analyse", "--only", name, "--buckling", "5", "--modal", "5");
  await press(page, "Buckling");
  expectShown(await page.locator(".mode b").first().innerText(), modes.results[name].buckling.factors[0]);
  await press(page, "Vibration");
  expectShown(await page.locator(".mode b").first().innerText(), modes.modal.frequencies[0]);

  const [worst] = commandLine(text, "check").checks;
  expectShown((await readTable(page, "Checks"))[0].Utilisation, worst.utilisation);
  await page.locator(".sheet tbody tr").first().click();
  expect(await page.locator(".calculation").innerText()).toContain(worst.clause);
  expect(await page.locator(".calculation li").count()).toBe(worst.steps.length);
});

test("a tower from its template has the command line's shell forces and utilisation", async () => {
  const page = await openViewer(SMALL);
  await page.locator("[data-template=tower]").click();
  await page.getByLabel("Storeys", { exact: true }).fill("1");
  await page.keyboard.press("Enter");
  await choose(page, "G");
  const text = await modelText(page);
  const { results } = commandLine(text, "analyse", "--only", "G");
  const rows = await readTable(page, "Panel forces");
  expect(rows.length).toBeGreaterThan(4);
  for (const row of rows) expectShown(row["nx min [kN/m]"], results.G.panels[row.Panel].extremes.nx.min / 1e3);
  expectShown(await page.locator(".chip-place").innerText(), commandLine(text, "check").utilisation);
});

test("a nonlinear run has the command line's forces, and its path", async () => {
  const page = await openViewer(SMALL);
  const [text, name] = [example("portal-frame.yaml"), "ULS 1.2 G + 1.5 S + 0.9 W"];
  await openModel(page, text);
  await press(page, "Deformation");
  await choose(page, name);
  await page.getByRole("button", { name: "Nonlinear" }).click();
  const { reactions } = commandLine(text, "analyse", "--nonlinear", "--only", name).results[name];
  for (const row of await readTable(page, "Reactions")) expectShown(row["My [kNm]"], reactions[row.Node][4] / 1e3);
  expect(await page.locator(".chart circle").count()).toBeGreaterThan(8);
});

test("hovering, sorting, selecting and exporting, with names that look like code", async () => {
  const page = await openViewer(SMALL);
  const name = "=<img src=x onerror=alert(1)>";
  await openModel(page, JSON.stringify(beam(2)).replaceAll('"n1"', JSON.stringify(name)), "beam.json");
  await press(page, "Forces");
  const { x, y } = await pagePoint(page, [SPAN / 2, 0, 0]);
  await page.mouse.move(x, y);
  // Two equal spans: qL²/16 in the middle of each, and reactions of 3/8 and 10/8 qL.
  expectShown(await page.getByRole("tooltip").locator("tr", { hasText: "My" }).innerText(), (LOAD * SPAN ** 2) / 16e3);
  await readTable(page, "Reactions");
  await page.getByRole("button", { name: "Fz [kN]" }).click();
  expect((await readTable(page, "Reactions")).map((row) => row.Node)[0]).toBe(name);
  await page.locator(".sheet tbody tr").first().click();
  expect(await page.locator(".item-title").innerText()).toBe(`Node ${name}`);
  expect(await page.locator("img").count()).toBe(0);
  await clickAt(page, [0, 0, 0]);
  expect(await page.locator(".sheet tr[aria-selected=true]").innerText()).toContain("n0");

  const exported = async (label: string) => {
    const [file] = await Promise.all([page.waitForEvent("download"), page.getByLabel(label).click()]);
    return readFileSync(await file.path());
  };
  expect(String(await exported("Export as CSV")).split("\r\n")[1]).toBe(`'${name},0,${(1.25 * LOAD * SPAN) / 1e3},0`);
  const picture = await exported("Export a picture");
  expect(picture.readUInt32BE(16)).toBe(2 * (await page.locator(".scene").boundingBox())!.width);
});

test("results go with an edit at once, and errors and mechanisms are told", async () => {
  const page = await openViewer(SMALL);
  await openModel(page, example("portal-frame.yaml"));
  await press(page, "Forces");
  await readTable(page, "Reactions");
  const justAfter = await page.evaluate(`(async () => {
    spenn.edit([{ path: ["supports"], value: { A: "pinned", D: "pinned" } }], "Pins");
    for (let turn = 0; turn < 9; turn++) await null;
    return [document.querySelectorAll(".sheet, .values").length, document.querySelector(".chip-place").innerText];
  })()`);
  expect(justAfter).toEqual([0, expect.not.stringContaining("Passes")]);
  await settled(page);
  expect(await page.locator(".banner").innerText()).toContain("mechanism");
  expect(await labels(page)).toEqual([]);
  await page.evaluate(`spenn.edit([{ path: ["members", "beam", "section"], value: "girdr" }], "Slip")`);
  await page.getByRole("button", { name: "Show 1 error" }).click();
  expect((await readTable(page, "Problems"))[0].Key).toBe("members.beam.section");
});

test("a long run can be cancelled and run again, and a finer model takes no more draw calls", async () => {
  const page = await openViewer(SMALL);
  await openModel(page, WALL);
  await press(page, "Panels");
  const calls = await page.evaluate("spenn.drawCalls()");
  await page.evaluate(`spenn.edit([{ path: ["mesh", "size"], value: 0.1 }], "Finer");
    queueMicrotask(() => document.querySelector(".status-line .waiting button").click())`);
  await page.getByRole("button", { name: "Run again" }).click();
  await settled(page);
  expect(await labels(page)).toContainEqual(expect.stringMatching(/^min −\d/));
  expect(await page.evaluate("spenn.drawCalls()")).toBe(calls);
});

/** Parameters, the site, sizing and connections. */

import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { example, WALL } from "../results/models.js";
import { clickAt, modelText, openModel, readTable, settled, useViewer } from "./harness.js";

const openViewer = useViewer();
const SMALL = { width: 1024, height: 768 };

const BEAM = `format: 1
plane: xz
parameters:
  span: { value: 6000 mm, min: 4 m, max: 10 m, step: 0.5 m, label: Span } # clear
  half: span / 2
sections: { joist: { shape: rectangle, b: 190 mm, h: 900 mm, material: GL30c } }
nodes: { A: [0, 0, 0], B: [span, 0, 0] }
members: { beam: { from: A, to: B, section: joist } }
supports: { A: pinned, B: [uz] }
loadCases: { G: { action: permanent, loads: [{ member: beam, q: -4 kN/m }] } }
`;

const TIE = `format: 1
plane: xz
sections: { tie: { shape: rectangle, b: 190 mm, h: 270 mm, material: GL30c } }
nodes: { A: [0, 0, 0], B: [4, 0, 0] }
members: { tie: { from: A, to: B, section: tie, type: truss } }
supports: { A: pinned, B: [uz] }
connections:
  <b>ends</b>:
    member: tie
    at: ends
    fastener: { type: dowel, d: 12 mm, fuk: 510 MPa }
    plates: { count: 2, t: 8 mm, e1: 30 mm, e2: 30 mm }
    rows: 4
    perRow: 3
    a1: 100 mm
    a2: 55 mm
loadCases: { S: { action: snow, loads: [{ node: B, force: [200 kN, 0, 0] }] } }
`;

async function press(page: Page, name: string | RegExp) {
  await page.getByRole("button", { name, exact: true }).first().click();
  await settled(page);
}

async function fill(page: Page, label: string, text: string) {
  await page.getByLabel(label, { exact: true }).fill(text);
  await page.keyboard.press("Enter");
  await settled(page);
}

const labels = async (page: Page) =>
  (await page.evaluate<{ text: string }[]>("spenn.labels()")).map(({ text }) => text).join("\n");

test("a parameter's slider solves again, and each drag is one step; sizing is one step too", async () => {
  const page = await openViewer(SMALL);
  await openModel(page, BEAM);
  await press(page, "Parameters");
  await press(page, "Forces");
  await page.getByLabel("Case or combination").selectOption("G");
  const { x, y, width, height } = (await page.getByLabel("Span, slider").boundingBox())!;
  const drag = async (from: number, to: number) => {
    await page.mouse.move(x + from * width, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + to * width, y + height / 2, { steps: 3 });
    await page.mouse.up();
    await settled(page);
  };
  await drag(1 / 3, 1);
  const longest = BEAM.replace("6000 mm", "10000 mm");
  expect(await modelText(page)).toBe(longest);
  // q L² / 8 = 4 × 10² / 8
  expect(await labels(page)).toMatch(/^50(\.0+)?\b/m);
  await drag(0.99, 0);
  await press(page, /^Undo/);
  expect(await modelText(page)).toBe(longest);
  await press(page, /^Undo/);
  await fill(page, "Span", "3 kN");
  expect(await page.getByRole("alert").textContent()).toContain("is not a value in m");
  await page.keyboard.press("Escape");
  expect(await modelText(page)).toBe(BEAM);

  await press(page, "Utilisation");
  // It is cancelled from inside the page, before the worker can answer.
  await page.getByRole("button", { name: "Size…" }).evaluate(async (button) => {
    button.click();
    while (!button.ownerDocument.querySelector("dialog progress")) await new Promise((next) => setTimeout(next));
    button.ownerDocument.querySelector("dialog footer button").click();
  });
  await expect.poll(() => page.locator("dialog").count(), { timeout: 30_000 }).toBe(0);
  expect(await modelText(page)).toBe(BEAM);
  await press(page, "Size…");
  // 0.19 × 0.9 × 6 = 1.026 m³
  expect(await page.locator("dialog strong").textContent()).toMatch(/^1\.03 → 0\.\d+ m³/);
  const [b, h] = (await page.locator("dialog td b").textContent())!.split(" × ");
  await press(page, "Apply");
  expect(await modelText(page)).toBe(BEAM.replace("190 mm, h: 900", `${b} mm, h: ${h}`));
  await press(page, /^Undo/);
  expect(await modelText(page)).toBe(BEAM);

  await openModel(page, `${BEAM}sizing: { b: { max: 90 mm }, h: { max: 135 mm } }\n`);
  await press(page, "Size…");
  expect(await page.locator("dialog .verdict").textContent()).toContain("Nothing fits");
  expect(await page.getByRole("button", { name: "Apply" }).count()).toBe(0);
});

test("the site's form changes the zones, and input tables sort", async () => {
  const page = await openViewer(SMALL);
  const text = example("site-hall.yaml");
  await openModel(page, text);
  await press(page, "Site");
  await press(page, /^S1/);
  // EN 1991-1-3: 0.8 × (3.5 + 1 for each 100 m begun above 150 m)
  expect(await labels(page)).toContain(": 3.60");
  await fill(page, "Altitude", "300");
  expect(await labels(page)).toContain(": 4.40");

  await readTable(page, "Nodes");
  await press(page, "z [m]");
  await press(page, /^z \[m\]/);
  const heights = (await readTable(page, "Nodes")).map((row) => row["z [m]"]);
  expect(heights).toEqual(["6.5", "4", "4", "0", "0"]);
  await page.locator(".grid td", { hasText: "6.5" }).click();
  await page.keyboard.type("7\n");
  expect(await modelText(page)).toContain("C: [7, 0, 7]");
});

test("a connection opens from its member or panel, and a name that two share keeps their checks apart", async () => {
  const page = await openViewer(SMALL);
  await openModel(page, TIE);
  await press(page, "Utilisation");
  await clickAt(page, [1, 0, 0]);
  await page.getByRole("heading", { name: "Member tie" }).waitFor();
  await press(page, /^<b>ends<\/b>/);
  const drawing = decodeURIComponent((await page.locator(".connection img").getAttribute("src"))!);
  expect(drawing.match(/<circle/g)).toHaveLength(4 * 3);

  const more = `sections: { post: { shape: rectangle, b: 140 mm, h: 140 mm, material: GL30c } }
nodes: { A: [6, 0, 0], B: [6, 0, 3] }
members: { wall: { from: A, to: B, section: post } }
supports: { A: fixed }
connections:
  anchors: { type: connector, product: X, lineSupport: foot, perMetre: 2, tension: { design: 30 kN }, shear: { design: 20 kN } }
`;
  await openModel(page, WALL + more);
  await press(page, "Utilisation");
  const listAt = async (point: number[], title: string) => {
    await clickAt(page, point);
    await page.getByRole("heading", { name: title }).waitFor();
    return (await page.locator(".results .list-row").allTextContents()).join("\n");
  };
  expect(await listAt([3, 0, 1.5], "Panel wall")).toMatch(/^anchors[^]*layer \d/);
  expect(await listAt([6, 0, 1.5], "Member wall")).not.toMatch(/anchors|layer \d/);
});

test("a member and a panel of one name each have a row among the highest", async () => {
  const page = await openViewer();
  await openModel(
    page,
    `format: 1
sections: { joist: { shape: rectangle, b: 90 mm, h: 270 mm, material: GL30c } }
nodes: { A: [0, 0, 0], B: [3, 0, 0], C: [3, 1, 0], D: [0, 1, 0] }
members: { deck: { from: A, to: B, section: joist } }
panels: { deck: { outline: [A, B, C, D], layup: CLT100-5 } }
lineSupports: [{ along: [A, D], fix: pinned }, { along: [B, C], fix: [uz] }]
loadCases: { G: { action: permanent, selfWeight: true } }
`,
  );
  await press(page, "Utilisation");
  const opened = [];
  for (const row of [0, 1]) {
    await page.locator(".list-row", { hasText: "deck" }).nth(row).click();
    opened.push(
      await page
        .getByText(/^(Member|Panel) deck$/)
        .first()
        .textContent(),
    );
    await page.keyboard.press("Escape");
  }
  expect(opened.toSorted()).toEqual(["Member deck", "Panel deck"]);
});

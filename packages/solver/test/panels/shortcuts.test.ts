// Each shortcut must give what the general way gives; that invariant is the origin of every expected value.
import { describe, expect, it } from "vitest";
import { analyse } from "../../src/index.js";
import { layerBounds } from "../../src/results/layer-bounds.js";
import { laminateOf, layerStresses, PLY_STRESS, PLY_STRESSES } from "../../src/shells/laminate.js";
import { buildStructure } from "../../src/structure/build.js";
import { across, floor, modelOf, t } from "./support.js";

const numbersIn = (value) =>
  typeof value === "object" ? Object.values(value).flatMap(numbersIn) : typeof value === "number" ? [value] : [];

function expectAlike(actual, expected) {
  const [ours, theirs] = [numbersIn(actual), numbersIn(expected)];
  const largest = Math.max(...theirs.map(Math.abs));
  expect(largest).toBeGreaterThan(0);
  expect(ours).toHaveLength(theirs.length);
  expect(Math.max(...theirs.map((value, i) => Math.abs(value - ours[i])))).toBeLessThan(1e-9 * largest);
}

const forcesOf = ({ panels }) =>
  Object.values(panels).map(({ fields: { nx, mx, mxy, vx, vy }, edges }) => [
    nx,
    mx,
    mxy,
    vx,
    vy,
    edges.map(({ stations }) => stations),
  ]);

/** Three equal bays. A line load crosses the last, so its forces break where those of the others do not. */
function bays({ layupOf = () => "slab", pressure = -5e3, size = 0.5 } = {}) {
  const slab = { layers: [{ t, material: "plain" }] };
  return modelOf({
    layups: { slab, a: slab, b: slab, c: slab },
    panels: Object.fromEntries(
      ["a", "b", "c"].map((name, i) => [name, { outline: floor(3 * i, 3 * i + 3, 0, 2), layup: layupOf(name) }]),
    ),
    lineSupports: [0, 3, 6, 9].map((x) => ({ along: across(x), fix: "pinned" })),
    loads: [
      { panel: ["a", "b"], pressure },
      { panel: "c", pressure, direction: "x" },
      { along: across(7.5), q: -4e3, qEnd: 1e3 },
    ],
    mesh: { size },
  });
}

describe("shortcuts through a mesh", () => {
  it("gives congruent panels the forces that they get with a layup each, which shares nothing", async () => {
    const [shared, apart] = [await analyse(bays()), await analyse(bays({ layupOf: (name) => name }))];
    expectAlike(forcesOf(shared.results.L), forcesOf(apart.results.L));
  });

  it("loads with an even pressure as with a table of equal pressures", async () => {
    const table = [-1, 1].map((z) => [z, -5e3]);
    expectAlike(
      forcesOf((await analyse(bays())).results.L),
      forcesOf((await analyse(bays({ pressure: table }))).results.L),
    );
  });

  it("sums any number of load cases as the same loads act in one", async () => {
    const model = bays();
    const names = Array.from({ length: 12 }, (_, i) => String(i + 1));
    const sums = names.map((_, i) => [
      `sum${i}`,
      {
        factors: Object.fromEntries(
          names.slice(0, i + 1).map((name, k) => [name, (2 * (k + 1)) / ((i + 1) * (i + 2))]),
        ),
      },
    ]);
    const loadCases = Object.fromEntries(names.map((name) => [name, model.loadCases.L]));
    const { results } = await analyse({ ...model, loadCases, combinations: Object.fromEntries(sums) });
    for (const [name] of sums) expectAlike(forcesOf(results[name]), forcesOf(results[1]));
  });

  it("takes over another structure's mesh only where it would be the same", () => {
    const first = buildStructure(bays());
    expect(buildStructure(bays({ layupOf: (name) => name }), first).panels.meshing).toBe(first.panels.meshing);
    expect(buildStructure(bays({ size: 0.25 }), first).nodes).toHaveLength(37 * 9);
  });

  it.each([
    ["crossed and unglued", [0, 90, 0], false],
    ["crossed and glued", [0, 90, 0], true],
    ["unsymmetric", [0, 90], false],
    ["slanting", [0, 50, 90], false],
  ])("bounds the layers' stresses as point by point: %s", (_, angles, edgeGlued) => {
    const material = { E: 11e9, E90: 370e6, G: 690e6, Gr: 50e6, nu: 0.3, density: 420 };
    const laminate = laminateOf(
      angles.map((angle) => ({ t: 0.04, angle, material })),
      { edgeGlued },
    );
    const forces = Float64Array.from({ length: 8 * 20 }, (_, i) => 1e4 * Math.sin(i * i));
    const points = Array.from({ length: 20 }, (_, point) => {
      const stresses = new Float64Array(PLY_STRESSES * angles.length);
      layerStresses(laminate, forces.subarray(8 * point), stresses);
      return stresses;
    });
    const sources = ["along", "across", "shear", "longitudinalShear", "rollingShear"];
    const expected = angles.map((_, ply) =>
      sources.map((source) => {
        const places = Object.keys(PLY_STRESS).filter((key) => key.startsWith(source));
        const values = points.flatMap((stresses) =>
          places.map((key) => stresses[PLY_STRESSES * ply + PLY_STRESS[key]]),
        );
        return [Math.min(...values), Math.max(...values)];
      }),
    );
    expectAlike(layerBounds(laminate, forces), expected);
  });
});

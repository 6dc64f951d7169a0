// Each refused model is a mechanism by counting its hinges and restraints; each accepted one has a closed form.
import { describe, expect, it } from "vitest";
import { analyse, MechanismError } from "../../src/index.js";
import { beam, clamped, modelOf, near, refusal, simple, solve } from "./support.js";

/** A line of equal members from N0, with general section S. */
function chain(count, length, direction, { EI, EA }, supports, loads, hingeAt = -1) {
  const range = Array.from({ length: count + 1 }, (_, i) => i);
  const member = (i) => ({
    from: `N${i - 1}`,
    to: `N${i}`,
    section: "S",
    releases: i === hingeAt ? { end: ["ry"] } : {},
  });
  return {
    plane: "xz",
    materials: { unit: { E: 1, G: 1 } },
    sections: { S: { shape: "general", A: EA, Iy: EI, material: "unit" } },
    nodes: Object.fromEntries(range.map((i) => [`N${i}`, direction.map((c) => (c * length * i) / count)])),
    members: Object.fromEntries(range.slice(1).map((i) => [`m${i}`, member(i)])),
    supports,
    loadCases: { L: { loads } },
  };
}

const LEVEL = [1, 0, 0];
const SKEW = [0.6, 0, 0.8];
const CASES = [2, 10, 100, 1000].flatMap((count) =>
  [1e-6, 1, 1e9].flatMap((stiffness) => [LEVEL, SKEW].map((direction) => [count, stiffness, direction])),
);

describe("whatever the mesh, scale and direction", () => {
  it.each(CASES)(
    "a slender cantilever of %d members, stiffness × %d, along %j stands",
    async (count, stiffness, direction) => {
      const force = [1e4 * direction[2], 0, -1e4 * direction[0]];
      const section = { EI: 5e6 * stiffness, EA: 2e12 * stiffness };
      const model = chain(count, 10, direction, section, { N0: "fixed" }, [{ node: `N${count}`, force }]);
      const [ux, , uz] = (await analyse(model)).results.L.displacements[`N${count}`];
      near(Math.hypot(ux, uz), 2 / 3 / stiffness, 1e-8);
    },
  );

  it.each(CASES)(
    "three hinges in a line of %d members, stiffness × %d, along %j are refused",
    async (count, stiffness, direction) => {
      const section = { EI: 5e6 * stiffness, EA: 2e9 * stiffness };
      const model = chain(count, 10, direction, section, { N0: "pinned", [`N${count}`]: "pinned" }, [], count / 2);
      const error = await analyse(model).catch((thrown) => thrown);
      expect(error).toBeInstanceOf(MechanismError);
      expect(error.motion[0].direction).toBe(direction === LEVEL ? "uz" : "ux");
      expect(Math.abs(Number(error.motion[0].node.slice(1)) - count / 2)).toBeLessThanOrEqual(count / 100);
    },
  );
});

describe("a mechanism is named", () => {
  it("at a hinge between nodes, under axial load alone", async () => {
    const error = await refusal(beam(10, simple, [{ node: "B", force: [1e3, 0, 0] }], { hinges: [0.5] }));
    expect(error.message).toMatch(/hinge of member m at 5.00 m in uz.*node A in ry/);
  });

  it("when a beam in space can topple", async () => {
    const error = await refusal(beam(10, { A: "pinned", B: ["uy", "uz"] }, [], {}, { plane: undefined }));
    expect(error.message).toMatch(/node A in rx/);
  });

  it("when nothing holds a beam lengthwise", async () => {
    expect((await refusal(beam(10, { A: ["uz"], B: ["uz"] }, []))).message).toMatch(/node A in ux/);
  });

  it("when there is no support", async () => {
    expect(await refusal(beam(10, {}, []))).toBeInstanceOf(MechanismError);
  });

  it("when a member is loose between its releases", async () => {
    const error = await refusal(beam(10, clamped, [], { releases: { start: ["ux"], end: ["ux"] } }));
    expect(error.message).toMatch(/member m can move on its own in its local ux/);
  });

  it("when two bars lie in line but for rounding", async () => {
    const error = await refusal({
      plane: "xz",
      nodes: { A: [0, 0, 0.3], C: [2, 0, 0.1 + 0.2], B: [4, 0, 0.3] },
      members: {
        a: { from: "A", to: "C", section: "T", type: "truss" },
        b: { from: "C", to: "B", section: "T", type: "truss" },
      },
      supports: { A: "pinned", B: "pinned" },
    });
    expect(error.message).toMatch(/node C in uz/);
  });

  it("when a load acts on a loose node, which is otherwise only a warning", async () => {
    const parts = beam(10, simple, []);
    parts.nodes.C = [5, 0, 0.005];
    const { warnings, results } = await analyse(modelOf(parts));
    expect(warnings.join()).toMatch(/5 mm from member m.*lies on no member/);
    expect(results.L.displacements.C).toBeUndefined();
    expect((await refusal({ ...parts, loads: [{ node: "C", force: [0, 0, -1] }] })).message).toMatch(
      /node C is loaded in uz/,
    );
  });
});

it("a very soft spring is no mechanism", async () => {
  const { displacements } = await solve(
    beam(10, { A: ["uz"], B: { ux: 1e-3, uz: "fixed" } }, [{ node: "A", force: [1e-3, 0, 0] }]),
  );
  near(displacements.B[0], 1, 1e-6);
});

it("suggests a plane model only for a flat one that falls out of its plane", async () => {
  const bar = (supports) => chain(1, 10, LEVEL, { EI: 5e6, EA: 2e9 }, supports, []);
  const sections = { S: { shape: "rectangle", b: 0.1, h: 0.4, material: "unit" } };
  const spatial = { ...bar({ N0: "pinned", N1: ["uz"] }), plane: undefined, sections };
  await expect(analyse(spatial)).rejects.toThrow('give "plane: xz"');
  await expect(analyse(bar({ N0: "pinned" }))).rejects.toThrow(/remove a hinge\.$/);
});

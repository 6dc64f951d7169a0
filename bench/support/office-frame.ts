import { spaceFrame } from "./space-frame.js";

const COMBINATIONS = 200;
const CASES = ["G", "Q1", "Q2", "Q3", "Wx", "Wy"];

/** A rigid frame of 12 × 12 bays and 10 storeys, with random factors: no combination resembles its neighbours. */
export function officeFrame(design: object): object {
  const { nodes = {}, members = {}, supports, sections = {} } = spaceFrame(12, 10);
  const beams = Object.keys(members).filter((name) => !name.endsWith("z"));
  const floor = (q: number, share: number): object[] =>
    beams.filter((_, i) => share < 0 || i % 3 === share).map((member) => ({ member, q }));
  const wind = (force: number[]): object[] => Object.keys(nodes).map((node) => ({ node, force }));
  let seed = 1;
  const random = (): number => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const combinations = Array.from({ length: COMBINATIONS }, (_, i) => {
    const limitState = i % 4 < 2 ? "uls" : i % 4 === 2 ? "characteristic" : "quasi-permanent";
    const factors = CASES.map((name) => [
      name,
      name === "G" ? 1.2 : name[0] === "W" ? 3 * random() - 1.5 : 1.5 * random(),
    ]);
    return [`C${i}`, { limitState, factors: Object.fromEntries(factors) as object }];
  });
  const imposed = (share: number): object => ({ action: "imposed", category: "B", loads: floor(-4e3, share) });
  return {
    format: 1,
    design,
    nodes,
    members,
    supports,
    sections: Object.fromEntries(
      Object.entries(sections).map(([name, shape]) => [name, { ...shape, material: "GL30c" }]),
    ),
    loadCases: {
      G: { action: "permanent", selfWeight: true, loads: floor(-3e3, -1) },
      ...{ Q1: imposed(0), Q2: imposed(1), Q3: imposed(2) },
      Wx: { action: "wind", loads: wind([500, 0, 0]) },
      Wy: { action: "wind", loads: wind([0, 500, 0]) },
    },
    combinations: Object.fromEntries(combinations) as object,
  };
}

/** Warnings for linear results that are plainly outside the range of linear theory. */

import { lengthAt } from "../geometry/vector.js";
import { COMPONENT, COMPONENTS } from "../results/field.js";
import type { Solution, State } from "../results/state.js";
import { factorsBelow } from "../stability/screen.js";
import type { Structure } from "../structure/types.js";
import type { Monitor } from "./monitor.js";

export interface Solved {
  readonly name: string;
  readonly state: State;
}

/** Radians. Beyond it the lever arms of the loads are off by a per cent or more. */
const LARGE_ROTATION = 0.1;
/** Under this buckling factor, second-order effects add more than a tenth. */
export const LOW_FACTOR = 10;
/** The search for low factors costs several factorisations, so a larger model gets it only on request. */
const MOST_SCREENED = 30_000;
const MOST_LISTED = 3;

function listed(names: readonly string[]): string {
  const more = names.length - MOST_LISTED;
  return names.slice(0, MOST_LISTED).join(", ") + (more > 0 ? ` and ${more} more` : "");
}

function mostTurned(nodes: Int32Array, displacements: Float64Array): number {
  let node = nodes[0];
  let most = 0;
  for (let i = 0; i < nodes.length; i++) {
    const at = 6 * nodes[i] + 3;
    const square = displacements[at] ** 2 + displacements[at + 1] ** 2 + displacements[at + 2] ** 2;
    if (square <= most) continue;
    most = square;
    node = nodes[i];
  }
  return node;
}

function largestRotation({ members, panels }: Structure, state: State): { angle: number; place: string } {
  const largest = { angle: 0, place: "" };
  const offer = (values: Float64Array, at: number, place: string): void => {
    const angle = lengthAt(values, at);
    if (angle > largest.angle) Object.assign(largest, { angle, place });
  };
  for (const member of members.values()) {
    const { values } = state.field(member);
    const place = `member ${member.name}`;
    for (let at = COMPONENT.rx; at < values.length; at += COMPONENTS) offer(values, at, place);
  }
  const displacements = panels && state.displacements();
  for (const { name, quads, triangles } of panels?.panels.values() ?? []) {
    for (const corners of [quads, triangles]) {
      if (displacements && corners.length > 0)
        offer(displacements, 6 * mostTurned(corners, displacements) + 3, `panel ${name}`);
    }
  }
  return largest;
}

export function rotationWarnings(solution: Solution, solved: readonly Solved[]): string[] {
  const { structure, superposes } = solution;
  const ofCase = new Map<string, number>();
  const boundOf = ([name, factor]: [string, number]): number => {
    if (!ofCase.has(name)) ofCase.set(name, largestRotation(structure, solution.state(new Map([[name, 1]]))).angle);
    return Math.abs(factor) * (ofCase.get(name) ?? 0);
  };
  const large = solved
    .filter(
      ({ state }) => !superposes || [...state.factors].reduce((sum, term) => sum + boundOf(term), 0) > LARGE_ROTATION,
    )
    .map(({ name, state }) => ({ name, ...largestRotation(structure, state) }))
    .filter(({ angle }) => angle > LARGE_ROTATION)
    .sort((a, b) => b.angle - a.angle);
  if (large.length === 0) return [];
  const [{ angle, place }] = large;
  const where = listed(large.map(({ name }) => name));
  return [
    `${where}: ${place} turns ${angle.toPrecision(2)} rad, which is too much for a linear analysis; use --nonlinear`,
  ];
}

export function lowFactorWarnings(names: readonly string[], factorsKnown: boolean): string[] {
  const remedy = factorsKnown ? "use --nonlinear" : "use --buckling 1 for the factor, and --nonlinear for the forces";
  const fault = `the buckling factor is under ${LOW_FACTOR}, so linear forces and displacements may be too small`;
  return names.length === 0 ? [] : [`${listed(names)}: ${fault}; ${remedy}`];
}

export function isScreened({ structure, unknowns }: Solution): boolean {
  return structure.model.analysis?.buckling?.screen ?? unknowns <= MOST_SCREENED;
}

export async function screenForBuckling(
  solution: Solution,
  solved: readonly Solved[],
  monitor: Monitor,
): Promise<string[]> {
  const below = await factorsBelow(
    solution,
    solved.map(({ state }) => state),
    LOW_FACTOR,
    monitor,
  );
  return lowFactorWarnings(
    solved.filter((_, i) => below[i]).map(({ name }) => name),
    false,
  );
}

/**
 * Forces along seams, from the elements' nodal forces, so that they balance exactly.
 *
 * A sector's nodal force is shared between the two seams that bound it. A free edge takes none and a joint's spring
 * takes its own force. The rest is shared so that the faces of every seam balance each other, as near to the elements'
 * stresses as that allows: the idea of Ladevèze's equilibrated tractions.
 */

import type { Triad } from "../geometry/vector.js";
import { groupBy } from "../numerics/group-by.js";
import { inner, type Row } from "../numerics/rows.js";
import type { Straining } from "../shells/recovery.js";
import { gather } from "../system/element-group.js";
import { isSettled, meetingsOf, type Sharing } from "./meetings.js";
import { addAreaLoad } from "./panel-loads.js";
import type { FaceEnd, Sector } from "./sectors.js";
import type { AreaAction, Face, Link, PanelActions, PanelSystem, Seam } from "./types.js";

/** Six values at each of a face's two ends. */
export const FACE_VALUES = 12;

export interface ShellMotion {
  /** Six for each of the structure's nodes. */
  readonly displacements: Float64Array;
  /** In a nonlinear state: what strains each element and link once its rigid motion is taken away. */
  readonly corotated?: { readonly ofElement: Straining; ofLink(link: Link): Row };
  readonly actions: readonly (readonly [actions: PanelActions, factor: number])[];
}

/** How many elements' forces are kept. Neighbouring nodes are solved in turn, and share elements. */
const KEPT = 251;

const placeOf = (face: Face, end: 0 | 1): number => FACE_VALUES * face.index + 6 * end;

/** A sector's nodal force, and the force on each of its sides as the stresses or a spring give it. */
const total = new Float64Array(6);
const guesses = [new Float64Array(6), new Float64Array(6)];

interface ElementForces {
  element: number;
  /** What the surroundings put on each corner, beyond the element's own load. */
  readonly nodal: Float64Array;
  readonly corners: Float64Array;
}

/** The global force and moment that its surroundings put on each end of each face, solved node by node on demand. */
export class FaceForces {
  private readonly system: PanelSystem;
  private readonly motion: ShellMotion;
  private readonly values: Float64Array;
  /** Nodes of the mesh. */
  private readonly solved = new Set<number>();
  /** By panel. */
  private readonly areas: Map<number, { area: AreaAction; factor: number }[]>;
  private readonly kept: (ElementForces | undefined)[] = new Array<undefined>(KEPT).fill(undefined);
  private readonly scratch: Float64Array;

  constructor(system: PanelSystem, motion: ShellMotion) {
    this.system = system;
    this.motion = motion;
    this.values = new Float64Array(FACE_VALUES * system.faces.length);
    this.scratch = new Float64Array(motion.displacements.length);
    const acting = motion.actions.flatMap(([{ areas }, factor]) => areas.map((area) => ({ area, factor })));
    this.areas = groupBy(acting, ({ area }) => area.panel.index);
  }

  /** `FACE_VALUES` for each of the faces. */
  on(faces: readonly Face[]): Float64Array {
    const forces = new Float64Array(FACE_VALUES * faces.length);
    faces.forEach((face, i) => {
      this.solve(face.seam.ends[0]);
      this.solve(face.seam.ends[1]);
      for (let k = 0; k < FACE_VALUES; k++) forces[FACE_VALUES * i + k] = this.values[placeOf(face, 0) + k];
    });
    return forces;
  }

  private solve(meshNode: number): void {
    if (this.solved.has(meshNode)) return;
    const { sectors, sharings } = meetingsOf(this.system).at(meshNode);
    for (const sector of sectors) this.split(sector);
    for (let k = 0; k < 6; k++) this.balance(sharings[k], k);
    this.solved.add(meshNode);
  }

  /** It holds until the next call. */
  private forcesOf(element: number): ElementForces {
    const forces = (this.kept[element % KEPT] ??= {
      element: -1,
      nodal: new Float64Array(24),
      corners: new Float64Array(32),
    });
    if (forces.element === element) return forces;
    const { shells } = this.system;
    const own = this.motion.corotated?.ofElement(element) ?? shells.gather(element, this.motion.displacements);
    shells.nodalForces(element, own, forces.nodal);
    shells.cornerForces(element, own, forces.corners);
    this.takeOffLoads(element, forces.nodal);
    forces.element = element;
    return forces;
  }

  private takeOffLoads(element: number, nodal: Float64Array): void {
    const { scratch } = this;
    const { shells } = this.system;
    for (const { area, factor } of this.areas.get(shells.patchOf(element)) ?? []) {
      const nodes = shells.nodesOf(element);
      addAreaLoad(shells, area, element, scratch);
      for (let i = 0; i < nodes.length; i++) {
        for (let k = 0, at = 6 * nodes[i]; k < 6; k++, at++) {
          nodal[6 * i + k] -= factor * scratch[at];
          scratch[at] = 0;
        }
      }
    }
  }

  /** Parts the sector's nodal force between its two sides. */
  private split({ corners, sides }: Sector): void {
    const { values } = this;
    total.fill(0);
    for (const corner of corners) {
      const { nodal } = this.forcesOf(corner >> 2);
      for (let k = 0; k < 6; k++) total[k] += nodal[6 * (corner & 3) + k];
    }
    this.guess(sides[0], guesses[0]);
    this.guess(sides[1], guesses[1]);
    const first = placeOf(sides[0].face, sides[0].end);
    const last = placeOf(sides[1].face, sides[1].end);
    for (let k = 0; k < 6; k++) {
      const lastSettled = isSettled(sides[1], k);
      if (isSettled(sides[0], k)) values[first + k] = guesses[0][k];
      else values[first + k] = lastSettled ? total[k] - guesses[1][k] : (guesses[0][k] + total[k] - guesses[1][k]) / 2;
      values[last + k] = lastSettled ? guesses[1][k] : total[k] - values[first + k];
    }
  }

  /** Exact in the components that are settled. */
  private guess(side: FaceEnd, out: Float64Array): void {
    const { face, end } = side;
    const link = face.links[end];
    if (link) return this.writeSpringForce(link, out);
    const { corners } = this.forcesOf(face.element);
    writeStressResultant(face, this.system.shells.patches[face.panel].axes, corners, 8 * side.corner, out);
    for (let k = 0; k < 6; k++) if (isSettled(side, k)) out[k] = this.loadOn(face.seam, end, k);
  }

  private writeSpringForce(link: Link, out: Float64Array): void {
    const moved = this.motion.corotated?.ofLink(link) ?? gather(link.nodes, this.motion.displacements);
    out.fill(0);
    for (const row of link.strainRows) {
      const strain = inner(row, moved);
      for (let k = 0; k < 6; k++) out[k] -= strain * row[k];
    }
  }

  private loadOn(seam: Seam, end: 0 | 1, k: number): number {
    if (k >= 3 || !seam.loaded) return 0;
    let sum = 0;
    for (const [{ seamLoads }, factor] of this.motion.actions) sum += factor * (seamLoads.get(seam)?.[end][k] ?? 0);
    return sum;
  }

  /** Moves force between the sides of the open sectors, until component k balances on each seam. */
  private balance({ open, seams, shifts }: Sharing, k: number): void {
    const { values } = this;
    if (open.length === 0) return;
    const lacking = seams.map(({ seam, end }) => {
      let rest = this.loadOn(seam, end, k);
      for (const face of seam.faces) rest -= values[placeOf(face, end) + k];
      return rest;
    });
    for (let i = 0; i < open.length; i++) {
      const { sides } = open[i];
      let shift = 0;
      for (let j = 0; j < seams.length; j++) shift += shifts[j][i] * lacking[j];
      values[placeOf(sides[0].face, sides[0].end) + k] += shift;
      values[placeOf(sides[1].face, sides[1].end) + k] -= shift;
    }
  }
}

/** What the eight shell forces at `at` put on half a face. */
function writeStressResultant(
  { seam, reversed }: Face,
  { ex, ey, ez }: Triad,
  forces: Float64Array,
  at: number,
  out: Float64Array,
): void {
  // The outward normal, as long as half the face.
  let x = 0;
  let y = 0;
  for (let k = 0; k < 3; k++) {
    const half = (seam.points[1][k] - seam.points[0][k]) / (reversed ? -2 : 2);
    x += half * ey[k];
    y -= half * ex[k];
  }
  const fx = forces[at] * x + forces[at + 2] * y;
  const fy = forces[at + 2] * x + forces[at + 1] * y;
  const fz = -forces[at + 6] * x - forces[at + 7] * y;
  const aboutX = forces[at + 5] * x + forces[at + 4] * y;
  const aboutY = -forces[at + 3] * x - forces[at + 5] * y;
  for (let k = 0; k < 3; k++) {
    out[k] = fx * ex[k] + fy * ey[k] + fz * ez[k];
    out[3 + k] = aboutX * ex[k] + aboutY * ey[k];
  }
}

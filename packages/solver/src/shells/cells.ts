/** The areas over which the elements' mean forces are trusted. */

import type { Shells } from "./elements.js";
import type { Facet } from "./facet.js";
import type { Fans } from "./fans.js";
import { CELL, TRUST } from "./fit.js";
import { ruleOf, Sample } from "./interpolation.js";

/** A lone triangle's mean is off by the order of its size, a quadrilateral's only by the square of that. */
const LONE_TRIANGLE_TRUST = 0.02;

/** Two triangles that share their longest edge. Their errors cancel, so both take the mean of the two. */
export interface Pair {
  readonly first: number;
  readonly second: number;
  /** The first one's share of the area. */
  readonly share: number;
}

export function pairsOf(shells: Shells, start: number, { fanOf, next }: Fans): Pair[] {
  const partners = new Map<number, number>();
  for (let e = 0; 4 * e < fanOf.length; e++) {
    if (fanOf[4 * e + 3] >= 0) continue;
    const { dx, dy } = shells.select(start + e).facet;
    const lengths = [0, 1, 2].map((k) => Math.hypot(dx[k], dy[k]));
    partners.set(e, next[4 * e + lengths.indexOf(Math.max(...lengths))] >> 2);
  }
  const areaOf = (e: number): number => shells.select(start + e).facet.area;
  return [...partners]
    .filter(([first, second]) => first < second && partners.get(second) === first)
    .map(([first, second]) => ({ first, second, share: areaOf(first) / (areaOf(first) + areaOf(second)) }));
}

/** Gives both triangles of each pair their mean, of the components from `from` up to `to` among each one's `stride`. */
export function blend(pairs: readonly Pair[], values: Float64Array, stride: number, from: number, to: number): void {
  for (const { first, second, share } of pairs) {
    for (let c = from; c < to; c++) {
      const mean = share * values[stride * first + c] + (1 - share) * values[stride * second + c];
      values[stride * first + c] = values[stride * second + c] = mean;
    }
  }
}

/** Whether the element is a parallelogram. Where all are, the errors of their means vary smoothly. */
export function isRegular({ corners, dx, dy, area }: Facet): boolean {
  return corners === 4 && (dx[0] + dx[2]) ** 2 + (dy[0] + dy[2]) ** 2 < 1e-4 * area;
}

/** One cell for each element, laid out as `CELL` says. */
export function cellsOf(shells: Shells, start: number, count: number, pairs: readonly Pair[]): Float64Array {
  const cells = new Float64Array(CELL * count);
  const sample = new Sample();
  for (let e = 0, at = 0; e < count; e++, at += CELL) {
    const facet = shells.place(start + e);
    cells[at] = facet.centreX;
    cells[at + 1] = facet.centreY;
    cells[at + TRUST] = facet.corners === 3 ? LONE_TRIANGLE_TRUST : 1;
    for (const point of ruleOf(facet)) {
      sample.place(facet, point);
      const share = sample.weight / facet.area;
      cells[at + 2] += share * sample.x * sample.x;
      cells[at + 3] += share * sample.x * sample.y;
      cells[at + 4] += share * sample.y * sample.y;
    }
  }
  for (const { first, second, share } of pairs) {
    const x = cells[CELL * first] - cells[CELL * second];
    const y = cells[CELL * first + 1] - cells[CELL * second + 1];
    for (const at of [CELL * first, CELL * second]) {
      [x * x, x * y, y * y].forEach((apart, k) => (cells[at + 2 + k] += share * (1 - share) * apart));
      cells[at + TRUST] = 0.5;
    }
  }
  blend(pairs, cells, CELL, 0, CELL);
  return cells;
}

/** Which elements each point of a patch takes its forces from, and with what weights. */

import { cellsOf, isRegular, type Pair } from "./cells.js";
import type { Shells } from "./elements.js";
import type { Fans } from "./fans.js";
import { CUBIC, Fit, QUADRATIC } from "./fit.js";

/** Rings of elements in a fit. A quadratic needs three rows, and at a rim they all lie on one side. */
const INNER_RINGS = 2;
const RIM_RINGS = 3;
/** A cubic follows the steep peak at a rim better, but would amplify the scatter of an irregular mesh. */
const CUBIC_RINGS = 4;

/** A point whose elements lie in one row, so that their own gradients must lead across the row to it. */
interface Stray {
  readonly point: number;
  readonly x: number;
  readonly y: number;
}

export interface Stencils {
  /** Point p weighs the elements from `starts[p]` up to `starts[p + 1]`. They are counted from the patch's first. */
  readonly starts: Int32Array;
  readonly elements: Int32Array;
  readonly weights: Float64Array;
  readonly strays: readonly Stray[];
}

/** The elements round one fan, ring by ring. */
class Neighbourhood {
  readonly elements: Int32Array;
  count = 0;
  private readonly fans: Fans;
  private readonly seenElements: Int32Array;
  private readonly seenFans: Int32Array;
  private search = 0;

  constructor(fans: Fans) {
    this.fans = fans;
    this.elements = new Int32Array(fans.fanOf.length / 4);
    this.seenElements = new Int32Array(this.elements.length);
    this.seenFans = new Int32Array(fans.nodes.length);
  }

  collect(fan: number, rings: number): void {
    const { elements } = this;
    this.search++;
    this.count = 0;
    this.add(fan);
    for (let ring = 1, done = 0; ring < rings; ring++) {
      for (const end = this.count; done < end; done++)
        for (let corner = 0; corner < 4; corner++) this.add(this.fans.fanOf[4 * elements[done] + corner]);
    }
  }

  areAll(marked: Uint8Array): boolean {
    for (let i = 0; i < this.count; i++) if (marked[this.elements[i]] === 0) return false;
    return true;
  }

  private add(fan: number): void {
    const { starts, corners } = this.fans;
    if (fan < 0 || this.seenFans[fan] === this.search) return;
    this.seenFans[fan] = this.search;
    for (let at = starts[fan]; at < starts[fan + 1]; at++) {
      const element = corners[at] >> 2;
      if (this.seenElements[element] !== this.search) this.elements[this.count++] = element;
      this.seenElements[element] = this.search;
    }
  }
}

/** Collects the fan's elements, and returns the number of terms to fit to them. */
function choose(around: Neighbourhood, fan: number, open: boolean, regular: Uint8Array): number {
  if (open) {
    around.collect(fan, CUBIC_RINGS);
    if (around.areAll(regular)) return CUBIC;
  }
  around.collect(fan, open ? RIM_RINGS : INNER_RINGS);
  return QUADRATIC;
}

export function stencilsOf(shells: Shells, first: number, fans: Fans, pairs: readonly Pair[]): Stencils {
  const around = new Neighbourhood(fans);
  const cells = cellsOf(shells, first, around.elements.length, pairs);
  const regular = new Uint8Array(around.elements.length).map((_, e) =>
    Number(isRegular(shells.select(first + e).facet)),
  );
  const fit = new Fit();
  const starts = new Int32Array(fans.nodes.length + 1);
  const elements: number[] = [];
  const weights: number[] = [];
  const strays: Stray[] = [];
  for (let point = 0; point < fans.nodes.length; point++) {
    const terms = choose(around, point, fans.open[point] === 1, regular);
    const corner = fans.corners[fans.starts[point]];
    const { x, y, centreX, centreY, area } = shells.place(first + (corner >> 2));
    fit.solve(cells, around.elements, around.count, centreX + x[corner & 3], centreY + y[corner & 3], terms);
    for (let i = 0; i < around.count; i++) {
      elements.push(around.elements[i]);
      weights.push(fit.weights[i]);
    }
    starts[point + 1] = elements.length;
    if (fit.missX ** 2 + fit.missY ** 2 > 1e-18 * area) strays.push({ point, x: fit.missX, y: fit.missY });
  }
  return { starts, elements: new Int32Array(elements), weights: new Float64Array(weights), strays };
}

/**
 * Smooth shell forces at the nodes of one patch. The elements' means are their most accurate values, so each node takes
 * the polynomial that best has those means over the elements around it.
 */

import { blend, pairsOf, type Pair } from "./cells.js";
import type { Shells } from "./elements.js";
import { fansOf, wiringOf, type Fans, type Wiring } from "./fans.js";
import { addTwistShear, forceGradient, writeMeanForces } from "./shell-forces.js";
import { stencilsOf, type Stencils } from "./stencils.js";
import type { Edge } from "./types.js";

export { SHELL_FORCES } from "./shell-forces.js";

/** The displacements that strain an element, six for each of its nodes. */
export type Straining = (element: number) => Float64Array;

/** All that follows from a patch's form, and not from its place. */
interface Scheme {
  readonly fans: Fans;
  readonly pairs: readonly Pair[];
  readonly stencils: Stencils;
}

const schemes = new WeakMap<Shells, Map<string, Scheme>>();

/** Patches with the same shapes in the same wiring, as the storeys of a tower have, share one. */
function schemeOf(shells: Shells, patch: number, wiring: Wiring): Scheme {
  const known = schemes.get(shells) ?? new Map<string, Scheme>();
  schemes.set(shells, known);
  const key = `${shells.shapesIn(patch).join()} ${wiring.corners.join()} ${wiring.breaks.join()}`;
  let scheme = known.get(key);
  if (!scheme) {
    const fans = fansOf(wiring);
    const pairs = pairsOf(shells, shells.firstOf(patch), fans);
    known.set(key, (scheme = { fans, pairs, stencils: stencilsOf(shells, shells.firstOf(patch), fans, pairs) }));
  }
  return scheme;
}

const corners = new Float64Array(32);

export class Recovery {
  /** The node of each point. A node on a break edge has one point for each side. */
  readonly nodes: Int32Array;
  /** Four to an element, counted from the patch's first: the point at each corner, or −1 for a triangle's last. */
  readonly cornerPoints: Int32Array;
  private readonly shells: Shells;
  private readonly first: number;
  private readonly count: number;
  private readonly pairs: readonly Pair[];
  private readonly stencils: Stencils;

  /** `breaks` are the element edges, as pairs of nodes in either order, at which the forces may jump or kink. */
  constructor(shells: Shells, patch: number, breaks: Iterable<Edge> = []) {
    this.shells = shells;
    this.first = shells.firstOf(patch);
    this.count = shells.firstOf(patch + 1) - this.first;
    const wiring = wiringOf(shells, patch, breaks);
    const { fans, pairs, stencils } = schemeOf(shells, patch, wiring);
    this.nodes = fans.nodes.map((node) => wiring.nodes[node]);
    this.cornerPoints = fans.fanOf;
    this.pairs = pairs;
    this.stencils = stencils;
  }

  /** nx ny nxy mx my mxy vx vy in panel axes at each point, from all nodes' displacements or each element's own. */
  forces(moved: Float64Array | Straining, out: Float64Array = new Float64Array(8 * this.nodes.length)): Float64Array {
    const own =
      typeof moved === "function" ? moved : (element: number): Float64Array => this.shells.gather(element, moved);
    const means = this.meansOf(own);
    const blended = this.pairs.length > 0 ? means.slice() : means;
    blend(this.pairs, blended, 8, 0, 6);
    this.smoothSix(blended, out);
    this.reachStrays(own, out);
    this.addTwists(out, means);
    blend(this.pairs, means, 8, 6, 8);
    this.smoothShear(means, out);
    return out;
  }

  private meansOf(own: Straining): Float64Array {
    const { shells, first, count } = this;
    const means = new Float64Array(8 * count);
    for (let e = 0; e < count; e++) writeMeanForces(shells.deformed(first + e, own(first + e)), means, 8 * e);
    return means;
  }

  private addTwists(smooth: Float64Array, means: Float64Array): void {
    const { shells, first, count, cornerPoints } = this;
    for (let e = 0; e < count; e++) {
      const element = shells.select(first + e);
      for (let i = 0; i < element.facet.corners; i++)
        for (let c = 3; c < 6; c++) corners[8 * i + c] = smooth[8 * cornerPoints[4 * e + i] + c];
      addTwistShear(element, corners, means, 8 * e);
    }
  }

  /** The membrane forces and the moments, spelt out so that the sums stay in registers. */
  // prettier-ignore
  private smoothSix(means: Float64Array, out: Float64Array): void {
    const { starts, elements, weights } = this.stencils;
    for (let point = 0, to = 0; point < this.nodes.length; point++, to += 8) {
      let nx = 0, ny = 0, nxy = 0, mx = 0, my = 0, mxy = 0;
      for (let at = starts[point], end = starts[point + 1]; at < end; at++) {
        const weight = weights[at], from = 8 * elements[at];
        nx += weight * means[from]; ny += weight * means[from + 1]; nxy += weight * means[from + 2];
        mx += weight * means[from + 3]; my += weight * means[from + 4]; mxy += weight * means[from + 5];
      }
      out[to] = nx; out[to + 1] = ny; out[to + 2] = nxy;
      out[to + 3] = mx; out[to + 4] = my; out[to + 5] = mxy;
    }
  }

  private smoothShear(means: Float64Array, out: Float64Array): void {
    const { starts, elements, weights } = this.stencils;
    for (let point = 0; point < this.nodes.length; point++) {
      let vx = 0;
      let vy = 0;
      for (let at = starts[point], end = starts[point + 1]; at < end; at++) {
        vx += weights[at] * means[8 * elements[at] + 6];
        vy += weights[at] * means[8 * elements[at] + 7];
      }
      out[8 * point + 6] = vx;
      out[8 * point + 7] = vy;
    }
  }

  private reachStrays(own: Straining, out: Float64Array): void {
    const { shells } = this;
    const { starts, elements, weights, strays } = this.stencils;
    const gradient = new Float64Array(12);
    for (const { point, x, y } of strays) {
      for (let at = starts[point]; at < starts[point + 1]; at++) {
        const element = this.first + elements[at];
        forceGradient(shells.deformed(element, own(element)), gradient);
        for (let c = 0; c < 6; c++) out[8 * point + c] += weights[at] * (gradient[c] * x + gradient[6 + c] * y);
      }
    }
  }
}

/** The corners of a patch's elements, gathered round each node as far as no break edge parts them. */

import { Corners } from "./corners.js";
import type { Shells } from "./elements.js";
import type { Edge } from "./types.js";

/** A patch's elements, with its nodes numbered as they first appear. Congruent patches then read the same. */
export interface Wiring {
  /** The structure's node for each of those numbers. */
  readonly nodes: readonly number[];
  /** Four to an element; a triangle's last is −1. */
  readonly corners: Int32Array;
  /** The ends of each break edge, one pair after another. */
  readonly breaks: readonly number[];
}

export interface Fans {
  /** Four to an element of the patch: the fan at each corner, or −1 for a triangle's last. */
  readonly fanOf: Int32Array;
  /** As the wiring numbers them. */
  readonly nodes: Int32Array;
  /** For each corner, the one at its node across the edge that starts there, or −1. */
  readonly next: Int32Array;
  /** 1 for a fan that ends at the rim or at a break. */
  readonly open: Uint8Array;
  /** Fan f has the corners from `starts[f]` up to `starts[f + 1]`, each as 4 × its element in the patch + its place. */
  readonly starts: Int32Array;
  readonly corners: Int32Array;
}

/** Room for 2²⁶ nodes. */
const keyOf = (from: number, to: number): number => from * 2 ** 26 + to;

export function wiringOf(shells: Shells, patch: number, breaks: Iterable<Edge>): Wiring {
  const numbers = new Map<number, number>();
  const corners = shells.nodesIn(patch).slice();
  for (let at = 0; at < corners.length; at++) {
    if (corners[at] < 0) continue;
    let number = numbers.get(corners[at]);
    if (number === undefined) numbers.set(corners[at], (number = numbers.size));
    corners[at] = number;
  }
  const ends: number[] = [];
  for (const edge of breaks) ends.push(numbers.get(edge[0]) ?? -1, numbers.get(edge[1]) ?? -1);
  return { nodes: [...numbers.keys()], corners, breaks: ends };
}

/** For each corner, the next one clockwise round its node, or −1. */
function neighboursOf({ nodes, corners, breaks }: Wiring): Int32Array {
  const broken = new Set<number>();
  for (let i = 0; i < breaks.length; i += 2)
    broken.add(keyOf(breaks[i], breaks[i + 1])).add(keyOf(breaks[i + 1], breaks[i]));
  const walk = new Corners(corners, nodes.length);
  return corners.map((node, corner) => {
    if (node < 0 || (broken.size > 0 && broken.has(keyOf(node, corners[walk.after(corner)])))) return -1;
    const other = walk.across(corner);
    return other < 0 ? -1 : walk.after(other);
  });
}

export function fansOf(wiring: Wiring): Fans {
  const next = neighboursOf(wiring);
  const followsAnother = new Uint8Array(next.length);
  for (const corner of next) if (corner >= 0) followsAnother[corner] = 1;

  const fanOf = new Int32Array(next.length).fill(-1);
  const nodes: number[] = [];
  const open: number[] = [];
  const starts = [0];
  const corners: number[] = [];
  // The open fans come first, each from its start; all that is left then runs in rings.
  for (const ring of [0, 1]) {
    wiring.corners.forEach((node, start) => {
      if (node < 0 || fanOf[start] >= 0 || followsAnother[start] !== ring) return;
      for (let corner = start; corner >= 0 && fanOf[corner] < 0; corner = next[corner]) {
        fanOf[corner] = nodes.length;
        corners.push(corner);
      }
      nodes.push(node);
      open.push(1 - ring);
      starts.push(corners.length);
    });
  }
  return {
    fanOf,
    next,
    nodes: new Int32Array(nodes),
    open: new Uint8Array(open),
    starts: new Int32Array(starts),
    corners: new Int32Array(corners),
  };
}

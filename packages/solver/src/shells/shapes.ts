import type { Facet } from "./facet.js";
import { RECORD } from "./modes.js";
import { formPlate } from "./plate.js";
import { formQuadMembrane } from "./quad-membrane.js";
import type { Section } from "./section.js";
import { formTriangleMembrane } from "./triangle-membrane.js";
import type { Laminate, ShellPatch } from "./types.js";

const SHAPES_PER_PAGE = 256;
/** How many shapes are remembered for comparison. */
const SLOTS = 4096;
/** The family, the kind of element, and x, y, lift and width of four corners. */
const KEY = 18;
/** Corners this near each other, relative to the element's size, are the same. */
const SAME = 1e-11;

/** A number for each patch, which those with the same laminate and the same axes have in common. */
export function familiesOf(patches: readonly ShellPatch[]): number[] {
  const laminates = new Map<Laminate, number>();
  const families = new Map<string, number>();
  return patches.map(({ laminate, axes }, patch) => {
    if (!laminates.has(laminate)) laminates.set(laminate, patch);
    const key = [laminates.get(laminate), axes.ex, axes.ey].join();
    if (!families.has(key)) families.set(key, patch);
    return families.get(key) ?? patch;
  });
}

/** The stiffness records of the elements. Congruent elements share one if their patches are of one family. */
export class Shapes {
  private count = 0;
  private readonly pages: Float64Array[] = [];
  private readonly slotShapes = new Int32Array(SLOTS).fill(-1);
  private readonly slotKeys = new Float64Array(SLOTS * KEY);
  private readonly key = new Float64Array(KEY);

  pageOf(shape: number): Float64Array {
    return this.pages[Math.floor(shape / SHAPES_PER_PAGE)];
  }

  offsetOf(shape: number): number {
    return RECORD * (shape % SHAPES_PER_PAGE);
  }

  /** The facet's shape, which is formed unless it is remembered. */
  shapeOf(facet: Facet, family: number, section: Section, bulging: number): number {
    const slot = this.writeKey(facet, family, bulging);
    if (this.slotShapes[slot] >= 0 && this.matches(slot, SAME * Math.sqrt(facet.area))) return this.slotShapes[slot];
    const shape = this.count++;
    if (shape % SHAPES_PER_PAGE === 0) this.pages.push(new Float64Array(RECORD * SHAPES_PER_PAGE));
    const record = this.pageOf(shape);
    const at = this.offsetOf(shape);
    formPlate(facet, section, record, at);
    if (facet.corners === 4) formQuadMembrane(facet, section, record, at);
    else formTriangleMembrane(facet, section, bulging, record, at);
    this.slotKeys.set(this.key, KEY * slot);
    return (this.slotShapes[slot] = shape);
  }

  /** Returns the key's slot. */
  private writeKey({ corners, x, y, lift, widths }: Facet, family: number, bulging: number): number {
    const { key } = this;
    key[0] = family;
    key[1] = corners === 4 ? -1 : bulging;
    for (let i = 0; i < 4; i++) {
      key[2 + 4 * i] = i < corners ? x[i] : 0;
      key[3 + 4 * i] = i < corners ? y[i] : 0;
      key[4 + 4 * i] = i < corners ? lift[i] : 0;
      key[5 + 4 * i] = i < corners ? widths[i] : 0;
    }
    let hash = 0;
    // The odd offset keeps round dimensions away from the steps of the rounding.
    for (let i = 0; i < KEY; i++) hash = Math.imul(hash ^ (hash >>> 15) ^ Math.floor(key[i] * 1e6 + 0.371), 0x9e3779b1);
    return (hash >>> 16) % SLOTS;
  }

  private matches(slot: number, tolerance: number): boolean {
    for (let i = 0; i < KEY; i++) if (Math.abs(this.slotKeys[KEY * slot + i] - this.key[i]) > tolerance) return false;
    return true;
  }
}

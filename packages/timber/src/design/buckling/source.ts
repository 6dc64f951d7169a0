/** The buckling factor that a check takes, and how it is reported. */

import type { Notes } from "../notes.js";
import type { Point } from "../point.js";
import type { Subject } from "../subject.js";
import type { Claim } from "./ownership.js";
import type { Reading } from "./reference.js";

export interface Source {
  /** From 0; undefined where no mode that was found is the member's own, so that the highest stands in. */
  readonly mode: number | undefined;
  readonly factor: number;
}

/** In a model with more members, they share one sentence. */
const MOST_DESCRIBED = 24;

const SYMBOLS = {
  y: ["mode_y", "alpha_cr,y"],
  z: ["mode_z", "alpha_cr,z"],
  m: ["mode_m", "alpha_cr,m"],
} as const;

/** The lower of the member's own mode and the bound on those that were not found. */
export function sourceOf(reading: Reading, claim: Claim | undefined, subject: Subject): Source | undefined {
  const bound = reading.bound(subject) ?? Infinity;
  const factor = claim === undefined ? Infinity : reading.scaled(claim.factor, claim.mode, subject);
  if (factor <= bound && claim !== undefined) return { mode: claim.mode, factor };
  return bound < Infinity ? { mode: undefined, factor: bound } : undefined;
}

/** Of several readings: the least source with a mode, and the least without, as the two give lengths by different rules. */
export function leastSources(readings: readonly Reading[], claim: Claim | undefined, subject: Subject): Source[] {
  const least: Source[] = [];
  for (const reading of readings) {
    const source = sourceOf(reading, claim, subject);
    if (source === undefined) continue;
    const kind = least.length === 0 || least[0].mode === source.mode ? 0 : 1;
    if (kind === least.length || source.factor < least[kind].factor) least[kind] = source;
  }
  return least;
}

export function noteSource({ mode, factor }: Source, kind: keyof typeof SYMBOLS, note: Notes): number {
  if (mode === undefined) return note(SYMBOLS[kind][1], factor, "", "the highest mode found");
  note(SYMBOLS[kind][0], mode + 1, "", "buckling analysis");
  return note(SYMBOLS[kind][1], factor, "", "buckling analysis");
}

/** `loads` names what was analysed. */
export function assumeSource(point: Point, what: string, length: number, source: Source, loads: string): void {
  if (point.subject.project.structure.members.size > MOST_DESCRIBED)
    return point.assume(`${what} is from the buckling analysis; the steps of its checks give the mode and the factor`);
  const mode =
    source.mode === undefined ? "the highest mode found, as none is its own," : `buckling mode ${source.mode + 1}`;
  point.assume(
    `${what}, ${length.toFixed(2)} m, is from ${mode} of ${loads} (factor ${Number(source.factor.toPrecision(3))})`,
  );
}

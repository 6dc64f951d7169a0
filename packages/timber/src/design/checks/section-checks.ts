/** EN 1995-1-1 6.1 and 6.2: stresses along the grain. */

import type { Notes } from "../notes.js";
import { checkOf, ec5Label, type Check, type Label, type Point } from "../point.js";
import { bendingAboutY, bendingAboutZ, compressionTerm, straightBending, tensionTerm } from "./stresses.js";

/** A check whose last line is its utilisation. */
export function rule(label: Label, formula: string, applies: Check["applies"], ratio: Check["ratio"]): Check {
  return checkOf(label, applies, (point, note) => note("eta", ratio(point, note), "", label.equation, formula));
}

/** A check that has no formula here, and is listed wherever it would be needed. */
export function gap(named: Label, reason: string, applies: Check["applies"]): Check {
  return checkOf(named, applies, (point) => point.refuse(reason));
}

export const DIRECTIONS = [
  { axis: "y", bending: bendingAboutY, terms: "eta_m,y + k_m eta_m,z" },
  { axis: "z", bending: bendingAboutZ, terms: "k_m eta_m,y + eta_m,z" },
] as const;

/** Whether (6.38) or (6.41) checks this bending, so that (6.11) and (6.12) can stay as the standard writes them. */
const hasOwnRule = ({ subject, section, Mz }: Point): boolean => !subject.uniform && section.rectangular && Mz === 0;

function bendingChecks(index: 0 | 1): Check[] {
  const { axis, bending, terms } = DIRECTIONS[index];
  return [
    rule(
      ec5Label(`bending-${axis}`, `Bending about ${axis}`, "6.1.6", ["6.11", "6.12"][index]),
      terms,
      (point) => point.bent,
      (point, note) => (hasOwnRule(point) ? straightBending(point, axis, note) : bending(point, note)),
    ),
    rule(
      ec5Label(`tension-bending-${axis}`, `Tension with bending about ${axis}`, "6.2.3", ["6.17", "6.18"][index]),
      `sigma_t,0,d / f_t,0,d + ${terms}`,
      (point) => point.N > 0 && point.bent,
      (point: Point, note: Notes) => tensionTerm(point, note) + bending(point, note),
    ),
    rule(
      ec5Label(
        `compression-bending-${axis}`,
        `Compression with bending about ${axis}`,
        "6.2.4",
        ["6.19", "6.20"][index],
      ),
      `(sigma_c,0,d / f_c,0,d)^2 + ${terms}`,
      (point) => point.N < 0 && point.bent,
      (point: Point, note: Notes) => compressionTerm(point, note) ** 2 + bending(point, note),
    ),
  ];
}

export const SECTION_CHECKS: readonly Check[] = [
  rule(ec5Label("tension", "Tension", "6.1.2", "6.1"), "sigma_t,0,d / f_t,0,d", (point) => point.N > 0, tensionTerm),
  rule(
    ec5Label("compression", "Compression", "6.1.4", "6.2"),
    "sigma_c,0,d / f_c,0,d",
    (point) => point.N < 0,
    compressionTerm,
  ),
  ...bendingChecks(0),
  ...bendingChecks(1),
];

/** From a layup to a panel's stiffness, and from shell forces back to the stresses in its layers. */

import { inverse, Matrix } from "ml-matrix";
import { radians } from "../geometry/vector.js";
import { congruent, elasticityOf, stiffnessOfLayers, strainAt, strainTurn, type Layer, type Ply } from "./ply.js";
import { shearProfiles, shearStiffness } from "./transverse-shear.js";
import type { Laminate } from "./types.js";

export type { Ply } from "./ply.js";

export interface LaminateOptions {
  /** False takes E90 as 0. True by default. */
  readonly edgeGlued?: boolean | undefined;
  /** Factor on the twisting stiffness D66. */
  readonly k33?: number | undefined;
  /** Factor on the in-plane shear stiffness A66. */
  readonly k88?: number | undefined;
  readonly shearDeformation?: boolean | undefined;
}

/** Where `layerStresses` puts each of a ply's values. Bottom is its −z face; the two shears are magnitudes. */
export const PLY_STRESS = {
  alongBottom: 0,
  acrossBottom: 1,
  shearBottom: 2,
  alongTop: 3,
  acrossTop: 4,
  shearTop: 5,
  longitudinalShear: 6,
  rollingShear: 7,
} as const;
export const PLY_STRESSES = 8;

/** Parallel plies with E90 = 0 would be a mechanism even unloaded, so they keep this share of E across the grain. */
const LEAST_E90 = 1e-6;

function layersOf(plies: readonly Ply[], thickness: number, edgeGlued: boolean): Layer[] {
  const parallel = plies.every(({ angle }) => Math.abs(Math.sin(radians(angle - plies[0].angle))) < 1e-2);
  let top = -thickness / 2;
  return plies.map((ply) => {
    const bottom = top;
    top += ply.t;
    return { bottom, top, angle: radians(ply.angle), ...elasticityOf(ply, edgeGlued, parallel ? LEAST_E90 : 0) };
  });
}

/** The grain that gives most bending stiffness. It turns with the layup, and so does all that is worked out along it. */
function mainAngleOf(layers: readonly Layer[]): number {
  const weights = layers.map(({ Q, bottom, top }) => Math.abs(Q.get(0, 0) - Q.get(1, 1)) * (top ** 3 - bottom ** 3));
  const along = ({ angle }: Layer): number =>
    layers.reduce((sum, other, i) => sum + weights[i] * Math.cos(other.angle - angle) ** 4, 0);
  return layers.reduce((best, layer) => (along(layer) > along(best) * (1 + 1e-9) ? layer : best)).angle;
}

/** The factors act in the axes of the boards, on row and column alike, which keeps the stiffness positive. */
function reducedStiffness(layers: readonly Layer[], mainAngle: number, k33: number, k88: number): Matrix {
  const turn = Matrix.zeros(6, 6).setSubMatrix(strainTurn(mainAngle), 0, 0).setSubMatrix(strainTurn(mainAngle), 3, 3);
  const factors = Matrix.diag([1, 1, Math.sqrt(k88), 1, 1, Math.sqrt(k33)]);
  return congruent(stiffnessOfLayers(layers, mainAngle), factors.mmul(turn));
}

/** From the unreduced stiffness, so that the stresses always add up to the forces. */
function faceStressMap(layers: readonly Layer[]): Float64Array {
  const flexibility = inverse(stiffnessOfLayers(layers, 0));
  return Float64Array.from(
    layers.flatMap(({ Q, angle, bottom, top }) =>
      [bottom, top].flatMap((z) => Q.mmul(strainTurn(angle)).mmul(strainAt(z)).mmul(flexibility).to1DArray()),
    ),
  );
}

/** The plies are listed from the −z face. */
export function laminateOf(plies: readonly Ply[], options: LaminateOptions = {}): Laminate {
  const { edgeGlued = true, k33 = 1, k88 = 1, shearDeformation = true } = options;
  if (plies.length === 0 || !plies.every(({ t }) => t > 0))
    throw new RangeError("A layup needs one layer or more, each with a positive thickness.");
  if (!(k33 > 0 && k88 > 0)) throw new RangeError("k33 and k88 must be positive.");
  const thickness = plies.reduce((sum, { t }) => sum + t, 0);
  const layers = layersOf(plies, thickness, edgeGlued);
  const mainAngle = mainAngleOf(layers);
  const profiles = shearProfiles(layers, mainAngle);
  return {
    thickness,
    stiffness: Float64Array.from(reducedStiffness(layers, mainAngle, k33, k88).to1DArray()),
    shear: shearDeformation ? shearStiffness(layers, profiles) : [Infinity, Infinity, 0],
    mass: plies.reduce((sum, { t, material }) => sum + t * material.density, 0),
    plyCount: plies.length,
    faceStress: faceStressMap(layers),
    shearStress: Float64Array.from(profiles.flatMap((at) => [0, 0.5, 1].flatMap((share) => at(share).to1DArray()))),
  };
}

/** The largest magnitude of the parabola through three evenly spaced values, between the outer two. */
export function peakOfParabola(first: number, middle: number, last: number): number {
  const slope = (last - first) / 2;
  const bend = first + last - 2 * middle;
  const ends = Math.max(Math.abs(first), Math.abs(last));
  return Math.abs(slope) < Math.abs(bend) ? Math.max(ends, Math.abs(middle - (slope * slope) / (2 * bend))) : ends;
}

/** From nx ny nxy mx my mxy vx vy to `PLY_STRESSES` values for each ply, in its grain axes, laid out as `PLY_STRESS`. */
export function layerStresses(laminate: Laminate, forces: ArrayLike<number>, out: Float64Array): void {
  const { plyCount, faceStress, shearStress } = laminate;
  const vx = forces[6];
  const vy = forces[7];
  for (let ply = 0; ply < plyCount; ply++) {
    for (let row = 0; row < 6; row++) {
      let stress = 0;
      for (let k = 0; k < 6; k++) stress += faceStress[36 * ply + 6 * row + k] * forces[k];
      out[PLY_STRESSES * ply + row] = stress;
    }
    for (let row = 0, at = 12 * ply; row < 2; row++, at += 2) {
      out[PLY_STRESSES * ply + 6 + row] = peakOfParabola(
        shearStress[at] * vx + shearStress[at + 1] * vy,
        shearStress[at + 4] * vx + shearStress[at + 5] * vy,
        shearStress[at + 8] * vx + shearStress[at + 9] * vy,
      );
    }
  }
}

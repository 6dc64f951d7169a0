import { peakOfParabola } from "../shells/laminate.js";
import type { Laminate } from "../shells/types.js";
import type { Bounds, PanelResult } from "./panel-document.js";

/** A term under this share of a stress's largest is rounding, such as the cosine of 90° leaves. */
const NEGLIGIBLE = 1e-14;

/** The least and greatest stresses in the layers, over points that have eight shell forces each. */
class LayerSurvey {
  private readonly laminate: Laminate;
  private readonly forces: Float64Array;
  /** The least and the greatest magnitude of each force. */
  private readonly smallest = [0, 0, 0, 0, 0, 0, 0, 0];
  private readonly largest = [0, 0, 0, 0, 0, 0, 0, 0];
  private min = 0;
  private max = 0;

  constructor(laminate: Laminate, forces: Float64Array) {
    this.laminate = laminate;
    this.forces = forces;
    for (let k = 0; k < 8; k++) this.measure(k);
  }

  /** Of σ0, σ90 or τ, which are 0, 1 and 2, over the ply's two faces. */
  atFaces(ply: number, stress: number): Bounds {
    this.min = Infinity;
    this.max = -Infinity;
    this.widen(36 * ply + 6 * stress);
    this.widen(36 * ply + 6 * stress + 18);
    return Object.freeze({ min: this.min + 0, max: this.max + 0 });
  }

  /** Of the longitudinal or the rolling shear, which are 0 and 1. */
  transverse(ply: number, kind: number): Bounds {
    const { forces, smallest, largest } = this;
    const rows = this.laminate.shearStress;
    const row = 12 * ply + 2 * kind;
    const byX = peakOfParabola(rows[row], rows[row + 4], rows[row + 8]);
    const byY = peakOfParabola(rows[row + 1], rows[row + 5], rows[row + 9]);
    if (byY * largest[7] <= NEGLIGIBLE * byX * largest[6])
      return Object.freeze({ min: byX * smallest[6], max: byX * largest[6] });
    if (byX * largest[6] <= NEGLIGIBLE * byY * largest[7])
      return Object.freeze({ min: byY * smallest[7], max: byY * largest[7] });
    let min = Infinity;
    let max = -Infinity;
    for (let at = 6; at < forces.length; at += 8) {
      const vx = forces[at];
      const vy = forces[at + 1];
      const peak = peakOfParabola(
        rows[row] * vx + rows[row + 1] * vy,
        rows[row + 4] * vx + rows[row + 5] * vy,
        rows[row + 8] * vx + rows[row + 9] * vy,
      );
      if (peak < min) min = peak;
      if (peak > max) max = peak;
    }
    return Object.freeze({ min, max });
  }

  private measure(k: number): void {
    const { forces } = this;
    let least = Infinity;
    let most = 0;
    for (let at = k; at < forces.length; at += 8) {
      const size = Math.abs(forces[at]);
      if (size < least) least = size;
      if (size > most) most = size;
    }
    this.smallest[k] = least;
    this.largest[k] = most;
  }

  /** Takes in one row of `faceStress`. In most layups it reads one membrane force and its moment, or nothing. */
  private widen(row: number): void {
    const weights = this.laminate.faceStress;
    let total = 0;
    for (let k = 0; k < 6; k++) total += Math.abs(weights[row + k]) * this.largest[k];
    if (total === 0) return this.take(0, 0);
    for (let k = 0; k < 3; k++) {
      const pair = Math.abs(weights[row + k]) * this.largest[k] + Math.abs(weights[row + k + 3]) * this.largest[k + 3];
      if (total - pair <= NEGLIGIBLE * total) return this.widenByPair(k, weights[row + k], weights[row + k + 3]);
    }
    this.widenByAll(weights, row);
  }

  private widenByPair(k: number, byForce: number, byMoment: number): void {
    const { forces } = this;
    let min = Infinity;
    let max = -Infinity;
    for (let at = k; at < forces.length; at += 8) {
      const stress = byForce * forces[at] + byMoment * forces[at + 3];
      if (stress < min) min = stress;
      if (stress > max) max = stress;
    }
    this.take(min, max);
  }

  private widenByAll(weights: Float64Array, row: number): void {
    const { forces } = this;
    for (let at = 0; at < forces.length; at += 8) {
      let stress = 0;
      for (let k = 0; k < 6; k++) stress += weights[row + k] * forces[at + k];
      this.take(stress, stress);
    }
  }

  private take(min: number, max: number): void {
    if (min < this.min) this.min = min;
    if (max > this.max) this.max = max;
  }
}

export function layerBounds(laminate: Laminate, forces: Float64Array): PanelResult["layers"] {
  const survey = new LayerSurvey(laminate, forces);
  return Array.from({ length: laminate.plyCount }, (_, ply) =>
    Object.freeze({
      along: survey.atFaces(ply, 0),
      across: survey.atFaces(ply, 1),
      inPlaneShear: survey.atFaces(ply, 2),
      longitudinalShear: survey.transverse(ply, 0),
      rollingShear: survey.transverse(ply, 1),
    }),
  );
}

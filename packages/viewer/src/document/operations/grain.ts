import { cross, dot, norm, scale, subtract, unit } from "@spenn/solver/internal";
import { EditError, KINDS } from "@spenn/timber/internal";
import { rounded, vectorOf } from "../quantities.js";
import { areaVector, outlineOf } from "../shapes.js";
import type { Workpiece } from "../workpiece.js";

/** A quarter turn in the panel's plane. Of the two senses, it takes the one with mostly positive values. */
export function turnGrain(work: Workpiece, panel: string): void {
  const [outline, given] = [outlineOf(work.data, panel), work.at("panels", panel, "grain")];
  const grain = given === undefined ? outline[1] && subtract(outline[1], outline[0]) : vectorOf(given, KINDS.ratio);
  const across = grain && cross(areaVector(outline), grain);
  if (!across || !(norm(across) > 0)) throw new EditError(`Correct the outline or the grain of ${panel} first`);
  work.set(["panels", panel, "grain"], scale(unit(across), dot(across, [1, 1, 1]) < 0 ? -1 : 1).map(rounded));
}

/** Buckling lengths as the model gives them, or from the layout where that is safe. */

import type { Axis } from "../../ec5/stability.js";
import type { Notes } from "../notes.js";
import type { Point, Situation } from "../point.js";
import type { Subject } from "../subject.js";
import { depthOf, loadLevelOf, reachOf, zoneRatio, type LoadLevel, type Reach } from "./lateral-length.js";
import { NEAR, restraintsOn, spacingOf, type Layout } from "./layout.js";
import { alongLine, alongMember, type Line } from "./lines.js";
import type { Lateral, Stability } from "./stability.js";
import { inPlaneStretches, restraintPlaces, sidewaysStretches, stretchAt, type Stretch } from "./stretches.js";
import { Zones } from "./zones.js";

const WORDS = {
  y: {
    key: "bucklingLengthY",
    length: "l_y",
    inertia: "I_y",
    radius: "i_y",
    radiusFormula: "sqrt(I_y / A)",
    lambda: "lambda_y",
    formula: "l_y / i_y",
    assumed: "The buckling length about y is the distance between held points (bucklingLengthY)",
    unknown:
      "its buckling length about y is not known, as it is curved, hinged, free at an end or may sway; give design.bucklingLengthY",
  },
  z: {
    key: "bucklingLengthZ",
    length: "l_z",
    inertia: "I_z",
    radius: "i_z",
    radiusFormula: "sqrt(I_z / A)",
    lambda: "lambda_z",
    formula: "l_z / i_z",
    assumed: "The buckling length about z is the distance between held points (bucklingLengthZ)",
    unknown:
      "its buckling length about z is not known, as nothing is known to hold it sideways at both ends of a straight stretch; give design.bucklingLengthZ or design.lateralRestraints",
  },
} as const;

const PLANE_HOLDS = "Supports, restrained members and the pins of a truss's web hold it out of the model's plane";
const FORKS = "It cannot twist at its supports and held ends (lateralTorsionalLength)";
const NO_FORKS =
  "its length in lateral buckling is not known, as no forks are known at both ends of a straight stretch; give design.lateralTorsionalLength or design.lateralRestraints";

export function noteSlenderness({ section: { Iy, Iz, A } }: Point, axis: Axis, length: number, note: Notes): number {
  const words = WORDS[axis];
  const inertia = note(words.inertia, axis === "y" ? Iy : Iz, "m4", "section");
  const radius = note(words.radius, Math.sqrt(inertia / note("A", A, "m2", "section")), "m", "", words.radiusFormula);
  return note(words.lambda, length / radius, "", "", words.formula);
}

/** The stretches of one line, which its members share. */
export class LineStretches {
  readonly y: readonly Stretch[];
  readonly z: readonly Stretch[];
  /** With the line's top in compression, and with its bottom. */
  readonly lateral: readonly (readonly Stretch[])[];
  /** The places of the given restraints, in the same order. */
  readonly restraints: readonly (readonly number[])[];

  private readonly line: Line;
  private found: Zones | undefined;

  constructor(layout: Layout, line: Line) {
    this.line = line;
    this.y = inPlaneStretches(layout, line);
    this.z = sidewaysStretches(layout, line, 0);
    this.lateral = [1, -1].map((edge) => sidewaysStretches(layout, line, edge));
    this.restraints = [1, -1].map((edge) => restraintPlaces(layout, line, edge));
  }

  get zones(): Zones {
    return (this.found ??= new Zones(this.line));
  }

  release(): void {
    this.found = undefined;
  }
}

type Zone = Pick<Reach, "start" | "end" | "ratio">;

const lengthOf = ({ start, end, ratio, heights, depth }: Reach): number => ratio * (end - start) + heights * depth;

export class SystemLengths implements Stability {
  readonly marks: readonly number[];
  private readonly subject: Subject;
  private readonly stretches: LineStretches;
  /** Of the restraints on the member's bottom edge, on either, and on its top edge. */
  private readonly spacings: readonly number[];
  private readonly pinEnded: boolean;
  private readonly level: LoadLevel;
  private readonly depths = new Map<Stretch, number>();
  private readonly result = { length: 0, depth: 0 };
  private lastReach?: { situation: Situation; stretch: Stretch; reach: Reach };
  private lastZone?: { situation: Situation; edge: number; zone: Zone };

  constructor(subject: Subject, stretches: LineStretches) {
    const { part, member, design } = subject;
    this.subject = subject;
    this.stretches = stretches;
    this.spacings = [-1, 0, 1].map((edge) => spacingOf(restraintsOn(design, edge)));
    const [first, last] = [member.joints[0], member.joints[member.joints.length - 1]];
    this.pinEnded = !member.curved && (member.type !== "beam" || (first.after[4] === 0 && last.before[4] === 0));
    const level = loadLevelOf(subject);
    this.level = level === undefined ? undefined : level * part.up;
    const starts = [stretches.y, stretches.z, ...stretches.lateral].flat().map(({ start }) => alongMember(part, start));
    this.marks = [0, ...new Set(starts.filter((x) => x > NEAR && x < member.length - NEAR)), member.length].sort(
      (a, b) => a - b,
    );
  }

  slenderness(point: Point, axis: Axis, note: Notes): number {
    return this.withLength(point, axis, this.bucklingLength(point, axis), note);
  }

  /** λ for a length that is given or follows from the layout. */
  withLength(point: Point, axis: Axis, length: number, note: Notes): number {
    const words = WORDS[axis];
    const given = this.subject.design[words.key];
    note(words.length, length, "m", given === undefined ? "assumed" : given === "system" ? "between holds" : "given");
    if (given === undefined && length > 0) point.assume(words.assumed);
    if (given === undefined && axis === "z" && this.spacings[1] === Infinity) this.assumePlaneHolds(point);
    return noteSlenderness(point, axis, length, note);
  }

  doubtful(point: Point): boolean {
    return this.doubtfulAbout(point, "y", false) || this.doubtfulAbout(point, "z", false);
  }

  doubtfulAbout(point: Point, axis: Axis, analysed: boolean): boolean {
    return !analysed && this.pinEnded && this.knownLength(point, axis) === undefined;
  }

  stabilised(): number {
    return Infinity;
  }

  lateral(point: Point, note: Notes): Lateral {
    const given = this.subject.design.lateralTorsionalLength;
    const edge = point.My > 0 ? 1 : -1;
    const { h } = point.section;
    if (typeof given === "number") return this.answer(note("l_ef", given, "m", "given"), h);
    if (given === "braced" || this.spacings[1 + edge] === 0) return this.answer(note("l_ef", 0, "m", "given"), h);
    if (Number.isNaN(this.level)) {
      return this.answer(
        point.refuse(
          "a load acts outside the section, which table 6.1 does not cover; give design.lateralTorsionalLength",
        ),
        h,
      );
    }
    const reach = this.reach(point, edge, given === "system");
    if (reach === undefined) return this.answer(point.refuse(NO_FORKS), h);
    point.assume(FORKS);
    this.assumePlaneHolds(point);
    if (this.level === undefined && reach.heights > 0) point.assume("Its loads act on the worse edge (loadHeight)");
    note("l", reach.end - reach.start, "m", "assumed");
    note("l_ef/l", reach.ratio, "", "table 6.1");
    note(
      "l_h",
      reach.heights * note("h_ef", reach.depth, "m", "geometry"),
      "m",
      "table 6.1",
      reach.heights > 0 ? "2 h_ef" : reach.heights < 0 ? "-0.5 h_ef" : undefined,
    );
    return this.answer(note("l_ef", lengthOf(reach), "m", "table 6.1", "(l_ef/l) l + l_h"), reach.depth);
  }

  private answer(length: number, depth: number): Lateral {
    this.result.length = length;
    this.result.depth = depth;
    return this.result;
  }

  private assumePlaneHolds(point: Point): void {
    if (this.subject.project.structure.planar) point.assume(PLANE_HOLDS);
  }

  /** The point's place along the line. */
  along(point: Point): number {
    const { part, member } = this.subject;
    return alongLine(part, Math.min(Math.max(point.x + point.side * 1e-7, 1e-7), member.length - 1e-7));
  }

  private bucklingLength(point: Point, axis: Axis): number {
    return (
      this.knownLength(point, axis) ?? (this.pinEnded ? this.subject.member.length : point.refuse(WORDS[axis].unknown))
    );
  }

  /** Given, or safe if the joints that hold the member stay in place. */
  knownLength(point: Point, axis: Axis): number | undefined {
    const given = this.subject.design[WORDS[axis].key];
    if (typeof given === "number") return given;
    if (given === "braced") return 0;
    const { start, end, held } = stretchAt(this.stretches[axis], this.along(point));
    const spacing = axis === "z" ? this.spacings[1] : Infinity;
    if (held) return Math.min(end - start, spacing);
    if (given === "system") return Math.min(this.subject.member.length, spacing);
    return spacing < Infinity ? spacing : undefined;
  }

  /** The shortest that the rules allow, with `edge` of the member in compression. */
  private reach(point: Point, edge: number, system: boolean): Reach | undefined {
    const { part, member } = this.subject;
    const stretch = stretchAt(this.stretches.lateral[edge * part.up > 0 ? 0 : 1], this.along(point));
    const between = stretch.held || stretch.root !== undefined ? this.between(point, stretch) : undefined;
    const spacing = Math.min(this.spacings[1 + edge], system && between === undefined ? member.length : Infinity);
    const heights = this.level === 0 ? 0 : 2;
    const other =
      spacing < Infinity
        ? { start: 0, end: spacing, ratio: 1, heights, depth: point.section.h }
        : this.zone(point, edge);
    return between === undefined || (other !== undefined && lengthOf(other) < lengthOf(between)) ? other : between;
  }

  private between(point: Point, stretch: Stretch): Reach {
    const { line } = this.subject.part;
    const { situation } = point;
    let depth = this.depths.get(stretch);
    if (depth === undefined)
      this.depths.set(stretch, (depth = Math.max(depthOf(line, stretch), this.subject.uniform ? point.section.h : 0)));
    if (point.bounding)
      return {
        start: stretch.start,
        end: stretch.end,
        ratio: stretch.held ? 1 : 2,
        heights: this.level === 0 ? 0 : 2,
        depth,
      };
    if (this.lastReach?.situation !== situation || this.lastReach.stretch !== stretch) {
      this.lastReach = { situation, stretch, reach: reachOf(line, situation, stretch, this.level, depth) };
    }
    return this.lastReach.reach;
  }

  /** Where the other edge is held closely, the free edge can buckle only as far as it is in compression. */
  private zone(point: Point, edge: number): Reach | undefined {
    const spacing = this.spacings[1 - edge];
    if (spacing === Infinity) return undefined;
    const reach = point.peers ? this.longestZone(point.peers, edge) : this.zoneAt(point, edge);
    if (reach === undefined) return undefined;
    point.assume("Its held edge lets the free one buckle only as far as that is in compression, after Limtreboka");
    // Restraints act as a continuous one only over several spacings.
    const end = Math.max(reach.end, reach.start + 4 * spacing);
    return { start: reach.start, end, ratio: reach.ratio, heights: 0, depth: point.section.h };
  }

  /** Undefined where a zone may run out to an end of the line that is no fork, or from end to end. */
  private longestZone(situations: readonly Situation[], edge: number): Zone | undefined {
    const { line, up, start } = this.subject.part;
    const end = start + this.subject.member.length;
    const { zones } = this.stretches;
    const longest = situations.reduce((most, next) => Math.max(most, zones.longest(next, start, end, edge * up)), 0);
    const atStart = start - longest < NEAR;
    const atEnd = end + longest > line.length - NEAR;
    const whole = longest > line.length - 2 * NEAR;
    return whole || this.isOpen(edge, atStart, atEnd) ? undefined : { start: 0, end: longest, ratio: 1 };
  }

  private zoneAt(point: Point, edge: number): Zone | undefined {
    const { line, up } = this.subject.part;
    const { situation } = point;
    const s = this.along(point);
    let last = this.lastZone;
    if (last?.situation !== situation || last.edge !== edge || s < last.zone.start || s > last.zone.end) {
      const places = this.stretches.restraints[edge * up > 0 ? 0 : 1];
      const [from, to] = this.stretches.zones.around(situation, s, edge * up);
      const start = places.reduce((most, at) => (at <= s ? Math.max(most, at) : most), from);
      const end = places.reduce((least, at) => (at > s ? Math.min(least, at) : least), to);
      last = this.lastZone = { situation, edge, zone: { start, end, ratio: zoneRatio(line, situation, start, end) } };
    }
    const atStart = last.zone.start < NEAR;
    const atEnd = last.zone.end > line.length - NEAR;
    return (atStart && atEnd) || this.isOpen(edge, atStart, atEnd) ? undefined : last.zone;
  }

  private isOpen(edge: number, atStart: boolean, atEnd: boolean): boolean {
    const stretches = this.stretches.lateral[edge * this.subject.part.up > 0 ? 0 : 1];
    return (atStart && !stretches[0].held) || (atEnd && !stretches[stretches.length - 1].held);
  }
}

/** Slenderness from the buckling analysis, wherever the model gives no length. */

import type { Axis } from "../../ec5/stability.js";
import { alongMember } from "../layout/lines.js";
import { NEAR } from "../layout/layout.js";
import type { Lateral, Stability } from "../layout/stability.js";
import { stretchAt } from "../layout/stretches.js";
import { noteSlenderness, type SystemLengths } from "../layout/system-lengths.js";
import type { Notes } from "../notes.js";
import { distinct } from "../peak.js";
import type { Point, Situation } from "../point.js";
import type { Subject } from "../subject.js";
import type { Bay } from "./bays.js";
import { isOpen, isOpenToTipping, isRestrained, type Candidate } from "./candidate.js";
import { CriticalMoments } from "./critical-moment.js";
import type { Ownership } from "./ownership.js";
import type { Reading } from "./reference.js";
import { assumeSource, leastSources, noteSource, type Source } from "./source.js";
import type { Study } from "./study.js";

const words = (a: Axis): Record<"inertia" | "force" | "forceFormula" | "length" | "lengthFormula", string> => ({
  inertia: `I_${a}`,
  force: `N_cr,${a}`,
  forceFormula: `alpha_cr,${a} |N_d|`,
  length: `l_${a}`,
  lengthFormula: `pi sqrt(E_0,05 I_${a} / N_cr,${a})`,
});
const WORDS = { y: words("y"), z: words("z") };

/** The accuracy of a length from the analysis. */
const SAME = 0.997;

export class ModeLengths implements Stability {
  readonly marks: readonly number[];
  readonly followsForce: boolean;
  private readonly subject: Subject;
  private readonly bays: Candidate["bays"];
  private readonly rules: SystemLengths;
  private readonly study: Study;
  private readonly open: Readonly<Record<Axis, boolean>>;
  private readonly moments: CriticalMoments | undefined;

  constructor({ subject, bays }: Candidate, rules: SystemLengths, study: Study, ultimate: readonly Situation[]) {
    const { part, member } = subject;
    const { maySway, spinning } = study;
    this.subject = subject;
    this.bays = bays;
    this.rules = rules;
    this.study = study;
    this.open = { y: isOpen(subject, "y", maySway), z: isOpen(subject, "z", maySway) };
    this.followsForce = member.type === "beam" && (this.open.y || this.open.z);
    const tips = isOpenToTipping(subject, maySway) && !spinning.has(member.name);
    this.moments = tips ? new CriticalMoments(subject, rules, study, ultimate) : undefined;
    const starts = [...bays.y, ...bays.z].map(({ start }) => alongMember(part, start));
    this.marks = distinct([...rules.marks, ...starts.filter((x) => x > NEAR && x < member.length - NEAR)]);
  }

  slenderness(point: Point, axis: Axis, note: Notes): number {
    const { subject, rules } = this;
    if (!this.open[axis] || subject.member.type !== "beam") return rules.slenderness(point, axis, note);
    const bay = this.bayAt(point, axis);
    const own = this.readingOf(point.situation).reference.owners.get(bay);
    const sources = leastSources(this.readingsAt(point), own?.flexural, subject);
    if (sources.length === 0) return rules.slenderness(point, axis, note);
    return sources.reduce((most, source) => Math.max(most, this.slendernessFrom(source, point, bay, own, note)), 0);
  }

  private slendernessFrom(source: Source, point: Point, bay: Bay, own: Ownership | undefined, note: Notes): number {
    const { subject, rules } = this;
    const { axis } = bay;
    const force = source.factor * Math.abs(point.N);
    const length = Math.PI * Math.sqrt((this.modulus() * point.section[axis === "y" ? "Iy" : "Iz"]) / force);
    const system = rules.knownLength(point, axis) ?? (bay.pinned ? bay.end - bay.start : undefined);
    const loose = source.mode !== undefined && (own?.sways === true || (own?.twists === true && isRestrained(subject)));
    const safe = system !== undefined && (!loose || (bay.pinned && !own?.twists));
    if (safe && (length > SAME * system || own?.lends === true)) return rules.withLength(point, axis, system, note);
    const symbols = WORDS[axis];
    noteSource(source, axis, note);
    note(symbols.force, force, "N", "", symbols.forceFormula);
    note("E_0,05", this.modulus(), "Pa", "material");
    note(symbols.inertia, point.section[axis === "y" ? "Iy" : "Iz"], "m4", "section");
    note(symbols.length, length, "m", "buckling analysis", symbols.lengthFormula);
    if (point.assumptions !== undefined) {
      const { name } = point.situation.combination;
      const loads = this.readingOf(point.situation).own
        ? name
        : `the combinations' greatest compression, scaled to ${name}`;
      assumeSource(point, `Its buckling length about ${axis}`, length, source, loads);
    }
    return noteSlenderness(point, axis, length, note);
  }

  lateral(point: Point, note: Notes): Lateral {
    return this.moments?.lateral(point, this.bayAt(point, "z"), note) ?? this.rules.lateral(point, note);
  }

  /** The analysis shows the sway of a pin-ended bar, but not out of a plane model's plane. */
  doubtful(point: Point): boolean {
    return this.rules.doubtfulAbout(point, "y", this.open.y) || this.rules.doubtfulAbout(point, "z", this.open.z);
  }

  stabilised(point: Point, axis: Axis, note: Notes): number {
    if (!this.open[axis] || this.subject.member.type !== "beam") return Infinity;
    const { reference } = this.readingOf(point.situation);
    const claim = reference.owners.get(this.bayAt(point, axis))?.stabilises;
    if (claim === undefined || !reference.modes[claim.mode].sways) return Infinity;
    const factors = this.readingsAt(point).map((reading) => reading.scaled(claim.factor, claim.mode));
    return noteSource({ mode: claim.mode, factor: Math.min(...factors) }, axis, note);
  }

  private modulus(): number {
    const { material, member } = this.subject;
    return material.kind === "timber" ? (material.E05 ?? NaN) : member.material.E;
  }

  private readingOf({ combination }: Situation): Reading {
    return this.study.readings.get(combination)!;
  }

  private readingsAt({ situation, peers = [situation] }: Point): Reading[] {
    return peers.map((peer) => this.readingOf(peer));
  }

  private bayAt(point: Point, axis: Axis): Bay {
    return stretchAt(this.bays[axis], this.rules.along(point));
  }
}

/** The critical moment from the buckling analysis, as the effective length that gives it. */

import { fullnessOf } from "../../ec5/stability.js";
import { criticalStress } from "../checks/critical-stress.js";
import { loadLevelOf, momentAt } from "../layout/lateral-length.js";
import { NEAR, restraintsOn, spacingOf } from "../layout/layout.js";
import { alongMember, partAt } from "../layout/lines.js";
import type { Lateral } from "../layout/stability.js";
import type { SystemLengths } from "../layout/system-lengths.js";
import { SILENT, type Notes } from "../notes.js";
import type { Point, Situation } from "../point.js";
import type { Subject } from "../subject.js";
import type { Bay } from "./bays.js";
import { isRestrained } from "./candidate.js";
import { assumeSource, noteSource, sourceOf, type Source } from "./source.js";
import type { Study } from "./study.js";

const STEPS = 16;

/** The bending stresses of a bay in one combination, in the line's sense. */
interface Diagram {
  readonly situation: Situation;
  readonly sagging: number;
  readonly hogging: number;
  /** The critical moment of a constant moment over that of this diagram. */
  readonly fullness: number;
}

function diagramOf({ line, start, end }: Bay, situation: Situation): Diagram {
  const stresses = Array.from({ length: STEPS + 1 }, (_, i) => {
    const s = start + (end - start) * Math.min(Math.max(i / STEPS, 1e-9), 1 - 1e-9);
    const part = partAt(line, s);
    const { Iy, top, bottom } = part.member.sectionAt(alongMember(part, s));
    return (momentAt(line, situation, s) * Math.max(top, bottom)) / Iy;
  });
  const [sagging, hogging] = [Math.max(0, ...stresses), -Math.min(0, ...stresses)];
  const share = (quarter: number): number => Math.abs(stresses[(quarter * STEPS) / 4]) / Math.max(sagging, hogging);
  return { situation, sagging, hogging, fullness: fullnessOf(share(1), share(2), share(3)) };
}

/** Whether load reaches a bay through its nodes, which the analysis puts at the centroid. */
function loadedAtNodes({ line, start, end, held }: Bay, { project }: Subject): boolean {
  const cases = [...project.structure.loadCases.values()];
  return line.stops.some(({ s, node, attached, support }, i) => {
    if (s < start - NEAR || s > end + NEAR || support !== undefined) return false;
    const outer = i === 0 || i === line.stops.length - 1;
    if (outer && held) return false;
    return (attached && !outer) || cases.some(({ nodal }) => nodal.some((load) => load.node === node));
  });
}

export class CriticalMoments {
  private readonly subject: Subject;
  private readonly rules: SystemLengths;
  private readonly study: Study;
  /** Those with an analysis of their own. */
  private readonly analysed: readonly Situation[];
  private readonly diagrams = new Map<Bay, { readonly all: Diagram[]; readonly raised: boolean }>();
  private readonly level: number | undefined;
  /** Whether the member's bottom edge, and its top, is held all along. */
  private readonly braced: readonly boolean[];

  constructor(subject: Subject, rules: SystemLengths, study: Study, ultimate: readonly Situation[]) {
    this.subject = subject;
    this.rules = rules;
    this.study = study;
    this.analysed = ultimate.filter(({ combination }) => study.readings.get(combination)?.own);
    this.level = loadLevelOf(subject);
    this.braced = [-1, 1].map((edge) => spacingOf(restraintsOn(subject.design, edge)) === 0);
  }

  /** Undefined where table 6.1 is to decide. */
  lateral(point: Point, bay: Bay, note: Notes): Lateral | undefined {
    if (this.braced[point.My > 0 ? 1 : 0] || !point.section.rectangular) return undefined;
    const { all, raised } = this.diagramsOf(bay);
    const own = all.find(({ situation }) => situation.combination === point.situation.combination);
    const diagram = own ?? (isRestrained(this.subject) ? undefined : all.at(0));
    if (diagram === undefined) return undefined;
    const reading = this.study.readings.get(diagram.situation.combination)!;
    const owner = reading.reference.owners.get(bay);
    const source = sourceOf(reading, owner?.tipping, this.subject);
    const stress = own ? this.peakOf(own, point) : diagram.fullness * Math.max(diagram.sagging, diagram.hogging);
    if (source === undefined || !(stress > 0)) return undefined;
    const { b, h } = point.section;
    const added = raised ? 2 * h : 0;
    const length = criticalStress(point, b, h, 1, SILENT) / (source.factor * stress) + added;
    if ((own === undefined || source.mode === undefined) && this.byTable(point) <= length) return undefined;
    if (owner?.lends === true) {
      const table = this.byTable(point);
      if (Number.isNaN(table) ? point.fieldMayGiveLength : table > length) return undefined;
    }
    if (note !== SILENT) this.report(point, source, diagram, { stress, length, added }, note);
    return { length, depth: h };
  }

  /** Of the moments that put the same edge in compression as the point's. */
  private peakOf({ sagging, hogging }: Diagram, { My }: Point): number {
    if (!isRestrained(this.subject)) return Math.max(sagging, hogging);
    return My * this.subject.part.up > 0 ? sagging : hogging;
  }

  /** NaN where the table has no answer. */
  private byTable(point: Point): number {
    const { refusal, assumptions } = point;
    point.assumptions = undefined;
    const { length } = this.rules.lateral(point, SILENT);
    point.refusal = refusal;
    point.assumptions = assumptions;
    return length;
  }

  private report(
    point: Point,
    source: Source,
    { situation }: Diagram,
    { stress, length, added }: Readonly<Record<"stress" | "length" | "added", number>>,
    note: Notes,
  ): void {
    noteSource(source, "m", note);
    const own = situation.combination === point.situation.combination;
    const { b, h, Wy } = point.section;
    const moment = note(
      "M_max",
      stress * Wy,
      "Nm",
      own ? "the greatest moment between the restraints" : "the constant moment that is as severe",
    );
    note("M_cr", source.factor * moment, "Nm", "", "alpha_cr,m M_max");
    note("W_y", Wy, "m3", "section");
    // The critical stress is inversely proportional to the length, so the two change places in its formula.
    criticalStress(
      point,
      note("b", b, "m", "section"),
      note("h_ef", h, "m", "section"),
      length,
      (symbol, value, unit, from, formula) =>
        symbol === "sigma_m,crit"
          ? note("l_cr", length - added, "m", from, formula?.replace("l_ef", "(M_cr / W_y)"))
          : note(symbol, value, unit, from, formula),
    );
    note("l_h", added, "m", "table 6.1", added > 0 ? "2 h_ef" : undefined);
    note("l_ef", length, "m", "buckling analysis", "l_cr + l_h");
    assumeSource(point, "Its length in lateral buckling", length, source, situation.combination.name);
    if (this.level === undefined) point.assume("Its loads act on the worse edge (loadHeight)");
  }

  /** The most stressed first. */
  private diagramsOf(bay: Bay): { readonly all: Diagram[]; readonly raised: boolean } {
    let kept = this.diagrams.get(bay);
    if (kept === undefined) {
      const peak = ({ sagging, hogging }: Diagram): number => Math.max(sagging, hogging);
      const all = this.analysed.map((situation) => diagramOf(bay, situation)).sort((a, b) => peak(b) - peak(a));
      this.diagrams.set(bay, (kept = { all, raised: this.level !== 0 && loadedAtNodes(bay, this.subject) }));
    }
    return kept;
  }
}

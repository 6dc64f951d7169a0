/** Runs the few buckling analyses from which all combinations take their slenderness. */

import {
  BucklingAnalysis,
  COMPONENT,
  solveLinear,
  type Factors,
  type Monitor,
  type OneWayState,
  type State,
} from "@spenn/solver/internal";
import { EC5 } from "../../ec5/edition.js";
import type { DesignCombination } from "../../project/project.js";
import { CaseStates, EXTREMES, ForceBounds } from "../bounds.js";
import type { Layout } from "../layout/layout.js";
import { pushTo } from "../layout/lines.js";
import { denoised, type Situation } from "../point.js";
import { lackingE05, structureWith } from "../restiffen.js";
import type { Subject } from "../subject.js";
import { isOpen, isOpenToTipping, settingsOf, type Candidate } from "./candidate.js";
import { envelopeOf } from "./envelope.js";
import { Reading, Reference } from "./reference.js";

/** Nodes and members, summed over the combinations that get an analysis of their own. */
const WORK = 600;
const MOST_ANALYSES = 8;
/** A small model gets the second number of modes if the first leaves a bay that may sway without one. */
const MODES = [6, 24];
const SMALL = 300;
/** A bound this high takes a few per cent at most from any resistance. */
const HARMLESS = 50;

export interface Study {
  /** False where no check takes a length from it, so that it only looks for a structure that cannot stand. */
  readonly needed: boolean;
  readonly readings: ReadonlyMap<DesignCombination, Reading>;
  /** See `restraintsMaySway`. */
  readonly maySway: boolean;
  /** The beams that nothing holds in twist, whose tipping no mode shows. */
  readonly spinning: ReadonlySet<string>;
  readonly warnings: readonly string[];
}

interface Survey {
  readonly compressed: boolean;
  readonly tips: boolean;
  /** First the combinations that stress some member most, then the rest by how much they stress all. */
  readonly ranked: readonly DesignCombination[];
}

function isCompressed(subject: Subject, situations: readonly Situation[]): boolean {
  const { A } = subject.sectionAt(0);
  return situations.some(({ state }) => denoised(state.field(subject.member).extreme(COMPONENT.N).min, A) < 0);
}

function survey(candidates: Iterable<Candidate>, ultimate: readonly Situation[], maySway: boolean): Survey {
  const scores = new Map<DesignCombination, number>();
  const totals = new Float64Array(ultimate.length);
  const extremes = new Float64Array(EXTREMES);
  let [compressed, tips] = [false, false];
  for (const { subject } of candidates) {
    const { A, Wy } = subject.sectionAt(0);
    const bounds = new ForceBounds(subject.member);
    const open = isOpenToTipping(subject, maySway);
    const kmod = EC5.kmod[subject.serviceClass];
    let [most, worst] = [0, ultimate[0].combination];
    for (let k = 0; k < ultimate.length; k++) {
      const situation = ultimate[k];
      bounds.write(situation, extremes);
      const N = Math.max(0, -denoised(extremes[COMPONENT.N], A));
      const M = Wy < Infinity ? denoised(Math.max(-extremes[COMPONENT.My], extremes[6 + COMPONENT.My]), Wy) : 0;
      compressed ||= N > 0;
      tips ||= open && M > 0;
      const stress = (N / A + (M > 0 && (open || N > 0) ? M / Wy : 0)) / kmod[situation.combination.duration];
      totals[k] += stress;
      if (stress > most) [most, worst] = [stress, situation.combination];
    }
    scores.set(worst, Math.max(scores.get(worst) ?? 0, most / subject.member.material.E));
    if (ultimate[0].sum === undefined) for (const situation of ultimate) situation.release();
  }
  const first = [...scores].sort((a, b) => b[1] - a[1]).map(([combination]) => combination);
  const rest = [...totals.keys()].sort((a, b) => totals[b] - totals[a]).map((k) => ultimate[k].combination);
  return { compressed, tips, ranked: [...new Set([...first, ...rest])] };
}

class Analyst {
  readonly warnings = new Set<string>();
  private readonly candidates: ReadonlyMap<string, Candidate>;
  private readonly maySway: boolean;
  private readonly counts: readonly number[];
  private readonly monitor: Monitor;

  constructor(
    candidates: ReadonlyMap<string, Candidate>,
    maySway: boolean,
    counts: readonly number[],
    monitor: Monitor,
  ) {
    this.candidates = candidates;
    this.maySway = maySway;
    this.counts = counts;
    this.monitor = monitor;
  }

  async analyse(state: State, factors: Factors | undefined): Promise<Reference> {
    const { structure } = state.layout;
    const members = new Map(
      [...structure.members].map(([name, member]) => [
        member,
        settingsOf(this.candidates.get(name)!.subject, this.maySway, factors),
      ]),
    );
    const analysis = new BucklingAnalysis(structure, { members });
    try {
      for (let round = 0; ; round++) {
        const buckling = await analysis.of(state, this.counts[round], this.monitor);
        const reference = new Reference(buckling, this.counts[round], this.candidates, this.maySway);
        if (round + 1 < this.counts.length && this.wantsMore(reference)) continue;
        if (buckling.factors[0] > HARMLESS) return reference;
        // The modes that the analysis says it leaves out are checked by formula.
        for (const warning of buckling.warnings)
          if (!warning.includes("leave out")) this.warnings.add(`In the buckling analysis, ${warning}.`);
        return reference;
      }
    } finally {
      analysis.release();
    }
  }

  private wantsMore({ bound = Infinity, owners }: Reference): boolean {
    const lacksMode = ({ subject, bays }: Candidate): boolean =>
      subject.member.type === "beam" &&
      [...bays.y, ...bays.z].some(
        (bay) => !bay.held && !bay.pinned && isOpen(subject, bay.axis, this.maySway) && !owners.get(bay)?.flexural,
      );
    return bound < HARMLESS && [...this.candidates.values()].some(lacksMode);
  }
}

function byLayout(situations: readonly Situation[]): Situation[][] {
  const groups = new Map<string, Situation[]>();
  for (const situation of situations)
    pushTo(groups, JSON.stringify((situation.state as Partial<OneWayState>).oneWay ?? null), situation);
  return [...groups.values()];
}

/** Undefined where nothing can buckle, a timber lacks E05, or a large model leaves no length open. */
export async function studyBuckling(
  { project, maySway }: Layout,
  candidates: ReadonlyMap<string, Candidate>,
  { ultimate, cases }: { readonly ultimate: readonly Situation[]; readonly cases: CaseStates },
  monitor: Monitor,
): Promise<Study | undefined> {
  const subjects = [...candidates.values()].map(({ subject }) => subject);
  const checked = subjects.filter(
    ({ material, member }) => material.kind !== "plain" && member.type !== "tension-only",
  );
  const flexural = checked.some((subject) => isOpen(subject, "y", maySway) || isOpen(subject, "z", maySway));
  if (ultimate.length === 0 || lackingE05(project) !== undefined) return undefined;
  const size = project.structure.nodes.length + project.structure.members.size;
  const open = flexural || checked.some((subject) => isOpenToTipping(subject, maySway));
  if (size > SMALL && !open) return undefined;
  // With no length open there is nothing to rank.
  const { compressed, tips, ranked } =
    !open && subjects.some((subject) => isCompressed(subject, ultimate))
      ? { compressed: true, tips: false, ranked: [] }
      : survey(candidates.values(), ultimate, maySway);
  const needed = tips || (flexural && compressed);
  if (!needed && !(compressed && size <= SMALL)) return undefined;

  const structure = structureWith(project, "fifth-percentile");
  const soft = structure === cases.solution.structure ? cases : new CaseStates(solveLinear(structure));
  const situations = ultimate.map(({ combination }) => soft.situationOf(combination));
  const budget = needed ? Math.max(Math.min(Math.floor(WORK / size), MOST_ANALYSES), tips ? 1 : 0) : 0;
  const chosen = new Set(ranked.slice(0, budget));
  const analyst = new Analyst(candidates, maySway, needed ? MODES.slice(0, size <= SMALL ? 2 : 1) : [1], monitor);
  const readings = new Map<DesignCombination, Reading>();
  for (const group of byLayout(situations)) {
    const rest = group.filter(({ combination }) => !chosen.has(combination));
    const enveloped = situations.length > budget && rest.length > 1 ? rest : [];
    for (const { combination, state } of group.filter((situation) => !enveloped.includes(situation)))
      readings.set(combination, new Reading(await analyst.analyse(state, combination.factors)));
    if (enveloped.length === 0) continue;
    const envelope = envelopeOf(enveloped);
    const reference = await analyst.analyse(envelope.state, undefined);
    enveloped.forEach(({ combination }, index) =>
      readings.set(combination, new Reading(reference, { envelope, index })),
    );
  }
  const spinning = situations[0].state.layout.spans.filter(({ spins }) => spins);
  const lines = new Set(spinning.map(({ member }) => candidates.get(member.name)?.subject.part.line));
  const names = subjects.filter(({ part }) => lines.has(part.line)).map(({ member }) => member.name);
  return { needed, readings, maySway, spinning: new Set(names), warnings: [...analyst.warnings] };
}

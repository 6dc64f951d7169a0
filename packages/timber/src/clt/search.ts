/** Finds the governing point and combination of each check in each layer of one panel. */

import { groupBy } from "@spenn/solver/internal";
import type { Findings } from "../design/findings.js";
import { SILENT, type Notes } from "../design/notes.js";
import type { Situation } from "../design/point.js";
import type { BuildUp, Ply } from "./build-up.js";
import type { PanelOptions } from "./check.js";
import type { LayerCheck, Ratio } from "./layer-checks.js";
import type { Samples } from "./samples.js";
import { Refusal } from "./strengths.js";
import { FORCES } from "./stress-notes.js";
import { MEASURES, StressReader } from "./stresses.js";
import type { PanelSubject } from "./subject.js";

/** Of values equal but for rounding, the first is kept. */
const TIE = 1 + 1e-9;

/** One check of one layer, and its best so far. */
export interface Contest {
  readonly check: LayerCheck;
  readonly ply: Ply;
  utilisation: number;
  sample: number;
  situation: Situation | undefined;
  /** Those of its situation, at its sample. */
  readonly forces: Float64Array;
}

export function contestOf(check: LayerCheck, ply: Ply): Contest {
  return { check, ply, utilisation: 0, sample: 0, situation: undefined, forces: new Float64Array(8) };
}

function ignore(): void {}

/** The contests in one situation. */
interface Round {
  readonly situation: Situation;
  /** For each contest; undefined where it is refused. */
  readonly ratios: readonly (Ratio | undefined)[];
  /** The most that each can give. */
  readonly bounds: Float64Array;
}

const readers = new WeakMap<BuildUp, StressReader[]>();

function readersOf(buildUp: BuildUp): StressReader[] {
  if (!readers.has(buildUp))
    readers.set(
      buildUp,
      buildUp.plies.map((ply) => new StressReader(buildUp, ply)),
    );
  return readers.get(buildUp)!;
}

const centre = new Float64Array(8);
const radius = new Float64Array(8);

/** The middle of each force's range over the samples, and half its width. */
function findRange(forces: Float64Array): void {
  for (let k = 0; k < 8; k++) {
    let least = Infinity;
    let most = -Infinity;
    for (let at = k; at < forces.length; at += 8) {
      if (forces[at] < least) least = forces[at];
      if (forces[at] > most) most = forces[at];
    }
    centre[k] = (most + least) / 2;
    radius[k] = (most - least) / 2;
  }
}

function highestBound(rounds: readonly Round[], entries: readonly number[]): Round | undefined {
  let best: Round | undefined;
  let bound = 0;
  for (const round of rounds) {
    for (const i of entries) {
      if (best !== undefined && !(round.bounds[i] > bound * TIE)) continue;
      best = round;
      bound = round.bounds[i];
    }
  }
  return best;
}

export class PanelSearch {
  /** The highest utilisation at each sample; complete with `fields`, and otherwise wherever it could matter at a corner. */
  readonly highest: Float64Array;
  private readonly subject: PanelSubject;
  private readonly samples: Samples;
  private readonly findings: Findings;
  private readonly options: PanelOptions;
  private readonly readers: readonly StressReader[];
  private readonly measures: Float64Array;
  /** By check, the best of any layer. */
  private readonly leads = new Map<string, number>();
  private readonly contests: readonly Contest[];
  private readonly refused = new Set<Contest>();
  /** By limit state and duration. */
  private readonly ratios = new Map<string, Round["ratios"]>();
  /** For each layer, the most that each of its measures can be. */
  private readonly most: readonly Float64Array[];

  constructor(
    subject: PanelSubject,
    samples: Samples,
    contests: readonly Contest[],
    findings: Findings,
    options: PanelOptions,
  ) {
    this.subject = subject;
    this.samples = samples;
    this.contests = contests;
    this.findings = findings;
    this.options = options;
    this.readers = readersOf(subject.buildUp);
    this.most = this.readers.map(() => new Float64Array(MEASURES));
    this.measures = new Float64Array(MEASURES * samples.count);
    this.highest = new Float64Array(samples.count);
  }

  run(situations: readonly Situation[]): void {
    const rounds = situations.map((situation) => this.roundOf(situation));
    const entries = [...this.contests.keys()].filter((i) => !this.refused.has(this.contests[i]));
    // Each check's likeliest combination goes first, since its result rules out most others.
    const likeliest = [...groupBy(entries, (i) => this.contests[i].check.check).values()].flatMap(
      (own) => highestBound(rounds, own) ?? [],
    );
    const layers = [...groupBy(entries, (i) => this.contests[i].ply).values()];
    const { growth } = this.samples;
    for (const round of new Set([...likeliest, ...rounds]))
      for (const layer of layers) this.searchLayer(round, layer, growth);
  }

  /** Keeps the worst layer of each check as a row, or else every layer. */
  record(): void {
    const found = this.contests.filter((contest) => contest.situation !== undefined && !this.refused.has(contest));
    for (const layers of groupBy(found, ({ check }) => check.check).values()) {
      const worst = layers.reduce((best, next) => (next.utilisation > best.utilisation * TIE ? next : best));
      for (const contest of this.options.all ? layers : [worst]) this.recordRow(contest);
    }
  }

  private roundOf(situation: Situation): Round {
    const { contests, readers, most } = this;
    findRange(this.samples.forces(situation.state));
    for (let ply = 0; ply < readers.length; ply++) readers[ply].bound(centre, radius, most[ply]);
    const ratios = this.ratiosIn(situation);
    const bounds = new Float64Array(contests.length);
    for (let i = 0; i < contests.length; i++) bounds[i] = ratios[i]?.(most[contests[i].ply.index], 0) ?? 0;
    return { situation, ratios, bounds };
  }

  private ratiosIn(situation: Situation): Round["ratios"] {
    const key = `${situation.combination.limitState} ${situation.combination.duration}`;
    const alike = this.ratios.get(key);
    const ratios = this.contests.map((contest, i) =>
      alike && !contest.check.byCombination ? alike[i] : this.prepare(contest, situation),
    );
    this.ratios.set(key, ratios);
    return ratios;
  }

  /** `entries` are the contests of one layer. */
  private searchLayer({ situation, ratios, bounds }: Round, entries: readonly number[], growth: number): void {
    const { contests, options } = this;
    const open = entries.filter((i) => {
      const best = options.all ? contests[i].utilisation : (this.leads.get(contests[i].check.check) ?? 0);
      return options.fields === true || bounds[i] > best * TIE || bounds[i] * growth > 1;
    });
    if (open.length === 0) return;
    const forces = this.samples.forces(situation.state);
    this.readers[contests[open[0]].ply.index].read(forces, this.measures);
    for (const i of open) this.scan(contests[i], situation, ratios[i]!, forces);
  }

  private prepare(contest: Contest, { combination }: Situation): Ratio | undefined {
    const { subject } = this;
    if (this.refused.has(contest)) return undefined;
    try {
      return contest.check.prepare({ subject, ply: contest.ply, combination, note: SILENT, assume: ignore });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.findings.skip(subject.name, contest.check.check, error.message);
      this.refused.add(contest);
      return undefined;
    }
  }

  private scan(contest: Contest, situation: Situation, ratio: Ratio, forces: Float64Array): void {
    const { highest, measures, leads } = this;
    const before = contest.utilisation;
    for (let sample = 0; sample < highest.length; sample++) {
      const value = ratio(measures, MEASURES * sample);
      if (value > highest[sample]) highest[sample] = value;
      if (value > contest.utilisation * TIE) {
        contest.utilisation = value;
        contest.sample = sample;
      }
    }
    if (contest.utilisation === before) return;
    contest.situation = situation;
    contest.forces.set(forces.subarray(8 * contest.sample, 8 * contest.sample + 8));
    leads.set(contest.check.check, Math.max(contest.utilisation, leads.get(contest.check.check) ?? 0));
  }

  private recordRow({ check, ply, sample, situation, forces }: Contest): void {
    const { subject, samples, findings } = this;
    const { combination } = situation!;
    const { position, remark } = samples.describe(sample);
    const assume = findings.assume.bind(findings);
    if (remark !== undefined) assume(remark);
    const place = subject.place(combination, position, check.whole ? undefined : ply.index + 1);
    findings.record(check, place, (note: Notes) => {
      if (!check.whole) FORCES.forEach(([symbol, unit], k) => note(symbol, forces[k], unit, "load effect"));
      const ratio = check.prepare({ subject, ply, combination, note, forces, assume });
      return ratio(this.readers[ply.index].read(forces, this.measures), 0);
    });
  }
}

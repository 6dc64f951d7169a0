/** One buckling analysis, as the checks read it. */

import type { Buckling, BucklingMode, RodPart } from "@spenn/solver/internal";
import type { Axis } from "../../ec5/stability.js";
import type { Subject } from "../subject.js";
import type { Bay } from "./bays.js";
import { isOpen, isOpenToTipping, type Candidate } from "./candidate.js";
import type { Envelope } from "./envelope.js";
import { ownershipOf, type Ownership } from "./ownership.js";

/** Of the greatest drive: a member with less does not set the scale of a mode. */
const DRIVER = 0.05;
/** A mode with this much of its drive in members whose lengths are given is theirs to answer for. */
const GIVEN = 0.8;

export interface ModeSummary {
  readonly factor: number;
  /** The members that drive it, the foremost first; none where panels do. */
  readonly drivers: readonly Subject[];
  /** Whether given lengths overrule it. */
  readonly overruled: boolean;
  /** Whether its drive comes mostly from members that lean. */
  readonly sways: boolean;
}

function isOverruled(rod: RodPart, subject: Subject, maySway: boolean): boolean {
  if (subject.design.exclude === true) return true;
  if (subject.member.type !== "beam") return false;
  if (rod.drive > 2 * rod.axialDrive) return !isOpenToTipping(subject, maySway);
  const axis: Axis = rod.squareZ >= rod.squareY ? "y" : "z";
  return !isOpen(subject, axis, maySway);
}

function summarise(mode: BucklingMode, candidates: ReadonlyMap<string, Candidate>, maySway: boolean): ModeSummary {
  const sums = new Map<Subject, { drive: number; y: number; z: number; square: number }>();
  let [overruled, driving] = [0, 0];
  for (const rod of mode.rodParts()) {
    const { subject } = candidates.get(rod.member.name)!;
    const sum = sums.get(subject) ?? { drive: 0, y: 0, z: 0, square: 0 };
    sums.set(subject, sum);
    sum.drive += rod.drive;
    sum.y += rod.riseY;
    sum.z += rod.riseZ;
    sum.square += rod.squareY + rod.squareZ;
    driving += Math.max(0, rod.drive);
    if (isOverruled(rod, subject, maySway)) overruled += Math.max(0, rod.drive);
  }
  const ranked = [...sums].filter(([, { drive }]) => drive > 0).sort((a, b) => b[1].drive - a[1].drive);
  const leaning = ranked.reduce(
    (total, [{ member }, { drive, y, z, square }]) => total + (drive * (y * y + z * z)) / (square * member.length || 1),
    0,
  );
  const drivers = driving < 0.5 ? [] : ranked.filter(([, { drive }]) => drive >= DRIVER * ranked[0][1].drive);
  return {
    factor: mode.factor,
    drivers: drivers.map(([subject]) => subject),
    overruled: overruled > GIVEN * Math.max(driving, 1),
    sways: leaning > 0.5,
  };
}

export class Reference {
  readonly modes: readonly ModeSummary[];
  readonly owners: ReadonlyMap<Bay, Ownership>;
  /** No mode that was not found has a lower factor; undefined if there is none. */
  readonly bound: number | undefined;

  constructor(buckling: Buckling, asked: number, candidates: ReadonlyMap<string, Candidate>, maySway: boolean) {
    this.modes = buckling.modes.map((mode) => summarise(mode, candidates, maySway));
    this.owners = ownershipOf(buckling.modes, candidates);
    this.bound = buckling.factors.at(asked - 1);
  }
}

interface Within {
  readonly envelope: Envelope;
  readonly index: number;
}

/** A reference for one combination: its own analysis, or that of an envelope that holds it. */
export class Reading {
  readonly reference: Reference;
  readonly own: boolean;
  private readonly within: Within | undefined;
  /** For each mode, the most that this combination loads any of its drivers, beside the reference. */
  private readonly scales: readonly number[];
  private readonly greatestScale: number;

  constructor(reference: Reference, within?: Within) {
    this.reference = reference;
    this.own = within === undefined;
    this.within = within;
    this.scales = reference.modes.map(({ drivers }) =>
      drivers.reduce(
        (most, subject) => Math.max(most, this.shareOf(subject)),
        drivers.length > 0 ? 1e-6 : (within?.envelope.weights[within.index] ?? 1) || 1e-6,
      ),
    );
    this.greatestScale = Math.max(...this.scales);
  }

  /** A factor of the reference's, in this combination. */
  scaled(factor: number, mode: number, subject?: Subject): number {
    return this.own ? factor : factor / Math.max(this.scales[mode], subject ? this.shareOf(subject) : 0);
  }

  bound(subject: Subject): number | undefined {
    const { bound } = this.reference;
    return bound === undefined || this.own ? bound : bound / Math.max(this.shareOf(subject), this.greatestScale);
  }

  private shareOf({ member }: Subject): number {
    return this.within?.envelope.shares.get(member.name)?.[this.within.index] ?? 1;
  }
}

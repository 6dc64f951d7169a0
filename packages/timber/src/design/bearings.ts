/** EN 1995-1-1 6.1.5 and 6.2.2 at each bearing, and the supports that lack one. */

import {
  add,
  COMPONENTS,
  dot,
  scale,
  toGlobal,
  vectorAt,
  ZERO,
  type FrameMember,
  type Vec3,
} from "@spenn/solver/internal";
import { hasBearingDetail } from "../details/places.js";
import { contactSpread, strengthAtAngle } from "../ec5/bearing.js";
import { EC5 } from "../ec5/edition.js";
import {
  bearingInput,
  liesAcross,
  pressureDirection,
  roomAround,
  type Bearing,
  type Room,
} from "./bearing-geometry.js";
import { characteristic, crossCompressiveStrength, designFactor, timberOf } from "./checks/strengths.js";
import type { Findings } from "./findings.js";
import type { Layout } from "./layout/layout.js";
import type { Line } from "./layout/lines.js";
import { SILENT, type Notes } from "./notes.js";
import { denoised, ec5Label, Point, type Label, type Situation } from "./point.js";
import { designOf, type Subject } from "./subject.js";

const ACROSS = ec5Label("bearing", "Bearing across the grain", "6.1.5", "6.3");
const AT_ANGLE = ec5Label("bearing", "Bearing at an angle to the grain", "6.2.2", "6.16");
const NORWEGIAN = { ...ACROSS, title: "Bearing across the grain, by Treteknisk report 86" };
/** From this angle on, the pressure counts as across the grain. */
const SQUARE = (85 * Math.PI) / 180;

const forces = new Float64Array(COMPONENTS);

/** The force that a member puts on a node. */
export function forceOnNode(member: FrameMember, node: number, situation: Situation): Vec3 {
  const x = member.joints.find((joint) => joint.node === node)?.x ?? 0;
  const sides = ([-1, 1] as const).filter((side) => (side < 0 ? x > 1e-9 : x < member.length - 1e-9));
  return sides.reduce<Vec3>((sum, side) => {
    const [N, Vy, Vz] = situation.field(member).evaluate(x, side, forces, 3);
    return add(sum, scale(toGlobal(member.frameAt(x, side), [N, -Vy, -Vz]), side));
  }, ZERO);
}

/** A support's whole reaction; at a joint, the most that any line of members brings to it. */
export function bearingForce(layout: Layout, node: number, direction: Vec3, situation: Situation): number {
  const { support, onPanel } = layout.project.structure.nodes[node];
  const reaction = support ? Math.abs(dot(vectorAt(situation.state.reaction(node), 0), direction)) : 0;
  // A panel may take part of the member's force to the supports beside this one.
  if (support && !onPanel) return reaction;
  const byLine = new Map<Line, number>();
  for (const { member, line } of layout.partsAt.get(node) ?? []) {
    byLine.set(line, (byLine.get(line) ?? 0) + dot(forceOnNode(member, node, situation), direction));
  }
  return Math.max(reaction, ...[...byLine.values()].map(Math.abs));
}

/** On each side, the room to the end or halfway to the next bearing, and what the contact length gains. */
const SIDES = [1, 2].map((i) => ({ free: `a_${i}`, added: `l_add,${i}`, formula: `min(30, l, a_${i})` }));

export class BearingCheck {
  readonly label: Label;
  readonly direction: Vec3;
  private readonly bearing: Bearing;
  private readonly alpha: number;
  private readonly rooms: readonly Room[];

  constructor(subject: Subject, bearing: Bearing) {
    this.bearing = bearing;
    this.direction = pressureDirection(subject, bearing);
    this.alpha = Math.acos(Math.min(1, Math.abs(dot(this.direction, subject.member.axis.triadAt(bearing.joint.x).ex))));
    this.rooms = roomAround(subject, bearing);
    this.label = this.alpha < SQUARE ? AT_ANGLE : bearing.given.strength === undefined ? ACROSS : NORWEGIAN;
  }

  ratio(point: Point, force: number, note: Notes): number {
    const { given } = this.bearing;
    const { rectangular, A, h } = point.section;
    if (!rectangular) return point.refuse("a bearing is checked only on a rectangular section");
    const F = note("F_c,d", force, "N", "load effect");
    const b = note("b", Math.min(given.width ?? Infinity, A / h), "m", "geometry");
    const l = note("l", given.length, "m", "given");
    const kc90 = this.kc90(point, note);
    const fc90d =
      given.strength === undefined
        ? crossCompressiveStrength(point, note)
        : this.givenStrength(point, given.strength, note);
    if (this.label === AT_ANGLE) {
      const sigma = note("sigma_c,alpha,d", F / (b * l), "Pa", "", "F_c,d / (b l)");
      const fc0d = note(
        "f_c,0,d",
        characteristic(point, "fc0k", note) * designFactor(point, note),
        "Pa",
        "2.14",
        "k_mod f_c,0,k / gamma_M",
      );
      note("alpha", (this.alpha * 180) / Math.PI, "deg", "geometry");
      return note(
        "eta",
        sigma / strengthAtAngle(fc0d, fc90d, kc90, this.alpha, note),
        "",
        "6.16",
        "sigma_c,alpha,d / f_c,alpha,d",
      );
    }
    const lef =
      given.strength === undefined
        ? note("l_ef", l + this.spread(point, note), "m", "6.1.5(1)", "l + l_add,1 + l_add,2")
        : note("l_ef", l, "m", "", "l");
    const sigma = note("sigma_c,90,d", F / (b * lef), "Pa", "6.4", "F_c,d / (b l_ef)");
    return note("eta", sigma / (kc90 * fc90d), "", "6.3", "sigma_c,90,d / (k_c,90 f_c,90,d)");
  }

  private givenStrength(point: Point, strength: number, note: Notes): number {
    return note(
      "f_c,90,d",
      note("f_c,90,k", strength, "Pa", "given") * designFactor(point, note),
      "Pa",
      "2.14",
      "k_mod f_c,90,k / gamma_M",
    );
  }

  private spread(point: Point, note: Notes): number {
    const { length, overhang } = this.bearing.given;
    if (overhang === undefined && this.rooms.some(({ toEnd }) => toEnd === undefined)) {
      point.assume("It ends flush with its end bearings (overhang)");
    }
    return this.rooms.reduce((sum, { toEnd, clear }, i) => {
      const { free, added, formula } = SIDES[i];
      const room = Math.max(0, Math.min(toEnd ?? overhang ?? 0, clear / 2));
      const spread = contactSpread(length, note(free, room, "m", "geometry"));
      return sum + note(added, spread, "m", "6.1.5(1)", formula);
    }, 0);
  }

  private kc90(point: Point, note: Notes): number {
    const { kc90, strength, length } = this.bearing.given;
    if (kc90 !== undefined) return note("k_c,90", kc90, "", "given");
    const raised = strength === undefined ? EC5.kc90[timberOf(point).family] : undefined;
    const alone = this.rooms.every(({ clear }) => clear >= 2 * point.section.h);
    return raised !== undefined && alone && length <= raised.longest
      ? note("k_c,90", raised.value, "", "6.1.5(4)")
      : note("k_c,90", 1, "", "6.1.5(2)");
  }
}

export function checkBearing(
  layout: Layout,
  subject: Subject,
  bearing: Bearing,
  situations: readonly Situation[],
  findings: Findings,
): void {
  const check = new BearingCheck(subject, bearing);
  const { x, node } = bearing.joint;
  const point = new Point(subject, situations[0]);
  point.x = x;
  point.section = subject.sectionAt(x);
  let worst = { ratio: -1, force: 0, situation: situations[0] };
  for (const situation of situations) {
    point.enter(situation);
    const force = bearingForce(layout, node, check.direction, situation);
    const ratio = check.ratio(point, force, SILENT);
    if (point.refusal !== undefined) return findings.skip(subject.member.name, "bearing", point.refusal);
    if (ratio > worst.ratio) worst = { ratio, force, situation };
  }
  point.enter(worst.situation);
  findings.recordAt(check.label, point, (note) => check.ratio(point, worst.force, note), bearing.name);
}

/** Lists each support that presses across the grain and for which no member gives a bearing. */
export function listMissingBearings(
  layout: Layout,
  { member, project }: Subject,
  situations: readonly Situation[],
  findings: Findings,
): void {
  for (const { x, node } of member.joints) {
    const { name, support } = project.structure.nodes[node];
    if (support === undefined || member.type !== "beam" || !liesAcross(member, x)) continue;
    const parts = layout.partsAt.get(node) ?? [];
    if (parts.some((part) => bearingInput(designOf(project, part.member), name) !== undefined)) continue;
    if (parts.some((part) => hasBearingDetail(project, part.member, node))) continue;
    const { ez } = member.axis.triadAt(x);
    if (
      situations.some((situation) => denoised(bearingForce(layout, node, ez, situation), member.sectionAt(x).A) !== 0)
    ) {
      if (name === undefined) {
        findings.skip(
          member.name,
          "bearing",
          "it rests on a line support, whose pressure across the grain is not covered",
        );
        continue;
      }
      const remedy = `give design.bearings: { ${name}: { length: … } }, or { ${name}: connection } if fasteners carry it`;
      findings.skip(member.name, "bearing", `support ${name} presses across the grain and has no bearing; ${remedy}`);
    }
  }
}

/** EN 1995-1-1 6.4: sawn edges, apex zones and curved members. */

import { dot, lineLoadAt } from "@spenn/solver/internal";
import { apexBendingFactor, apexTensionFactor, volumeFactor } from "../../ec5/shaped.js";
import { NEAR } from "../layout/layout.js";
import { alongMember, type Part } from "../layout/lines.js";
import { StressedVolume } from "../layout/volume.js";
import type { Notes } from "../notes.js";
import { ec5Label, type Check, type Point } from "../point.js";
import { outlineOf } from "../section.js";
import type { Subject } from "../subject.js";
import { gap, rule } from "./section-checks.js";
import { shearTerm } from "./shear-checks.js";
import { bendingStrengthY, crossTensileStrength, timberOf } from "./strengths.js";
import {
  bendingTermY,
  curvatureFactor,
  degreesOf,
  depthOverRadius,
  nominalStress,
  taperSlope,
  withinRange,
} from "./stresses.js";

const NO_RULE = "6.4 covers tapered and curved members only with rectangular sections";

/** The apex of a double tapered member, or any section of a curved one. */
interface Zone {
  readonly prefix: string;
  readonly name: string;
  readonly at: number | undefined;
  readonly kdis: number;
  /** The tangent of the apex angle. */
  slope(point: Point, note: Notes): number;
  /** Whether the moment pulls the lamellae apart. */
  opens(point: Point): boolean;
  volume(point: Point, tan: number, note: Notes): number;
}

/** Where the depth peaks, with dh/dx as it is on the way there from either side. */
interface Apex {
  readonly at: number;
  readonly rises: readonly [number, number];
}

/** The member's own apex, and each end at which it runs on into another taper that is deepest there. */
function apexesOf({ member, part }: Subject): Apex[] {
  const { parts, stops } = part.line;
  const riseTo = (other: Part, s: number): number => {
    const x = alongMember(other, s);
    return x < other.member.length / 2 ? -other.member.taperAt(x, 1) : other.member.taperAt(x, -1);
  };
  const index = parts.indexOf(part);
  const shared = [index - 1, index + 1].flatMap((i): Apex[] => {
    if (i < 0 || i === parts.length) return [];
    const s = parts[Math.max(i, index)].start;
    const rises = [riseTo(part, s), riseTo(parts[i], s)] as const;
    const hinged = stops.some((stop) => stop.hingedY && Math.abs(stop.s - s) < NEAR);
    return !hinged && Math.min(...rises) > 1e-9 ? [{ at: alongMember(part, s), rises }] : [];
  });
  const { apex } = member;
  return apex === undefined
    ? shared
    : [{ at: apex, rises: [member.taperAt(apex, -1), -member.taperAt(apex, 1)] }, ...shared];
}

function apexZone({ member, sawnEdge }: Subject, { at, rises }: Apex, volumes: StressedVolume): Zone {
  return {
    prefix: "apex",
    name: "apex",
    at,
    kdis: member.curved ? 1.7 : 1.4,
    slope: (point, note): number => {
      if (Math.min(...rises) < -1e-9) return point.refuse("6.4.3 covers an apex only where the member is deepest");
      const tan = withinRange(point, Math.max(...rises));
      note("alpha_ap", degreesOf(tan), "deg", "geometry");
      return tan;
    },
    opens: (point) =>
      point.My !== 0 && (member.curved ? point.My * point.section.curvature > 0 : sawnEdge * point.My >= 0),
    volume: (point, tan, note) => (member.curved ? volumes.ofCurve(point, note) : volumes.ofApex(point, tan, note)),
  };
}

function curveZone(volumes: StressedVolume): Zone {
  return {
    prefix: "curve",
    name: "curve",
    at: undefined,
    kdis: 1.4,
    slope: (_point, note) => note("alpha_ap", 0, "deg", "geometry"),
    opens: (point) => point.My * point.section.curvature > 0,
    volume: (point, _tan, note) => volumes.ofCurve(point, note),
  };
}

function zoneBending(point: Point, zone: Zone, note: Notes): number {
  if (!point.section.rectangular) return point.refuse(NO_RULE);
  const nominal = nominalStress(point, note);
  const ratio = depthOverRadius(point, note);
  const kl = apexBendingFactor(zone.slope(point, note), ratio, note);
  const sigma = note("sigma_m,y,d", kl * nominal, "Pa", "6.42", "k_l |M_y,d| / W_y");
  return sigma / (curvatureFactor(point, ratio, note) * bendingStrengthY(point, note));
}

/** (6.54), or (6.55) where the model allows for the load on the outer edge. */
function crossStress(point: Point, tan: number, note: Notes): number {
  const stress = nominalStress(point, note) * apexTensionFactor(tan, depthOverRadius(point, note), note);
  const { design, project, member } = point.subject;
  const relief = design.topLoadRelief ?? false;
  if (relief === false) return note("sigma_t,90,d", stress, "Pa", "6.54", "k_p |M_y,d| / W_y");
  const along = lineLoadAt(project.structure, member, point.situation.combination.factors, point.x, point.side)[2];
  const pd = note(
    "p_d",
    Math.min(Math.max(0, -along * Math.sign(point.My)), relief === true ? Infinity : relief),
    "N/m",
    "load effect",
  );
  const width = note("b_tot", point.section.A / point.section.h, "m", "section");
  return note(
    "sigma_t,90,d",
    Math.max(0, stress - (0.6 * pd) / width),
    "Pa",
    "6.55",
    "k_p |M_y,d| / W_y - 0.6 p_d / b_tot",
  );
}

function crossTension(point: Point, zone: Zone, note: Notes): number {
  if (!point.section.rectangular) return point.refuse(NO_RULE);
  const tan = zone.slope(point, note);
  const sigma = crossStress(point, tan, note);
  const { family } = timberOf(point);
  const solid = family === "softwood" || family === "hardwood";
  if (solid) point.assume("It is solid timber, so k_vol is 1; a laminated member needs a glulam grade");
  const kvol = solid ? note("k_vol", 1, "", "6.51") : volumeFactor(zone.volume(point, tan, note), note);
  return sigma / (note("k_dis", zone.kdis, "", "6.52") * kvol * crossTensileStrength(point, note));
}

function zoneChecks(zone: Zone): Check[] {
  const { prefix, name, at, opens } = zone;
  const term = "sigma_t,90,d / (k_dis k_vol f_t,90,d)";
  return [
    rule(
      ec5Label(`${prefix}-bending`, `Bending in the ${name}`, "6.4.3", "6.41"),
      "sigma_m,y,d / (k_r f_m,y,d)",
      (point) => point.My !== 0,
      (point, note) => zoneBending(point, zone, note),
    ),
    rule(
      ec5Label(`${prefix}-tension`, `Tension across the grain in the ${name}`, "6.4.3", "6.50"),
      term,
      opens,
      (point, note) => crossTension(point, zone, note),
    ),
    rule(
      ec5Label(`${prefix}-tension-shear`, `Tension across the grain with shear in the ${name}`, "6.4.3", "6.53"),
      `${term} + eta_v`,
      opens,
      (point, note) => crossTension(point, zone, note) + shearTerm(point, [], note),
    ),
  ].map((check) => ({ ...check, at }));
}

const SAWN_EDGE = rule(
  ec5Label("tapered-edge", "Bending at the sawn edge", "6.4.2", "6.38"),
  "eta_m,y",
  (point) => point.My !== 0 && taperSlope(point) !== 0,
  (point, note) => (point.section.rectangular ? bendingTermY(point, note) : point.refuse(NO_RULE)),
);

/** Shapes for which 6.4 has no rule. */
function uncovered({ member }: Subject): Check[] {
  const widths = [0, member.apex ?? 0, member.length].map((x) => outlineOf(member.sectionAt(x).shape)[0]);
  const { normal } = member.axis;
  const reasons = [
    ...(new Set(widths).size > 1 ? ["its width tapers, and 6.4.2 covers only a sawn top or bottom edge"] : []),
    ...(member.curved && normal !== undefined && Math.abs(dot(normal, member.axis.triadAt(0).ey)) < 0.999
      ? ["it is rolled out of the plane of its curve, which 6.4.3 does not cover"]
      : []),
  ];
  return reasons.map((reason) => gap(ec5Label("shape", "Shape", "6.4", "6.38"), reason, (point) => point.bent));
}

export function shapedChecks(subject: Subject): Check[] {
  if (subject.uniform) return [];
  const { tapered, curved } = subject.member;
  const volumes = new StressedVolume(subject);
  return [
    ...(tapered
      ? [SAWN_EDGE, ...apexesOf(subject).flatMap((apex) => zoneChecks(apexZone(subject, apex, volumes)))]
      : []),
    ...(curved ? zoneChecks(curveZone(volumes)) : []),
    ...uncovered(subject),
  ];
}

/** Second-order forces for the ultimate combinations, EN 1995-1-1 5.4.4. */

import { NonlinearAnalysis, type Imperfections, type Monitor, type NonlinearSettings } from "@spenn/solver/internal";
import type { Axis } from "../../ec5/stability.js";
import type { Project } from "../../project/project.js";
import type { Findings } from "../findings.js";
import type { Lateral, Stability } from "../layout/stability.js";
import type { Notes } from "../notes.js";
import { Situation, type Point } from "../point.js";
import type { Subject } from "../subject.js";
import { variantsOf, type Bowing, type Variant } from "./imperfections.js";

/** A check needs the equilibrium under the whole load, so the model's settings for a path are left out. */
export function settingsOf({ model }: Project): NonlinearSettings {
  const { divisions, maxSteps } = model.analysis?.nonlinear ?? {};
  return { divisions, maxSteps };
}

export class SecondOrder {
  private readonly project: Project;
  private readonly bowings: readonly Bowing[];
  private readonly bowed = new Map<Subject, Axis[]>();

  constructor(project: Project, bowings: readonly Bowing[]) {
    this.project = project;
    this.bowings = bowings;
    for (const { subject, axis } of bowings) this.bowed.set(subject, [...(this.bowed.get(subject) ?? []), axis]);
  }

  /** Each first-order situation becomes one for each of its initial shapes. Rejects if any has no stable equilibrium. */
  async solve(linear: readonly Situation[], findings: Findings, monitor: Monitor): Promise<Situation[]> {
    const analysis = new NonlinearAnalysis(this.project.structure);
    const situations: Situation[] = [];
    for (const { combination, state } of linear) {
      const given = this.givenIn(combination.name);
      const variants: Variant[] = given
        ? [{ imperfections: given, description: "the model's imperfections" }]
        : variantsOf(state, this.bowings);
      findings.assume(
        given
          ? "The model's own imperfections are used as they stand; a member keeps its buckling check unless it has a bow"
          : "The structure leans by (5.1), and timber in compression is bowed both ways by (5.2)",
      );
      for (const { imperfections, description } of variants) {
        const options = { ...settingsOf(this.project), imperfections };
        const deformed = await analysis.solve(combination.factors, options, monitor);
        situations.push(new Situation(combination, deformed, { remark: `its forces are those with ${description}` }));
      }
    }
    findings.assume(
      "Ultimate forces are of second order, with timber's mean moduli divided by γM and springs as given (2.4.1); deflections are of second order with mean moduli",
    );
    return situations;
  }

  /** The member's stability, less what the analysis covers. */
  stabilityOf(subject: Subject, rest: Stability): Stability {
    const isBowed = ({ combination }: Situation, axis: Axis): boolean => {
      const given = this.givenIn(combination.name);
      if (given === undefined) return this.bowed.get(subject)?.includes(axis) ?? false;
      const { name, type } = subject.member;
      return (given.bows ?? []).some(
        ({ member, amplitude, direction = "z" }) =>
          member === name && type === "beam" && amplitude !== 0 && direction !== axis,
      );
    };
    const covers = ({ situation, peers = [situation] }: Point, axis: Axis): boolean =>
      peers.every((peer) => isBowed(peer, axis));
    return {
      marks: rest.marks,
      followsForce: rest.followsForce,
      covers,
      slenderness: (point: Point, axis: Axis, note: Notes): number =>
        covers(point, axis) ? 0 : rest.slenderness(point, axis, note),
      lateral: (point: Point, note: Notes): Lateral => rest.lateral(point, note),
      doubtful: (point: Point): boolean => rest.doubtful(point),
      stabilised: (): number => Infinity,
    };
  }

  private givenIn(combination: string): Imperfections | undefined {
    const { combinations = {}, analysis } = this.project.model;
    return (
      (Object.hasOwn(combinations, combination) ? combinations[combination].imperfections : undefined) ??
      analysis?.imperfections
    );
  }
}

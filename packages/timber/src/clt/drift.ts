/** EN 1990 A1.4.3: the sideways movement of the top and of each storey. The standard leaves the limits to the project. */

import { accumulate, driftOf, type Drift, type LevelSway } from "@spenn/solver/internal";
import { WHOLE_MODEL } from "../design/findings.js";
import type { Label } from "../design/point.js";
import type { DesignCombination } from "../project/project.js";
import type { PanelRun } from "./check.js";
import type { Movements } from "./deflection.js";
import { isWall } from "./subject.js";

const DEFAULTS = { top: 500, storey: 300 };
const LEAST_RATIO = 1e-6;

const EN_1990 = { standard: "EN 1990", edition: "2002+A1:2005", clause: "A1.4.3" };
const TOP: Label = { check: "drift-top", title: "Drift of the top", ...EN_1990, equation: "u" };
const STOREY: Label = { check: "drift-storey", title: "Drift of a storey", ...EN_1990, equation: "u_i" };

interface Swaying {
  readonly combination: DesignCombination;
  readonly sway: LevelSway;
}

const slopeOf = ({ sway }: Swaying): number => sway.largest / (sway.to - sway.from);
const worstOf = (all: readonly Swaying[]): Swaying =>
  all.reduce((worst, next) => (slopeOf(next) > slopeOf(worst) * (1 + 1e-9) ? next : worst));

function record(label: Label, swaying: Swaying, n: number, source: string, { findings }: PanelRun): void {
  const { combination, sway } = swaying;
  if (slopeOf(swaying) * n < LEAST_RATIO) return;
  findings.record(label, { element: WHOLE_MODEL, combination, x: sway.to }, (note) => {
    const u = note("u", sway.largest, "m", "analysis, the largest of any node at this level");
    const height = note("H", sway.to - sway.from, "m", "geometry");
    const limit = note("u_lim", height / note("n", n, "", source), "m", "", "H / n");
    return note("eta", u / limit, "", "", "u / u_lim");
  });
}

/** With no limit given, it runs where the model has `levels` or a wall. */
export function checkDrift(run: PanelRun, movements: Movements, everyStorey: boolean): void {
  const { layout, creep, findings } = run;
  const { structure, design, combinations } = layout.project;
  const { levels, panels, nodes, model } = structure;
  const { driftLimit } = design;
  const tall = model.levels !== undefined || [...(panels?.panels.values() ?? [])].some(isWall);
  if (driftLimit === "none" || (driftLimit === undefined && !tall)) return;
  const characteristic = combinations.filter(({ limitState }) => limitState === "characteristic");
  if (levels.length < 2 || characteristic.length === 0) {
    const needed = levels.length < 2 ? "two or more levels" : "a combination with limitState: characteristic";
    return findings.skip(WHOLE_MODEL, TOP.check, `drift needs ${needed}; add that, or give design.driftLimit: none`);
  }
  const given = driftLimit !== undefined && (driftLimit.top ?? driftLimit.storey) !== undefined;
  const [{ top, storey }, source] = given ? [driftLimit, "given"] : [DEFAULTS, "assumed"];
  if (!given)
    findings.assume(
      `The top may drift H/${top} and a storey h/${storey} under characteristic load (design.driftLimit)`,
    );
  const drifts = characteristic.map((combination): readonly [DesignCombination, Drift] => {
    const sum = new Float64Array(6 * nodes.length);
    for (const { state, weight } of creep.instantaneous(combination)) accumulate(sum, movements.of(state), weight);
    return [combination, driftOf(levels, sum)];
  });
  const governing = (pick: (drift: Drift) => LevelSway): Swaying =>
    worstOf(drifts.map(([combination, drift]) => ({ combination, sway: pick(drift) })));
  if (top !== undefined)
    record(
      TOP,
      governing((drift) => drift.top),
      top,
      source,
      run,
    );
  if (storey === undefined) return;
  const storeys = levels.slice(1).map((_, i) => governing((drift) => drift.storeys[i]));
  for (const swaying of everyStorey ? storeys : [worstOf(storeys)]) record(STOREY, swaying, storey, source, run);
}

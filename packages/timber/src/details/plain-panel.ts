/** Fire or vibration of a panel, under forces that the user gives. */

import type * as z from "zod";
import { groupBy, ModelError } from "@spenn/solver/internal";
import { pinned } from "../clt/critical-force.js";
import type { Contest } from "../clt/search.js";
import { Refusal } from "../clt/strengths.js";
import { FORCES } from "../clt/stress-notes.js";
import { MEASURES, StressReader } from "../clt/stresses.js";
import { panelSubjects, type PanelSubject } from "../clt/subject.js";
import { refuse } from "../connections/detail.js";
import { oneOrMore } from "../connections/input.js";
import { verdictWithoutAnalysis, type ConnectionSettings } from "../connections/plain.js";
import { mostOf } from "../connections/sharing.js";
import { Findings } from "../design/findings.js";
import { SILENT, type Notes } from "../design/notes.js";
import type { Verdict } from "../design/verdict.js";
import { loadProject } from "../project/load.js";
import type { DesignCombination, Project } from "../project/project.js";
import { keyword, object, quantity } from "../project/schema/fields.js";
import type { ModelInput } from "../project/schema/model.js";
import { checkPanelInFire, type PanelInFire } from "./fire/panel.js";
import { panelStrip } from "./floor-strip.js";
import { checkFloor } from "./floor.js";
import { givenCombination, NAMING, parsed } from "./given.js";
import type { DetailInput } from "./input.js";
import { detailsOf, listed, requireValidDetails } from "./places.js";
import { DetailFindings, listingRefusal } from "./rules.js";

const flow = quantity("lineLoad").optional();
const moment = quantity("lineMoment").optional();
const SHELL_FORCES = { nx: flow, ny: flow, nxy: flow, mx: moment, my: moment, mxy: moment, vx: flow, vy: flow };
const forcesSchema = oneOrMore(object({ name: NAMING.name, ...SHELL_FORCES }));

/** A point of a panel, and its design forces per metre. */
export interface LoadedPanel {
  /** An entry of `layups`, or the name of one in the catalogue. */
  readonly layup: string | NonNullable<ModelInput["layups"]>[string];
  readonly use: "floor" | "wall";
  readonly design?: NonNullable<ModelInput["panels"]>[string]["design"];
  /** Those of the fire. Vibration needs none. */
  readonly forces?: z.input<typeof forcesSchema>;
}

interface Loading {
  readonly combination: DesignCombination;
  readonly forces: Float64Array;
}

function standIn(detail: DetailInput, { layup, use, design }: LoadedPanel, settings: ConnectionSettings): Project {
  const [y, z] = parsed(keyword(["floor", "wall"]), use, "use") === "wall" ? [0, 1] : [1, 0];
  const own = typeof layup !== "string";
  return loadProject({
    ...{ format: 1, ...settings, ...(own && { layups: { layup } }) },
    nodes: { A: [0, 0, 0], B: [1, 0, 0], C: [1, y, z], D: [0, y, z] },
    panels: { panel: { outline: ["A", "B", "C", "D"], layup: own ? "layup" : layup, ...(design && { design }) } },
    mesh: { size: 1 },
    details: { detail: { ...detail, panel: "panel" } as DetailInput },
  });
}

function ratioOf(
  subject: PanelSubject,
  { check, ply }: Contest,
  { combination, forces }: Loading,
  note: Notes,
  findings?: Findings,
): number {
  const assume = (sentence: string, element?: string): void => findings?.assume(sentence, element);
  const measures = new StressReader(subject.buildUp, ply).read(forces, new Float64Array(MEASURES));
  if (!check.whole) FORCES.forEach(([symbol, unit], k) => note(symbol, forces[k], unit, "given"));
  return check.prepare({ subject, ply, combination, note, assume, ...(findings && { forces }) })(measures, 0);
}

/** Records the worst layer and loading of one check. */
function decide(
  subject: PanelSubject,
  layers: readonly Contest[],
  loadings: readonly Loading[],
  findings: Findings,
): void {
  const heats = layers.flatMap((contest) =>
    loadings.map((loading) => ({ contest, loading, ratio: ratioOf(subject, contest, loading, SILENT) })),
  );
  const { contest, loading, ratio } = mostOf(heats, (heat) => heat.ratio);
  if (ratio === 0) return;
  contest.utilisation = ratio;
  const layer = contest.check.whole ? undefined : contest.ply.index + 1;
  const place = { element: subject.name, combination: loading.combination, x: 0, layer };
  findings.record(contest.check, place, (note) => ratioOf(subject, contest, loading, note, findings));
}

function searchOver(loadings: readonly Loading[]): PanelInFire["search"] {
  return (burnt, contests, findings) => {
    for (const [name, layers] of groupBy(contests, ({ check }) => check.check)) {
      try {
        decide(burnt, layers, loadings, findings);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        findings.skip(burnt.name, name, error.message);
      }
    }
  };
}

function loadingsOf({ forces }: LoadedPanel): Loading[] {
  const keys = Object.keys(SHELL_FORCES) as (keyof typeof SHELL_FORCES)[];
  return listed(parsed(forcesSchema.optional(), forces, "forces")).map((given, i) => ({
    combination: givenCombination(given, i),
    forces: Float64Array.from(keys, (key) => given[key] ?? 0),
  }));
}

export function checkOnLoadedPanel(detail: DetailInput, loaded: LoadedPanel, settings: ConnectionSettings): Verdict {
  if (detail.type !== "fire" && detail.type !== "floor")
    throw new ModelError([
      { path: ["type"], message: "a panel takes only fire and floor; give a section and a length for the others" },
    ]);
  const project = standIn(detail, loaded, settings);
  requireValidDetails(project);
  const [[[label, entry]], [subject]] = [detailsOf(project), panelSubjects(project)];
  const all = new Findings();
  const findings = new DetailFindings(all, label);
  const loadings = loadingsOf(loaded);
  listingRefusal(findings, subject.name, entry.type, () => {
    if (entry.type === "floor") return checkFloor(subject.name, panelStrip(subject.buildUp, entry), entry, findings);
    if (entry.type !== "fire" || loadings.length === 0) refuse("it has no forces; give those of the fire");
    const { bucklingLength } = subject.design;
    const strip = typeof bucklingLength === "number" ? pinned(bucklingLength, "given") : undefined;
    const panel: PanelInFire = { subject, search: searchOver(loadings), fields: strip && [strip, strip] };
    checkPanelInFire(panel, entry, loadings[0].combination, findings);
  });
  return verdictWithoutAnalysis(project, all);
}

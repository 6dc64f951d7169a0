/** Runs the checks of every connection, and finds the number of fasteners that it needs. */

import type { Annex } from "../annexes/annex.js";
import { WHOLE_MODEL, type Findings } from "../design/findings.js";
import { SILENT, type Notes } from "../design/notes.js";
import type { Situation } from "../design/point.js";
import type { Project } from "../project/project.js";
import { bearsByContact, carriedLoads, componentsOf, listUncarried, noteLever } from "./carried.js";
import { OutOfRange, type Detail, type DetailCheck, type Load } from "./detail.js";
import type { Placement } from "./input.js";
import { loadsOf, USUAL_WINDOW } from "./loads.js";
import { isOnLine } from "./places.js";
import type { Connection } from "./resolve.js";
import type { ConnectionSummary } from "./summary.js";

interface Outcome {
  readonly worst: Load | undefined;
  readonly refusal: string | undefined;
}

/** A load that a rule does not hold for is set aside with its reason, and the others are still checked. */
function search(check: DetailCheck, loads: readonly Load[]): Outcome {
  let [worst, refusal, most]: [Load | undefined, string | undefined, number] = [undefined, undefined, -1];
  for (const load of loads) {
    const ratio = attempt(check, load);
    if (typeof ratio === "string") refusal ??= ratio;
    else if (ratio !== undefined && !(ratio <= most)) [worst, most] = [load, Number.isNaN(ratio) ? Infinity : ratio];
  }
  return { worst, refusal };
}

function attempt(check: DetailCheck, load: Load): number | string | undefined {
  try {
    return check.ratio(load, SILENT);
  } catch (error) {
    if (error instanceof OutOfRange) return error.message;
    throw error;
  }
}

/** The least number of units at which no counting check fails; undefined if there is none. */
function unitsNeeded(detail: Detail, loads: readonly Load[], least: number): number | undefined {
  const { step, most } = detail.units;
  let hardest = loads.slice(0, 1);
  for (let steps = least; steps * step <= most + 1e-9; steps++) {
    const units = Number((steps * step).toFixed(6));
    const checks = detail.checks(units).filter(({ counts }) => counts === true);
    const fails = (load: Load): boolean => checks.some((check) => Number(attempt(check, load)) > 1);
    const failing = hardest.find(fails) ?? loads.find(fails);
    if (failing === undefined) return units;
    hardest = [failing];
  }
  return undefined;
}

function attachedTo({ attachment }: Connection): string[] {
  if (attachment.kind === "member") return [...new Set(attachment.places.map(({ member }) => member))];
  return "names" in attachment ? [...attachment.names] : [];
}

function listAssumptions(connection: Connection, findings: Findings): void {
  const { name, entry, detail, attachment } = connection;
  const { averageOver = USUAL_WINDOW, leverArm }: Placement = entry;
  const statements: [boolean, string][] = [
    [detail.units.given === undefined, "The model gives no number, so it is checked with as many as it needs"],
    [bearsByContact(connection), "Compression across the joint passes by contact (contact)"],
    [leverArm !== undefined, `Its normal force includes the moment over a lever arm of ${leverArm} m`],
    [
      averageOver > 0 && ["joint", "lineSupport"].includes(attachment.kind),
      `Its forces are averaged over ${averageOver} m (averageOver)`,
    ],
  ];
  for (const text of [...detail.assumptions, ...statements.filter(([holds]) => holds).map(([, sentence]) => sentence)])
    findings.assume(text, name);
}

/** Notes that also say so where no source confirms a factor of the annex. */
function watching(note: Notes, { name, unconfirmed }: Annex, element: string, findings: Findings): Notes {
  return (symbol, value, unit, source, formula) => {
    const key = `steel.${symbol.replace("_", "")}`;
    if (source === "annex" && unconfirmed.includes(key))
      findings.assume(`${key} of annex ${name} is not confirmed by a source`, element);
    return note(symbol, value, unit, source, formula);
  };
}

function checkOne(connection: Connection, loads: readonly Load[], annex: Annex, findings: Findings): ConnectionSummary {
  const { name, detail, entry, attachment, arrangement } = connection;
  const turned =
    arrangement?.rows === 1 &&
    loads.some(({ moment, shear }) => moment !== 0 || shear * (arrangement.entry.eccentricity ?? 0) !== 0);
  const needed = unitsNeeded(detail, loads, turned ? 2 : 1);
  const units = detail.units.given ?? needed ?? detail.units.most;
  let complete = true;
  for (const check of detail.checks(units)) {
    const { worst, refusal } = search(check, loads);
    if (refusal !== undefined) findings.skip(name, check.label.check, refusal);
    if (refusal !== undefined && check.counts === true) complete = false;
    if (worst === undefined) continue;
    const node = attachedTo(connection).length > 0 ? worst.place : undefined;
    findings.record(check.label, { element: name, combination: worst.combination, x: worst.x, node }, (note) => {
      noteLever(connection, worst, note);
      return check.ratio(worst, watching(note, annex, name, findings)) ?? NaN;
    });
  }
  const summary: ConnectionSummary = {
    name,
    type: entry.type ?? "group",
    attachedTo: attachedTo(connection),
    perMetre: isOnLine(attachment),
    ...detail.describe(units),
    ...(needed !== undefined && complete && { needed: detail.describe(needed).count }),
  };
  listAssumptions(connection, findings);
  return summary;
}

/** `bearings: { A: connection }` promises fasteners. In a model with connections, it must be one of them. */
function listUnmodelled({ connections, design, memberDesign }: Project, findings: Findings): void {
  const held = new Set(
    connections.flatMap(({ attachment }) =>
      attachment.kind === "member"
        ? attachment.places.map(({ node }) => node)
        : attachment.kind === "support"
          ? attachment.names
          : [],
    ),
  );
  for (const [member, { bearings = {} }] of [[WHOLE_MODEL, design] as const, ...memberDesign]) {
    for (const [node, bearing] of Object.entries(bearings)) {
      if (bearing !== "connection" || held.has(node)) continue;
      if (connections.length > 0)
        findings.skip(
          member,
          "bearing",
          `fasteners carry the force at ${node}, but no connection is there; add one to connections`,
        );
      else
        findings.assume(
          `Fasteners carry the force at ${node}; that connection is not checked`,
          member === WHOLE_MODEL ? undefined : member,
        );
    }
  }
}

export function checkConnections(project: Project, situations: readonly Situation[], findings: Findings): void {
  const { connections, structure } = project;
  listUnmodelled(project, findings);
  if (connections.length === 0) return;
  // Of two equal combinations, the one for strength is named.
  const rank = ({ combination }: Situation): number => Number(combination.limitState === "equ");
  const loads = loadsOf(
    connections,
    situations.toSorted((a, b) => rank(a) - rank(b)),
    structure,
  );
  listUncarried(connections, loads, findings);
  for (const [i, connection] of connections.entries()) {
    if (loads[i].length === 0) findings.skip(connection.name, undefined, "no ultimate combination gives it forces");
    else findings.connections.push(checkOne(connection, carriedLoads(connection, loads[i]), project.annex, findings));
  }
}

/** What a connection holds down, as `node A` or `line support base`, and whether it declares a capacity for its anchors too. */
export function anchoredSupports({ connections }: Project): Map<string, boolean> {
  const anchored = new Map<string, boolean>();
  for (const connection of connections) {
    const { entry, attachment } = connection;
    const holds =
      componentsOf(connection).includes("normal") && (entry.type !== "connector" || entry.tension !== undefined);
    if (!holds || (attachment.kind !== "support" && attachment.kind !== "lineSupport")) continue;
    for (const name of attachment.names)
      anchored.set(
        `${attachment.kind === "support" ? "node" : "line support"} ${name}`,
        entry.type === "connector" && entry.tension?.design !== undefined,
      );
  }
  return anchored;
}

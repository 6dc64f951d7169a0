/** Ten buckling modes for each of 26 combinations against one linear run, as whole commands. */

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import type { ModelInput, Results } from "@spenn/timber";
import { runSpenn, type CommandRun } from "./support/commands.js";
import { fastest, interleave, printTable, requireAgreement, SCRATCH } from "./support/measure.js";
import { tubeTower } from "./support/tube-tower.js";

const TARGET = 20;
const ROUNDS = 2;

/** Own weight, other permanent load, imposed load, wind and snow, from NTNU bachelor thesis 2021-25. */
// prettier-ignore
const THESIS_FACTORS = [
  [1.35, 1.35, 1.5, 1.5, 0], [1, 1, 1.05, 1.5, 0], [1.35, 1.35, 1.5, 0, 1.5], [1, 1.35, 1.05, 0.9, 0],
  [1, 1.35, 1.05, 0, 1.05], [1, 1.2, 1.05, 1.5, 0], [1.35, 1, 1.5, 0, 1.5], [1, 1, 0, 0, 0],
  [1.2, 1, 1.05, 1.5, 0], [1.35, 1, 1.5, 1.5, 0], [1.2, 1.2, 1.05, 1.5, 0], [1, 1, 1.5, 1.5, 0],
  [1.35, 1.35, 0, 0, 0], [1, 1, 1.5, 0, 1.5], [1.35, 1.35, 1.05, 0.9, 0], [1, 1.35, 1.5, 1.5, 0],
  [1, 1.35, 0, 0, 0], [1.35, 1, 0, 0, 0], [1, 1.35, 1.5, 0, 1.5], [1, 1, 1.05, 0, 1.05],
  [1.35, 1, 1.05, 0.9, 0], [1, 1, 1, 1, 0], [1, 1, 0.7, 1, 0], [1, 1, 1, 0, 1], [1, 1, 0.7, 0, 0.7], [1, 0, 0, 0, 0],
];

/** The example, under the combinations of the thesis that it follows. */
function cltTower(): ModelInput {
  const model = parse(readFileSync("examples/clt-tower.yaml", "utf8")) as ModelInput;
  const { G, Q, W, S } = model.loadCases ?? {};
  const loadCases = { own: { ...G, loads: [] }, G: { ...G, selfWeight: false }, Q, W, S };
  const combinations = THESIS_FACTORS.map((row, i) => {
    const factors = Object.fromEntries(Object.keys(loadCases).map((name, k) => [name, row[k]]));
    return [`c${i + 1}`, { limitState: "uls", factors }];
  });
  return { ...model, loadCases, combinations: Object.fromEntries(combinations) };
}

function compare(title: string, model: ModelInput): string[] {
  const file = join(SCRATCH, "tower.json");
  writeFileSync(file, JSON.stringify(model));
  const analyse = (...flags: string[]): CommandRun => runSpenn(["analyse", file, "--json", ...flags]);
  const sides = [(): CommandRun => analyse("--buckling", "10"), analyse, analyse];
  const [buckled, ...linears] = interleave(ROUNDS, sides);
  const [modes, linear] = [buckled, linears.flat()].map((runs) => fastest(runs, ({ seconds }) => seconds));

  const { results, stats } = JSON.parse(modes.stdout) as Results;
  const counts = Object.values(results).map(({ buckling }) => buckling?.factors.length);
  if (counts.filter((count) => count === 10).length !== 26) throw new Error("Some modes were not found.");
  // Members are divided as the combinations so far have needed, so one on its own may differ by that tolerance.
  const alone = (JSON.parse(analyse("--only", "c26", "--buckling", "10").stdout) as Results).results;
  const [ours, theirs] = [results, alone].map(({ c26 }) => Float64Array.from(c26.buckling?.factors ?? []));
  requireAgreement(ours, theirs, 0.005);
  const figures = [linear.seconds, modes.seconds, modes.cpuSeconds / modes.seconds, modes.peakBytes / 1e9];
  const ratio = `${(modes.seconds / linear.seconds).toFixed(1)}×`;
  return [title, String(stats.dofs), ...figures.map((figure) => figure.toFixed(2)), ratio];
}

console.log(`\nTen buckling modes for each of 26 combinations. Target at most ${TARGET}× a linear run.`);
printTable([
  ["", "unknowns", "linear, s", "buckling, s", "cores busy", "peak GB", "ratio"],
  compare("the CLT tower", cltTower()),
  compare("the 73k tower", tubeTower(0.5)),
]);

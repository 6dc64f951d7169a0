import { bestRuns, figuresOf, modelFile, printedRow, ratiosOf, RUN_HEADINGS } from "./support/command-pairs.js";
import { printTable, requireAgreement } from "./support/measure.js";
import { tubeTower } from "./support/tube-tower.js";

const ROUNDS = 2;
const STOREYS = [20, 200];
const TARGET = { time: 13, memory: 11 };

const models = STOREYS.map((storeys) => modelFile(`tower-${storeys}`, tubeTower(0.5, storeys)));
const rows = ["analyse", "check"].flatMap((command) => {
  const [low, tall] = bestRuns(
    ROUNDS,
    models.map((model) => [command, model]),
  );
  if (command === "analyse") {
    // Every storey weighs the same, and takes the same wind.
    for (const name of ["G", "Wx"]) {
      const expected = printedRow(low, name).map((reaction) => (reaction * STOREYS[1]) / STOREYS[0]);
      requireAgreement(printedRow(tall, name).subarray(0, 3), expected.subarray(0, 3), 1e-5);
    }
  }
  return [
    [`${command}, ${STOREYS[0]} storeys`, ...figuresOf(low)],
    [`${command}, ${STOREYS[1]} storeys`, ...figuresOf(tall)],
    [`${command}, ratio`, ...ratiosOf(tall, low)],
  ];
});
console.log(`\nTower with a 0.5 m mesh. Targets: at most ${TARGET.time}× the time and ${TARGET.memory}× the memory.`);
printTable([["", ...RUN_HEADINGS], ...rows]);

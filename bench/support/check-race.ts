import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { runSpenn, type CommandRun } from "./commands.js";
import { fastest, interleave, printTable, SCRATCH } from "./measure.js";

/** Times the built `spenn analyse` and `spenn check` on each model, from reading the file to the last line of output. */
export function raceCheck(rounds: number, models: Readonly<Record<string, object>>): void {
  const rows = Object.entries(models).map(([name, model]) => {
    const file = join(SCRATCH, "model.json");
    writeFileSync(file, JSON.stringify(model));
    // A check that fails is as much work as one that passes.
    const sides = ["analyse", "check"].map((word) => (): CommandRun => runSpenn([word, file], { exitCodes: [0, 1] }));
    const [analysis, check] = interleave(rounds, sides).map((runs) => {
      if (runs.some(({ stdout }) => stdout !== runs[0].stdout)) throw new Error(`Two runs of the ${name} differ.`);
      return fastest(runs, ({ cpuSeconds }) => cpuSeconds);
    });
    return [
      name,
      String(Object.keys((model as { members: object }).members).length),
      /(\d+) combinations/.exec(analysis.stdout)?.[1] ?? "",
      /(\d+) checks/.exec(check.stdout)?.[1] ?? "",
      ...[analysis.cpuSeconds, check.cpuSeconds].map((seconds) => seconds.toFixed(1)),
      (check.cpuSeconds / analysis.cpuSeconds).toFixed(2),
      (check.seconds / analysis.seconds).toFixed(2),
      (check.peakBytes / 1e6).toFixed(0),
    ];
  });
  const times = ["analyse, CPU s", "check, CPU s", "ratio", "by the clock"];
  printTable([["", "members", "combinations", "checks", ...times, "check, MB"], ...rows]);
}

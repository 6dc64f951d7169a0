import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { runSpenn, type CommandRun } from "./commands.js";
import { fastest, interleave, SCRATCH } from "./measure.js";

/** Writes a model to the scratch folder, and gives its path. */
export function modelFile(name: string, model: object): string {
  const path = join(SCRATCH, `${name}.json`);
  writeFileSync(path, JSON.stringify(model));
  return path;
}

/** Runs the built command with each list of arguments in turn, and gives the quickest run of each. A check may fail. */
export function bestRuns(rounds: number, commands: readonly (readonly string[])[]): CommandRun[] {
  const sides = commands.map(
    (args) => (): CommandRun => runSpenn(args, { exitCodes: args[0] === "check" ? [0, 1] : [0] }),
  );
  return interleave(rounds, sides).map((runs) => fastest(runs, ({ seconds }) => seconds));
}

export const RUN_HEADINGS = ["wall, s", "CPU, s", "peak memory, MB"];

export function figuresOf({ seconds, cpuSeconds, peakBytes }: CommandRun): string[] {
  return [seconds.toFixed(2), cpuSeconds.toFixed(2), (peakBytes / 1e6).toFixed(0)];
}

/** Under `RUN_HEADINGS`. */
export function ratiosOf(run: CommandRun, base: CommandRun): string[] {
  return (["seconds", "cpuSeconds", "peakBytes"] as const).map((key) => `${(run[key] / base[key]).toFixed(2)}×`);
}

/** The numbers in the first row of the terminal's tables that starts with this name. */
export function printedRow({ stdout }: CommandRun, name: string): Float64Array {
  const cells = stdout
    .split("\n")
    .map((line) => line.trim().split(/ +/))
    .find(([first]) => first === name);
  if (!cells) throw new Error(`The output has no row "${name}".`);
  return Float64Array.from(cells.slice(1), Number);
}

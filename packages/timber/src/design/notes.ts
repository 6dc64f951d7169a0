import type { Step, Unit } from "./verdict.js";

/** Records a line of a calculation and returns its value. An input needs its source, and a result its formula. */
export type Notes = (symbol: string, value: number, unit: Unit, source: string, formula?: string) => number;

export const SILENT: Notes = (_symbol, value) => value;

/** Notes that append to `steps`. A line that still holds is not repeated. */
export function notesInto(steps: Step[]): Notes {
  return (symbol, value, unit, source, formula) => {
    if (steps.findLast((step) => step.symbol === symbol)?.value !== value) {
      steps.push({ symbol, value: value + 0, unit, ...(formula && { formula }), ...(source && { source }) });
    }
    return value;
  };
}

// `spenn check` beside `spenn analyse` where all buckling lengths are given, and neither looks for modes.
import { raceCheck } from "./support/check-race.js";
import { officeFrame } from "./support/office-frame.js";
import { trussHall } from "./support/truss-hall.js";

const analysis = { buckling: { screen: false } };
const lengths = { bucklingLengthY: 7, bucklingLengthZ: 7, lateralTorsionalLength: 6 };

raceCheck(2, {
  hall: { ...trussHall(3, 35, true), analysis },
  frame: { ...officeFrame(lengths), analysis },
});

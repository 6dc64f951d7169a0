// `spenn check` beside `spenn analyse` with all defaults: one finds buckling lengths, the other looks for low factors.
import { raceCheck } from "./support/check-race.js";
import { officeFrame } from "./support/office-frame.js";
import { trussHall } from "./support/truss-hall.js";

raceCheck(1, { hall: trussHall(3, 35, false), frame: officeFrame({}) });

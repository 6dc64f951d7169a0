/** Ordering and factorising on one thread, against CHOLMOD. */

import { compareWithCholmod } from "./support/against-cholmod.js";
import { stiffnessOf, type MatrixName } from "./support/stiffness.js";

const TARGETS: Record<MatrixName, number> = { "73k tower": 1.5, "300k tower": 1, "53k frame": 2 };

for (const name of Object.keys(TARGETS) as MatrixName[]) compareWithCholmod(name, stiffnessOf(name), TARGETS[name]);

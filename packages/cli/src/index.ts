/** The package `spenn`: all of `spenn/timber`, reading from disk, and threads for the solver. */

import { useThreads } from "./threads.js";

export * from "@spenn/timber";
export { readModel } from "./files.js";

useThreads();

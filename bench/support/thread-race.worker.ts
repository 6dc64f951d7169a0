import { useThreads } from "../../packages/viewer/src/worker/threads.js";
import { raceThreads } from "./thread-race.js";

raceThreads(useThreads).then(postMessage, (error: unknown) => postMessage(String(error)));

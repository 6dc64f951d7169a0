// The sparse solver's inner loops, in AssemblyScript. src/linalg lays out the memory that they work on.
import { combine, multiply, project } from "./bands";
import { awaitReady, claim, finish, kind } from "./board";
import { factorisePanels } from "./factorise";
import { readLayout, Run } from "./layout";
import { backwardOne, backwardSix, forwardOne, forwardSix } from "./solve";

export { fail, join, post, setReady } from "./board";

/** As `JOB` in src/linalg/workspace.ts. */
enum Job {
  Factorise,
  ForwardOne,
  BackwardOne,
  ForwardSix,
  BackwardSix,
  Multiply,
  Project,
  Combine,
}

/** Does one task, if any is left. Only one, since V8 swaps in optimised code only between calls. */
export function work(thread: usize): bool {
  const task = claim();
  if (task < 0) return false;
  const job = kind();
  if (job === Job.Multiply) multiply(task);
  else if (job === Job.Project) project(task);
  else if (job === Job.Combine) combine(task);
  else workOnPanels(job, task, thread);
  finish();
  return true;
}

function workOnPanels(job: i32, task: i32, thread: usize): void {
  readLayout(thread);
  if (job === Job.Factorise) {
    awaitReady(task);
    factorisePanels(Run.at(task));
  } else if (job === Job.ForwardOne) forwardOne(Run.at(task));
  else if (job === Job.BackwardOne) backwardOne(Run.fromEnd(task));
  else if (job === Job.ForwardSix) forwardSix(Run.at(task));
  else backwardSix(Run.fromEnd(task));
}

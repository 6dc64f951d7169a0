import type { Elimination } from "./elimination.js";
import type { Panels } from "./panels.js";

/** A task of whole subtrees has at most this share of the work, unless that is too little to be worth a call. */
const SHARE = 1 / 64;
const LEAST_WORK = 4000;

/**
 * The panels as tasks, each a first panel and an end, in an order in which a task needs only earlier ones. Runs of small
 * subtrees come first, and need nothing. The panels above them follow singly, those that can be done soonest first, so
 * that threads work on different branches.
 */
export function scheduleOf({ parent }: Elimination, { count, firstNode, panelOf, rowStart }: Panels): Int32Array {
  const own = new Float64Array(count);
  const subtree = new Float64Array(count);
  const longestPath = new Float64Array(count);
  const above = (panel: number): number => {
    const node = parent[firstNode[panel + 1] - 1];
    return node < 0 ? -1 : panelOf[node];
  };
  let total = 0;
  for (let panel = 0; panel < count; panel++) {
    own[panel] = (firstNode[panel + 1] - firstNode[panel]) * (rowStart[panel + 1] - rowStart[panel]) ** 2;
    total += own[panel];
    subtree[panel] += own[panel];
    longestPath[panel] += own[panel];
    const next = above(panel);
    if (next < 0) continue;
    subtree[next] += subtree[panel];
    longestPath[next] = Math.max(longestPath[next], longestPath[panel]);
  }
  const limit = Math.max(SHARE * total, LEAST_WORK);
  const runs: number[] = [];
  const singles: number[] = [];
  for (let panel = 0, first = 0, work = 0; panel < count; panel++) {
    if (subtree[panel] > limit) {
      singles.push(panel);
    } else {
      work += own[panel];
      const next = above(panel);
      const inside = next >= 0 && subtree[next] <= limit;
      if (inside || (work < limit / 2 && panel + 1 < count && subtree[panel + 1] <= limit)) continue;
      runs.push(first, panel + 1);
    }
    [first, work] = [panel + 1, 0];
  }
  for (const panel of singles.sort((a, b) => longestPath[a] - longestPath[b])) runs.push(panel, panel + 1);
  return Int32Array.from(runs);
}

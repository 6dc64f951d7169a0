import type { BlockMatrix } from "./block-matrix.js";
import { GROUP, type Plan } from "./plan.js";
import { JOB, Workspace } from "./workspace.js";

export { type Plan, planFactorisation } from "./plan.js";

/** A = L D Lᵀ. */
export interface Factor {
  /** By Sylvester's law of inertia, the number of negative eigenvalues. */
  readonly negativePivots: number;
  /** Pivots that were lost in rounding, and replaced by tiny positive ones. */
  readonly zeroPivots: number;
  /** Overwrites `count` right-hand sides with their solutions. Each gets the same digits as it would alone. */
  solve(rhs: Float64Array, count?: number): void;
  /** The same for six that are interleaved, with their nodes in the order of elimination. */
  solveBand(band: Float64Array): void;
  /** Hands the memory on to the next factor. Without this, garbage collection frees it. */
  release(): void;
}

/** Left-looking supernodal L D Lᵀ without pivoting. The matrix may be indefinite or singular, and is left as it is. */
export function factorise(plan: Plan, matrix: BlockMatrix): Factor {
  if (matrix.pattern !== plan.pattern) throw new RangeError("The plan was made for another pattern.");
  const { layout, panels, runs } = plan;
  const workspace = Workspace.acquire(plan.bytes);
  const { doubles, integers } = workspace;
  integers.set(plan.tables, layout.tables / 4);
  integers.fill(0, layout.stamps / 4, layout.stamps / 4 + plan.order.length);
  const pivots = doubles.subarray(layout.pivots / 8, layout.pivots / 8 + matrix.size);
  writePivotFloors(plan.order, matrix, pivots);

  const blocksOf = (panel: number): number => layout.blocks / 8 + 36 * panels.blockStart[panel];
  const zeroPivots = workspace.run(JOB.factorise, runs.length / 2, plan.parameters, (task) => {
    const [first, end] = [runs[2 * task], runs[2 * task + 1]];
    doubles.fill(0, blocksOf(first), blocksOf(end));
    copyEntries(plan, first, end, matrix.values, doubles);
  });
  let negativePivots = 0;
  for (let i = 0; i < pivots.length; i++) if (pivots[i] < 0) negativePivots++;
  return new PanelFactor(plan, workspace, negativePivots, zeroPivots);
}

/** The size at which each pivot is only rounding. A zero diagonal entry borrows the smallest of the others. */
function writePivotFloors(order: Int32Array, { pattern, values }: BlockMatrix, floors: Float64Array): void {
  let smallest = Infinity;
  for (let place = 0; place < order.length; place++) {
    const block = 36 * (pattern.rowStart[order[place] + 1] - 1);
    for (let k = 0; k < 6; k++) {
      const floor = Number.EPSILON * Math.abs(values[block + 7 * k]);
      floors[6 * place + k] = floor;
      if (floor > 0 && floor < smallest) smallest = floor;
    }
  }
  if (smallest === Infinity) smallest = Number.EPSILON;
  for (let i = 0; i < floors.length; i++) if (floors[i] === 0) floors[i] = smallest;
}

/** The factor's blocks are column-major, so it is the mirrored blocks that copy straight. */
function copyEntries(
  { entries, layout }: Plan,
  first: number,
  end: number,
  values: Float64Array,
  memory: Float64Array,
): void {
  const blocks = layout.blocks / 8;
  for (let at = entries.start[first]; at < entries.start[end]; at++) {
    const block = entries.block[at];
    const step = entries.mirrored[block] === 1 ? 1 : 6;
    let to = blocks + 36 * entries.target[block];
    for (let column = 0, from = 36 * block; column < 6; column++, from += 7 - step, to += 6) {
      memory[to] = values[from];
      memory[to + 1] = values[from + step];
      memory[to + 2] = values[from + 2 * step];
      memory[to + 3] = values[from + 3 * step];
      memory[to + 4] = values[from + 4 * step];
      memory[to + 5] = values[from + 5 * step];
    }
  }
}

class PanelFactor implements Factor {
  readonly negativePivots: number;
  readonly zeroPivots: number;
  private readonly plan: Plan;
  private workspace: Workspace | undefined;

  constructor(plan: Plan, workspace: Workspace, negativePivots: number, zeroPivots: number) {
    this.plan = plan;
    this.workspace = workspace;
    this.negativePivots = negativePivots;
    this.zeroPivots = zeroPivots;
  }

  solve(rhs: Float64Array, count: number = 1): void {
    const { doubles } = this.held();
    const { order, layout } = this.plan;
    const size = 6 * order.length;
    if (rhs.length < count * size) throw new RangeError(`${count} right-hand sides need ${count * size} values.`);
    const vectors = layout.vectors / 8;
    for (let first = 0; first < count; first += GROUP) {
      const used = Math.min(GROUP, count - first);
      const lanes = used === 1 ? 1 : GROUP;
      if (used < lanes) doubles.fill(0, vectors, vectors + lanes * size);
      for (let k = 0; k < used; k++) gather(order, rhs, (first + k) * size, doubles, vectors + k, lanes);
      this.substitute(lanes);
      for (let k = 0; k < used; k++) scatter(order, rhs, (first + k) * size, doubles, vectors + k, lanes);
    }
  }

  solveBand(band: Float64Array): void {
    const vectors = this.plan.layout.vectors / 8;
    const own = this.held().doubles.subarray(vectors, vectors + band.length);
    own.set(band);
    this.substitute(GROUP);
    band.set(own);
  }

  release(): void {
    this.workspace?.release();
    this.workspace = undefined;
  }

  private held(): Workspace {
    if (this.workspace === undefined) throw new Error("The factor has been released.");
    return this.workspace;
  }

  private substitute(lanes: number): void {
    const { runs, parameters } = this.plan;
    this.held().run(lanes === 1 ? JOB.forwardOne : JOB.forwardSix, runs.length / 2, parameters);
    this.held().run(lanes === 1 ? JOB.backwardOne : JOB.backwardSix, runs.length / 2, parameters);
  }
}

/** Copies the vector at `offset`, in the order of elimination, to every `step`th place of the memory from `at`. */
function gather(
  order: Int32Array,
  rhs: Float64Array,
  offset: number,
  memory: Float64Array,
  at: number,
  step: number,
): void {
  for (let place = 0; place < order.length; place++) {
    const node = offset + 6 * order[place];
    for (let k = 0; k < 6; k++, at += step) memory[at] = rhs[node + k];
  }
}

function scatter(
  order: Int32Array,
  rhs: Float64Array,
  offset: number,
  memory: Float64Array,
  at: number,
  step: number,
): void {
  for (let place = 0; place < order.length; place++) {
    const node = offset + 6 * order[place];
    for (let k = 0; k < 6; k++, at += step) rhs[node + k] = memory[at];
  }
}

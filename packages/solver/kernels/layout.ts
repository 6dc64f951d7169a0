import { argument, awaitValue, stamp } from "./board";

/** Bytes in a column of six doubles. */
export const COLUMN: usize = 48;
/** Bytes in a column-major 6×6 block. A strip is a row of blocks, and so a plain run of columns. */
export const BLOCK: usize = 288;

/** This thread's scratch: strips of L D. */
export let scaled: usize = 0;
/** This thread's scratch: for each node, the address of its strip in the open panel. */
export let strips: usize = 0;
/** The right-hand sides, interleaved. */
export let vectors: usize = 0;
/** D. Until a pivot is found, its place holds the size at which it counts as zero. */
export let pivots: usize = 0;
/** For each node, the stamp of the last job that was done with it. */
let stamps: usize = 0;
let panels: usize = 0;
let runs: usize = 0;
let runsEnd: usize = 0;

/** In the order of `parameters` in src/linalg/plan.ts. */
export function readLayout(thread: usize): void {
  scaled = argument(0) + thread * argument(2);
  strips = argument(1) + thread * argument(2);
  vectors = argument(3);
  pivots = argument(4);
  stamps = argument(5);
  panels = argument(6);
  runs = argument(7);
  runsEnd = argument(8);
}

/** Returns once this job is done with the node. */
export function awaitNode(node: usize): void {
  if (atomic.load<i32>(stamps + 4 * node) !== stamp()) awaitValue(stamps + 4 * node, stamp());
}

/** Columns of L for `width` nodes, as `height` strips. The first `width` strips end at their diagonal block. */
@unmanaged
export class Panel {
  firstNode: usize;
  width: usize;
  height: usize;
  rows: usize;
  blocks: usize;
  updates: usize;
  updatesEnd: usize;

  @inline static at(index: usize): Panel {
    return changetype<Panel>(panels + index * offsetof<Panel>());
  }

  @inline node(strip: usize): usize {
    return load<u32>(this.rows + 4 * strip);
  }

  @inline strip(strip: usize): usize {
    const triangle = min(strip, this.width);
    return this.blocks + BLOCK * (((triangle * (triangle + 1)) >> 1) + (strip - triangle) * this.width);
  }

  markDone(): void {
    for (let i: usize = 0; i < this.width; i++) atomic.store<i32>(stamps + 4 * (this.firstNode + i), stamp());
  }
}

/** An earlier panel that meets another's nodes, from one of its strips on. */
@unmanaged
export class Update {
  source: usize;
  strip: usize;
}

/** The panels of one task. */
@unmanaged
export class Run {
  first: usize;
  end: usize;

  @inline static at(index: usize): Run {
    return changetype<Run>(runs + index * offsetof<Run>());
  }

  @inline static fromEnd(index: usize): Run {
    return changetype<Run>(runsEnd - (index + 1) * offsetof<Run>());
  }
}

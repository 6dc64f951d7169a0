// Work on bands: six vectors interleaved, so that each node has one 6×6 block. A task takes a range of nodes.
// The arguments are those of src/eigen/bands.ts.
import { argument } from "./board";
import { BLOCK } from "./layout";
import { subtractProduct, subtractTransposedSix } from "./product";

function firstOf(task: usize): usize {
  return min(task * argument(1), argument(0));
}

/** to = A from. A row lists its entries, each a column and the address of its block, which is odd if it is mirrored. */
export function multiply(task: usize): void {
  const from = argument(2),
    to = argument(3),
    rows = argument(4);
  for (let node = firstOf(task), end = firstOf(task + 1); node < end; node++) {
    const y = to + BLOCK * node;
    clear(y, BLOCK);
    for (let at = load<u32>(rows + 4 * node), last = load<u32>(rows + 4 * node, 4); at < last; at += 8) {
      const x = from + BLOCK * load<u32>(at);
      const block = load<u32>(at, 4);
      if (block & 1) subtractProduct(y, x, block - 1, BLOCK);
      else subtractTransposedSix(y, block, x, BLOCK);
    }
    negate(y, y, BLOCK);
  }
}

/** This range's share of −Vᵀ x, for each of `count` bands V. */
export function project(task: usize): void {
  const offset = BLOCK * firstOf(task),
    bytes = BLOCK * firstOf(task + 1) - offset;
  const x = argument(2),
    first = argument(3),
    count = argument(4);
  const sums = argument(5) + BLOCK * count * task;
  clear(sums, BLOCK * count);
  for (let band: usize = 0; band < count; band++) {
    subtractProduct(sums + BLOCK * band, x + offset, first + BLOCK * argument(0) * band + offset, bytes);
  }
}

/** to = Σ V H over `count` bands V, each with a block H of its own. */
export function combine(task: usize): void {
  const offset = BLOCK * firstOf(task),
    bytes = BLOCK * firstOf(task + 1) - offset;
  const to = argument(2),
    first = argument(3),
    count = argument(4);
  const scratch = argument(6) + offset;
  clear(scratch, bytes);
  for (let band: usize = 0; band < count; band++) {
    subtractTransposedSix(scratch, first + BLOCK * argument(0) * band + offset, argument(5) + BLOCK * band, bytes);
  }
  negate(to + offset, scratch, bytes);
}

function clear(to: usize, bytes: usize): void {
  for (const end = to + bytes; to !== end; to += 16) v128.store(to, f64x2.splat(0));
}

function negate(to: usize, from: usize, bytes: usize): void {
  for (const end = to + bytes; to !== end; to += 16, from += 16) v128.store(to, f64x2.neg(v128.load(from)));
}

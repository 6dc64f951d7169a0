import { addZeroPivots } from "./board";
import { awaitNode, BLOCK, COLUMN, Panel, pivots, Run, scaled, strips, Update } from "./layout";
import { plus, subtractProduct } from "./product";

/** Panels that hold the matrix's entries. Each takes its updates in a fixed order, whichever thread made them. */
export function factorisePanels(run: Run): void {
  for (let index = run.first; index < run.end; index++) {
    const panel = Panel.at(index);
    for (let i: usize = 0; i < panel.height; i++) store<u32>(strips + 4 * panel.node(i), panel.strip(i));
    for (let at = panel.updates; at < panel.updatesEnd; at += offsetof<Update>()) {
      const source = Panel.at(changetype<Update>(at).source);
      awaitNode(source.firstNode);
      updatePanel(panel, source, changetype<Update>(at).strip);
    }
    addZeroPivots(factorisePanel(panel));
    panel.markDone();
  }
}

/** Subtracts a finished panel's L D Lᵀ from the open one, whose nodes it meets from strip `first` on. */
function updatePanel(target: Panel, source: Panel, first: usize): void {
  const bytes = BLOCK * source.width;
  const firstNode = target.firstNode;
  let shared = first;
  for (let i = first, strip = source.strip(first); i < source.height; i++, strip += bytes) {
    const node = source.node(i);
    if (node < firstNode + target.width)
      scaleStrip(scaled + bytes * (shared++ - first), strip, source.firstNode, bytes);
    const row = <usize>load<u32>(strips + 4 * node);
    for (let j = first, other = scaled; j < shared; j++, other += bytes) {
      subtractProduct(row + BLOCK * (source.node(j) - firstNode), strip, other, bytes);
    }
  }
}

/** Turns the open panel into L and D, strip by strip. Gives the number of pivots that counted as zero. */
function factorisePanel(panel: Panel): i32 {
  const width = panel.width;
  let zeroPivots = 0;
  for (let i: usize = 0; i < panel.height; i++) {
    const strip = panel.strip(i);
    for (let j: usize = 0; j < min(i, width); j++) {
      const done = BLOCK * j;
      const other = scaled + done * width;
      if (j > 0) subtractProduct(strip + done, strip, other, done);
      divideBlock(strip + done, other + done);
    }
    if (i >= width) continue;
    const done = BLOCK * i;
    const own = scaled + done * width;
    scaleStrip(own, strip, panel.firstNode, done);
    if (i > 0) subtractProduct(strip + done, strip, own, done);
    zeroPivots += factoriseBlock(strip + done, own + done, pivots + COLUMN * (panel.firstNode + i));
  }
  return zeroPivots;
}

/** Writes L D for a strip of L whose columns start at `firstNode`. */
function scaleStrip(to: usize, from: usize, firstNode: usize, bytes: usize): void {
  const end = from + bytes;
  for (let pivot = pivots + COLUMN * firstNode; from !== end; from += COLUMN, to += COLUMN, pivot += 8) {
    const d = v128.load64_splat(pivot);
    v128.store(to, f64x2.mul(v128.load(from), d));
    v128.store(to, f64x2.mul(v128.load(from, 16), d), 16);
    v128.store(to, f64x2.mul(v128.load(from, 32), d), 32);
  }
}

/** L D Lᵀ of a diagonal block: L in its place, D at `d`, and L D in `ld` with 1/D on the diagonal. */
function factoriseBlock(block: usize, ld: usize, d: usize): i32 {
  let zeroPivots = 0;
  for (let j: usize = 0; j < 6; j++) {
    const column = block + COLUMN * j;
    const floor = load<f64>(d + 8 * j);
    let pivot = load<f64>(column + 8 * j);
    if (abs(pivot) <= floor) {
      pivot = floor;
      zeroPivots++;
    }
    const inverse = 1 / pivot;
    store<f64>(d + 8 * j, pivot);
    store<f64>(ld + COLUMN * j + 8 * j, inverse);
    for (let i = j + 1; i < 6; i++) {
      const entry = load<f64>(column + 8 * i);
      store<f64>(ld + COLUMN * j + 8 * i, entry);
      store<f64>(column + 8 * i, entry * inverse);
      for (let k = j + 1; k <= i; k++) {
        const at = block + COLUMN * k + 8 * i;
        store<f64>(at, load<f64>(at) - entry * load<f64>(column + 8 * k));
      }
    }
  }
  return zeroPivots;
}

/** B ← B (L D)⁻ᵀ, with `ld` from factoriseBlock. */
function divideBlock(block: usize, ld: usize): void {
  for (let column = block; column !== block + BLOCK; column += COLUMN, ld += 8) {
    let s0 = f64x2.splat(0),
      s1 = s0,
      s2 = s0;
    let entry = ld;
    for (let known = block; known !== column; known += COLUMN, entry += COLUMN) {
      const factor = v128.load64_splat(entry);
      s0 = plus(s0, v128.load(known), factor);
      s1 = plus(s1, v128.load(known, 16), factor);
      s2 = plus(s2, v128.load(known, 32), factor);
    }
    const inverse = v128.load64_splat(entry);
    v128.store(column, f64x2.mul(f64x2.sub(v128.load(column), s0), inverse));
    v128.store(column, f64x2.mul(f64x2.sub(v128.load(column, 16), s1), inverse), 16);
    v128.store(column, f64x2.mul(f64x2.sub(v128.load(column, 32), s2), inverse), 32);
  }
}

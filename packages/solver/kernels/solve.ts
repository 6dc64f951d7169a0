// Substitution for one vector, or for six interleaved. Both sum in the same order, and so give the same digits.
import { awaitNode, BLOCK, COLUMN, Panel, pivots, Run, Update, vectors } from "./layout";
import { plus, subtractColumn, subtractProduct, subtractTransposedSix } from "./product";

export function forwardOne(run: Run): void {
  for (let index = run.first; index < run.end; index++) inline.always(forward(Panel.at(index), run, 1));
}

export function backwardOne(run: Run): void {
  for (let index = run.end; index-- > run.first;) inline.always(backward(Panel.at(index), 1));
}

export function forwardSix(run: Run): void {
  for (let index = run.first; index < run.end; index++) inline.always(forward(Panel.at(index), run, 6));
}

export function backwardSix(run: Run): void {
  for (let index = run.end; index-- > run.first;) inline.always(backward(Panel.at(index), 6));
}

/**
 * A panel's share of x ← L⁻¹ x. It writes only rows of its own run, so threads never meet: what is owed to a later run,
 * that run fetches. The order of the sums is the same either way.
 */
function forward(panel: Panel, run: Run, lanes: usize): void {
  const end = panel.firstNode + panel.width;
  for (let at = panel.updates; at < panel.updatesEnd; at += offsetof<Update>()) {
    if (changetype<Update>(at).source >= run.first) break;
    const source = Panel.at(changetype<Update>(at).source);
    const bytes = BLOCK * source.width;
    awaitNode(source.firstNode);
    for (let i = changetype<Update>(at).strip; i < source.height && source.node(i) < end; i++) {
      inline.always(subtractRow(source, i, bytes, lanes));
    }
  }
  for (let i: usize = 0; i < panel.width; i++) {
    if (i > 0) inline.always(subtractRow(panel, i, BLOCK * i, lanes));
    const x = vectors + lanes * COLUMN * (panel.firstNode + i);
    const diagonal = panel.strip(i) + BLOCK * i;
    for (let j: usize = 0; j < 5; j++) {
      for (let k = j + 1; k < 6; k++) {
        inline.always(subtractMultiple(x, k, j, load<f64>(diagonal + COLUMN * j + 8 * k), lanes));
      }
    }
  }
  const lastPanel = Panel.at(run.end - 1);
  const bytes = BLOCK * panel.width;
  for (let i = panel.width; i < panel.height && panel.node(i) < lastPanel.firstNode + lastPanel.width; i++) {
    inline.always(subtractRow(panel, i, bytes, lanes));
  }
  panel.markDone();
}

/** Takes the first `bytes` of a strip, times the panel's own part of x, from the strip's row of x. */
function subtractRow(panel: Panel, strip: usize, bytes: usize, lanes: usize): void {
  const own = vectors + lanes * COLUMN * panel.firstNode;
  const x = vectors + lanes * COLUMN * panel.node(strip);
  if (lanes === 1) subtractStrip(x, panel.strip(strip), own, bytes);
  else subtractProduct(x, own, panel.strip(strip), bytes);
}

/** The panel's rows of x ← L⁻ᵀ D⁻¹ x. It reads the factor strictly downwards, which the prefetcher can follow. */
function backward(panel: Panel, lanes: usize): void {
  const own = vectors + lanes * COLUMN * panel.firstNode;
  for (let j: usize = 0, at = own; j < 6 * panel.width; j++) {
    const pivot = load<f64>(pivots + COLUMN * panel.firstNode + 8 * j);
    for (let lane: usize = 0; lane < lanes; lane++, at += 8) store<f64>(at, load<f64>(at) / pivot);
  }
  for (let i = panel.height; i-- > 0;) {
    const strip = panel.strip(i);
    const bytes = BLOCK * min(i, panel.width);
    const x = vectors + lanes * COLUMN * panel.node(i);
    if (i >= panel.width) awaitNode(panel.node(i));
    if (i < panel.width) {
      for (let k: usize = 5; k > 0; k--) {
        for (let j: usize = 0; j < k; j++) {
          inline.always(subtractMultiple(x, j, k, load<f64>(strip + bytes + COLUMN * j + 8 * k), lanes));
        }
      }
    }
    if (lanes === 1) subtractTransposed(own, strip, x, bytes);
    else subtractTransposedSix(own, strip, x, bytes);
  }
  panel.markDone();
}

/** x[to] −= factor · x[from], in every lane. */
function subtractMultiple(x: usize, to: usize, from: usize, factor: f64, lanes: usize): void {
  const target = x + 8 * lanes * to;
  const source = x + 8 * lanes * from;
  if (lanes === 1) {
    store<f64>(target, load<f64>(target) - factor * load<f64>(source));
  } else {
    const f = f64x2.splat(factor);
    subtractColumn(
      target,
      f64x2.mul(f, v128.load(source)),
      f64x2.mul(f, v128.load(source, 16)),
      f64x2.mul(f, v128.load(source, 32)),
    );
  }
}

/** y −= S x for a strip S of `bytes` > 0. */
function subtractStrip(y: usize, strip: usize, x: usize, bytes: usize): void {
  let s0 = f64x2.splat(0),
    s1 = s0,
    s2 = s0;
  const end = strip + bytes;
  do {
    const factor = v128.load64_splat(x);
    s0 = plus(s0, v128.load(strip), factor);
    s1 = plus(s1, v128.load(strip, 16), factor);
    s2 = plus(s2, v128.load(strip, 32), factor);
    strip += COLUMN;
    x += 8;
  } while (strip !== end);
  subtractColumn(y, s0, s1, s2);
}

/** y −= Sᵀ x, two columns of the strip at a time. */
function subtractTransposed(y: usize, strip: usize, x: usize, bytes: usize): void {
  const x0 = v128.load(x),
    x1 = v128.load(x, 16),
    x2 = v128.load(x, 32);
  y += bytes / 6;
  for (let at = strip + bytes; at !== strip;) {
    at -= 2 * COLUMN;
    y -= 16;
    const b = plus(plus(f64x2.mul(v128.load(at, 48), x0), v128.load(at, 64), x1), v128.load(at, 80), x2);
    const a = plus(plus(f64x2.mul(v128.load(at), x0), v128.load(at, 16), x1), v128.load(at, 32), x2);
    v128.store(y, f64x2.sub(v128.load(y), f64x2.add(v128.shuffle<f64>(a, b, 0, 2), v128.shuffle<f64>(a, b, 1, 3))));
  }
}

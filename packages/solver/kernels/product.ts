import { COLUMN } from "./layout";

/** sum + a b */
export function plus(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}

/**
 * C −= A Bᵀ for a block C and two strips of `bytes` > 0 each. Nearly all the solver's time is spent here.
 * It takes two columns of C at a time: with three, V8 runs out of registers and the speed halves.
 */
// prettier-ignore
export function subtractProduct(c: usize, a: usize, b: usize, bytes: usize): void {
  const end = a + bytes;
  for (const last = b + COLUMN; b !== last; b += 16, c += 2 * COLUMN) {
    let s00 = f64x2.splat(0), s10 = s00, s20 = s00;
    let s01 = s00, s11 = s00, s21 = s00;
    let p = a, q = b;
    do {
      const a0 = v128.load(p), a1 = v128.load(p, 16), a2 = v128.load(p, 32);
      const b0 = v128.load64_splat(q), b1 = v128.load64_splat(q, 8);
      s00 = plus(s00, a0, b0); s10 = plus(s10, a1, b0); s20 = plus(s20, a2, b0);
      s01 = plus(s01, a0, b1); s11 = plus(s11, a1, b1); s21 = plus(s21, a2, b1);
      p += COLUMN;
      q += COLUMN;
    } while (p !== end);
    subtractColumn(c, s00, s10, s20);
    subtractColumn(c + COLUMN, s01, s11, s21);
  }
}

/** The column at `at` less the one given in three parts. */
export function subtractColumn(at: usize, top: v128, middle: v128, bottom: v128): void {
  v128.store(at, f64x2.sub(v128.load(at), top));
  v128.store(at, f64x2.sub(v128.load(at, 16), middle), 16);
  v128.store(at, f64x2.sub(v128.load(at, 32), bottom), 32);
}

/** Y −= Sᵀ X, two of the six lanes at a time. */
export function subtractTransposedSix(y: usize, strip: usize, x: usize, bytes: usize): void {
  for (const end = x + COLUMN; x !== end; x += 16, y += 16) {
    const x0 = v128.load(x),
      x1 = v128.load(x, 48),
      x2 = v128.load(x, 96);
    const x3 = v128.load(x, 144),
      x4 = v128.load(x, 192),
      x5 = v128.load(x, 240);
    for (let at = strip + bytes, to = y + bytes; at !== strip;) {
      at -= COLUMN;
      to -= COLUMN;
      const even = plus(
        plus(f64x2.mul(v128.load64_splat(at), x0), v128.load64_splat(at, 16), x2),
        v128.load64_splat(at, 32),
        x4,
      );
      const odd = plus(
        plus(f64x2.mul(v128.load64_splat(at, 8), x1), v128.load64_splat(at, 24), x3),
        v128.load64_splat(at, 40),
        x5,
      );
      v128.store(to, f64x2.sub(v128.load(to), f64x2.add(even, odd)));
    }
  }
}

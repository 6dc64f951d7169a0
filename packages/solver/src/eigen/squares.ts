/** Row-major 6×6 matrices. */

export type Square = Float64Array;

export function squareOf(entry: (row: number, column: number) => number): Square {
  const square = new Float64Array(36);
  for (let i = 0; i < 6; i++) for (let j = 0; j < 6; j++) square[6 * i + j] = entry(i, j);
  return square;
}

export const IDENTITY: Square = squareOf((i, j) => (i === j ? 1 : 0));

export function transposed(a: Square): Square {
  return squareOf((i, j) => a[6 * j + i]);
}

/** sum + factor · a b */
export function plusProduct(sum: Square | undefined, a: Square, b: Square, factor: number = 1): Square {
  return squareOf((i, j) => {
    let product = 0;
    for (let k = 0; k < 6; k++) product += a[6 * i + k] * b[6 * k + j];
    return (sum?.[6 * i + j] ?? 0) + factor * product;
  });
}

export function times(a: Square, b: Square, factor: number = 1): Square {
  return plusProduct(undefined, a, b, factor);
}

/** The upper triangle R with RᵀR = A, except that no R²ᵢᵢ falls below `floors[i]`. */
export function cholesky(a: Square, floors: readonly number[]): Square {
  const r = new Float64Array(36);
  for (let i = 0; i < 6; i++) {
    for (let j = i; j < 6; j++) {
      let rest = a[6 * i + j];
      for (let k = 0; k < i; k++) rest -= r[6 * k + i] * r[6 * k + j];
      r[6 * i + j] = j === i ? Math.sqrt(Math.max(rest, floors[i])) : rest / r[7 * i];
    }
  }
  return r;
}

export function inverseOfUpper(r: Square): Square {
  const inverse = new Float64Array(36);
  for (let j = 0; j < 6; j++) {
    for (let i = j; i >= 0; i--) {
      let rest = i === j ? 1 : 0;
      for (let k = i + 1; k <= j; k++) rest -= r[6 * i + k] * inverse[6 * k + j];
      inverse[6 * i + j] = rest / r[7 * i];
    }
  }
  return inverse;
}

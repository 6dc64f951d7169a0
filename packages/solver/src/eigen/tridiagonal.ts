import { rotate } from "./vectors.js";

export interface Spectrum {
  /** Descending. */
  readonly values: number[];
  /** For each value, the components of its unit eigenvector from row `firstRow` on. */
  readonly vectors: Float64Array[];
}

const MOST_SWEEPS = 60;

/** One implicit QR step with Wilkinson's shift on the rows from `low` to `high`, chasing the bulge downwards. */
function sweep(d: Float64Array, e: Float64Array, vectors: Float64Array[], low: number, high: number): void {
  const half = (d[high - 1] - d[high]) / 2;
  const last = e[high - 1];
  const shift = d[high] - (last * last) / (half + (half < 0 ? -1 : 1) * Math.sqrt(half * half + last * last));
  let x = d[low] - shift;
  let bulge = e[low];
  for (let i = low; i < high; i++) {
    const radius = Math.sqrt(x * x + bulge * bulge);
    const cos = radius > 0 ? x / radius : 1;
    const sin = radius > 0 ? bulge / radius : 0;
    if (i > low) e[i - 1] = radius;
    const mixed = sin * (d[i + 1] - d[i]) + 2 * cos * e[i];
    d[i] += sin * mixed;
    d[i + 1] -= sin * mixed;
    x = e[i] = cos * mixed - e[i];
    bulge = sin * e[i + 1];
    e[i + 1] *= cos;
    rotate(vectors[i], vectors[i + 1], cos, sin);
  }
}

/** The unit vectors' components from row `firstRow` on. */
function unitVectors(size: number, firstRow: number): Float64Array[] {
  return Array.from({ length: size }, (_, i) => {
    const vector = new Float64Array(size - firstRow);
    if (i >= firstRow) vector[i - firstRow] = 1;
    return vector;
  });
}

/** Lanczos needs only the last rows of the eigenvectors to judge convergence, and that costs n² in place of n³. */
export function tridiagonalSpectrum(
  diagonal: readonly number[],
  beside: readonly number[],
  firstRow: number,
): Spectrum {
  return diagonalise(diagonal, beside, unitVectors(diagonal.length, firstRow));
}

/**
 * The same for a symmetric matrix with `width` diagonals below the main one, which `entry` is asked for. Rotations clear
 * the band entry by entry, and chase each bulge off the end (Schwarz).
 */
export function bandSpectrum(
  size: number,
  width: number,
  entry: (row: number, column: number) => number,
  firstRow: number,
): Spectrum {
  const a = new Float64Array(size * size);
  for (let j = 0; j < size; j++)
    for (let i = j; i <= Math.min(j + width, size - 1); i++) a[size * i + j] = a[size * j + i] = entry(i, j);
  const vectors = unitVectors(size, firstRow);
  const turn = (at: number, stride: number, count: number, gap: number, cos: number, sin: number): void => {
    for (; count > 0; count--, at += stride) {
      const upper = a[at];
      a[at] = cos * upper + sin * a[at + gap];
      a[at + gap] = cos * a[at + gap] - sin * upper;
    }
  };
  for (let j = 0; j < size; j++) {
    for (let start = j + width; start > j + 1; start--) {
      for (let row = start, column = j; row < size && a[size * row + column] !== 0; column = row - 1, row += width) {
        const [kept, cleared] = [a[size * (row - 1) + column], a[size * row + column]];
        const radius = Math.hypot(kept, cleared);
        const count = Math.min(row + width + 1, size) - column;
        turn(size * (row - 1) + column, 1, count, size, kept / radius, cleared / radius);
        turn(size * column + row - 1, size, count, 1, kept / radius, cleared / radius);
        rotate(vectors[row - 1], vectors[row], kept / radius, cleared / radius);
      }
    }
  }
  const along = (offset: number): number[] => vectors.map((_, i) => a[(size + 1) * i + offset]);
  return diagonalise(along(0), along(1), vectors);
}

function diagonalise(diagonal: readonly number[], beside: readonly number[], vectors: Float64Array[]): Spectrum {
  const size = diagonal.length;
  const d = Float64Array.from(diagonal);
  const e = new Float64Array(size);
  e.set(beside.slice(0, size - 1));
  const coupled = (i: number): boolean => Math.abs(e[i]) > Number.EPSILON * (Math.abs(d[i]) + Math.abs(d[i + 1]));
  for (let high = size - 1; high > 0; high--) {
    for (let round = 0; round < MOST_SWEEPS && coupled(high - 1); round++) {
      let low = high - 1;
      while (low > 0 && coupled(low - 1)) low--;
      sweep(d, e, vectors, low, high);
    }
  }
  const order = diagonal.map((_, i) => i).sort((a, b) => d[b] - d[a]);
  return { values: order.map((i) => d[i]), vectors: order.map((i) => vectors[i]) };
}

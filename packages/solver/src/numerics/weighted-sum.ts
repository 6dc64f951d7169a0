import { accumulate } from "./rows.js";

/**
 * The sum of one or more arrays of one length, each times its factor. It takes the start of `scratch` if that is long
 * enough. Three arrays go in each pass, to spare memory traffic.
 */
export function weightedSum(
  arrays: readonly Float64Array[],
  factors: readonly number[],
  scratch?: Float64Array,
): Float64Array {
  const { length } = arrays[0];
  const sum = scratch && scratch.length >= length ? scratch.subarray(0, length).fill(0) : new Float64Array(length);
  let i = 0;
  for (; i + 1 < arrays.length; i += 3) {
    const third = Math.min(i + 2, arrays.length - 1);
    addThree(
      sum,
      arrays[i],
      factors[i],
      arrays[i + 1],
      factors[i + 1],
      arrays[third],
      third === i + 2 ? factors[third] : 0,
    );
  }
  if (i < arrays.length) accumulate(sum, arrays[i], factors[i]);
  return sum;
}

function addThree(
  sum: Float64Array,
  a: Float64Array,
  p: number,
  b: Float64Array,
  q: number,
  c: Float64Array,
  r: number,
): void {
  for (let i = 0; i < sum.length; i++) sum[i] = sum[i] + p * a[i] + q * b[i] + r * c[i];
}

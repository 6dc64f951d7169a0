/** How many arrays one pass takes, so that the sum is written once and not once for each. */
const AT_ONCE = 6;

/** The sum of one or more arrays of one length, each times its factor. It takes the start of `scratch` if that is long enough. */
export function weightedSum(
  arrays: readonly Float64Array[],
  factors: readonly number[],
  scratch?: Float64Array,
): Float64Array {
  const { length } = arrays[0];
  const sum = scratch && scratch.length >= length ? scratch.subarray(0, length) : new Float64Array(length);
  writeSum(sum, arrays, factors);
  for (let i = AT_ONCE; i < arrays.length; i += AT_ONCE - 1)
    writeSum(sum, [sum, ...arrays.slice(i, i + AT_ONCE - 1)], [1, ...factors.slice(i, i + AT_ONCE - 1)]);
  return sum;
}

/** Of the first `AT_ONCE` arrays. The first stands in for a missing one, with no weight. */
function writeSum(sum: Float64Array, arrays: readonly Float64Array[], factors: readonly number[]): void {
  const [a, b = a, c = a, d = a, e = a, f = a] = arrays;
  const [p, q = 0, r = 0, s = 0, t = 0, u = 0] = factors;
  for (let i = 0; i < sum.length; i++) sum[i] = 0 + p * a[i] + q * b[i] + r * c[i] + s * d[i] + t * e[i] + u * f[i];
}

import { type BlockPattern, findBlock } from "./block-pattern.js";

export { type BlockPattern, PatternBuilder } from "./block-pattern.js";

/** A sparse symmetric matrix of 6×6 blocks. Vectors hold six values a node, and lie one after another. */
export class BlockMatrix {
  readonly pattern: BlockPattern;
  /** 36 row-major values for each block of the pattern. Diagonal blocks are stored whole. */
  readonly values: Float64Array;
  readonly size: number;

  constructor(pattern: BlockPattern) {
    this.pattern = pattern;
    this.values = new Float64Array(36 * pattern.columns.length);
    this.size = 6 * pattern.nodeCount;
  }

  /** Adds factor × a symmetric row-major matrix of size 6·nodes.length. A node may be repeated. */
  addElement(nodes: ArrayLike<number>, matrix: Float64Array, factor: number = 1): void {
    const { values } = this;
    const width = 6 * nodes.length;
    for (let i = 0; i < nodes.length; i++) {
      for (let j = 0; j < nodes.length; j++) {
        if (nodes[j] > nodes[i]) continue;
        addBlock(values, 36 * findBlock(this.pattern, nodes[i], nodes[j]), matrix, 6 * (i * width + j), width, factor);
      }
    }
  }

  diagonal(): Float64Array {
    const diagonal = new Float64Array(this.size);
    for (let node = 0; node < this.pattern.nodeCount; node++) {
      const at = this.diagonalOffset(node);
      for (let k = 0; k < 6; k++) diagonal[6 * node + k] = this.values[at + 7 * k];
    }
    return diagonal;
  }

  isZero(block: number): boolean {
    for (let at = 36 * block; at < 36 * block + 36; at++) if (this.values[at] !== 0) return false;
    return true;
  }

  /** A copy of the node's own 36 values. */
  diagonalBlock(node: number): Float64Array {
    const at = this.diagonalOffset(node);
    return this.values.slice(at, at + 36);
  }

  /** Zeroes the rows and columns where held[dof] !== 0 and puts `value` on their diagonal. */
  hold(held: Uint8Array, value: number): void {
    const { values } = this;
    const { nodeCount, rowStart, columns } = this.pattern;
    for (let node = 0; node < nodeCount; node++) {
      for (let block = rowStart[node]; block < rowStart[node + 1]; block++) {
        const at = 36 * block;
        for (let k = 0; k < 6; k++) {
          if (held[6 * node + k] !== 0) for (let m = 0; m < 6; m++) values[at + 6 * k + m] = 0;
          if (held[6 * columns[block] + k] !== 0) for (let m = 0; m < 6; m++) values[at + 6 * m + k] = 0;
        }
      }
      for (let k = 0; k < 6; k++) if (held[6 * node + k] !== 0) values[this.diagonalOffset(node) + 7 * k] = value;
    }
  }

  /** y = A x, for `count` vectors. x and y must not overlap. */
  multiply(x: Float64Array, y: Float64Array, count: number = 1): void {
    const length = count * this.size;
    if (Math.min(x.length, y.length) < length) throw new RangeError(`${count} vectors need ${length} values.`);
    for (let offset = 0; offset < length; offset += this.size) this.multiplyOne(x, y, offset);
  }

  /** Adds factor × a matrix that has the same pattern. */
  addScaled(other: BlockMatrix, factor: number): void {
    if (other.pattern !== this.pattern) throw new RangeError("The two matrices must share one pattern.");
    const { values } = this;
    const added = other.values;
    for (let i = 0; i < values.length; i++) values[i] += factor * added[i];
  }

  clear(): void {
    this.values.fill(0);
  }

  clone(): BlockMatrix {
    const copy = new BlockMatrix(this.pattern);
    copy.values.set(this.values);
    return copy;
  }

  private diagonalOffset(node: number): number {
    return 36 * (this.pattern.rowStart[node + 1] - 1);
  }

  private multiplyOne(x: Float64Array, y: Float64Array, offset: number): void {
    const { values } = this;
    const { nodeCount, rowStart, columns } = this.pattern;
    for (let node = 0; node < nodeCount; node++) {
      const own = offset + 6 * node;
      const diagonal = rowStart[node + 1] - 1;
      setProduct(values, 36 * diagonal, x, y, own);
      for (let block = rowStart[node]; block < diagonal; block++) {
        addMirroredProducts(values, 36 * block, x, y, own, offset + 6 * columns[block]);
      }
    }
  }
}

/** Adds factor × the 6 × 6 block at `from` of a matrix with rows of `width`. */
function addBlock(
  b: Float64Array,
  at: number,
  matrix: Float64Array,
  from: number,
  width: number,
  factor: number,
): void {
  for (let row = 0; row < 6; row++, at += 6, from += width) {
    b[at] += factor * matrix[from];
    b[at + 1] += factor * matrix[from + 1];
    b[at + 2] += factor * matrix[from + 2];
    b[at + 3] += factor * matrix[from + 3];
    b[at + 4] += factor * matrix[from + 4];
    b[at + 5] += factor * matrix[from + 5];
  }
}

/** yᵢ = B xᵢ for the block B at `at`. */
function setProduct(b: Float64Array, at: number, x: Float64Array, y: Float64Array, i: number): void {
  for (let row = 0; row < 6; row++, at += 6) {
    const half = b[at] * x[i] + b[at + 1] * x[i + 1] + b[at + 2] * x[i + 2];
    y[i + row] = half + b[at + 3] * x[i + 3] + b[at + 4] * x[i + 4] + b[at + 5] * x[i + 5];
  }
}

/** yᵢ += B xⱼ and yⱼ += Bᵀ xᵢ in one pass over the block B at `at`, spelt out so that it stays in registers. */
// prettier-ignore
function addMirroredProducts(b: Float64Array, at: number, x: Float64Array, y: Float64Array, i: number, j: number): void {
  const x0 = x[j], x1 = x[j + 1], x2 = x[j + 2], x3 = x[j + 3], x4 = x[j + 4], x5 = x[j + 5];
  let y0 = y[j], y1 = y[j + 1], y2 = y[j + 2], y3 = y[j + 3], y4 = y[j + 4], y5 = y[j + 5];
  for (let row = 0; row < 6; row++, at += 6) {
    const b0 = b[at], b1 = b[at + 1], b2 = b[at + 2], b3 = b[at + 3], b4 = b[at + 4], b5 = b[at + 5];
    const xi = x[i + row];
    y[i + row] += b0 * x0 + b1 * x1 + b2 * x2 + (b3 * x3 + b4 * x4 + b5 * x5);
    y0 += b0 * xi; y1 += b1 * xi; y2 += b2 * xi; y3 += b3 * xi; y4 += b4 * xi; y5 += b5 * xi;
  }
  y[j] = y0; y[j + 1] = y1; y[j + 2] = y2; y[j + 3] = y3; y[j + 4] = y4; y[j + 5] = y5;
}

/** Which 6×6 blocks of a symmetric matrix are stored: its lower triangle, by rows of nodes. */
export interface BlockPattern {
  readonly nodeCount: number;
  /** Row i holds the blocks from rowStart[i] up to rowStart[i + 1]. */
  readonly rowStart: Int32Array;
  /** Each block's column node. They ascend within a row, so the diagonal block comes last. */
  readonly columns: Int32Array;
}

/** Turns counts, stored one place late, into the start of each list. */
export function accumulate(counts: Int32Array): Int32Array {
  for (let i = 1; i < counts.length; i++) counts[i] += counts[i - 1];
  return counts;
}

/** The stable order of items with keys below `keyCount`, and where each key starts in that order. */
export function groupByKey(keys: ArrayLike<number>, keyCount: number): { start: Int32Array; items: Int32Array } {
  const start = new Int32Array(keyCount + 1);
  for (let item = 0; item < keys.length; item++) start[keys[item] + 1]++;
  const next = accumulate(start).slice();
  const items = new Int32Array(keys.length);
  for (let item = 0; item < keys.length; item++) items[next[keys[item]]++] = item;
  return { start, items };
}

/** The number of the block in row `row` and column `column` ≤ `row`. */
export function findBlock({ rowStart, columns }: BlockPattern, row: number, column: number): number {
  let low = rowStart[row];
  let high = rowStart[row + 1] - 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (columns[middle] < column) low = middle + 1;
    else high = middle;
  }
  if (columns[low] !== column) throw new RangeError(`Nodes ${row} and ${column} are not connected in the pattern.`);
  return low;
}

/** Collects which nodes share an element. */
export class PatternBuilder {
  private readonly nodeCount: number;
  /** The nodes of all elements, and where each element starts among them. */
  private readonly nodes: number[] = [];
  private readonly starts: number[] = [0];

  constructor(nodeCount: number) {
    this.nodeCount = nodeCount;
  }

  /** Couples each of the nodes with all the others. A node may be repeated. */
  connect(nodes: ArrayLike<number>): void {
    for (let i = 0; i < nodes.length; i++) {
      const node = nodes[i];
      if (!(node >= 0 && node < this.nodeCount)) throw new RangeError(`No node ${node} among ${this.nodeCount} nodes.`);
      this.nodes.push(node);
    }
    this.starts.push(this.nodes.length);
  }

  build(): BlockPattern {
    const { nodeCount } = this;
    const nodes = new Int32Array(this.nodes);
    const { start, items } = groupByKey(nodes, nodeCount);
    const elementOf = this.elementsOfEntries();
    const lastRow = new Int32Array(nodeCount).fill(-1);
    const rowStart = new Int32Array(nodeCount + 1);
    const columns: number[] = [];
    for (let row = 0; row < nodeCount; row++) {
      for (let at = start[row]; at < start[row + 1]; at++) {
        const element = elementOf[items[at]];
        for (let entry = this.starts[element]; entry < this.starts[element + 1]; entry++) {
          const column = nodes[entry];
          if (column >= row || lastRow[column] === row) continue;
          lastRow[column] = row;
          insertAscending(columns, rowStart[row], column);
        }
      }
      rowStart[row + 1] = columns.push(row);
    }
    return { nodeCount, rowStart, columns: new Int32Array(columns) };
  }

  private elementsOfEntries(): Int32Array {
    const { starts } = this;
    const elements = new Int32Array(this.nodes.length);
    for (let element = 0; element + 1 < starts.length; element++)
      for (let entry = starts[element]; entry < starts[element + 1]; entry++) elements[entry] = element;
    return elements;
  }
}

/** Keeps the list ascending from `first` on. */
function insertAscending(list: number[], first: number, value: number): void {
  let at = list.push(value) - 1;
  for (; at > first && list[at - 1] > value; at--) list[at] = list[at - 1];
  list[at] = value;
}

/** Leads from corner to corner of the elements. Corner 4 e + i is the i-th of element e, and starts its i-th edge. */
export class Corners {
  /** Four to an element; a triangle's last is −1. */
  private readonly nodes: Int32Array;
  /** The corners at each node, as a linked list. */
  private readonly latest: Int32Array;
  private readonly earlier: Int32Array;

  constructor(nodes: Int32Array, nodeCount: number) {
    this.nodes = nodes;
    this.latest = new Int32Array(nodeCount).fill(-1);
    this.earlier = new Int32Array(nodes.length);
    for (let corner = 0; corner < nodes.length; corner++) {
      if (nodes[corner] < 0) continue;
      this.earlier[corner] = this.latest[nodes[corner]];
      this.latest[nodes[corner]] = corner;
    }
  }

  after(corner: number): number {
    return (corner & 3) === 3 || this.nodes[corner + 1] < 0 ? corner & ~3 : corner + 1;
  }

  before(corner: number): number {
    if ((corner & 3) > 0) return corner - 1;
    return this.nodes[corner + 3] < 0 ? corner + 2 : corner + 3;
  }

  /** The corner that starts the same edge the other way, or −1, among the elements from `first` up to `end`. */
  across(corner: number, first: number = 0, end: number = this.nodes.length / 4): number {
    const { nodes } = this;
    for (let other = this.latest[nodes[this.after(corner)]]; other >= 0; other = this.earlier[other])
      if (nodes[this.after(other)] === nodes[corner] && other >= 4 * first && other < 4 * end) return other;
    return -1;
  }
}

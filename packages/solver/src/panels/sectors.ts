import { groupBy } from "../numerics/group-by.js";
import type { Face, PanelSystem } from "./types.js";

/** One end of a face: 0 or 1, as the ends of its seam are numbered. */
export interface FaceEnd {
  readonly face: Face;
  readonly end: 0 | 1;
  /** The corner of the face's element that lies there. */
  readonly corner: number;
}

/** The elements of one panel that fan out round a node, from one seam to the next. */
export interface Sector {
  /** Each as 4 element + corner. */
  readonly corners: readonly number[];
  readonly sides: readonly [FaceEnd, FaceEnd];
}

/** Finds the sectors round the nodes of the mesh that lie on a seam. */
export class Sectors {
  private readonly system: PanelSystem;
  /** By the mesh's node, the faces that start there. */
  private readonly starting: Map<number, Face[]>;
  /** By 4 element + corner, the face that starts there, or −1. */
  private readonly faceAt: Int32Array;

  constructor(system: PanelSystem) {
    this.system = system;
    this.starting = groupBy(system.faces, ({ seam, reversed }) => seam.ends[reversed ? 1 : 0]);
    this.faceAt = new Int32Array(4 * system.shells.count).fill(-1);
    for (const { element, corner, index } of system.faces) this.faceAt[4 * element + corner] = index;
  }

  around(meshNode: number): Sector[] {
    return (this.starting.get(meshNode) ?? []).map((face) => this.sectorFrom(face));
  }

  private sectorFrom(face: Face): Sector {
    const { shells, faces } = this.system;
    const first: FaceEnd = { face, end: face.reversed ? 1 : 0, corner: face.corner };
    const corners: number[] = [];
    for (let at = 4 * face.element + face.corner; at >= 0; at = shells.corners.across(shells.corners.before(at))) {
      corners.push(at);
      const last = this.faceAt[shells.corners.before(at)];
      if (last >= 0)
        return { corners, sides: [first, { face: faces[last], end: faces[last].reversed ? 0 : 1, corner: at & 3 }] };
    }
    throw new Error("An edge of a panel is no seam.");
  }
}

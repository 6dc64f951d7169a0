/** How the nodal forces at a node on a seam are shared among the faces there. No loading changes it. */

import { leastSquares } from "../numerics/least-squares.js";
import { unitRow } from "../numerics/rows.js";
import { Sectors, type FaceEnd, type Sector } from "./sectors.js";
import type { PanelSystem, Seam } from "./types.js";

/** For one global component. */
export interface Sharing {
  /** The sectors with no side that `isSettled`. */
  readonly open: readonly Sector[];
  /** The seams that nothing takes force out of, so that their faces must balance. */
  readonly seams: readonly { readonly seam: Seam; readonly end: 0 | 1 }[];
  /** For each of those, what each open sector moves from its last side to its first per unit that the seam lacks. */
  readonly shifts: readonly (readonly number[])[];
}

export interface Meeting {
  readonly sectors: readonly Sector[];
  /** For each of the six components. */
  readonly sharings: readonly Sharing[];
}

/** Whether a spring or a free edge decides component k of the force on a side. */
export function isSettled({ face: { seam, links }, end }: FaceEnd, k: number): boolean {
  return links[end] !== undefined || (seam.faces.length === 1 && !seam.carried[k]);
}

export class Meetings {
  private readonly sectors: Sectors;
  private readonly known = new Map<number, Meeting>();
  /** By the matrix that they invert; few kinds of node make up a mesh. */
  private readonly inverses = new Map<string, Sharing["shifts"]>();

  constructor(system: PanelSystem) {
    this.sectors = new Sectors(system);
  }

  at(meshNode: number): Meeting {
    let meeting = this.known.get(meshNode);
    if (!meeting) this.known.set(meshNode, (meeting = this.meetingOf(this.sectors.around(meshNode))));
    return meeting;
  }

  private meetingOf(sectors: readonly Sector[]): Meeting {
    const ends = new Map<Seam, 0 | 1>();
    for (const { sides } of sectors) for (const { face, end } of sides) ends.set(face.seam, end);
    const seams = Array.from(ends.keys(), (seam) => ({ seam, end: ends.get(seam) ?? 0 }));
    const sharings: Sharing[] = [];
    for (let k = 0; k < 6; k++) {
      const asBefore = k > 0 && seams.every(({ seam }) => seam.carried[k] === seam.carried[k - 1]);
      sharings.push(asBefore ? sharings[k - 1] : this.sharingOf(sectors, seams, k));
    }
    return { sectors, sharings };
  }

  private sharingOf(sectors: readonly Sector[], all: Sharing["seams"], k: number): Sharing {
    const open = sectors.filter(({ sides }) => !isSettled(sides[0], k) && !isSettled(sides[1], k));
    const seams = all.filter(({ seam }) => !seam.carried[k]);
    const rows = seams.map(({ seam }) =>
      open.map(({ sides }) => Number(sides[0].face.seam === seam) - Number(sides[1].face.seam === seam)),
    );
    const key = `${rows.length} ${rows.join()}`;
    const shifts =
      this.inverses.get(key) ?? rows.map((_, i) => leastSquares(rows, unitRow(rows.length, i), open.length));
    this.inverses.set(key, shifts);
    return { open, seams, shifts };
  }
}

const found = new WeakMap<PanelSystem, Meetings>();

export function meetingsOf(system: PanelSystem): Meetings {
  const meetings = found.get(system) ?? new Meetings(system);
  found.set(system, meetings);
  return meetings;
}

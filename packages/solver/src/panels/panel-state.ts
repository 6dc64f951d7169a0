import { groupBy } from "../numerics/group-by.js";
import { weightedSum } from "../numerics/weighted-sum.js";
import { Recovery } from "../shells/recovery.js";
import type { Edge } from "../shells/types.js";
import { FaceForces, type ShellMotion } from "./face-forces.js";
import type { Face, MeshedPanel, PanelSystem } from "./types.js";

/**
 * The forces in the panels under one loading. The arrays may be shared, so they are only to be read. A caller that does
 * not keep one may lend a `scratch` array for it.
 */
export interface PanelState {
  /** nx ny nxy mx my mxy vx vy at each point of the panel's `Recovery`. */
  forces(panel: MeshedPanel, scratch?: Float64Array): Float64Array;
  /** The global ux, uy and uz of the same points. */
  movements(panel: MeshedPanel, scratch?: Float64Array): Float64Array;
  /** The global force and moment on the first and the second end of the seam, for each of the faces; by default all. */
  faceForces(faces?: readonly Face[], scratch?: Float64Array): Float64Array;
}

/** Forces are never smoothed across a seam where something else acts on the panel. */
const isBreak = ({ seam }: Face): boolean => seam.hasMember || seam.supported || seam.loaded || seam.faces.length > 2;

const breaksByPanel = new WeakMap<PanelSystem, Map<number, Face[]>>();
const recoveries = new WeakMap<MeshedPanel, Recovery>();

function breaksOf(system: PanelSystem, { index }: MeshedPanel): Edge[] {
  const breaks = breaksByPanel.get(system) ?? groupBy(system.faces.filter(isBreak), ({ panel }) => panel);
  breaksByPanel.set(system, breaks);
  return (breaks.get(index) ?? []).map(({ element, corner }) => {
    const nodes = system.shells.nodesOf(element);
    return [nodes[corner], nodes[(corner + 1) % nodes.length]];
  });
}

export function recoveryOf(system: PanelSystem, panel: MeshedPanel): Recovery {
  let recovery = recoveries.get(panel);
  if (!recovery) recoveries.set(panel, (recovery = new Recovery(system.shells, panel.index, breaksOf(system, panel))));
  return recovery;
}

function movementsAt(nodes: Int32Array, displacements: Float64Array): Float64Array {
  const movements = new Float64Array(3 * nodes.length);
  for (let i = 0; i < nodes.length; i++)
    for (let k = 0; k < 3; k++) movements[3 * i + k] = displacements[6 * nodes[i] + k];
  return movements;
}

/** Works the forces out from the displacements when they are first asked for. */
export class SolvedPanels implements PanelState {
  private readonly system: PanelSystem | undefined;
  private readonly motion: ShellMotion;
  private readonly knownForces = new WeakMap<MeshedPanel, Float64Array>();
  private readonly knownMovements = new WeakMap<MeshedPanel, Float64Array>();
  private readonly knownFaces = new WeakMap<readonly Face[], Float64Array>();
  private faces: FaceForces | undefined;

  constructor(system: PanelSystem | undefined, motion: ShellMotion) {
    this.system = system;
    this.motion = motion;
  }

  forces(panel: MeshedPanel): Float64Array {
    const { corotated, displacements } = this.motion;
    return (
      this.knownForces.get(panel) ??
      this.form(this.knownForces, panel, (system) =>
        recoveryOf(system, panel).forces(corotated?.ofElement ?? displacements),
      )
    );
  }

  movements(panel: MeshedPanel): Float64Array {
    return (
      this.knownMovements.get(panel) ??
      this.form(this.knownMovements, panel, (system) =>
        movementsAt(recoveryOf(system, panel).nodes, this.motion.displacements),
      )
    );
  }

  faceForces(faces: readonly Face[] = this.system?.faces ?? []): Float64Array {
    return (
      this.knownFaces.get(faces) ??
      this.form(this.knownFaces, faces, (system) => (this.faces ??= new FaceForces(system, this.motion)).on(faces))
    );
  }

  private form<Key extends object>(
    known: WeakMap<Key, Float64Array>,
    key: Key,
    from: (system: PanelSystem) => Float64Array,
  ): Float64Array {
    const values = this.system ? from(this.system) : new Float64Array(0);
    known.set(key, values);
    return values;
  }
}

/** The sum of one or more states, each times its factor. */
export function sumOfPanels(states: readonly PanelState[], factors: readonly number[]): PanelState {
  if (states.length === 1 && factors[0] === 1) return states[0];
  return {
    forces: (panel, scratch): Float64Array =>
      weightedSum(
        states.map((state) => state.forces(panel)),
        factors,
        scratch,
      ),
    movements: (panel, scratch): Float64Array =>
      weightedSum(
        states.map((state) => state.movements(panel)),
        factors,
        scratch,
      ),
    faceForces: (faces, scratch): Float64Array =>
      weightedSum(
        states.map((state) => state.faceForces(faces)),
        factors,
        scratch,
      ),
  };
}

/** The model with other moduli than those that it is analysed with, EN 1995-1-1 2.2.2 and 2.4.1. */

import { buildStructure, type Material, type Model, type Structure } from "@spenn/solver/internal";
import type { Timber } from "../catalogue/material.js";
import type { Project, Stiffness } from "../project/project.js";

/** Where none is declared, two thirds of the mean as in the German annex, or less if E falls further. */
export function fifthPercentileShear({ E, G, E05 = E, G05 }: Timber): number {
  return G05 ?? G * Math.min(2 / 3, E05 / E);
}

function moduliOf(timber: Timber, stiffness: Stiffness, { annex }: Project): Material {
  const { E, G, E05 = NaN, E90, Gr, family, gammaM = annex.gammaM[family] } = timber;
  const scale = { mean: 1, design: 1 / gammaM, "fifth-percentile": E05 / E }[stiffness];
  const shear = stiffness === "fifth-percentile" ? fifthPercentileShear(timber) : G * scale;
  return { E: E * scale, G: shear, E90: E90 && E90 * scale, Gr: Gr && Gr * scale };
}

/** Springs and other materials than timber stay as they are. */
export function modelWith(project: Project, stiffness: Stiffness): Model {
  const materials = Object.entries(project.model.materials ?? {}).map(([name, elastic]): [string, Material] => {
    const material = project.materials.get(name);
    return [name, material?.kind === "timber" ? { ...elastic, ...moduliOf(material, stiffness, project) } : elastic];
  });
  return { ...project.model, materials: Object.fromEntries(materials) };
}

export function structureWith(project: Project, stiffness: Stiffness): Structure {
  return project.stiffness === stiffness
    ? project.structure
    : buildStructure(modelWith(project, stiffness), project.structure);
}

/** The first timber in use that has no fifth-percentile modulus. */
export function lackingE05({ materials }: Project): string | undefined {
  return [...materials.values()].find((material) => material.kind === "timber" && material.E05 === undefined)?.name;
}

/** The assumption that names the old stiffness is left out. */
export function projectWith(project: Project, stiffness: Stiffness): Project {
  const structure = structureWith(project, stiffness);
  const assumptions = project.assumptions.filter(({ text }) => !text.startsWith("The analysis uses"));
  return { ...project, stiffness, structure, model: structure.model, assumptions };
}

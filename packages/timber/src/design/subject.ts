/** A member with everything that its checks need and that no combination changes. */

import type { FrameMember } from "@spenn/solver/internal";
import type { DesignMaterial } from "../catalogue/material.js";
import { EC5 } from "../ec5/edition.js";
import type { Project, ServiceClass } from "../project/project.js";
import type { MemberDesign } from "./input.js";
import type { Part } from "./layout/lines.js";
import { designSection, type DesignSection } from "./section.js";

function merged(defaults: MemberDesign, own: MemberDesign): MemberDesign {
  const given = Object.entries(own).filter(([, value]) => value !== undefined);
  return { ...defaults, ...Object.fromEntries(given), bearings: { ...defaults.bearings, ...own.bearings } };
}

/** Each neighbour of a member asks for them too. */
const designs = new WeakMap<MemberDesign, { readonly defaults: MemberDesign; readonly design: MemberDesign }>();

/** The model's defaults under the member's own keys. */
export function designOf({ design: defaults, memberDesign }: Project, member: FrameMember): MemberDesign {
  const own = memberDesign.get(member.name);
  if (own === undefined) return defaults;
  let known = designs.get(own);
  if (known?.defaults !== defaults) designs.set(own, (known = { defaults, design: merged(defaults, own) }));
  return known.design;
}

export class Subject {
  readonly project: Project;
  readonly part: Part;
  readonly member: FrameMember;
  readonly design: MemberDesign;
  readonly material: DesignMaterial;
  readonly serviceClass: ServiceClass;
  /** Only in fire. */
  readonly kfi: number | undefined = undefined;
  /** Whether one section holds for the whole member. */
  readonly uniform: boolean;
  /** +1 for the top edge, −1 for the bottom one, 0 where it is not known. */
  readonly sawnEdge: number;
  private readonly first: DesignSection;
  private readonly sections = new Map<number, DesignSection>();

  constructor(project: Project, part: Part) {
    const { member } = part;
    this.project = project;
    this.part = part;
    this.member = member;
    this.design = designOf(project, member);
    this.material = project.materials.get(member.material.name) ?? { kind: "plain", name: member.material.name };
    this.serviceClass = (this.design.serviceClass as ServiceClass | undefined) ?? project.serviceClass;
    this.uniform = !member.tapered && !member.curved;
    const sawn = this.design.sawnEdge ?? { top: "bottom", bottom: "top", centre: undefined }[member.align];
    this.sawnEdge = sawn === undefined ? 0 : sawn === "top" ? 1 : -1;
    this.first = this.cut(0);
  }

  /** Zero for a material that does not creep. */
  get kdef(): number {
    return this.material.kind === "timber" ? (this.material.kdef ?? EC5.kdef[this.serviceClass]) : 0;
  }

  sectionAt(x: number): DesignSection {
    if (this.uniform) return this.first;
    let section = this.sections.get(x);
    if (section === undefined) this.sections.set(x, (section = this.cut(x)));
    return section;
  }

  /** Frees the sections that a search has kept. */
  release(): void {
    this.sections.clear();
  }

  private cut(x: number): DesignSection {
    return designSection(this.member, x, this.material, this.design.kh ?? true, this.part.line.length);
  }
}

/** The scene's colours. Those that carry meaning differ in lightness or on the blue–orange axis, which all eyes see. */

export const COLOURS = {
  background: 0xfbfbfa,
  grid: 0xe9ebec,
  gridMajor: 0xd9dcdf,
  gridOrigin: 0xb4bac1,
  ink: 0x1d2733,
  soft: 0x566270,
  faint: 0x9aa3ad,
  timber: 0xe9c48f,
  panel: 0xf0dbb5,
  steel: 0x8794a3,
  other: 0xc3c8ce,
  ghost: 0xf0ede6,
  timberEdge: 0x7d5a2b,
  support: 0x2e6b62,
  supportFill: 0xbfdcd6,
  load: 0x8b3a9e,
  accent: 0x1463c2,
  marker: 0xc2188f,
  faulty: 0xd92d20,
  positive: 0x1f6fb5,
  negative: 0xd0581c,
  notChecked: 0xd5d8dc,
  axes: [0xc8452c, 0x2a8a4a, 0x1f6fb5],
} as const;

/** Cynthia Brewer's RdBu (colorbrewer2.org), from negative to positive. */
export const DIVERGING = [
  0x8c0f26, 0xb2182b, 0xd6604d, 0xf4a582, 0xfddbc7, 0xf7f7f7, 0xd1e5f0, 0x92c5de, 0x4393c3, 0x2166ac, 0x134b86,
];

/** Brewer's YlGnBu, from low to high. */
export const SEQUENTIAL = [0xffffd9, 0xedf8b1, 0xc7e9b4, 0x7fcdbb, 0x41b6c4, 0x1d91c0, 0x225ea8, 0x253494];

/** One for each tenth: from Brewer's GnBu as it darkens with use, amber close to the limit, and red above it. */
export const UTILISATION = [
  0xe4f4de, 0xccebc5, 0xaddfb8, 0x8bd2bf, 0x6ac2ca, 0x4eb3d3, 0x3799c5, 0x2380b8, 0x0f66aa, 0xf7b538, 0xd7191c,
];

export const utilisationColour = (utilisation: number): number =>
  UTILISATION[Math.max(0, Math.min(10, Math.ceil(10 * utilisation) - 1))];

export const css = (colour: number): string => `#${colour.toString(16).padStart(6, "0")}`;

/** From timber at rest to where a mode moves most. */
export const MODE_BANDS = [
  0xf1dcb8, 0xf2d0a0, 0xf3c288, 0xf3b272, 0xf1a05e, 0xed8d4d, 0xe67940, 0xdc6437, 0xcf5032, 0xbf3d30, 0xac2c2f,
];

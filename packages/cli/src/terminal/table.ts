import type { Block } from "./output.js";
import { style, type Paint } from "./style.js";

export type Cell = string | { readonly text: string; readonly paint: Paint };

export interface Column {
  readonly heading: string;
  readonly align: "left" | "right";
}

export const left = (heading: string): Column => ({ heading, align: "left" });
export const right = (heading: string): Column => ({ heading, align: "right" });

const textOf = (cell: Cell): string => (typeof cell === "string" ? cell : cell.text);

/** In terminal cells. An å may be typed as an a and a ring, which takes no room. */
function widthOf(cell: Cell): number {
  const text = textOf(cell);
  return /^[ -~]*$/.test(text) ? text.length : [...text.replace(/\p{Mark}/gu, "")].length;
}

/** Aligned columns under their headings. A column whose cells are all empty is left out. */
export function table(columns: readonly Column[], rows: readonly (readonly Cell[])[]): Block {
  if (rows.length === 0) return [];
  const used = columns.flatMap((column, i) => {
    const widest = rows.reduce((width, row) => Math.max(width, widthOf(row[i])), 0);
    return widest === 0 ? [] : [{ i, align: column.align, width: Math.max(widest, widthOf(column.heading)) }];
  });
  const headings = columns.map(({ heading }) => ({ text: heading, paint: style.faint }));
  return [headings, ...rows].map((row) => {
    const cells = used.map(({ i, align, width }) => {
      const cell = row[i];
      const text = typeof cell === "string" ? cell : cell.paint(cell.text);
      const padding = " ".repeat(width - widthOf(cell));
      return align === "left" ? text + padding : padding + text;
    });
    return `  ${cells.join("  ")}`.trimEnd();
  });
}

/** The lines under a heading; nothing if there are none. */
export function section(heading: string, lines: Block): Block {
  return lines.length === 0 ? [] : [style.strong(heading), ...lines];
}

const PROSE_WIDTH = 110;

/** A list item, wrapped at spaces under its first word. */
export function bullet(text: string): Block {
  const width = Math.min(PROSE_WIDTH, process.stdout.columns || PROSE_WIDTH);
  const lines = ["  -"];
  for (const word of text.trim().split(/\s+/)) {
    const last = lines[lines.length - 1];
    if (last.length > 3 && last.length + word.length >= width) lines.push(`    ${word}`);
    else lines[lines.length - 1] = `${last} ${word}`;
  }
  return lines;
}

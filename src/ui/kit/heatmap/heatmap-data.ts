import type { Matrix } from '../../../api/model';
import type { ColorScale } from '../theme/color-scale';

export interface Cell {
  row: number;
  column: number;
}

/** Some rows and some columns. */
export interface Lines {
  rows: readonly number[];
  columns: readonly number[];
}

/** A rectangle of the matrix, as half-open ranges of rows and columns. */
export interface Region {
  rows: readonly [start: number, end: number];
  columns: readonly [start: number, end: number];
}

/** A run of neighbouring rows, and of the same columns, that belong to one group. */
export interface Band {
  group: number;
  start: number;
  end: number;
}

export interface Grouping {
  names: readonly string[];
  /** Each group's place in the palette. */
  colors: readonly number[];
  bands: readonly Band[];
  /** Each group is one band, which carries its name, and lines divide the matrix into blocks. */
  blocks: boolean;
  /** Each row is a whole group, so the labels name the bands. */
  collapsed?: boolean;
}

/** Everything that a heatmap shows. An exact zero is blank, and an entry not finite is hatched. */
export interface HeatmapData {
  matrix: Matrix;
  /** The rows and the columns have the same labels. */
  labels: readonly string[];
  /** Null draws the pattern alone: a dot for each entry that is not zero. */
  scale: ColorScale | null;
  /** What the colour measures. */
  quantity: string;
  /** Rows are "to" and columns "from", unless the matrix is not about edges. */
  axes?: { rows: string; columns: string };
  /** Cells where this is not zero are outlined, with dashes where it is negative. */
  outlines?: Matrix;
  /** Cells where this is not zero get a tinted background, and the key says why. */
  shading?: { where: Matrix; meaning: string };
  /** What a hatched cell means, if there can be one. */
  hatching?: string;
  /** If given, the diagonal is not on the scale. It is grey where not zero, and the key says this. */
  neutralDiagonal?: string;
  grouping?: Grouping;
  /** A few words that end the key. */
  note?: string;
  /** An entry in few characters, for cells large enough to hold it. */
  cellText?(value: number): string;
}

/** The opacity at which the colour `outline` makes the grey of a neutral diagonal. */
export const NEUTRAL_OPACITY = 0.55;

/** Whether the entry at this place in the matrix's data is drawn grey, and without its value. */
export function isNeutral({ matrix, neutralDiagonal }: HeatmapData, entry: number): boolean {
  return (
    neutralDiagonal !== undefined && entry % (matrix.cols + 1) === 0 && matrix.data[entry] !== 0
  );
}

export const NODE_AXES = { rows: 'node', columns: 'node' };
export const EDGE_AXES = { rows: 'to', columns: 'from' };

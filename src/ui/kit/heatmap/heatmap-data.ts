import type { Matrix } from '../../../api/model';
import type { ColorScale } from '../theme/color-scale';

export interface Cell {
  row: number;
  column: number;
}

/** Everything that a heatmap shows. An exact zero is blank, and an entry not finite is hatched. */
export interface HeatmapData {
  matrix: Matrix;
  /** Of the rows, and of the columns too. */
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
  /** An entry in few characters, for cells large enough to hold it. */
  cellText?(value: number): string;
}

export const EDGE_AXES = { rows: 'to', columns: 'from' };

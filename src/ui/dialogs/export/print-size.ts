import type { Figure } from '../../kit/hooks/use-figure';
import { FONT_SIZE } from './font';
import { graphLayout } from './graph-layout';
import { heatmapLayout } from './heatmap-layout';

export const MM_PER_INCH = 25.4;
const MM_PER_POINT = MM_PER_INCH / 72;
/** The white border of a figure, in its units. */
export const MARGIN = 4;

/** In millimetres. They are those of Nature's guide for authors. */
export const COLUMN_WIDTHS = [
  { value: 89, label: 'One column' },
  { value: 120, label: '1½ columns' },
  { value: 183, label: 'Two columns' },
];
export const WIDTHS = { min: 40, max: 1200 };
/** In points. Journals take no type smaller than the first. */
export const TYPE_SIZES = [5, 5.5, 6, 6.5, 7, 8, 9, 10, 11, 12, 14, 16, 18, 24];
/** Left to itself, type is at most this large, and has this size if no size fits every name. */
const USUAL_TYPE = 7;
/** A narrower figure, in multiples of its type size, has no room for axes and a colour bar. */
const NARROWEST = 16;

export interface PrintSize {
  /** In millimetres. */
  width: number;
  /** In points. */
  typeSize: number;
}

/** A type size of null asks for the largest at which the names fit. */
export type SizeRequest = { width: number; typeSize: number | null };

export const millimetresPerUnit = ({ typeSize }: PrintSize): number =>
  (typeSize * MM_PER_POINT) / FONT_SIZE;

/** The width within the margins, in the figure's units. */
export const roomOf = (size: PrintSize): number =>
  size.width / millimetresPerUnit(size) - 2 * MARGIN;

export const isTooNarrow = (size: PrintSize): boolean => roomOf(size) < NARROWEST * FONT_SIZE;

function omissionsAt(figure: Figure, size: PrintSize): string[] {
  if (isTooNarrow(size)) return ['The type is too large for a figure of this width.'];
  if (figure.kind === 'graph') return graphLayout(figure.scene, roomOf(size)).omissions;
  if (figure.kind === 'chart') return [];
  return heatmapLayout(figure.data, figure.shown, roomOf(size)).omissions;
}

export interface Fit {
  size: PrintSize;
  /** Sentences about the names for which there is no room. */
  omissions: string[];
  /** A smaller type size, and a larger width, at each of which everything fits. */
  remedies: Partial<PrintSize>;
}

/** The column widths above `width`, and round widths that grow by about a tenth, in order. */
function widerThan(width: number): number[] {
  const widths = COLUMN_WIDTHS.map(({ value }) => value);
  for (let next = 200; next <= WIDTHS.max; next = 10 * Math.round(0.11 * next)) widths.push(next);
  return widths.filter((each) => each > width);
}

export function fitOf(figure: Figure, { width, typeSize }: SizeRequest): Fit {
  const fits = (size: PrintSize): boolean => omissionsAt(figure, size).length === 0;
  const largest = typeSize ?? USUAL_TYPE;
  const fitting = TYPE_SIZES.findLast((size) => size <= largest && fits({ width, typeSize: size }));
  const size = { width, typeSize: typeSize ?? fitting ?? USUAL_TYPE };
  if (size.typeSize === fitting) return { size, omissions: [], remedies: {} };
  const wider = widerThan(width).find((each) =>
    fits({ width: each, typeSize: typeSize ?? TYPE_SIZES[0] }),
  );
  const remedies = { typeSize: fitting, width: wider };
  return { size, omissions: omissionsAt(figure, size), remedies };
}

import { scaleLinear, type ScaleLinear } from 'd3-scale';
import type { ZoomTransform } from 'd3-zoom';
import type { Size } from '../hooks/use-size';
import type { HeatmapData, Region } from './heatmap-data';
import { widestOf } from './label-text';

const LARGEST_CELL = 76;
/** The legend folds away, and names shorten, rather than leave the cells fewer pixels than this. */
const SMALLEST_SIDE = { desk: 200, projector: 320 };
/** The share of the room's width and height that names may take before they are shortened. */
const LABEL_SHARE = 0.2;
/** Names shrink to this many pixels, at the least, so that more of them fit. */
const SMALLEST_TYPE = 8;
/** Names that alternate between two tiers are at most this large, with this gap between the tiers. */
const STAGGERED = { type: 9, gap: 3, share: 0.25 };
/** The distance between neighbouring names, in units of their size. */
export const LEADING = 1.08;

export interface Frame {
  left: number;
  top: number;
  side: number;
  fontSize: number;
  /** The room for a column's name, beyond which it is shortened. */
  labelWidth: number;
  /** The same for a row's name, which also gets any width that the square cannot use. */
  rowLabelWidth: number;
  /** The room that the groups' bands take between the names and the cells. */
  bandWidth: number;
  /** If there is room for names in two tiers, the distance between the tiers. Otherwise 0. */
  tierWidth: number;
  /** Column labels too long to stand side by side are turned upright. */
  upright: boolean;
  /** Numbers can be thinned out, since the reader fills in the gaps; names cannot. */
  numbered: boolean;
  legend: boolean;
}

/** Cell coordinates to pixels within the square, at the present zoom. */
export interface Viewport {
  x: ScaleLinear<number, number>;
  y: ScaleLinear<number, number>;
  cell: number;
  side: number;
}

/** The room for the groups' bands, in units of the type size. A block's band holds its name. */
export function bandWidthOf(grouping: HeatmapData['grouping']): number {
  return !grouping ? 0 : grouping.blocks ? 1.45 : 0.7;
}

interface FrameParts {
  legend: boolean;
  bands: number;
  presenting?: boolean;
}

/** The largest square that leaves room for the labels, the bands and, if it fits, the legend. */
function frameWith(
  { width, height }: Size,
  labels: HeatmapData['labels'],
  parts: FrameParts,
  typeScale: number,
  tierWidth: number,
): Frame {
  const fontSize = 11 * typeScale;
  const bandWidth = parts.bands * fontSize;
  const shorter = Math.min(width, height);
  const smallest = SMALLEST_SIDE[parts.presenting ? 'projector' : 'desk'];
  const margin = 1.6 * fontSize + bandWidth + 12;
  const labelWidth =
    2 * tierWidth ||
    Math.min(
      widestOf(labels) * fontSize,
      Math.max(4 * fontSize, Math.min(LABEL_SHARE * shorter, shorter - margin - smallest)),
    );
  const numbered = labels.every((label) => /^\d{1,4}$/.test(label));
  const left = 1.6 * fontSize + labelWidth + 6 + bandWidth;
  const largest = LARGEST_CELL * typeScale * labels.length;
  const across = Math.min(
    shorter - 4 * fontSize - bandWidth,
    width - left - 6.6 * fontSize,
    largest,
  );
  const upright = !numbered && labels.length * (labelWidth + 6) > across;
  const top = 1.5 * fontSize + (upright ? labelWidth + 6 : 1.4 * fontSize) + bandWidth;
  const tallest = Math.min(height - top - 6, largest);
  const legend = parts.legend && width - left - 6.6 * fontSize >= Math.min(smallest, tallest);
  const right = legend ? 6.6 * fontSize : 4;
  const side = Math.max(0, Math.floor(Math.min(width - left - right, tallest)));
  const spare = Math.max(0, width - left - right - side);
  const rowLabelWidth = 2 * tierWidth || Math.min(widestOf(labels) * fontSize, labelWidth + spare);
  return {
    left: Math.round(left + (spare + rowLabelWidth - labelWidth) / 2),
    top: Math.round(top + (height - top - 6 - side) / 2),
    ...{ side, fontSize, labelWidth, rowLabelWidth, bandWidth, tierWidth },
    ...{ upright, numbered, legend },
  };
}

/** Short names get room for two tiers if all of them then fit, and otherwise would not. */
export function frameOf(
  size: Size,
  labels: HeatmapData['labels'],
  parts: FrameParts,
  typeScale: number,
): Frame {
  const plain = frameWith(size, labels, parts, typeScale, 0);
  const needed = labels.length * LEADING * SMALLEST_TYPE * typeScale;
  const tierWidth = (widestOf(labels) * STAGGERED.type + STAGGERED.gap) * typeScale;
  const areShort = 2 * tierWidth <= STAGGERED.share * Math.min(size.width, size.height);
  if (!plain.upright || plain.side >= needed || !areShort) return plain;
  const staggered = frameWith(size, labels, parts, typeScale, tierWidth);
  return 2 * staggered.side >= needed && staggered.legend === plain.legend ? staggered : plain;
}

export function viewportOf(count: number, side: number, zoom: ZoomTransform): Viewport {
  const whole = scaleLinear([0, count], [0, side]);
  return {
    x: whole.copy().range([zoom.applyX(0), zoom.applyX(side)]),
    y: whole.copy().range([zoom.applyY(0), zoom.applyY(side)]),
    cell: (zoom.k * side) / count,
    side,
  };
}

/** The half-open range [first, end) of the rows or columns that are in sight. */
export function visibleRange(scale: Viewport['x'], side: number): [number, number] {
  return [
    Math.max(0, Math.floor(scale.invert(0))),
    Math.min(scale.domain()[1], Math.ceil(scale.invert(side))),
  ];
}

/** The part of the matrix in sight, in cells and fractions of a cell. */
export function visibleRegion({ x, y, side }: Viewport): Region {
  return { rows: [y.invert(0), y.invert(side)], columns: [x.invert(0), x.invert(side)] };
}

/** The rows and columns that are named on the axes, and the size of their names. */
export interface Naming {
  rows: number[];
  columns: number[];
  size: number;
  /** Whether some row in sight has no name. */
  thinned: boolean;
  /** Every other name stands in an outer tier, at the end of a line from its row or column. */
  staggered: boolean;
}

/** As many names as fit. Those of the `marked` rows and columns come first. */
export function namingOf(
  frame: Frame,
  viewport: Viewport,
  marked: { rows: readonly number[]; columns: readonly number[] },
): Naming {
  const { fontSize, upright, numbered, labelWidth } = frame;
  const { cell, x, y } = viewport;
  const smallest = numbered ? fontSize : (SMALLEST_TYPE * fontSize) / 11;
  const stride = Math.ceil((LEADING * smallest) / cell);
  const staggered = stride === 2 && frame.tierWidth > 0;
  const largest = staggered ? (STAGGERED.type * fontSize) / 11 : fontSize;
  const size = Math.min(largest, (stride * cell) / LEADING);
  const spacing = staggered ? cell : (numbered ? 1.2 : LEADING) * size;
  return {
    rows: labelled(y, viewport, spacing, marked.rows),
    columns: labelled(x, viewport, upright ? spacing : labelWidth + 6, marked.columns),
    size,
    thinned: stride > 1 && !staggered,
    staggered,
  };
}

/** The lines in sight whose names can be `spacing` apart, with the `marked` ones among them. */
export function labelled(
  scale: Viewport['x'],
  { cell, side }: Pick<Viewport, 'cell' | 'side'>,
  spacing: number,
  marked: readonly number[],
): number[] {
  // The spacing may have been derived from the cell, and rounding must not then add to the stride.
  const stride = Math.ceil(spacing / cell - 1e-9);
  const [first, end] = visibleRange(scale, side);
  const candidates = [...marked];
  for (let k = Math.ceil(first / stride) * stride; k < end; k += stride) candidates.push(k);
  const chosen: number[] = [];
  for (const k of candidates) {
    const inSight = scale(k + 0.5) >= 0 && scale(k + 0.5) <= side;
    if (inSight && chosen.every((other) => Math.abs(other - k) >= stride)) chosen.push(k);
  }
  return chosen.sort((a, b) => a - b);
}

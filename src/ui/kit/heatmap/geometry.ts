import { scaleLinear, type ScaleLinear } from 'd3-scale';
import type { ZoomTransform } from 'd3-zoom';
import type { Size } from '../hooks/use-size';

const LONGEST_LABEL = 10;
const LARGEST_CELL = 76;

export interface Frame {
  left: number;
  top: number;
  side: number;
  fontSize: number;
  /** Column labels too long to stand side by side are turned upright. */
  upright: boolean;
}

/** Cell coordinates to pixels within the square, at the present zoom. */
export interface Viewport {
  x: ScaleLinear<number, number>;
  y: ScaleLinear<number, number>;
  cell: number;
  side: number;
}

export function shortLabel(label: string): string {
  const letters = [...label];
  return letters.length > LONGEST_LABEL
    ? `${letters.slice(0, LONGEST_LABEL - 1).join('')}…`
    : label;
}

/** The largest square that leaves room for the labels and, if there is one, the legend. */
export function frameOf(
  { width, height }: Size,
  labels: readonly string[],
  legend: boolean,
  typeScale: number,
): Frame {
  const fontSize = 11 * typeScale;
  const longest = labels.reduce(
    (most, label) => Math.max(most, Math.min(label.length, LONGEST_LABEL)),
    1,
  );
  const labelWidth = longest * fontSize * 0.64 + 6;
  const crowded = labels.length * labelWidth > Math.min(width, height) - 4 * fontSize;
  // Numbers can be thinned out, since the reader fills in the gaps; names cannot.
  const upright = crowded && !labels.every((label) => /^\d{1,4}$/.test(label));
  const left = 1.6 * fontSize + labelWidth;
  const top = 1.5 * fontSize + (upright ? labelWidth : 1.4 * fontSize);
  const right = legend ? 6.6 * fontSize : 4;
  const room = Math.min(
    width - left - right,
    height - top - 6,
    LARGEST_CELL * typeScale * labels.length,
  );
  const side = Math.max(0, Math.floor(room));
  return {
    left: Math.round(left + (width - left - right - side) / 2),
    top: Math.round(top + (height - top - 6 - side) / 2),
    side,
    fontSize,
    upright,
  };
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

/** As many rows or columns as can be labelled `spacing` pixels apart. */
export function labelled(
  scale: Viewport['x'],
  { cell, side }: Viewport,
  spacing: number,
): number[] {
  const stride = Math.ceil(spacing / cell);
  const [first, end] = visibleRange(scale, side);
  const chosen: number[] = [];
  for (let k = Math.ceil(first / stride) * stride; k < end; k += stride) {
    if (scale(k + 0.5) >= 0 && scale(k + 0.5) <= side) chosen.push(k);
  }
  return chosen;
}

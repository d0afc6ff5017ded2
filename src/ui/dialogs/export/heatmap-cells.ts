import { range } from 'd3-array';
import { cellImage } from '../../kit/heatmap/cell-image';
import { isNeutral, type HeatmapData } from '../../kit/heatmap/heatmap-data';
import { DETAIL_CELL, OUTLINED_CELL } from '../../kit/heatmap/paint-cells';
import { colorOf, inkOn } from '../../kit/theme/color-scale';
import { LIGHT } from '../../kit/theme/palette';
import { FONT_SIZE, textWidth } from './font';
import type { HeatmapLayout } from './heatmap-layout';
import { path, short, tag, text } from './svg';

/** More cells than this make a file of several megabytes, so their colours become an image. */
const MOST_VECTOR_CELLS = 200 ** 2;
/** The least pixels on the image's side, which is 300 dots an inch across a journal's page. */
const IMAGE_SIDE = 2200;
/** The screen's grey for a diagonal that is not on the scale, as it looks on white. */
export const NEUTRAL = '#bfc3cb';
export const OUTLINE = { fill: 'none', stroke: LIGHT.ink };
export const DASHES = '3 2';

export function square(x: number, y: number, side: number): string {
  // Neighbours share their rounded edges, so that no seam shows between them.
  const [left, top, right, bottom] = [x, y, x + side, y + side].map(short);
  return `M${left} ${top}H${right}V${bottom}H${left}z`;
}

type Visit = (entry: number, x: number, y: number) => void;

function forEachCell(
  data: HeatmapData,
  { rows, columns, cell }: HeatmapLayout,
  visit: Visit,
): void {
  for (let row = rows.start; row < rows.end; row++) {
    for (let column = columns.start; column < columns.end; column++)
      visit(
        row * data.matrix.cols + column,
        (column - columns.start) * cell,
        (row - rows.start) * cell,
      );
  }
}

/** The image is enlarged here, because many viewers blur what they enlarge. */
function colorImage(data: HeatmapData, layout: HeatmapLayout): string {
  const { rows, columns, cell } = layout;
  const [across, down] = [columns.end - columns.start, rows.end - rows.start];
  const zoom = Math.ceil(IMAGE_SIDE / Math.max(across, down));
  const size = { width: zoom * across, height: zoom * down };
  const canvas = Object.assign(document.createElement('canvas'), size);
  const context = canvas.getContext('2d', { alpha: false })!;
  context.fillStyle = LIGHT.surface;
  context.fillRect(0, 0, size.width, size.height);
  context.scale(zoom, zoom);
  context.fillStyle = LIGHT.accentSoft;
  forEachCell(data, layout, (entry, x, y) => {
    if (data.shading?.where.data[entry]) context.fillRect(x / cell, y / cell, 1, 1);
  });
  context.imageSmoothingEnabled = false;
  context.drawImage(cellImage(data, 1, LIGHT), -columns.start, -rows.start);
  const href = canvas.toDataURL();
  return tag('image', { width: columns.length, height: rows.length, 'xlink:href': href });
}

function colorShapes(data: HeatmapData, layout: HeatmapLayout): string[] {
  const { matrix, scale, shading } = data;
  const fillOf = (entry: number): string | undefined => {
    const value = matrix.data[entry];
    if (isNeutral(data, entry)) return NEUTRAL;
    if (value !== 0 && Number.isFinite(value)) {
      if (scale) return colorOf(scale, value, LIGHT);
      if (layout.cell < DETAIL_CELL) return LIGHT.ink;
    }
    return shading?.where.data[entry] ? LIGHT.accentSoft : undefined;
  };
  const fills = new Map<string, string>();
  forEachCell(data, layout, (entry, x, y) => {
    const fill = fillOf(entry);
    if (fill) fills.set(fill, (fills.get(fill) ?? '') + square(x, y, layout.cell));
  });
  return Array.from(fills, ([fill, d]) => path(d, { fill, 'shape-rendering': 'crispEdges' }));
}

function markShapes(data: HeatmapData, layout: HeatmapLayout): string[] {
  const { cell } = layout;
  const marks = { dots: '', hatches: '', solid: '', dashed: '' };
  const inset = cell > 20 ? 2 : 1;
  forEachCell(data, layout, (entry, x, y) => {
    const [value, weight] = [data.matrix.data[entry], data.outlines?.data[entry]];
    if (!Number.isFinite(value))
      marks.hatches += `M${short(x)} ${short(y + cell)}l${short(cell)} ${short(-cell)}`;
    else if (value !== 0 && !data.scale && cell >= DETAIL_CELL)
      marks.dots += `M${short(x + cell / 2)} ${short(y + cell / 2)}h0.01`;
    if (weight && cell >= OUTLINED_CELL)
      marks[weight > 0 ? 'solid' : 'dashed'] += square(x + inset, y + inset, cell - 2 * inset);
  });
  const outline = {
    ...OUTLINE,
    'stroke-width': cell > 20 ? 1.25 : 0.75,
    'stroke-opacity': cell > 20 ? 0.85 : 0.4,
  };
  return [
    path(marks.dots, { stroke: LIGHT.ink, 'stroke-width': 0.4 * cell, 'stroke-linecap': 'round' }),
    path(marks.hatches, { stroke: LIGHT.outline, 'stroke-width': Math.min(1, cell / 6) }),
    path(marks.solid, outline),
    path(marks.dashed, { ...outline, 'stroke-dasharray': DASHES }),
  ];
}

/** Entries are written in all the cells or in none, since type is never made smaller to fit. */
function entryTexts(data: HeatmapData, layout: HeatmapLayout): string[] {
  const { matrix, scale, cellText } = data;
  const { cell } = layout;
  if (!cellText || !scale || cell < 2.7 * FONT_SIZE) return [];
  const texts: string[] = [];
  let widest = 0;
  forEachCell(data, layout, (entry, x, y) => {
    const value = matrix.data[entry];
    if (value === 0 || isNeutral(data, entry)) return;
    const fill = Number.isFinite(value) ? inkOn(scale, value, LIGHT) : LIGHT.muted;
    widest = Math.max(widest, textWidth(cellText(value)));
    texts.push(text(cellText(value), x + cell / 2, y + cell / 2, { fill }));
  });
  return widest <= cell - 5 ? texts : [];
}

export function isImage({ rows, columns }: HeatmapLayout): boolean {
  return (rows.end - rows.start) * (columns.end - columns.start) > MOST_VECTOR_CELLS;
}

export function cellShapes(data: HeatmapData, layout: HeatmapLayout): string[] {
  const { rows, columns, cell } = layout;
  const linesAfter = (ends: number[]): string =>
    ends
      .flatMap((k) => [
        k > columns.start && k < columns.end
          ? `M${short((k - columns.start) * cell)} 0V${short(rows.length)}`
          : '',
        k > rows.start && k < rows.end
          ? `M0 ${short((k - rows.start) * cell)}H${short(columns.length)}`
          : '',
      ])
      .join('');
  const grid = cell >= 2 * DETAIL_CELL ? range(data.matrix.rows) : [];
  const blocks = data.grouping?.blocks ? data.grouping.bands.map(({ end }) => end) : [];
  const line = { fill: 'none', 'stroke-width': 0.75 };
  return [
    ...(isImage(layout) ? [colorImage(data, layout)] : colorShapes(data, layout)),
    path(linesAfter(grid), { ...line, stroke: LIGHT.line }),
    ...(isImage(layout) && cell < DETAIL_CELL ? [] : markShapes(data, layout)),
    path(linesAfter(blocks), { class: 'block-lines', ...line, stroke: LIGHT.ink }),
    tag('rect', { width: columns.length, height: rows.length, ...line, stroke: LIGHT.outline }),
    ...entryTexts(data, layout),
  ];
}

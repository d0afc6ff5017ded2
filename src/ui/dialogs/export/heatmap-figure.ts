import { cellImage } from '../../kit/heatmap/cell-image';
import { EDGE_AXES, isNeutral, type HeatmapData } from '../../kit/heatmap/heatmap-data';
import { colorOf, inkOn } from '../../kit/theme/color-scale';
import { LIGHT } from '../../kit/theme/palette';
import { colorBar, keyOf, NO_BLOCK, type KeyEntry } from './legend';
import { clipped, drawingOf, FONT_SIZE, group, short, tag, text, textWidth } from './svg';
import type { Drawing } from './svg';

const MARGIN = 14;
/** Up to this many nodes, every node is labelled and every cell is a separate shape. */
const MOST_DETAILED = 130;
const OUTLINE = { fill: 'none', stroke: LIGHT.ink };
/** The screen's grey for a diagonal that is not on the scale, as it looks on white. */
const NEUTRAL = '#bfc3cb';
const DASHES = '3 2';

function square(x: number, y: number, side: number): string {
  return `M${short(x)} ${short(y)}h${short(side)}v${short(side)}h${-short(side)}z`;
}

/**
 * An image with a pixel for each cell. It is enlarged here, because many viewers blur what they
 * enlarge.
 */
function cellPicture(data: HeatmapData, side: number): string {
  const image = cellImage(data, 1, LIGHT);
  const size = image.width * Math.ceil(1800 / image.width);
  const canvas = Object.assign(document.createElement('canvas'), { width: size, height: size });
  const context = canvas.getContext('2d')!;
  context.imageSmoothingEnabled = false;
  context.drawImage(image, 0, 0, size, size);
  return tag('image', { width: side, height: side, 'xlink:href': canvas.toDataURL() });
}

function cellShapes(data: HeatmapData, cell: number): string[] {
  const { matrix, scale, outlines, shading, cellText } = data;
  const fills = new Map<string, string>();
  const marks = { dots: '', hatches: '', solid: '', dashed: '' };
  const texts: string[] = [];
  const inset = cell > 20 ? 2 : 0.9;
  matrix.data.forEach((value, k) => {
    const [x, y] = [(k % matrix.cols) * cell, Math.floor(k / matrix.cols) * cell];
    const isPainted = scale && value !== 0 && Number.isFinite(value);
    const fill = isNeutral(data, k)
      ? NEUTRAL
      : isPainted
        ? colorOf(scale, value, LIGHT)
        : shading?.where.data[k] && LIGHT.accentSoft;
    if (fill) fills.set(fill, (fills.get(fill) ?? '') + square(x, y, cell));
    if (!Number.isFinite(value)) marks.hatches += `M${x} ${y + cell}l${cell} ${-cell}`;
    else if (value !== 0 && !scale) marks.dots += `M${x + cell / 2} ${y + cell / 2}h0.01`;
    const weight = outlines?.data[k];
    if (weight)
      marks[weight > 0 ? 'solid' : 'dashed'] += square(x + inset, y + inset, cell - 2 * inset);
    if (!cellText || !scale || value === 0 || isNeutral(data, k) || cell < 34) return;
    const words = cellText(value);
    const size = Math.min(FONT_SIZE, cell / 3.2, ((cell - 8) * FONT_SIZE) / textWidth(words));
    const ink = isPainted ? inkOn(scale, value, LIGHT) : LIGHT.muted;
    texts.push(text(words, x + cell / 2, y + cell / 2, { size, fill: ink }));
  });
  const side = cell * matrix.rows;
  const grid = Array.from(
    { length: matrix.rows },
    (_, k) => `M${k * cell} 0v${side}M0 ${k * cell}h${side}`,
  );
  const outline = { ...OUTLINE, 'stroke-width': cell > 20 ? 1.25 : 0.5 };
  const path = (d: string, style: object): string => (d ? tag('path', { d, ...style }) : '');
  return [
    ...Array.from(fills, ([fill, d]) => path(d, { fill, 'shape-rendering': 'crispEdges' })),
    path(cell >= 16 ? grid.join('') : '', { stroke: LIGHT.line }),
    path(marks.dots, { stroke: LIGHT.ink, 'stroke-width': 0.4 * cell, 'stroke-linecap': 'round' }),
    path(marks.hatches, { stroke: LIGHT.outline }),
    path(marks.solid, outline),
    path(marks.dashed, { ...outline, 'stroke-dasharray': DASHES }),
    ...texts,
  ];
}

function keyEntries(data: HeatmapData, isDetailed: boolean): (KeyEntry | false | undefined)[] {
  const { matrix, scale, outlines, shading, hatching } = data;
  const box = (style: object): string => tag('path', { d: square(-6, -6, 12), ...style });
  const blank = box({ fill: 'none', stroke: LIGHT.outline, 'stroke-width': 0.5 });
  const hatched = isDetailed
    ? blank + tag('path', { d: 'M-6 6L6 -6', stroke: LIGHT.outline })
    : box({ fill: LIGHT.outline, opacity: 0.24 });
  const weights = isDetailed ? outlines?.data : undefined;
  return [
    !scale && [tag('circle', { r: 3, fill: LIGHT.ink }), 'not zero'],
    weights?.some((weight) => weight > 0) && [box(OUTLINE), 'existing edge'],
    weights?.some((weight) => weight < 0) && [
      box({ ...OUTLINE, 'stroke-dasharray': DASHES }),
      'negative weight',
    ],
    isDetailed && shading && [box({ fill: LIGHT.accentSoft }), shading.meaning],
    !!hatching && !matrix.data.every(Number.isFinite) && [hatched, hatching],
    !!data.neutralDiagonal && [box({ fill: NEUTRAL }), data.neutralDiagonal],
    matrix.data.includes(0) && [blank, 'exactly zero'],
  ];
}

export function heatmapFigure(name: string, data: HeatmapData): Drawing {
  const { matrix, scale, quantity, axes = EDGE_AXES } = data;
  const n = matrix.rows;
  const isDetailed = n <= MOST_DETAILED;
  const cell = isDetailed ? Math.min(64, Math.max(n > 70 ? 8 : 10, Math.round(480 / n))) : 760 / n;
  const side = cell * n;
  const size = isDetailed ? Math.min(FONT_SIZE, 0.85 * cell) : 10;
  const stride = isDetailed ? 1 : Math.ceil((1.3 * size) / cell);
  const labels = data.labels.flatMap((label, k) =>
    k % stride ? [] : [{ words: clipped(label), at: (k + 0.5) * cell }],
  );
  const labelWidth = Math.max(0, ...labels.map(({ words }) => textWidth(words, size)));
  const isUpright = labelWidth > stride * cell - 3;
  const [left, top] = [labelWidth, isUpright ? labelWidth : size].map((room) => MARGIN + 28 + room);
  const bar = scale ? colorBar(scale, quantity, Math.max(160, side)) : NO_BLOCK;
  const right = Math.max(left + side + (scale ? 16 + bar.width : 0), left + 160);
  const key = keyOf(keyEntries(data, isDetailed), right - left);
  const bottom = top + Math.max(side, bar.height) + 10;

  const plot = [
    ...(isDetailed ? cellShapes(data, cell) : [cellPicture(data, side)]),
    tag('rect', { width: side, height: side, fill: 'none', stroke: LIGHT.outline }),
    ...labels.flatMap(({ words, at }) => [
      // Where only some rows are named, a tick says which.
      stride > 1
        ? tag('path', { d: `M0 ${short(at)}h-4M${short(at)} 0v-4`, stroke: LIGHT.ink })
        : '',
      text(words, -6, at, { size, anchor: 'end' }),
      isUpright
        ? text(words, at, -6, { size, anchor: 'start', turn: -90 })
        : text(words, at, -6 - size / 2, { size }),
    ]),
    text(axes.columns, side / 2, MARGIN + 7 - top, { bold: true }),
    text(axes.rows, MARGIN + 7 - left, side / 2, { bold: true, turn: -90 }),
  ];
  return drawingOf(
    name,
    [right + MARGIN, bottom + key.height + MARGIN / 2],
    [
      group(left, top, plot),
      group(left + side + 16, top, bar.parts),
      group(left - 7, bottom, key.parts),
    ],
  );
}

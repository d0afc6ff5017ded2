import { EDGE_AXES, type Grouping, type HeatmapData } from '../../kit/heatmap/heatmap-data';
import { marksIn, type Mark } from '../../kit/heatmap/key-marks';
import { DETAIL_CELL, OUTLINED_CELL } from '../../kit/heatmap/paint-cells';
import type { HeatmapFigure } from '../../kit/hooks/use-figure';
import { groupColor, LIGHT } from '../../kit/theme/palette';
import { FONT_SIZE, textWidth } from './font';
import { cellShapes, DASHES, isImage, NEUTRAL, OUTLINE, square } from './heatmap-cells';
import { heatmapLayout, NAME_GAP, type Axis, type HeatmapLayout } from './heatmap-layout';
import { colorBar, groupKey, keyOf, type KeyEntry } from './legend';
import { group, LINE_HEIGHT, path, short, tag, text, type Attributes, type Picture } from './svg';

const swatch = (style: Attributes): string => path(square(-4.5, -4.5, 9), style);
const BAND_OPACITY = 0.8;

function symbolsOf(layout: HeatmapLayout): Record<Mark, string> {
  const blank = swatch({ fill: 'none', stroke: LIGHT.outline, 'stroke-width': 0.5 });
  const isFine = layout.cell < DETAIL_CELL;
  return {
    dot: isFine ? swatch({ fill: LIGHT.ink }) : tag('circle', { r: 2.5, fill: LIGHT.ink }),
    outlined: swatch(OUTLINE),
    dashed: swatch({ ...OUTLINE, 'stroke-dasharray': DASHES }),
    shaded: swatch({ fill: LIGHT.accentSoft }),
    hatched:
      isFine && isImage(layout)
        ? swatch({ fill: LIGHT.outline, opacity: 0.24 })
        : blank + path('M-4.5 4.5l9 -9', { stroke: LIGHT.outline }),
    neutral: swatch({ fill: NEUTRAL }),
    blank,
  };
}

/** The groups' bands along both axes, and the groups whose names are on none or only some of theirs. */
function bandsOf(
  { names, colors, bands, blocks, collapsed }: Grouping,
  { rows, columns, cell, bandWidth }: HeatmapLayout,
): { shapes: string[]; unnamed: number[] } {
  const unnamed = new Set<number>();
  const thickness = bandWidth - 3;
  const along = (axis: Axis, upright: boolean): string[] =>
    bands.flatMap(({ group, start, end }) => {
      const from = (Math.max(start, axis.start) - axis.start) * cell;
      const length = (Math.min(end, axis.end) - axis.start) * cell - from;
      if (length < cell / 2) return [];
      const box = upright
        ? { x: -bandWidth, y: from, width: thickness, height: length }
        : { x: from, y: -bandWidth, width: length, height: thickness };
      const fill = groupColor(colors[group], LIGHT);
      const band = tag('rect', { ...box, fill, 'fill-opacity': BAND_OPACITY });
      if (blocks && textWidth(names[group]) <= length - 4)
        return [
          band,
          text(names[group], box.x + box.width / 2, box.y + box.height / 2, { upright }),
        ];
      if (!collapsed) unnamed.add(group);
      return band;
    });
  const shapes = [...along(columns, false), ...along(rows, true)];
  return { shapes, unnamed: [...unnamed].sort((a, b) => a - b) };
}

function axesOf({ axes = EDGE_AXES }: HeatmapData, layout: HeatmapLayout): string[] {
  const { rows, columns, bandWidth, upright, thinned } = layout;
  const gap = bandWidth + NAME_GAP;
  // Where only some rows are named, a tick says which.
  const ticks = [
    ...rows.names.map(({ at }) => `M${short(-bandWidth)} ${short(at)}h-3`),
    ...columns.names.map(({ at }) => `M${short(at)} ${short(-bandWidth)}v-3`),
  ];
  const rowNames = rows.names.map(({ words, at }) => text(words, 0, at, { anchor: 'end' }));
  const columnNames = columns.names.map(({ words, at }) =>
    upright ? text(words, at, 0, { anchor: 'start', upright }) : text(words, at, -FONT_SIZE / 2),
  );
  const beyond = ({ depth }: Axis): number => -gap - depth - 3 - LINE_HEIGHT / 2;
  return [
    path(thinned ? ticks.join('') : '', { stroke: LIGHT.muted, 'stroke-width': 0.75 }),
    group(-gap, 0, rowNames, 'rows'),
    group(0, -gap, columnNames, 'columns'),
    text(axes.columns, columns.length / 2, beyond(columns)),
    text(axes.rows, beyond(rows), rows.length / 2, { upright: true }),
  ];
}

function remarksOn(data: HeatmapData, { rows, columns, cell }: HeatmapLayout): string[] {
  const { matrix, scale, axes, grouping, note, outlines } = data;
  const isWhole = [rows, columns].every(({ start, end }) => end - start === matrix.rows);
  const span = ({ start, end }: Axis): string => `${start + 1} to ${end}`;
  return [
    !axes && 'A column is the source of an edge, and a row its target.',
    grouping?.collapsed && 'Each cell is the mean for a pair of groups.',
    note && `${note[0].toUpperCase()}${note.slice(1).replace(/\.?$/, '.')}`,
    !isWhole && `Only rows ${span(rows)} and columns ${span(columns)} of ${matrix.rows} are shown.`,
    !isWhole && scale && 'The colour scale is that of the whole matrix.',
    outlines && cell < OUTLINED_CELL && 'Existing edges are not marked.',
  ].filter((remark) => typeof remark === 'string');
}

export function heatmapPicture({ name, data, shown }: HeatmapFigure, width: number): Picture {
  const { scale, quantity, grouping } = data;
  const layout = heatmapLayout(data, shown, width);
  const bands = grouping && bandsOf(grouping, layout);
  const groups = groupKey(
    bands?.unnamed.map((k) => ({ name: grouping!.names[k], color: grouping!.colors[k] })) ?? [],
    (fill) => swatch({ fill, 'fill-opacity': BAND_OPACITY }),
  );
  const symbols = symbolsOf(layout);
  const marks = marksIn(data, layout.cell >= OUTLINED_CELL).map(([mark, meaning]): KeyEntry => [
    symbols[mark],
    meaning,
  ]);
  const plot = [
    group(0, 0, cellShapes(data, layout), 'cells'),
    bands ? group(0, 0, bands.shapes, 'bands') : '',
    ...axesOf(data, layout),
  ];
  return {
    blocks: [
      { parts: [group(layout.left, layout.top, plot)], height: layout.top + layout.rows.length },
      ...(scale?.max ? [colorBar(scale, quantity, width)] : []),
      keyOf([...marks, ...groups.entries], width),
    ],
    title: name,
    remarks: [...remarksOn(data, layout), ...layout.omissions, ...groups.remarks],
  };
}

import { max, range } from 'd3-array';
import { scaleLinear } from 'd3-scale';
import { bandWidthOf, labelled, LEADING } from '../../kit/heatmap/geometry';
import type { HeatmapData, Region } from '../../kit/heatmap/heatmap-data';
import { shortened } from '../../kit/heatmap/label-text';
import type { HeatmapShown } from '../../kit/hooks/use-figure';
import { FONT_SIZE, textWidth } from './font';
import { LINE_HEIGHT } from './svg';

/** The share of the figure's width that names may take before they are shortened. */
const NAME_SHARE = 0.33;
/** The cells of a small matrix stop growing here, and it stands in the middle of the figure. */
const LARGEST_CELL = 7 * FONT_SIZE;
/** Between a name and its cell or band. */
export const NAME_GAP = 5;

/** The rows or the columns that a figure shows. */
export interface Axis {
  start: number;
  end: number;
  length: number;
  /** `at` is the distance from the start of the axis. */
  names: { words: string; at: number }[];
  /** The room that the names take across the axis. */
  depth: number;
}

export interface HeatmapLayout {
  rows: Axis;
  columns: Axis;
  cell: number;
  left: number;
  top: number;
  bandWidth: number;
  upright: boolean;
  /** Some rows or columns have no name. */
  thinned: boolean;
  /** Sentences about the names that did not fit. */
  omissions: string[];
}

/** The cells whose middles are in sight, and within the opened block if any of that is in sight. */
function cellsShown({ region, block }: HeatmapShown): Region {
  const within = (side: keyof Region, limits?: Region): Region['rows'] => [
    Math.max(Math.round(region[side][0]), limits?.[side][0] ?? 0),
    Math.min(Math.round(region[side][1]), limits?.[side][1] ?? Infinity),
  ];
  const [rows, columns] = [within('rows', block), within('columns', block)];
  const hasCells = rows[0] < rows[1] && columns[0] < columns[1];
  return hasCells ? { rows, columns } : { rows: within('rows'), columns: within('columns') };
}

export function heatmapLayout(
  { labels, grouping }: HeatmapData,
  shown: HeatmapShown,
  width: number,
): HeatmapLayout {
  const cells = cellsShown(shown);
  const words = labels.map((label) => shortened(label, NAME_SHARE * width, textWidth));
  const widest = (side: keyof Region): number =>
    max(range(cells[side][0], cells[side][1]), (k) => textWidth(words[k]))!;
  const count = (side: keyof Region): number => cells[side][1] - cells[side][0];
  const bandWidth = bandWidthOf(grouping) * FONT_SIZE;
  const [rowDepth, columnWidth] = [widest('rows'), widest('columns')];
  const margin = LINE_HEIGHT + 3 + rowDepth + NAME_GAP + bandWidth;
  // The reader can fill in the gaps between numbers, but only if they count up one by one.
  const numbered = labels.every((label, k) => label === String(parseInt(labels[0]) + k));
  const overhang = numbered ? columnWidth / 2 : FONT_SIZE / 2;
  const side = Math.max(1, width - margin - overhang);
  const cell = Math.min(LARGEST_CELL, side / Math.max(count('rows'), count('columns')));
  const upright = !numbered && columnWidth + 6 > cell;

  const cut = new Set<number>();
  function axis(side: keyof Region, spacing: number, depth: number): Axis {
    const [[start, end], length] = [cells[side], cell * count(side)];
    const scale = scaleLinear([0, labels.length], [-start * cell, (labels.length - start) * cell]);
    const named = labelled(scale, { cell, side: length }, spacing, shown.marked[side]);
    for (const k of named) if (words[k] !== labels[k]) cut.add(k);
    const names = named.map((k) => ({ words: words[k], at: scale(k + 0.5) }));
    return { start, end, length, names, depth };
  }
  const rows = axis('rows', LEADING * FONT_SIZE, rowDepth);
  const columns = upright
    ? axis('columns', LEADING * FONT_SIZE, columnWidth)
    : axis('columns', columnWidth + 6, FONT_SIZE);
  const thinned = rows.names.length < count('rows') || columns.names.length < count('columns');
  return {
    ...{ rows, columns, cell, bandWidth, upright, thinned },
    left: margin + (width - margin - overhang - columns.length) / 2,
    top: LINE_HEIGHT + 3 + columns.depth + NAME_GAP + bandWidth,
    omissions: [
      thinned &&
        !numbered &&
        `Only ${rows.names.length} of ${count('rows')} rows and ${columns.names.length} of ${count('columns')} columns are named.`,
      cut.size > 0 && `${cut.size === 1 ? 'One name is' : `${cut.size} names are`} shortened.`,
    ].filter((sentence) => sentence !== false),
  };
}

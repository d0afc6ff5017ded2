import type { HeatmapData } from './heatmap-data';

export type Mark = 'dot' | 'outlined' | 'dashed' | 'shaded' | 'hatched' | 'neutral' | 'blank';

/** The marks that a heatmap uses, with their meanings. Only `detailed` cells have outlines. */
export function marksIn(data: HeatmapData, detailed: boolean): [Mark, string][] {
  const { matrix, scale, shading, hatching, neutralDiagonal } = data;
  const outlines = detailed ? data.outlines : undefined;
  const meanings: [Mark, string | false | undefined][] = [
    ['dot', !scale && 'not zero'],
    ['outlined', outlines && 'existing edge'],
    ['dashed', outlines?.data.some((weight) => weight < 0) && 'negative weight'],
    ['shaded', shading?.meaning],
    ['hatched', hatching],
    ['neutral', neutralDiagonal],
    ['blank', matrix.data.includes(0) && 'exactly zero'],
  ];
  return meanings.filter((entry): entry is [Mark, string] => Boolean(entry[1]));
}

import { useEffect, useRef } from 'react';
import type { Scene } from '../graph/scene';
import type { HeatmapData, Lines, Region } from '../heatmap/heatmap-data';

/** How much of a heatmap is on screen. Its data is already in the screen's order and groups. */
export interface HeatmapShown {
  /** The part in sight at the present zoom, in cells and fractions of a cell. */
  region: Region;
  /** The rows and columns that have their names on the axes. */
  named: Lines;
  /** The opened block, outside which the cells are veiled. */
  block?: Region;
}

/** What is needed to draw a picture on screen again as an exported figure. */
export type Figure = { name: string } & (
  | { kind: 'graph'; scene: Scene }
  | { kind: 'heatmap'; data: HeatmapData; shown: HeatmapShown }
  | { kind: 'chart'; toSvg(width: number, height: number): Promise<string> }
);

const onScreen = new Set<{ current: Figure | null }>();

/** Offers a figure for export for as long as the component is mounted. Null offers none. */
export function useFigure(figure: Figure | null): void {
  const latest = useRef(figure);
  useEffect(() => {
    latest.current = figure;
  });
  useEffect(() => {
    onScreen.add(latest);
    return () => void onScreen.delete(latest);
  }, []);
}

export function figuresOnScreen(): Figure[] {
  return [...onScreen].flatMap(({ current }) => current ?? []);
}

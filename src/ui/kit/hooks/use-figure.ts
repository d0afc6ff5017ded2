import { useEffect, useRef } from 'react';
import type { Scene } from '../graph/scene';
import type { HeatmapData } from '../heatmap/heatmap-data';

/** What is needed to draw a picture on screen again as an exported figure. */
export type Figure = { name: string } & (
  | { kind: 'graph'; scene: Scene }
  | { kind: 'heatmap'; data: HeatmapData }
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

import { createContext, useContext, useEffect, useRef } from 'react';
import type { Scene } from '../graph/scene';
import type { HeatmapData, Lines, Region } from '../heatmap/heatmap-data';

/** How much of a heatmap is on screen. Its data is already in the screen's order and groups. */
export interface HeatmapShown {
  /** The part in sight at the present zoom, in cells and fractions of a cell. */
  region: Region;
  /** The rows and columns that are named before any other. */
  marked: Lines;
  /** The opened block, outside which the cells are dimmed. */
  block?: Region;
}

export interface HeatmapFigure {
  kind: 'heatmap';
  name: string;
  data: HeatmapData;
  shown: HeatmapShown;
}

/** What is needed to draw a picture on screen again as an exported figure. */
export type Figure = { name: string; ofOtherNetworks?: boolean } & (
  | { kind: 'graph'; scene: Scene }
  | HeatmapFigure
  | { kind: 'chart'; toSvg(width: number, height: number): Promise<string> }
);

/**
 * This is true around figures that do not show the open network, so that their captions do not name
 * it.
 */
export const OfOtherNetworks = createContext(false);

/** What a page asks, in the words of a caption. */
export interface FigureQuestion {
  sentences: string;
  isAboutMetric: boolean;
}

let question: FigureQuestion | undefined;

/** While the caller is mounted, captions have these sentences, after the metric or in its place. */
export function useFigureQuestion(sentences: string, { isAboutMetric = false } = {}): void {
  useEffect(() => {
    question = { sentences, isAboutMetric };
    return () => void (question = undefined);
  }, [sentences, isAboutMetric]);
}

export const figureQuestion = (): FigureQuestion | undefined => question;

const onScreen = new Set<{ current: Figure | null }>();

/** Offers a figure for export for as long as the component is mounted. Null offers none. */
export function useFigure(figure: Figure | null): void {
  const ofOtherNetworks = useContext(OfOtherNetworks);
  const latest = useRef<Figure>(null);
  useEffect(() => {
    latest.current = figure && { ...figure, ofOtherNetworks };
  });
  useEffect(() => {
    onScreen.add(latest);
    return () => void onScreen.delete(latest);
  }, []);
}

export function figuresOnScreen(): Figure[] {
  return [...onScreen].flatMap(({ current }) => current ?? []);
}

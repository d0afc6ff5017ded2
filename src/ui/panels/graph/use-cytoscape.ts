import cytoscape, { type Core } from 'cytoscape';
import { useCallback, useEffect, useReducer, useRef, useState, type RefObject } from 'react';
import { useDocument } from '../../../state/document';
import { useSelection } from '../../../state/selection';
import { useSlowEdits } from '../../../state/slow-edits';
import { useSize } from '../../kit/hooks/use-size';
import { usePalette, useTypeScale } from '../../kit/theme/use-theme';
import { fit } from './camera';
import { boldnessOf, elementsOf } from './elements';
import { listenForGestures, type GestureHandlers } from './gestures';
import { restWhenIdle } from './rest';
import type { Scene } from '../../kit/graph/scene';
import { styleOf } from './style';
import { createSynchronizer, type Synchronizer } from './synchronizer';

/** A Cytoscape that follows the scene. The caller renders again whenever the view pans or zooms. */
export function useCytoscape(
  container: RefObject<HTMLDivElement | null>,
  /** What lies over the bottom of the canvas. */
  foot: RefObject<HTMLDivElement | null>,
  scene: Scene,
  { onType, onDrag }: GestureHandlers,
): { cy?: Core; fitAll(): void } {
  const [palette, typeScale] = [usePalette(), useTypeScale()];
  const [graph, setGraph] = useState<{ cy: Core; synchronizer: Synchronizer }>();
  const [, onViewport] = useReducer((count: number) => count + 1, 0);
  const [size, footSize] = [useSize(container), useSize(foot)];
  const latestScene = useRef(scene);
  /** The view is as it was fitted, so it is fitted again when its panel changes size. */
  const fitted = useRef(true);

  useEffect(() => {
    const cy = cytoscape({ container: container.current, maxZoom: 4, layout: { name: 'preset' } });
    restWhenIdle(cy);
    const synchronizer = createSynchronizer(cy);
    listenForGestures(cy, synchronizer, { onType, onDrag });
    cy.on('viewport', () => {
      fitted.current = false;
      onViewport();
    });
    // Once the user has touched the canvas, the view no longer moves by itself.
    cy.on('tapstart', () => (fitted.current = false));
    setGraph({ cy, synchronizer });
    return () => {
      synchronizer.stop();
      cy.destroy();
    };
  }, [container, onType, onDrag]);

  const cy = graph && !graph.cy.destroyed() ? graph.cy : undefined;
  const boldness = boldnessOf(scene);
  useEffect(() => void cy?.style(styleOf(typeScale, boldness)), [cy, typeScale, boldness]);

  useEffect(() => {
    latestScene.current = scene;
    if (!cy) return;
    // In a task of its own, so that restyling the graph does not hold up the heatmap's frame.
    const timer = setTimeout(() => graph!.synchronizer.show(elementsOf(scene, palette, typeScale)));
    return () => clearTimeout(timer);
  }, [cy, graph, scene, palette, typeScale]);

  const fitAll = useCallback(() => {
    if (cy) fit(cy, latestScene.current, typeScale, foot.current!.clientHeight);
    fitted.current = true;
  }, [cy, foot, typeScale]);

  const slot = useDocument((state) => state.slot);
  const layouts = useSlowEdits((state) => state.layouts);
  useEffect(fitAll, [fitAll, slot, layouts]);

  useEffect(() => {
    cy?.resize();
    if (fitted.current) fitAll();
  }, [cy, fitAll, size]);

  useEffect(() => {
    // A banner that comes and goes under the slider must not shake the drawing.
    if (fitted.current && useSelection.getState().added === 0) fitAll();
  }, [fitAll, footSize]);

  return { cy, fitAll };
}

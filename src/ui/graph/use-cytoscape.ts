import cytoscape, { type Core } from 'cytoscape';
import { useCallback, useEffect, useReducer, useRef, useState, type RefObject } from 'react';
import { useDocument } from '../../state/document';
import { useSlowEdits } from '../../state/slow-edits';
import { useSize } from '../hooks/use-size';
import { usePalette, useTypeScale } from '../theme/use-theme';
import { fit } from './camera';
import { elementsOf, styleOf } from './elements';
import { listenForGestures, type GestureHandlers } from './gestures';
import type { Scene } from './scene';
import { createSynchronizer, type Synchronizer } from './synchronizer';

/** A Cytoscape that follows the scene. The caller renders again whenever the view pans or zooms. */
export function useCytoscape(
  container: RefObject<HTMLDivElement | null>,
  scene: Scene,
  { onType, onDrag }: GestureHandlers,
): { cy?: Core; fitAll(): void } {
  const [palette, typeScale] = [usePalette(), useTypeScale()];
  const [graph, setGraph] = useState<{ cy: Core; synchronizer: Synchronizer }>();
  const [, onViewport] = useReducer((count: number) => count + 1, 0);
  const size = useSize(container);
  const latestScene = useRef(scene);
  /** The view is as it was fitted, so it is fitted again when its panel changes size. */
  const fitted = useRef(true);

  useEffect(() => {
    const cy = cytoscape({ container: container.current, maxZoom: 4, layout: { name: 'preset' } });
    const synchronizer = createSynchronizer(cy);
    listenForGestures(cy, synchronizer, { onType, onDrag });
    cy.on('viewport', () => {
      fitted.current = false;
      onViewport();
    });
    // Once the user has a hand on the canvas, nothing moves under it.
    cy.on('tapstart', () => (fitted.current = false));
    setGraph({ cy, synchronizer });
    return () => {
      synchronizer.stop();
      cy.destroy();
    };
  }, [container, onType, onDrag]);

  const cy = graph && !graph.cy.destroyed() ? graph.cy : undefined;
  useEffect(() => void cy?.style(styleOf(palette, typeScale)), [cy, palette, typeScale]);

  useEffect(() => {
    latestScene.current = scene;
    if (!cy) return;
    // In a task of its own, so that restyling the graph does not hold up the heatmap's frame.
    const timer = setTimeout(() => graph!.synchronizer.show(elementsOf(scene, palette, typeScale)));
    return () => clearTimeout(timer);
  }, [cy, graph, scene, palette, typeScale]);

  const fitAll = useCallback(() => {
    if (cy) fit(cy, latestScene.current, typeScale);
    fitted.current = true;
  }, [cy, typeScale]);

  const slot = useDocument((state) => state.slot);
  const layouts = useSlowEdits((state) => state.layouts);
  useEffect(fitAll, [fitAll, slot, layouts]);

  useEffect(() => {
    cy?.resize();
    if (fitted.current) fitAll();
  }, [cy, fitAll, size]);

  return { cy, fitAll };
}

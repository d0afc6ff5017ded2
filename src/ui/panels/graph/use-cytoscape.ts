import cytoscape, { type Core } from 'cytoscape';
import {
  useCallback,
  useEffect,
  useMemo,
  useReducer,
  useRef,
  useState,
  type RefObject,
} from 'react';
import { useClipboard } from '../../../state/clipboard';
import { currentDocument, useDocument } from '../../../state/document';
import { useFocus } from '../../../state/focus';
import { useReveal } from '../../../state/reveal';
import { useSelection } from '../../../state/selection';
import { useSlowEdits } from '../../../state/slow-edits';
import { useKitEnvironment } from '../../kit/environment';
import { useSize } from '../../kit/hooks/use-size';
import { usePalette, useTypeScale } from '../../kit/theme/use-theme';
import { areInSight, fit, reveal } from './camera';
import { elementsOf } from './elements';
import { listenForGestures, type GestureHandlers } from './gestures';
import { leaveSwipesToPage } from './page-swipes';
import { restWhenIdle } from './rest';
import { endsOf, positionsOf, type Scene } from '../../kit/graph/scene';
import { boldnessAt, LEAST_LEGIBLE_ZOOM, type Viewport } from '../../kit/graph/viewport';
import { styleOf } from './style';
import { createSynchronizer, type Synchronizer } from './synchronizer';

/** A Cytoscape that follows the scene. The caller renders again whenever the view pans or zooms. */
export function useCytoscape(
  container: RefObject<HTMLDivElement | null>,
  /** What lies over the bottom of the canvas. */
  foot: RefObject<HTMLDivElement | null>,
  scene: Scene,
  { onType, onDrag }: GestureHandlers,
): { cy?: Core; viewport: Viewport; fitAll(): void } {
  const [palette, typeScale] = [usePalette(), useTypeScale()];
  const [graph, setGraph] = useState<{ cy: Core; synchronizer: Synchronizer }>();
  const [, onViewport] = useReducer((count: number) => count + 1, 0);
  const [size, footSize] = [useSize(container), useSize(foot)];
  const latestScene = useRef(scene);
  /** The view is as it was fitted, so it is fitted again when its panel changes size. */
  const fitted = useRef(true);

  useEffect(() => {
    const cy = cytoscape({
      container: container.current,
      minZoom: 0.1,
      maxZoom: 4,
      layout: { name: 'preset' },
    });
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
  const { scrollsPage } = useKitEnvironment();
  useEffect(() => (cy && scrollsPage ? leaveSwipesToPage(cy) : undefined), [cy, scrollsPage]);

  const [zoom, { x, y }] = [cy?.zoom() ?? 1, cy?.pan() ?? { x: 0, y: 0 }];
  const [width, height] = [size.width, size.height - footSize.height];
  const viewport = useMemo(
    () => ({ zoom, pan: { x, y }, width, height }),
    [zoom, x, y, width, height],
  );
  const [boldness, namesInside] = [boldnessAt(zoom), zoom >= LEAST_LEGIBLE_ZOOM];
  useEffect(
    () => void cy?.style(styleOf(typeScale, boldness, namesInside)),
    [cy, typeScale, boldness, namesInside],
  );

  useEffect(() => {
    latestScene.current = scene;
    if (!cy) return;
    // In a task of its own, so that restyling the graph does not hold up the heatmap's frame.
    const timer = setTimeout(() => graph!.synchronizer.show(elementsOf(scene, palette, typeScale)));
    return () => clearTimeout(timer);
  }, [cy, graph, scene, palette, typeScale]);

  const fitAll = useCallback(() => {
    if (cy) fit(cy, latestScene.current.nodes, typeScale, foot.current!.clientHeight);
    fitted.current = true;
  }, [cy, foot, typeScale]);

  const requests = useReveal((state) => state.requests);
  const answered = useRef(requests);
  useEffect(() => {
    if (!cy || answered.current === requests) return;
    answered.current = requests;
    const [{ nodes, edges }, positions] = [useSelection.getState(), positionsOf(currentDocument())];
    const points = [...nodes, ...endsOf(edges)].flatMap((id) => positions.get(id) ?? []);
    reveal(cy, points, foot.current!.clientHeight);
  }, [cy, foot, requests]);

  const insertions = useClipboard((state) => state.insertions);
  const shownInsertions = useRef(insertions);
  useEffect(() => {
    // A copy is shown beside its original, once the scene has it.
    const inserted = scene.nodes.filter(({ selected }) => selected);
    const isDrawn = inserted.some(({ ref }) => ref === currentDocument().nodes.at(-1)?.id);
    if (!cy || shownInsertions.current === insertions || !isDrawn) return;
    shownInsertions.current = insertions;
    if (!areInSight(cy, inserted, foot.current!.clientHeight)) fitAll();
  }, [cy, fitAll, foot, insertions, scene]);

  const focus = useFocus((state) => state.nodes);
  const slot = useDocument((state) => state.slot);
  const layouts = useSlowEdits((state) => state.layouts);
  useEffect(fitAll, [fitAll, slot, layouts, focus]);

  useEffect(() => {
    cy?.resize();
    if (fitted.current) fitAll();
  }, [cy, fitAll, size]);

  useEffect(() => {
    // A banner that comes and goes under the slider must not shake the drawing.
    if (fitted.current && useSelection.getState().added === 0) fitAll();
  }, [fitAll, footSize]);

  return { cy, viewport, fitAll };
}

import { useDeferredValue, useMemo } from 'react';
import type { Point } from '../../../network/positions';
import { useDocument } from '../../../state/document';
import { edgeIndexIn, useModel } from '../../../state/model';
import { useResult } from '../../../state/results';
import { useSelection } from '../../../state/selection';
import { useView } from '../../../state/view';
import { useColorScale } from '../hooks/use-color-scale';
import { buildScene, strongestEdges } from './build-scene';
import type { NodeMark, Scene } from '../../kit/graph/scene';
import type { EdgePaint, Overlay } from './overlay';

function useEdgePaint(own: EdgePaint | undefined): EdgePaint | undefined {
  const result = useResult('centrality');
  const paint = useView((view) => view.paint);
  const ecm = result?.value.ok ? result.value.ecm : undefined;
  const scale = useColorScale(ecm);
  const model = result?.model;
  return useMemo(() => {
    if (paint && own) return own;
    if (!paint || !ecm || !model || !scale) return undefined;
    const valueOf: EdgePaint['valueOf'] = (ends) => {
      const edge = edgeIndexIn(model, ends);
      return edge ? ecm.data[edge.target * ecm.cols + edge.source] : undefined;
    };
    return { valueOf, scale, quantity: 'Edge centrality' };
  }, [paint, own, ecm, model, scale]);
}

function useTroubleMarks(): Map<string, NodeMark> {
  const { value, model } = useResult('controllability') ?? {};
  return useMemo(() => {
    if (!value || !model || model.system.B.cols === 0) return new Map();
    const marked = (nodes: readonly number[], mark: NodeMark): [string, NodeMark][] =>
      nodes.map((node) => [model.ids[node], mark]);
    return new Map([
      ...marked(value.involved, 'involved'),
      ...marked(value.unreachable, 'unreachable'),
    ]);
  }, [value, model]);
}

export function useScene(
  overlay: Overlay | undefined,
  dragged: ReadonlyMap<string, Point> | undefined,
): Scene {
  const [edited, selected] = [useDocument((state) => state.document), useSelection()];
  const latest = useMemo(() => ({ document: edited, selection: selected }), [edited, selected]);
  // This is deferred, so that the heatmap is repainted before the graph. The nodes are not, because
  // the view is fitted to them.
  const deferred = useDeferredValue(latest);
  const { document, selection } = deferred.document.nodes === edited.nodes ? deferred : latest;
  const [slot, paint] = [useDocument((state) => state.slot), useEdgePaint(overlay?.edgePaint)];
  const painted = useDeferredValue(useMemo(() => ({ slot, paint }), [slot, paint]));
  // Another network's colours must not be painted on edges that happen to have the same ends.
  const edgePaint = painted.slot === slot ? painted.paint : paint;
  const trouble = useTroubleMarks();
  const nodeCount = useModel().ids.length;
  const shown = useMemo(
    () => strongestEdges(document.edges, nodeCount),
    [document.edges, nodeCount],
  );
  return useMemo(() => {
    const marks = new Map([...trouble, ...(overlay?.marks ?? [])]);
    return buildScene({
      document,
      shown,
      selection,
      overlay: { ...overlay, marks },
      edgePaint,
      dragged,
    });
  }, [document, shown, selection, overlay, trouble, edgePaint, dragged]);
}

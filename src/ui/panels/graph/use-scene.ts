import { useDeferredValue, useMemo } from 'react';
import { groupsOf } from '../../../network/groups';
import type { Point } from '../../../network/positions';
import { useDocument } from '../../../state/document';
import { useFocus } from '../../../state/focus';
import { useLocked } from '../../../state/mode';
import { useOfferedEdges } from '../../../state/offered-edges';
import { useResult } from '../../../state/results';
import { useScores } from '../../../state/scores';
import { useSelection } from '../../../state/selection';
import { useView } from '../../../state/view';
import type { NodeMark, Scene } from '../../kit/graph/scene';
import { useThrottled } from '../../kit/hooks/use-throttled';
import { scoreName } from '../../kit/text/scores';
import { useScoreScale } from '../hooks/use-color-scale';
import { buildScene } from './build-scene';
import { chooseEdges, drawableOf, type EdgeRule } from './choose-edges';
import type { EdgePaint, Overlay } from './overlay';
import { useChangedEdges } from './use-changed-edges';

/** Drawing a large graph takes several frames, so it follows a moving slider only this often. */
const SLIDER_INTERVAL_MS = 400;
const MOST_LIVE_NODES = 100;

function useEdgePaint(overlay: Overlay | undefined): EdgePaint | undefined {
  const { value, model } = useScores() ?? {};
  const [scores, quantity] = value?.ok ? [value.scores, scoreName(value)] : [undefined, ''];
  const scale = useScoreScale(scores);
  const shown = useMemo(
    () => scores && model && scale && { scores, model, scale, quantity },
    [scores, model, scale, quantity],
  );
  return overlay?.nodePaint ? undefined : (overlay?.edgePaint ?? shown);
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

function useEdgeRule(): EdgeRule {
  const { edgeCount, edgesBy, among, order, selfLoops } = useView();
  return useMemo(
    () => ({ edgeCount, edgesBy, among, order, selfLoops }),
    [edgeCount, edgesBy, among, order, selfLoops],
  );
}

export function useScene(
  overlay: Overlay | undefined,
  dragged: ReadonlyMap<string, Point> | undefined,
): Scene {
  const [edited, slot] = [useDocument((state) => state.document), useDocument(({ slot }) => slot)];
  const [selected, scored, marked] = [useSelection(), useEdgePaint(overlay), useTroubleMarks()];
  const latest = useMemo(
    () => ({ document: edited, slot, selection: selected, paint: scored, trouble: marked }),
    [edited, slot, selected, scored, marked],
  );
  const isSliding = selected.added !== 0 && edited.nodes.length > MOST_LIVE_NODES;
  // This is deferred, so that the heatmap is repainted before the graph. The nodes are not, because
  // the view is fitted to them.
  const deferred = useDeferredValue(useThrottled(latest, isSliding ? SLIDER_INTERVAL_MS : 0));
  const { document, selection, paint, trouble } =
    deferred.document.nodes === edited.nodes && deferred.slot === slot ? deferred : latest;

  const [focus, rule] = [useFocus(({ nodes }) => nodes), useEdgeRule()];
  const [isPainted, groupBy] = [useView((view) => view.paint), useView((view) => view.groupBy)];
  const [offers, locked] = [useOfferedEdges(({ edges }) => edges), useLocked()];
  const drawable = useMemo(() => drawableOf(document, focus), [document, focus]);
  const isProposing = Boolean(overlay?.changes?.length);
  const choice = useMemo(() => {
    const chosen = chooseEdges(drawable, document.nodes.length, paint, rule);
    // Beside a proposal, the best edges would pass for a part of it.
    return isProposing ? { ...chosen, best: [] } : chosen;
  }, [drawable, document, paint, rule, isProposing]);
  const groups = useMemo(
    () => (groupBy === null ? null : groupsOf(document, groupBy)),
    [document, groupBy],
  );
  const changed = useChangedEdges(document);
  const edgePaint = isPainted ? paint : undefined;
  return useMemo(() => {
    const marks = new Map([...trouble, ...(overlay?.marks ?? [])]);
    return buildScene({
      ...{ document, drawable, choice, selection, focus, groups, edgePaint, dragged },
      overlay: { ...overlay, marks },
      // In a large graph, several offers would outshine the best edges.
      offered: locked ? [] : drawable.isLarge ? offers.slice(0, 1) : offers,
      // A proposal's changes are marked in the same way.
      changed: overlay?.changes?.length ? undefined : changed,
    });
  }, [
    document,
    drawable,
    choice,
    selection,
    focus,
    groups,
    edgePaint,
    dragged,
    overlay,
    trouble,
    locked,
    offers,
    changed,
  ]);
}

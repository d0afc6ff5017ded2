import { useMemo } from 'react';
import { systemOf, type EdgeIndex, type System } from '../api/model';
import { horizonOf, labelOf, nodeIndex, timeOf } from '../network/document';
import type { EdgeEnds, NetworkDocument } from '../network/document';
import { addWeight, edgeKey } from '../network/edits';
import { edgeMark } from '../network/symmetry';
import { useDocument } from './document';
import { selectedEdgeOf, type Selection } from './selection';

/** A document's linear system. It stays the same object when a node is moved or renamed. */
export interface Model {
  readonly serial: number;
  readonly system: System;
  readonly ids: readonly string[];
  readonly index: ReadonlyMap<string, number>;
  /** A preview also holds the document's own model and the trial weight. */
  readonly trial?: { base: Model; edge: EdgeIndex; added: number };
}

let serials = 0;
/** The most recent models, latest first. The screen may be one edit behind the engine, so two are kept. */
let recent: { document: NetworkDocument; model: Model }[] = [];
let preview: { key: string; model: Model } | undefined;

export function buildModel(document: NetworkDocument): Model {
  const fresh = document.nodes.map(({ id }) => id);
  const known = recent[0]?.model.ids;
  // The list is reused while the nodes stay the same, so that a change of weight does not redraw
  // the axes.
  const ids =
    known?.length === fresh.length && known.every((id, k) => id === fresh[k]) ? known : fresh;
  return { serial: ++serials, system: systemOf(document), ids, index: nodeIndex(document) };
}

function sameSystem(a: NetworkDocument, b: NetworkDocument): boolean {
  if (a === b) return true;
  return (
    a.edges === b.edges &&
    a.inputs === b.inputs &&
    a.outputs === b.outputs &&
    a.symmetric === b.symmetric &&
    timeOf(a) === timeOf(b) &&
    horizonOf(a) === horizonOf(b) &&
    a.nodes.length === b.nodes.length &&
    a.nodes.every(({ id }, k) => id === b.nodes[k].id)
  );
}

export function modelOf(document: NetworkDocument): Model {
  const known = recent.find((entry) => sameSystem(entry.document, document));
  if (known?.document === document) return known.model;
  const model = known?.model ?? buildModel(document);
  recent = [{ document, model }, ...recent.filter((entry) => entry !== known).slice(0, 1)];
  return model;
}

/** The model with the weight that is being tried out, which is what the results describe. */
export function previewModelOf(document: NetworkDocument, selection: Selection): Model {
  const model = modelOf(document);
  const edge = selectedEdgeOf(selection);
  if (!edge || selection.added === 0) return model;
  const key = `${model.serial} ${selection.added} ${edgeKey(edge)}`;
  if (preview?.key !== key) {
    const { added } = selection;
    const trial = { base: model, edge: edgeIndexIn(model, edge)!, added };
    preview = { key, model: { ...buildModel(addWeight(document, edge, added)), trial } };
  }
  return preview.model;
}

export function useModel(): Model {
  return useDocument(({ document }) => modelOf(document));
}

export function edgeIndexIn({ index }: Model, ends: EdgeEnds | null): EdgeIndex | null {
  if (!ends) return null;
  const [source, target] = [index.get(ends.source), index.get(ends.target)];
  return source === undefined || target === undefined ? null : { source, target };
}

export function edgeEndsIn({ ids }: Model, { source, target }: EdgeIndex): EdgeEnds {
  return { source: ids[source], target: ids[target] };
}

export function weightIn({ system: { A } }: Model, { source, target }: EdgeIndex): number {
  return A.data[target * A.cols + source];
}

/** The labels of a model's nodes, in its order. A node since deleted keeps its id. */
export function useLabels({ ids }: Model): string[] {
  const nodes = useDocument(({ document }) => document.nodes);
  return useMemo(() => {
    const labels = new Map(nodes.map((node) => [node.id, labelOf(node)]));
    return ids.map((id) => labels.get(id) ?? id);
  }, [ids, nodes]);
}

/** "3 → 4", or "3 – 4" in an undirected network. */
export function edgeName(
  labels: readonly string[],
  { source, target }: EdgeIndex,
  symmetric = false,
): string {
  return `${labels[source]} ${edgeMark(symmetric)} ${labels[target]}`;
}

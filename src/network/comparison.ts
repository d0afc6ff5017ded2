// Two networks side by side: which nodes are the same, and what differs.
import { horizonOf, labelOf, timeOf, type EdgeEnds, type NetworkDocument } from './document';
import { edgeKey } from './edits';
import { someOf } from './find-node';
import { distinctEdges } from './symmetry';

export interface ChangedEdge extends EdgeEnds {
  readonly before: number;
  readonly after: number;
}

/** Nodes go by the present network's ids. */
export interface Comparison {
  /** For each node, its position in the baseline, or −1. */
  readonly places: readonly number[];
  /** The largest change first, and an undirected edge once. Both ends are in the present network. */
  readonly edges: readonly ChangedEdge[];
  /** Sentences on whatever else differs: nodes, inputs, outputs, time, horizon and direction. */
  readonly remarks: readonly string[];
}

/** For each node, the position of the baseline's node of the same name, or −1. A name used twice matches nothing. */
function placesByName(
  document: NetworkDocument,
  baseline: NetworkDocument,
  nameOf: typeof labelOf,
): number[] {
  const [own, other] = [document, baseline].map(({ nodes }) => {
    const places = new Map<string, number>();
    nodes.forEach((node, k) => places.set(nameOf(node), places.has(nameOf(node)) ? -1 : k));
    return places;
  });
  return document.nodes
    .map(nameOf)
    .map((name) => (own.get(name)! < 0 ? -1 : (other.get(name) ?? -1)));
}

/**
 * By label first, because the ids of an imported matrix are only its row numbers. The rest go by id,
 * as a renamed node must, unless both networks have labels and share none.
 */
export function matchNodes(document: NetworkDocument, baseline: NetworkDocument): number[] {
  const byLabel = placesByName(document, baseline, labelOf);
  const labels = new Set(baseline.nodes.map(labelOf));
  const areLabelled = [document, baseline].every(({ nodes }) => nodes.every(({ label }) => label));
  if (areLabelled && !document.nodes.some((node) => labels.has(labelOf(node)))) return byLabel;
  const [byId, taken] = [placesByName(document, baseline, ({ id }) => id), new Set(byLabel)];
  return byLabel.map((place, k) => (place < 0 && !taken.has(byId[k]) ? byId[k] : place));
}

export function compare(document: NetworkDocument, baseline: NetworkDocument): Comparison {
  const places = matchNodes(document, baseline);
  const present = new Map<string, string>();
  places.forEach(
    (place, k) => place >= 0 && present.set(baseline.nodes[place].id, document.nodes[k].id),
  );
  return {
    places,
    edges: changedEdges(document, baseline, present),
    remarks: [...nodeRemarks(document, baseline, present), ...settingRemarks(document, baseline)],
  };
}

/** `present` takes a baseline's id to the id of the same node now. */
type IdMap = ReadonlyMap<string, string>;

function changedEdges(
  document: NetworkDocument,
  baseline: NetworkDocument,
  present: IdMap,
): ChangedEdge[] {
  const found = new Map<string, ChangedEdge & { weight: number }>();
  for (const edge of document.edges)
    found.set(edgeKey(edge), { ...edge, before: 0, after: edge.weight });
  for (const edge of baseline.edges) {
    const [source, target] = [present.get(edge.source), present.get(edge.target)];
    if (source === undefined || target === undefined) continue;
    const key = edgeKey({ source, target });
    const after = found.get(key)?.after ?? 0;
    found.set(key, { source, target, weight: after, before: edge.weight, after });
  }
  const changed = [...found.values()].filter(({ before, after }) => before !== after);
  const symmetric = document.symmetric && baseline.symmetric ? true : undefined;
  const size = ({ before, after }: ChangedEdge): number => Math.abs(after - before);
  return distinctEdges({ ...document, symmetric, edges: changed })
    .map((edge) => found.get(edgeKey(edge))!)
    .map(({ source, target, before, after }) => ({ source, target, before, after }))
    .sort((a, b) => size(b) - size(a));
}

function nodeRemarks(
  document: NetworkDocument,
  baseline: NetworkDocument,
  present: IdMap,
): string[] {
  const differences = (subject: string, idsOf: (of: NetworkDocument) => string[]): string[] => {
    const [now, before] = [new Set(idsOf(document)), new Set(idsOf(baseline))];
    const kept = new Set([...before].map((id) => present.get(id)));
    const added = document.nodes.filter(({ id }) => now.has(id) && !kept.has(id));
    const removed = baseline.nodes.filter(({ id }) => before.has(id) && !now.has(present.get(id)!));
    return [
      ...(added.length > 0 ? [`${subject} added: ${someOf(added.map(labelOf))}.`] : []),
      ...(removed.length > 0 ? [`${subject} removed: ${someOf(removed.map(labelOf))}.`] : []),
    ];
  };
  const all = ({ nodes }: NetworkDocument): string[] => nodes.map(({ id }) => id);
  const inputs = differences('Inputs', (of) =>
    of.inputs.flatMap(({ drives }) => drives.map(({ node }) => node)),
  );
  const columns = (of: NetworkDocument, idOf: (id: string) => string | undefined): string =>
    JSON.stringify(
      of.inputs
        .map(({ drives }) => drives.map(({ node, gain }) => `${idOf(node)} ${gain}`).sort())
        .sort(),
    );
  const isSameB = columns(document, (id) => id) === columns(baseline, (id) => present.get(id));
  return [
    ...differences('Nodes', all),
    ...(inputs.length > 0 || isSameB
      ? inputs
      : ['The inputs act on the same nodes in another way.']),
    ...(document.outputs || baseline.outputs
      ? differences('Outputs', (of) => [...(of.outputs ?? all(of))])
      : []),
  ];
}

function settingRemarks(document: NetworkDocument, baseline: NetworkDocument): string[] {
  const direction = ({ symmetric }: NetworkDocument): string =>
    symmetric ? 'undirected' : 'directed';
  return [
    timeOf(document) !== timeOf(baseline) && `The baseline is in ${timeOf(baseline)} time.`,
    horizonOf(document) !== horizonOf(baseline) &&
      `The baseline’s horizon is ${horizonOf(baseline)}.`,
    direction(document) !== direction(baseline) && `The baseline is ${direction(baseline)}.`,
  ].filter((remark) => remark !== false);
}

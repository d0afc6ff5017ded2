import { horizonOf, timeOf, type Edge, type NetworkDocument, type Time } from '../network/document';
import { setTime } from '../network/edits';
import { convertTime } from '../network/time-conversion';
import { currentDocument, editDocument, useDocument } from './document';

/**
 * The last change of the kind of time. Subtracting 1 rounds a self-loop of many digits, and a
 * horizon may be rounded too, so switching back restores the original values.
 */
let last: { slot: string; before: NetworkDocument; after: NetworkDocument } | undefined;

function switchFrom(time: Time): typeof last {
  const isOfThisNetwork = last?.slot === useDocument.getState().slot;
  return isOfThisNetwork && timeOf(last!.before) === time ? last : undefined;
}

/** Whether the network was converted from `time`, with no edge or node added or changed since. */
export function canSwitchBack(time: Time): boolean {
  const { edges, nodes } = currentDocument();
  const after = switchFrom(time)?.after;
  return after?.edges === edges && after.nodes.length === nodes.length;
}

/** The horizon goes back too, unless the user has set another. */
export function switchBack(): void {
  const { before, after } = last!;
  editDocument((document) => {
    const back = { ...setTime(document, timeOf(before)), time: before.time, edges: before.edges };
    return horizonOf(document) === horizonOf(after) ? { ...back, horizon: before.horizon } : back;
  });
}

const loopsOf = ({ edges }: NetworkDocument): Map<string, Edge> =>
  new Map(edges.filter((edge) => edge.source === edge.target).map((edge) => [edge.source, edge]));

/** As `convertTime`, but a self-loop that is as the last conversion left it gets its old digits. */
function convertExactly(document: NetworkDocument, time: Time): NetworkDocument {
  const converted = convertTime(document, time);
  const earlier = switchFrom(time);
  if (!earlier || earlier.before.edges === earlier.after.edges) return converted;
  const [before, after, now] = [earlier.before, earlier.after, document].map(loopsOf);
  const edges = converted.edges.map((edge) => {
    const isUnedited =
      edge.source === edge.target && now.get(edge.source) === after.get(edge.source);
    return (isUnedited && before.get(edge.source)) || edge;
  });
  return { ...converted, edges };
}

export function switchTime(time: Time, weights: 'convert' | 'keep'): void {
  const { document: before, slot } = useDocument.getState();
  const edit = weights === 'convert' ? convertExactly : setTime;
  if (editDocument((document) => edit(document, time)))
    last = { slot, before, after: currentDocument() };
}

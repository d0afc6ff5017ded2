import type { Edge, NetworkDocument } from './document';
import { edgeKey, reversed, weightOf } from './edits';
import { describe } from './fields';
import { InputError } from './input-error';

/** The first edge whose reverse has another weight, if there is one. */
export function firstAsymmetry({ edges }: Pick<NetworkDocument, 'edges'>): Edge | undefined {
  const weights = new Map(edges.map((edge) => [edgeKey(edge), edge.weight]));
  return edges.find((edge) => (weights.get(edgeKey(reversed(edge))) ?? 0) !== edge.weight);
}

export function requireSymmetric(document: NetworkDocument): void {
  const edge = firstAsymmetry(document);
  if (!edge) return;
  const [source, target] = [describe(edge.source), describe(edge.target)];
  const back = weightOf(document, reversed(edge));
  throw new InputError(
    `A symmetric network has the same weight both ways, but ${source} → ${target} has ${edge.weight} and ${target} → ${source} has ${back}.`,
  );
}

import { csvText } from '../../../../api/files';
import type { EdgeIndex } from '../../../../api/model';
import type { Edge } from '../../../../network/document';
import { edgeEndsIn } from '../../../../state/model';
import type { Found } from './use-proposal';

export interface WeightChange extends EdgeIndex {
  before: number;
  delta: number;
  after: number;
}

/** The proposal's changes, largest first. An edge of an undirected network is listed once. */
export function weightChanges({ model: { system }, proposal }: Found): WeightChange[] {
  return proposal.changes
    .filter(({ source, target }) => !system.symmetric || source <= target)
    .map((change) => {
      const entry = change.target * system.A.cols + change.source;
      return { ...change, before: system.A.data[entry], after: proposal.A.data[entry] };
    });
}

/** The weights to add to the document, in which an undirected edge takes its weight both ways. */
export function addedWeights(found: Found): Edge[] {
  return weightChanges(found).map((change) => ({
    ...edgeEndsIn(found.model, change),
    weight: change.delta,
  }));
}

export function proposalCsv(found: Found, labels: readonly string[]): string {
  const { ids } = found.model;
  return csvText([
    ['source', 'target', 'source_label', 'target_label', 'weight_before', 'delta', 'weight_after'],
    ...weightChanges(found).map(({ source, target, before, delta, after }) => [
      ids[source],
      ids[target],
      labels[source],
      labels[target],
      before,
      delta,
      after,
    ]),
  ]);
}

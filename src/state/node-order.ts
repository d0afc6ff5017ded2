import { useMemo } from 'react';
import type { Matrix } from '../api/model';
import type { Groups } from '../network/groups';
import { useGroups } from './groups';
import { useLabels, useModel, type Model } from './model';
import { useScores } from './scores';
import { useView } from './view';

/** Puts "V2" before "V10". */
const ALPHABET = new Intl.Collator('en', { numeric: true });

function orderByName(labels: readonly string[]): number[] {
  return [...labels.keys()].sort((a, b) => ALPHABET.compare(labels[a], labels[b]));
}

/** Nodes in no group come last. Within a group, the file's order is kept. */
function orderByGroup({ names, groupOfNode }: Groups): number[] {
  const place = (node: number): number =>
    groupOfNode[node] < 0 ? names.length : groupOfNode[node];
  return [...groupOfNode.keys()].sort((a, b) => place(a) - place(b));
}

/** By the summed size of the scores in a node's row and column, largest first, without self-loops. */
function orderByScore({ rows: n, data }: Matrix): number[] {
  const totals = new Float64Array(n);
  for (let target = 0; target < n; target++) {
    for (let source = 0; source < n; source++) {
      const size = Math.abs(data[target * n + source]);
      if (source === target || !Number.isFinite(size)) continue;
      totals[source] += size;
      totals[target] += size;
    }
  }
  return [...totals.keys()].sort((a, b) => totals[b] - totals[a]);
}

let held: { ids: readonly string[]; scores: Matrix; order: number[] } | undefined;

/** The scores of a trial weight leave the order as it was, so that no row moves during a drag. */
function updateHeldOrder({ ids }: Model, scores: Matrix, isTrial: boolean): void {
  if (held?.ids !== ids || (!isTrial && held.scores !== scores))
    held = { ids, scores, order: orderByScore(scores) };
}

function useOrderByScore({ ids }: Model, wanted: boolean): number[] | null {
  const [result, applied] = [useScores(), useModel()];
  if (!wanted) return null;
  if (result?.value.ok)
    updateHeldOrder(result.model, result.value.scores, result.model !== applied);
  return held?.ids === ids ? held.order : null;
}

/** The model's nodes in the order in which every matrix shows them. Null is the file's order. */
export function useNodeOrder(model: Model): readonly number[] | null {
  const kind = useView((view) => view.nodeOrder);
  const [labels, groups] = [useLabels(model), useGroups(model)];
  const byScore = useOrderByScore(model, kind === 'score');
  return useMemo(() => {
    if (kind === 'name') return orderByName(labels);
    if (kind === 'group') return groups && orderByGroup(groups);
    return byScore;
  }, [kind, labels, groups, byScore]);
}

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

/**
 * Orders the nodes by the summed magnitude of the scores in a node's row and column, largest first,
 * without self-loops.
 */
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

let held: { ids: readonly string[]; scores: Matrix; sorted: string[] } | undefined;

/** The scores of a trial weight leave the order as it was, so that no row moves during a drag. */
function updateHeldOrder({ ids }: Model, scores: Matrix, isTrial: boolean): void {
  if (held?.ids !== ids || (!isTrial && held.scores !== scores))
    held = { ids, scores, sorted: orderByScore(scores).map((node) => ids[node]) };
}

function useIdsByScore(wanted: boolean): readonly string[] | undefined {
  const [result, applied] = [useScores(), useModel()];
  if (!wanted || !result) return undefined;
  if (result.value.ok) updateHeldOrder(result.model, result.value.scores, result.model !== applied);
  return held?.sorted;
}

/** The model's nodes in the order in which every matrix shows them. Null is the file's order. */
export function useNodeOrder(model: Model): readonly number[] | null {
  const kind = useView((view) => view.nodeOrder);
  const [labels, groups] = [useLabels(model), useGroups(model)];
  const byScore = useIdsByScore(kind === 'score');
  const { index } = model;
  return useMemo(() => {
    if (kind === 'name') return orderByName(labels);
    if (kind === 'group') return groups && orderByGroup(groups);
    // The model may have only the outputs, or a node that is too new to have a score.
    const order = byScore?.flatMap((id) => index.get(id) ?? []);
    return order?.length === index.size ? order : null;
  }, [kind, labels, groups, byScore, index]);
}

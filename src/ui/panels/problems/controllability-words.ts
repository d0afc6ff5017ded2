import type { ValueOf } from '../../../state/results';
import { countOf, listOf } from '../../kit/text/numbers';

/** Why the inputs cannot reach every state, naming the nodes. Undefined if they can. */
export function whyUncontrollable(
  facts: ValueOf<'controllability'>,
  labels: readonly string[],
): string | undefined {
  const { controllable, rank, rankWithinHorizon, stepsNeeded, unreachable, involved } = facts;
  const named = (nodes: readonly number[]): string =>
    `${nodes.length > 1 ? 'Nodes' : 'Node'} ${listOf(nodes.map((node) => labels[node]))}`;
  const size = facts.fullRank;
  const matrix = `the ${size < labels.length ? 'output ' : ''}controllability matrix`;
  if (unreachable.length > 0) return `${named(unreachable)} cannot be reached from any input.`;
  if (!controllable)
    return `${named(involved)} cannot be steered independently: ${matrix} has rank ${rank} of ${size}.`;
  if (rankWithinHorizon < size)
    return `The horizon is too short: the inputs need ${countOf(stepsNeeded, 'step')} for ${matrix} to have full rank.`;
}

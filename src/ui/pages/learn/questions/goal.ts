import { analysisOf, stabilityOf } from '../../../../api/analysis';
import { systemOf } from '../../../../api/model';
import { addDecimals } from '../../../../network/decimal';
import type { Edge, NetworkDocument } from '../../../../network/document';
import { weightOf } from '../../../../network/edits';
import { InputError } from '../../../../network/input-error';
import { distinctEdges } from '../../../../network/symmetry';
import type { GoalQuestion } from '../../../../state/lessons/written-lesson';
import type { Lock } from '../../../../state/mode';
import { formatBound, formatNumber, formatPlain } from '../../../kit/text/numbers';
import { known, type Subject, type Worked } from './subject';

/** The goal is about the step's metric, whichever one the learner has on screen. */
export function workGoal(
  { network, system, objective, noun, nameOf }: Subject,
  { direction, target, budget }: GoalQuestion,
  locked: readonly Lock[],
): Worked {
  if (locked.includes('weights'))
    throw new InputError('The weights are locked, so nobody can reach the goal.');
  const isRise = direction === 'at-least';
  const goal = `${isRise ? 'at least' : 'at most'} ${formatPlain(target, 15)}`;

  function ruleBroken(changes: Edge[]): string | undefined {
    const added = changes.find((edge) => weightOf(network, edge) === 0);
    if (added && locked.includes('structure'))
      return `${nameOf(added)} is a new edge. Change only the edges that exist.`;
    const spent = distinctEdges({ ...network, edges: changes }).reduce(
      (sum, { weight }) => addDecimals(sum, Math.abs(weight)),
      0,
    );
    if (budget === undefined || spent <= budget) return undefined;
    return `Your changes add up to ${formatPlain(spent, 15)}, which is over the budget of ${formatPlain(budget, 15)}.`;
  }

  function shortfall(tried: NetworkDocument): string | undefined {
    const changed = systemOf(tried);
    if (!stabilityOf(changed.A, changed.time).stable) return 'The network is not stable.';
    const { value } = known(analysisOf(changed).value(objective));
    if (isRise ? value >= target : value <= target) return undefined;
    // Rounded away from the goal, so that a near miss does not read as a hit.
    return `The ${noun} is ${formatBound(isRise ? 'down' : 'up', value)}, and must be ${goal}.`;
  }

  const now = analysisOf(system).value(objective);
  const limit =
    budget === undefined ? '' : ` Your changes may add up to ${formatPlain(budget, 15)}.`;
  return {
    ask: `Change the weights until the ${noun} is ${goal}, with the network stable.${limit}`,
    task: {
      kind: 'action',
      mayChange: 'edges',
      fault: (work) => ruleBroken(work.changes) ?? shortfall(work.network),
    },
    conclusion: `The ${noun} is ${goal}, and the network is stable.`,
    solution: `The ${noun} ${now.ok ? `starts at ${formatNumber(now.value, now.digits)}` : 'has no value at the start'}. Preview the step to check that the goal is within reach.`,
    caution:
      now.ok && shortfall(network) === undefined
        ? 'The network meets this goal before anything is changed.'
        : undefined,
  };
}

import type { Edge } from '../../../../network/document';
import { addWeight, sameEdge, setHorizon, weightOf } from '../../../../network/edits';
import { stemBud } from '../../../../network/stem-bud';
import type { Lesson, Step } from '../lesson';
import { arrow, edge, figure, limitFigure } from '../notation';

const WEIGHTS = [0.9, 0.8, 0.5];
const network = stemBud({
  size: 4,
  junction: 2,
  weights: WEIGHTS,
  closingWeight: 0.6,
  inputs: [1],
});
const atInfiniteHorizon = setHorizon(network, 'infinite');
const CLOSING = edge(4, 2);
const closingWeight = weightOf(network, CLOSING);
const HUGE = 100;

function strayChange(changes: Edge[]): string | undefined {
  if (changes.some((change) => !sameEdge(change, CLOSING)))
    return `Only ${arrow(CLOSING)} may change. Start over and try again.`;
}

const noReturnPath: Step = {
  setup: { network, spot: 'verdicts' },
  script(measure) {
    const choices = [
      { ends: edge(1, 3), hint: 'Can a signal cross that edge twice?' },
      {
        ends: edge(2, 3),
        hint: 'That edge is on a cycle, so a signal crosses it again and again.',
      },
      {
        ends: edge(4, 1),
        hint: 'That new edge would close another cycle. Follow the arrows from node 1.',
      },
      { ends: CLOSING, hint: 'An impulse would come back larger each time round the cycle.' },
    ].map(({ ends, hint }) => ({
      ends,
      label: arrow(ends),
      right: measure(addWeight(network, ends, HUGE)).stability().stable,
      hint,
    }));
    const safe = choices.find(({ right }) => right)!;
    return {
      text: `More weight often lowers the energy, but the network must stay **stable**, which means that without input its state decays to zero. It is stable when the **spectral radius**, the largest magnitude of an eigenvalue of $A$, is below 1. Here the spectral radius is ${figure(measure(network).stability().spectralRadius)}.`,
      ask: `To which edge, present or not, could you add ${HUGE} and keep the network stable?`,
      task: { kind: 'choice', choices },
      conclusion:
        'No path leads back to node 1, so a signal crosses that edge only once. Only an edge on a **cycle**, a path that returns to its start, can change the eigenvalues. The Safe tab hatches the edges that would be on no cycle.',
      outcome: { panels: ['matrix'], view: { matrix: 'safe' }, edge: safe.ends, spot: 'matrix' },
    };
  },
};

const unitLoopGain: Step = {
  setup: { network, panels: ['impulse'], edge: CLOSING, highlight: ['2', '3', '4'] },
  script(measure) {
    const [, room] = measure(network).exactLimits(CLOSING);
    const { impulseResponse } = measure(network);
    const answer = closingWeight + room;
    return {
      text: `Each time a signal goes round a cycle, it is multiplied by the **loop gain**, the product of the cycle’s weights. Here the loop gain is ${figure(impulseResponse(2, 4) / impulseResponse(2, 1))}, so the impulse response decays quickly.`,
      ask: `At what total weight on ${arrow(CLOSING)} would it stop decaying?`,
      task: {
        kind: 'number',
        answer,
        mistakes: [
          [1, 'One weight may exceed 1 if the others are small. What counts is their product.'],
          [room, 'That is how much you could add. What is the total?'],
          [
            answer / WEIGHTS[0],
            'The edge 1 → 2 is not on the cycle, so it is not part of the loop gain.',
          ],
          [
            answer / closingWeight,
            'That is the factor by which the weight could grow. What does it grow to?',
          ],
        ],
        hint: 'Which loop gain brings a signal back at exactly the same size? Solve for the weight.',
      },
      conclusion: `At a weight of ${limitFigure('down', answer)} the loop gain is 1, and the impulse response repeats for ever. So the network stays stable for added weight below ${limitFigure('down', room)}. The app computes this **stability limit** for any edge that you select.`,
      outcome: { added: Number(room.toPrecision(10)), spot: 'impulse', highlight: [] },
    };
  },
};

const nearTheLimit: Step = {
  setup: { network: atInfiniteHorizon, panels: ['edge'], edge: CLOSING, spot: 'edge' },
  script(measure) {
    const { value, exactLimits } = measure(atInfiniteHorizon);
    const target = Math.round(5 * value('trace'));
    return {
      text: `The horizon is now infinite, so the Gramian sums the whole impulse response. The trace is ${figure(value('trace'))}.`,
      ask: `Add weight to ${arrow(CLOSING)} until the trace passes ${target}, and keep the network stable.`,
      task: {
        kind: 'action',
        mayChange: 'edges',
        fault({ network: tried, changes }) {
          const { stability, value: valueOf } = measure(tried);
          if (strayChange(changes)) return strayChange(changes);
          if (!stability().stable)
            return 'The network is now unstable, so the sum diverges. Add a little less.';
          if (valueOf('trace') <= target)
            return `The trace is ${figure(valueOf('trace'))}. Where does the curve climb fastest?`;
        },
      },
      conclusion:
        'Near the limit the impulse response decays slowly, and the trace grows without bound. But disturbances decay just as slowly, and a small error in one weight makes the network unstable. You have traded stability margin for lower energy.',
      outcome: { added: Number((0.96 * exactLimits(CLOSING)[1]).toFixed(2)) },
    };
  },
};

const beyondGuarantee: Step = {
  setup: { network, panels: ['edge'], edge: CLOSING, spot: 'limits' },
  script(measure) {
    const guaranteed = measure(network).guaranteedLimit(CLOSING);
    const [lowest] = measure(network).exactLimits(CLOSING);
    return {
      text: `The green band is a **guarantee** that the network stays stable for any added weight between −${limitFigure('down', guaranteed)} and ${limitFigure('down', guaranteed)}. It is quick to compute for all edges at once, because it ignores the weights’ signs and assumes the worst case.`,
      ask: 'Add a weight that is outside the guarantee, but keeps the network stable.',
      task: {
        kind: 'action',
        mayChange: 'edges',
        fault({ network: tried, changes }) {
          if (strayChange(changes)) return strayChange(changes);
          if (!measure(tried).stability().stable)
            return 'The network is now unstable. Is there a gap between the green band and a red limit?';
          if (Math.abs(changes[0]?.weight ?? 0) < guaranteed)
            return 'The network is stable, but that weight is still inside the green band.';
        },
      },
      conclusion: `A negative weight first cancels the ${closingWeight} that is there, so the loop gain reaches −1 only at an added weight of ${limitFigure('up', lowest)}. The guarantee is a sufficient condition for stability, but not a necessary one.`,
      outcome: { added: Number(((lowest - guaranteed) / 2).toFixed(1)) },
    };
  },
};

export const cycles: Lesson = {
  id: 'cycles',
  title: 'Cycles and stability',
  summary:
    'The cycles of a network limit how much weight an edge can take before it becomes unstable.',
  steps: [noReturnPath, unitLoopGain, nearTheLimit, beyondGuarantee],
};

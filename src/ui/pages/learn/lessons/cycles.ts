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
const endless = setHorizon(network, 'infinite');
const CLOSING = edge(4, 2);
const closingWeight = weightOf(network, CLOSING);
const HUGE = 100;

function strayChange(changes: Edge[]): string | undefined {
  if (changes.some((change) => !sameEdge(change, CLOSING)))
    return `Only ${arrow(CLOSING)} may change. Start over and try again.`;
}

const noWayBack: Step = {
  setup: { network, spot: 'verdicts' },
  script(measure) {
    const choices = [
      { ends: edge(1, 3), hint: 'Can a signal cross that edge twice?' },
      { ends: edge(2, 3), hint: 'Whatever crosses that edge comes round and crosses it again.' },
      { ends: edge(4, 1), hint: 'That new edge would close a cycle of its own. Trace it.' },
      { ends: CLOSING, hint: 'A pulse would come back larger after each lap.' },
    ].map(({ ends, hint }) => ({
      ends,
      label: arrow(ends),
      right: measure(addWeight(network, ends, HUGE)).stability().stable,
      hint,
    }));
    const safe = choices.find(({ right }) => right)!;
    return {
      text: `More weight often makes control cheaper, so why not add a lot? Because the network must stay **stable**: left alone, every signal has to die away. That needs the **spectral radius**, the size of the largest eigenvalue of $A$, to be below 1, and here it is ${figure(measure(network).stability().spectralRadius)}.`,
      ask: `Which edge, present or not, could take ${HUGE} more and leave it stable?`,
      task: { kind: 'choice', choices },
      moral: `No path leads back to node 1, so a signal crosses that edge only once, however much it grows there. Only cycles can destabilise. The Safe tab hatches every edge that closes none.`,
      outcome: { panels: ['matrix'], view: { matrix: 'safe' }, edge: safe.ends, spot: 'matrix' },
    };
  },
};

const tippingPoint: Step = {
  setup: { network, panels: ['impulse'], edge: CLOSING, highlight: ['2', '3', '4'] },
  script(measure) {
    const [, room] = measure(network).exactLimits(CLOSING);
    const { impulseResponse } = measure(network);
    const answer = closingWeight + room;
    return {
      text: `Each lap of a cycle multiplies a pulse by all the weights on it. Here that **loop gain** is ${figure(impulseResponse(2, 4) / impulseResponse(2, 1))}, so the pulse soon fades.`,
      ask: `At what total weight on ${arrow(CLOSING)} would it stop fading?`,
      task: {
        kind: 'number',
        answer,
        slips: [
          [1, 'One edge may well amplify, if the others damp. It is the whole lap that counts.'],
          [room, 'That is how much you could add. What is the total?'],
          [answer / WEIGHTS[0], 'A pulse crosses 1 → 2 only once. That edge is not on the cycle.'],
          [
            answer / closingWeight,
            'That is the factor by which the weight could grow. What does it grow to?',
          ],
        ],
        hint: 'Which loop gain brings a pulse back exactly as large as it left? Solve for the weight.',
      },
      moral: `At about ${limitFigure('down', answer)} the loop gain is 1, and the pulse comes back as large as it left, for ever. That leaves room to add ${limitFigure('down', room)}, a limit that the app works out for any edge.`,
      outcome: { added: Number(room.toPrecision(10)), spot: 'impulse', highlight: [] },
    };
  },
};

const nearTheEdge: Step = {
  setup: { network: endless, panels: ['edge'], edge: CLOSING, spot: 'edge' },
  script(measure) {
    const { value, exactLimits } = measure(endless);
    const target = Math.round(5 * value('trace'));
    return {
      text: `The horizon is now infinite, so the Gramian counts every lap that a pulse ever makes. The trace is ${figure(value('trace'))}.`,
      ask: `Add weight to ${arrow(CLOSING)} until the trace passes ${target}, and keep the network stable.`,
      task: {
        kind: 'action',
        mayChange: 'edges',
        fault({ network: tried, changes }) {
          const { stability, value: valueOf } = measure(tried);
          if (strayChange(changes)) return strayChange(changes);
          if (!stability().stable)
            return 'Too far: the pulse no longer fades, and the sum has no end. Come back a little.';
          if (valueOf('trace') <= target)
            return `The trace is ${figure(valueOf('trace'))}. Where does the curve climb fastest?`;
        },
      },
      moral:
        'Near the limit a pulse echoes for a long time, and the trace grows without bound. But noise echoes just as long, and a slight error in one weight tips the network over. Cheap control is paid for in safety.',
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
      text: `The green band is a **guarantee**: adding less than ${limitFigure('down', guaranteed)}, of either sign, is safe. It is quick to find for all edges at once, because it ignores signs and assumes the worst.`,
      ask: 'Find a weight to add that the guarantee does not cover, but that is stable all the same.',
      task: {
        kind: 'action',
        mayChange: 'edges',
        fault({ network: tried, changes }) {
          if (strayChange(changes)) return strayChange(changes);
          if (!measure(tried).stability().stable)
            return 'That is unstable. Is there a gap between the green band and a red limit?';
          if (Math.abs(changes[0]?.weight ?? 0) < guaranteed)
            return 'That is stable, but still inside the green band.';
        },
      },
      moral: `A negative weight first cancels the ${closingWeight} that is there, so you can go down to ${limitFigure('up', lowest)} before the loop gain is −1. Inside the band means safe. Outside it means only that you must check.`,
      outcome: { added: Number(((lowest - guaranteed) / 2).toFixed(1)) },
    };
  },
};

export const cycles: Lesson = {
  id: 'cycles',
  title: 'Cycles and stability',
  summary: 'How far a weight can go before the network runs away.',
  steps: [noWayBack, tippingPoint, nearTheEdge, beyondGuarantee],
};

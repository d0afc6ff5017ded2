import type { Metric } from '../../../../api/model';
import { addWeight, sameEdge, setWeight, weightOf } from '../../../../network/edits';
import type { Lesson, Setup, Step } from '../lesson';
import { line } from '../networks';
import { arrow, edge, figure, percent } from '../notation';

const chain = line([0.9, 0.8, 0.2]);
const [FIRST, LAST] = [edge(1, 2), edge(3, 4)];
const EXTRA = 0.1;

/** The Gramian, and the reachable ellipsoid in the plane of two nodes. */
const showing = (metric: Metric, ...nodes: [string, string]): Setup => ({
  network: chain,
  panels: ['matrix'],
  view: { matrix: 'gramian', metric },
  ellipse: { nodes, before: chain },
  spot: 'readouts',
});

const trace: Step = {
  setup: { ...showing('trace', '3', '4'), edge: LAST },
  script(measure) {
    const cut = setWeight(chain, LAST, 0);
    const [before, after] = [chain, cut].map((network) => measure(network).value('trace'));
    const lost = 1 - after / before;
    return {
      text: 'To compare networks, we summarise $W$ by one number, called a **metric**, for which larger is better. The simplest is the **trace**, whose value is in the bar above. It is the sum of the diagonal of $W$, and also the sum of its eigenvalues.',
      ask: `Removing ${arrow(LAST)} would make node 4 unreachable. How much of the trace would be lost?`,
      task: {
        kind: 'choice',
        choices: [
          {
            label: 'All of it',
            right: lost > 0.9,
            hint: 'One eigenvalue becomes zero. Does that make their sum zero?',
          },
          {
            label: 'About a quarter',
            right: lost > 0.1 && lost <= 0.9,
            hint: 'The nodes do not count equally. Compare their entries on the diagonal.',
          },
          { label: 'Hardly any', right: lost <= 0.1, hint: 'Compare the entries on the diagonal.' },
        ],
      },
      conclusion: `The trace falls from ${figure(before)} to ${figure(after)}, a loss of only ${percent(lost)}. Yet the ellipsoid is now flat, and the network is uncontrollable. The trace is dominated by the directions that take little energy.`,
      outcome: { network: cut, edge: null },
    };
  },
};

const smallestEigenvalue: Step = {
  setup: showing('min-eigenvalue', '1', '4'),
  script(measure) {
    const { value } = measure(chain);
    const smallest = value('min-eigenvalue');
    return {
      text: 'The **smallest eigenvalue** of $W$ measures the worst case. It belongs to the shortest axis of the reachable ellipsoid, which is the hardest direction to steer in. Recall that reaching the state $x$ takes the energy $x^\\top W^{-1} x$.',
      ask: 'What is the most energy that a state of length 1 can take here?',
      task: {
        kind: 'number',
        answer: 1 / smallest,
        mistakes: [
          [smallest, 'That is the eigenvalue of $W$, but the energy depends on $W^{-1}$.'],
          [
            -value('trace-inverse'),
            'That is the sum of the energies along all the axes. Take only the largest.',
          ],
        ],
        hint: 'The bar above shows the smallest eigenvalue of $W$. What is the largest of $W^{-1}$?',
      },
      conclusion: `The worst case is 1 / ${figure(smallest)} = ${figure(1 / smallest)}, for bringing node 4 to the value 1. This metric is zero exactly when some state cannot be reached within the horizon.`,
      outcome: { highlight: ['4'] },
    };
  },
};

const determinant: Step = {
  setup: { ...showing('logdet', '1', '2'), edge: FIRST },
  script(measure) {
    const doubled = addWeight(chain, FIRST, weightOf(chain, FIRST));
    const [before, after] = [measure(chain), measure(doubled)];
    const gain = after.value('logdet') - before.value('logdet');
    const each = after.gramian(2, 2) / before.gramian(2, 2);
    return {
      text: 'The volume of the reachable ellipsoid is proportional to $\\sqrt{\\det W}$. The determinant is the product of the eigenvalues, so doubling any one of them doubles it. Such a product can be tiny, so the metric is its logarithm, the **log-det**.',
      ask: `If the weight of ${arrow(FIRST)} doubled, by what factor would $\\det W$ grow?`,
      task: {
        kind: 'number',
        answer: Math.exp(gain),
        mistakes: [
          [
            Math.sqrt(each),
            'Weights enter $W$ squared, and this edge affects more than one entry.',
          ],
          [each, 'That is the factor for one diagonal entry. How many nodes come after the edge?'],
          [Math.exp(gain / 2), 'You have the right nodes, but weights enter $W$ squared.'],
          [each * Math.exp(gain), 'Node 1 comes before the edge. Does its entry change?'],
        ],
        hint: 'Here $\\det W$ is the product of the diagonal. Which entries change, and by what factor each?',
      },
      conclusion: `The entries of nodes 2, 3 and 4 each grew by a factor of ${figure(each)}, so $\\det W$ grew by a factor of ${figure(Math.exp(gain))} and the log-det rose by ${figure(gain)}. The ellipsoid is stretched by a factor of ${figure(Math.sqrt(each))} along those three axes.`,
      outcome: { network: doubled },
    };
  },
};

const traceOfInverse: Step = {
  setup: showing('trace-inverse', '3', '4'),
  script(measure) {
    const { bestEdge, value } = measure(chain);
    const before = value('trace-inverse');
    const after = (ends: typeof FIRST): number =>
      measure(addWeight(chain, ends, EXTRA)).value('trace-inverse');
    const best = chain.edges.reduce((a, b) => (after(b) > after(a) ? b : a));
    return {
      text: `The **trace of the inverse** of $W$ is proportional to the average energy of the states of length 1. The metric is its negative, $-\\operatorname{tr} W^{-1}$, so that larger is still better. Here it is ${figure(before)}.`,
      ask: `Add ${EXTRA} to the existing edge on which it raises this metric most.`,
      task: {
        kind: 'action',
        mayChange: 'edges',
        fault({ changes: [change, ...others] }) {
          if (!change)
            return 'No weight has changed yet. Click one on the graph, and type a new value.';
          if (others.length > 0 || change.weight !== EXTRA || weightOf(chain, change) === 0)
            return `Exactly one existing weight should be ${EXTRA} higher. Start over and try again.`;
          if (!sameEdge(change, best))
            return `That gives ${figure(after(change))}, and another edge does better. Start over, and ask which node takes the most energy.`;
        },
      },
      conclusion: `Strengthening the weakest edge, ${arrow(best)}, raises the metric to ${figure(after(best))}. For the trace, the best edge is ${arrow(bestEdge('trace', EXTRA))} instead. The best edge depends on the metric, so choose the metric first.`,
      outcome: { network: addWeight(chain, best, EXTRA) },
    };
  },
};

export const metrics: Lesson = {
  id: 'metrics',
  title: 'The four metrics',
  summary:
    'A metric summarises the Gramian by one number, and different metrics favour different edges.',
  steps: [trace, smallestEigenvalue, determinant, traceOfInverse],
};

import type { Metric } from '../../../../api/model';
import { addWeight, sameEdge, setWeight, weightOf } from '../../../../network/edits';
import type { Lesson, Setup, Step } from '../lesson';
import { line } from '../networks';
import { arrow, edge, figure, percent } from '../notation';

const chain = line([0.9, 0.8, 0.2]);
const [FIRST, LAST] = [edge(1, 2), edge(3, 4)];
const EXTRA = 0.1;

const showing = (metric: Metric): Setup => ({
  network: chain,
  panels: ['matrix'],
  view: { matrix: 'gramian', metric },
  spot: 'readouts',
});

const trace: Step = {
  setup: { ...showing('trace'), edge: LAST },
  script(measure) {
    const cut = setWeight(chain, LAST, 0);
    const [before, after] = [chain, cut].map((network) => measure(network).value('trace'));
    const lost = 1 - after / before;
    return {
      text: 'To compare networks we boil $W$ down to one number, a **metric**, and more is always better. The simplest is the **trace**, tr W, whose value is in the bar above. It adds up the eigenvalues: the ease of moving in each direction.',
      ask: `Cutting ${arrow(LAST)} would put node 4 out of reach. How much of the trace would go?`,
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
      moral: `It goes from ${figure(before)} to ${figure(after)}, a loss of ${percent(lost)}, though the network is now uncontrollable. The trace listens to the easy directions and barely hears the hard ones.`,
      outcome: { network: cut, edge: null },
    };
  },
};

const smallestEigenvalue: Step = {
  setup: showing('min-eigenvalue'),
  script(measure) {
    const { value } = measure(chain);
    const smallest = value('min-eigenvalue');
    return {
      text: 'The **smallest eigenvalue**, λ min, is the pessimist’s metric: it looks at the hardest direction and nothing else. Recall that a state $x$ costs $x^\\top W^{-1} x$.',
      ask: 'What is the most energy that a state of length 1 can cost here?',
      task: {
        kind: 'number',
        answer: 1 / smallest,
        slips: [
          [smallest, 'That is how easy the hardest direction is. Now turn ease into a price.'],
          [
            -value('trace-inverse'),
            'That adds up the prices of all directions. Take the worst alone.',
          ],
        ],
        hint: 'The bar above shows λ min. Which eigenvalue of $W^{-1}$ does it become?',
      },
      moral: `The worst case is 1 / ${figure(smallest)} = ${figure(1 / smallest)}, for a 1 on node 4. This metric falls to zero exactly when some state is out of reach.`,
      outcome: { highlight: ['4'] },
    };
  },
};

const determinant: Step = {
  setup: { ...showing('logdet'), edge: FIRST },
  script(measure) {
    const doubled = addWeight(chain, FIRST, weightOf(chain, FIRST));
    const [before, after] = [measure(chain), measure(doubled)];
    const gain = after.value('logdet') - before.value('logdet');
    const each = after.gramian(2, 2) / before.gramian(2, 2);
    return {
      text: 'The states that one unit of energy can reach fill an ellipsoid, whose volume goes as the square root of det W. The determinant multiplies the eigenvalues, so every direction has an equal say. Products get tiny, so we use the logarithm, the **log-det**.',
      ask: `If the weight of ${arrow(FIRST)} doubled, what would det W be multiplied by?`,
      task: {
        kind: 'number',
        answer: Math.exp(gain),
        slips: [
          [Math.sqrt(each), 'Weights enter $W$ squared, and more than one entry feels this edge.'],
          [each, 'That is the factor for one diagonal entry. How many lie downstream?'],
          [Math.exp(gain / 2), 'You have the right nodes, but weights enter $W$ squared.'],
          [each * Math.exp(gain), 'Node 1 comes before the edge. Does its entry change?'],
        ],
        hint: 'Here det W is the product of the diagonal. Which entries change, and by what factor each?',
      },
      moral: `Each entry downstream grew ${figure(each)} times, so det W grew ${figure(Math.exp(gain))} times and the log-det rose by ${figure(gain)}. Easy or hard, each direction counted the same.`,
      outcome: { network: doubled },
    };
  },
};

const traceOfInverse: Step = {
  setup: showing('trace-inverse'),
  script(measure) {
    const { bestEdge, value } = measure(chain);
    const before = value('trace-inverse');
    const after = (ends: typeof FIRST): number =>
      measure(addWeight(chain, ends, EXTRA)).value('trace-inverse');
    const best = chain.edges.reduce((a, b) => (after(b) > after(a) ? b : a));
    return {
      text: `The **trace of the inverse** adds up the prices of all directions, so it rises and falls with the average price of a state. We negate it, so that more is still better. It stands at ${figure(before)}.`,
      ask: `Add ${EXTRA} to one of the existing weights: the one that raises −tr W⁻¹ most.`,
      task: {
        kind: 'action',
        mayChange: 'edges',
        fault({ changes: [change, ...others] }) {
          if (!change) return 'No weight has changed yet. Click one in the drawing and type.';
          if (others.length > 0 || change.weight !== EXTRA || weightOf(chain, change) === 0)
            return `Exactly one existing weight should be ${EXTRA} higher. Start over and try again.`;
          if (!sameEdge(change, best))
            return `That gives ${figure(after(change))}, and another edge does better. Start over, and ask which node makes up most of the bill.`;
        },
      },
      moral: `Mending the weak link ${arrow(best)} lifts it to ${figure(after(best))}. The trace would have chosen ${arrow(bestEdge('trace', EXTRA))}. The best edge depends on the metric, so decide what you care about first.`,
      outcome: { network: addWeight(chain, best, EXTRA) },
    };
  },
};

export const metrics: Lesson = {
  id: 'metrics',
  title: 'The four metrics',
  summary: 'Four ways to score a Gramian, and why they disagree.',
  steps: [trace, smallestEigenvalue, determinant, traceOfInverse],
};

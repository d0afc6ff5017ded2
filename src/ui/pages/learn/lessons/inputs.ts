import { sameEdge } from '../../../../network/edits';
import { setGain } from '../../../../network/input-edits';
import { paperStemBud } from '../../../../network/stem-bud';
import type { Lesson, Step } from '../lesson';
import { arrow, edge, figure } from '../notation';

const network = paperStemBud(2);
const SHARED = edge(4, 5);

const noShare: Step = {
  setup: { network, highlight: ['3'] },
  script(measure) {
    const { centrality } = measure(network);
    const choices = [
      { ends: edge(4, 5), hint: 'An impulse from u2 crosses that edge on its second time step.' },
      { ends: edge(1, 2), hint: 'Follow an impulse from u2.' },
      { ends: edge(2, 3), hint: 'Follow an impulse from u2 all the way round the cycle.' },
      { ends: edge(6, 2), hint: 'The impulse is small by then, but it does reach that edge.' },
    ].map(({ ends, hint }) => ({
      label: arrow(ends),
      right: centrality('trace', ends, 2) === 0,
      hint,
    }));
    return {
      text: 'This network has two inputs. Each has a Gramian of its own, and $W$ is their sum. The ECM is a sum too, so each input has a **share** of every edge’s centrality, which comes from its own impulse response.',
      ask: 'For which of these edges is the share of u2 zero?',
      task: { kind: 'choice', choices },
      conclusion: `The matrix shows the share of u2 alone, and the cell of ${choices.find(({ right }) => right)!.label} is empty. An input has no share in an edge if its signal never reaches that edge’s source.`,
      outcome: { panels: ['matrix'], view: { inputs: ['u2'], paint: true }, highlight: [] },
    };
  },
};

const bestForOneInput: Step = {
  setup: { network, panels: ['matrix'], view: { paint: true }, spot: 'inputs' },
  script(measure) {
    const { mostCentral, centrality } = measure(network);
    const [overall, best] = [mostCentral('trace'), mostCentral('trace', 'all', 1)];
    return {
      text: `With both inputs counted, the best edge is ${arrow(overall)}. The View menu above the matrix chooses the inputs whose shares are shown.`,
      ask: 'Show only u1, and select the edge that is best for it.',
      task: {
        kind: 'action',
        fault({ view, edge: chosen }) {
          if (view.metric !== 'trace') return 'Set the metric back to the trace first.';
          if (String(view.inputs) !== 'u1')
            return 'The matrix does not show u1 alone yet. Open the View menu, and press Only beside u1.';
          if (!sameEdge(chosen, best))
            return 'The matrix now shows the share of u1. Click the cell with the highest value.';
        },
      },
      conclusion: `The share of u1 is ${figure(centrality('trace', best, 1))} in ${arrow(best)}, and only ${figure(centrality('trace', overall, 1))} in ${arrow(overall)}. The best edge for all inputs together need not be the best for each one.`,
      outcome: { view: { inputs: ['u1'], paint: true }, edge: best },
    };
  },
};

const findTheRest: Step = {
  setup: { network, panels: ['matrix'], view: { inputs: ['u1'] }, edge: SHARED, spot: 'matrix' },
  script(measure) {
    const [whole, first, second] = [undefined, 1, 2].map((input) =>
      measure(network).centrality('trace', SHARED, input),
    );
    return {
      text: `The matrix shows the share of u1 alone. With both inputs, the centrality of ${arrow(SHARED)} is ${figure(whole)}.`,
      ask: 'What is the share of u2 in that edge?',
      task: {
        kind: 'number',
        answer: second,
        mistakes: [
          [first, 'That is the share of u1. How much is left?'],
          [whole / 2, 'The shares need not be equal, and u2 is much nearer to this edge.'],
          [whole + first, 'The centrality in the text already includes the share of u1.'],
        ],
        hint: `Read the share of u1 from the cell of ${arrow(SHARED)}. How do the two shares make up the whole?`,
      },
      conclusion: `The shares ${figure(first)} and ${figure(second)} add up to ${figure(whole)}. The panel below lists them for any edge that you select.`,
      outcome: { panels: ['edge'], view: {}, spot: 'shares' },
    };
  },
};

const doubleGain: Step = {
  setup: { network, panels: ['edge'], edge: SHARED, spot: 'shares' },
  script(measure) {
    const doubled = setGain(network, 'u2', '3', 2);
    const [first, second] = [1, 2].map((input) =>
      measure(network).centrality('trace', SHARED, input),
    );
    const { centrality } = measure(doubled);
    return {
      text: 'An input’s **gain** is its entry in $B$, the factor by which its signal enters its node. Recall that $W = \\sum_t (A^t B)(A^t B)^\\top$.',
      ask: `If the gain of u2 doubled, what would the whole centrality of ${arrow(SHARED)} be?`,
      task: {
        kind: 'number',
        answer: centrality('trace', SHARED),
        mistakes: [
          [
            first + 2 * second,
            'It is true that only the share of u2 changes. How often does $B$ appear in each term?',
          ],
          [2 * (first + second), 'The share of u1 does not depend on the gain of u2.'],
          [4 * (first + second), 'That is the right factor, but only one share gets it.'],
          [centrality('trace', SHARED, 2), 'That is the new share of u2. Now add the share of u1.'],
        ],
        hint: 'Take the two shares from the panel. Work out each new share, and then add them.',
      },
      conclusion: `The share of u2 grew by a factor of ${figure(centrality('trace', SHARED, 2) / second)} and that of u1 did not change, which gives ${figure(centrality('trace', SHARED))}. Shares add up for the other metrics too, but there each share depends on the whole of $W$, so changing one input can change them all.`,
      outcome: { network: doubled },
    };
  },
};

export const inputs: Lesson = {
  id: 'inputs',
  title: 'Inputs add up',
  summary: 'Each input has its own share in the centrality of every edge.',
  steps: [noShare, bestForOneInput, findTheRest, doubleGain],
};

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
      { ends: edge(4, 5), hint: 'A pulse from u2 crosses that edge almost at once.' },
      { ends: edge(1, 2), hint: 'Follow a pulse from u2.' },
      { ends: edge(2, 3), hint: 'It lies behind u2, but follow the pulse all the way round.' },
      { ends: edge(6, 2), hint: 'The pulse is faint by then, but it does get there.' },
    ].map(({ ends, hint }) => ({
      label: arrow(ends),
      right: centrality('trace', ends, 2) === 0,
      hint,
    }));
    return {
      text: 'This network has two inputs. Each has a Gramian of its own, and $W$ is their sum. So the ECM splits too: each input has a **share** in every edge, for what its own pulses gain there.',
      ask: 'In which of these edges has u2 no share at all?',
      task: { kind: 'choice', choices },
      moral: `The matrix shows the share of u2 alone, and the cell of ${choices.find(({ right }) => right)!.label} is empty. An edge can do nothing for an input whose signal never comes to its source.`,
      outcome: { panels: ['matrix'], view: { inputs: ['u2'], paint: true }, highlight: [] },
    };
  },
};

const ownFavourite: Step = {
  setup: { network, panels: ['matrix'], view: { paint: true }, spot: 'inputs' },
  script(measure) {
    const { mostCentral, centrality } = measure(network);
    const [overall, best] = [mostCentral('trace'), mostCentral('trace', 'all', 1)];
    return {
      text: `With both inputs counted, the best edge is ${arrow(overall)}. The menu over the matrix chooses whose shares are shown.`,
      ask: 'Show only u1, and select the edge that is best for it.',
      task: {
        kind: 'action',
        fault({ view, edge: chosen }) {
          if (view.metric !== 'trace') return 'Set the metric back to the trace first.';
          if (String(view.inputs) !== 'u1')
            return 'The matrix does not show u1 alone yet. Open the menu over it, and press Only.';
          if (!sameEdge(chosen, best))
            return 'That is the share of u1. Now select its highest cell.';
        },
      },
      moral: `It prefers ${arrow(best)}, at ${figure(centrality('trace', best, 1))}, to ${arrow(overall)}, at ${figure(centrality('trace', overall, 1))}. The best edge for all need not be the best for each.`,
      outcome: { view: { inputs: ['u1'], paint: true }, edge: best },
    };
  },
};

const findTheRest: Step = {
  setup: { network, panels: ['matrix'], view: { inputs: ['u1'] }, edge: SHARED, spot: 'ranking' },
  script(measure) {
    const [whole, first, second] = [undefined, 1, 2].map((input) =>
      measure(network).centrality('trace', SHARED, input),
    );
    return {
      text: `The matrix and the list show u1 alone. With both inputs, the centrality of ${arrow(SHARED)} is ${figure(whole)}.`,
      ask: 'What is the share of u2 in that edge?',
      task: {
        kind: 'number',
        answer: second,
        slips: [
          [first, 'That is the share of u1. How much is left?'],
          [whole / 2, 'The shares need not be equal: one input is much nearer to this edge.'],
          [whole + first, 'The figure in the text already includes u1.'],
        ],
        hint: `Find ${arrow(SHARED)} in the list. How do the two shares make up the whole?`,
      },
      moral: `The shares simply add: ${figure(first)} and ${figure(second)} make ${figure(whole)}. The panel below lists them for any edge you select.`,
      outcome: { panels: ['edge'], view: {}, spot: 'shares' },
    };
  },
};

const louderInput: Step = {
  setup: { network, panels: ['edge'], edge: SHARED, spot: 'shares' },
  script(measure) {
    const louder = setGain(network, 'u2', '3', 2);
    const [first, second] = [1, 2].map((input) =>
      measure(network).centrality('trace', SHARED, input),
    );
    const { centrality } = measure(louder);
    return {
      text: 'An input’s **gain** is its entry in $B$: how hard it pushes its node. Recall that $W = \\sum_t (A^t B)(A^t B)^\\top$.',
      ask: `If the gain of u2 doubled, what would the whole centrality of ${arrow(SHARED)} be?`,
      task: {
        kind: 'number',
        answer: centrality('trace', SHARED),
        slips: [
          [first + 2 * second, 'Only u2 changes, yes. But how often does $B$ appear in each term?'],
          [2 * (first + second), 'The share of u1 has no reason to change.'],
          [4 * (first + second), 'That is the right factor, but only one share gets it.'],
          [centrality('trace', SHARED, 2), 'That is the new share of u2. Now make up the whole.'],
        ],
        hint: 'Take the two shares from the panel. Work out each new one, then add.',
      },
      moral: `The share of u2 grew ${figure(centrality('trace', SHARED, 2) / second)} times and that of u1 stayed, which makes ${figure(centrality('trace', SHARED))}. Shares add up for the other metrics too, but there each depends on the whole of $W$, so changing one input moves them all.`,
      outcome: { network: louder },
    };
  },
};

export const inputs: Lesson = {
  id: 'inputs',
  title: 'Inputs add up',
  summary: 'Each input has its own share in the centrality of every edge.',
  steps: [noShare, ownFavourite, findTheRest, louderInput],
};

import { SCORES, type Score } from '../../../../api/scores';
import type { EdgeEnds, NetworkDocument } from '../../../../network/document';
import { sameEdge, setWeight, weightOf } from '../../../../network/edits';
import type { View } from '../../../../state/view';
import type { Lesson, Step } from '../lesson';
import type { Measure } from '../measure';
import { diamond, fork, line } from '../networks';
import { arrow, edge, figure } from '../notation';

const unequal = diamond([0.8, 0.5], [0.1, 2]);
const chain = line([0.9, 0.8, 0.5]);
const MIDDLE = edge(2, 3);
const opposed = diamond([0.9, 0.8], [0.6, -1]);
const forked = fork(0.8, 0.4, 0.5);

const scoredBy = (score: Score): Partial<View> => ({ score, ...SCORES[score].ranking });

/** The change in the trace when an edge is removed. */
function effectOfRemoval(measure: Measure, network: NetworkDocument, ends: EdgeEnds): number {
  return measure(setWeight(network, ends, 0)).value('trace') - measure(network).value('trace');
}

const weightMatters: Step = {
  setup: { network: unequal, panels: ['matrix'], spot: 'matrix' },
  script(measure) {
    const central = measure(unequal).mostCentral('trace', 'existing');
    const effect = (ends: EdgeEnds): number => effectOfRemoval(measure, unequal, ends);
    const worst = unequal.edges.reduce((a, b) => (effect(b) < effect(a) ? b : a));
    return {
      text: `A power line can fail, and a connection in the brain can be damaged. The centrality tells how the metric changes per unit of weight, but a removal takes away the edge’s whole weight. Here ${arrow(central)} has the highest centrality.`,
      ask: 'Which edge’s removal would lower the trace most?',
      task: {
        kind: 'choice',
        choices: [edge(1, 2), edge(1, 3), edge(2, 4), edge(3, 4)].map((ends) => ({
          label: arrow(ends),
          right: sameEdge(ends, worst),
          hint: `That would lower it by ${figure(-effect(ends))}. Look for an edge with both a high centrality and a large weight.`,
        })),
      },
      conclusion: `Removing it lowers the trace by ${figure(-effect(worst))}, and removing ${arrow(central)} lowers it by only ${figure(-effect(central))}. The matrix now shows **centrality × weight**, which tells how much the metric relies on each existing edge.`,
      outcome: { view: { ...scoredBy('weighted'), paint: true } },
    };
  },
};

const notSmall: Step = {
  setup: { network: chain, panels: ['matrix'], view: { matrix: 'gramian' }, edge: MIDDLE },
  script(measure) {
    const { centrality, gramian, value } = measure(chain);
    const weight = weightOf(chain, MIDDLE);
    const estimate = 2 * centrality('trace', MIDDLE) * weight;
    const answer = -effectOfRemoval(measure, chain, MIDDLE);
    return {
      text: `Removing an edge of weight $a$ is the same as adding $-a$ to it. To first order, that lowers the metric by $2\\,\\Theta\\,a$, which is ${figure(estimate)} for ${arrow(MIDDLE)}. But a whole weight is not a small change.`,
      ask: `Use the Gramian to find how much the trace really falls if ${arrow(MIDDLE)} is removed.`,
      task: {
        kind: 'number',
        answer,
        mistakes: [
          [estimate, 'That is the first-order estimate. Which entries of $W$ become zero?'],
          [gramian(3, 3), 'That is the entry of node 3. Is any other node cut off?'],
          [value('trace') - answer, 'That is the trace that remains. Give only the loss.'],
        ],
        hint: 'Add up the diagonal entries of the nodes that would become unreachable.',
      },
      conclusion: `The trace falls by ${figure(answer)}, which is half the estimate. On a line the trace is a parabola in each weight, so its tangent overstates the loss. Centrality × weight is a quick guide, but not the true effect.`,
      outcome: { added: -weight, panels: ['edge'], spot: 'edge' },
    };
  },
};

const removalHelps: Step = {
  setup: { network: opposed, panels: ['matrix'], spot: 'inputs' },
  script(measure) {
    const effect = (ends: EdgeEnds): number => effectOfRemoval(measure, opposed, ends);
    const best = opposed.edges.reduce((a, b) => (effect(b) > effect(a) ? b : a));
    return {
      text: 'The **effect of removal** is the true change in the metric when an edge is removed. To see it for every edge, open the View menu and set Edge score to Removal. This network has a negative edge, so a removal need not be a loss.',
      ask: 'Show that score, and select the edge whose removal raises the trace most.',
      task: {
        kind: 'action',
        fault({ view, edge: chosen }) {
          if (view.metric !== 'trace') return 'Set the metric back to the trace first.';
          if (view.score !== 'removal')
            return 'The matrix shows another score. In the View menu, set Edge score to Removal.';
          if (!chosen || weightOf(opposed, chosen) === 0)
            return 'Select an existing edge, in the matrix or on the graph.';
          if (!sameEdge(chosen, best))
            return `Removing ${arrow(chosen)} changes the trace by ${figure(effect(chosen))}. Look for the largest positive value.`;
        },
      },
      conclusion: `Removing ${arrow(best)} raises the trace by ${figure(effect(best))}. The paths 1 → 2 → 4 and 1 → 3 → 4 have opposite signs and nearly cancel, so cutting either path lets more of the signal through.`,
      outcome: { view: scoredBy('removal'), edge: best },
    };
  },
};

const keepRank: Step = {
  setup: { network: forked, view: { metric: 'logdet' }, spot: 'verdicts' },
  script(measure) {
    const size = forked.nodes.length;
    const choices = [
      { ends: edge(1, 2), hint: 'Without that edge, can the input reach node 2?' },
      { ends: edge(1, 3), hint: 'Write down $B$, $AB$ and $A^2B$ without that edge.' },
      {
        ends: edge(2, 3),
        hint: 'Every node would be reachable, but could nodes 2 and 3 move independently?',
      },
    ].map(({ ends, hint }) => ({
      label: arrow(ends),
      right: measure(setWeight(forked, ends, 0)).rank() === size,
      hint,
    }));
    return {
      text: 'A removal can also lower the rank of the controllability matrix. The Gramian is then singular, so its log-det is $-\\infty$. No slope can predict such a loss.',
      ask: 'Which edge can be removed without making this network uncontrollable?',
      task: { kind: 'choice', choices },
      conclusion:
        'What remains is a line, which is controllable from its first node. The matrix hatches the other two edges, because without either of them the rank is only 2. To find the edges that a network cannot lose, use this score with the log-det.',
      outcome: {
        panels: ['matrix'],
        view: { ...scoredBy('removal'), metric: 'logdet' },
        spot: 'matrix',
      },
    };
  },
};

export const removal: Lesson = {
  id: 'removal',
  title: 'Removing edges',
  summary: 'The edge that a network would miss most need not be the best one to strengthen.',
  steps: [weightMatters, notSmall, removalHelps, keepRank],
};

import { addWeight, reversed, sameEdge, weightOf } from '../../../../network/edits';
import { paperStemBud } from '../../../../network/stem-bud';
import type { Lesson, Step } from '../lesson';
import { arrow, edge, figure } from '../notation';

const network = paperStemBud(2);
const TRIED = edge(2, 3);
const SMALL_WEIGHT = 0.01;

const cellIsEdge: Step = {
  setup: { network, panels: ['matrix'], view: { paint: true }, spot: 'matrix' },
  script(measure) {
    const { mostCentral, centrality } = measure(network);
    const best = mostCentral('trace', 'absent');
    return {
      text: 'The **edge centrality matrix**, or ECM, tells how much a little more weight on each edge would raise the metric, even for edges that do not exist yet. Each cell is the edge from its column’s node to its row’s node. Point at a cell to see its edge on the graph.',
      ask: 'Existing edges have an outline. Click the cell of the best edge that does not exist yet.',
      task: {
        kind: 'action',
        fault({ edge: chosen }) {
          if (!chosen) return 'No edge is selected yet. Click a cell of the matrix.';
          if (sameEdge(chosen, reversed(best)))
            return 'Those are the right nodes, in the wrong order. An edge runs from its column to its row.';
          if (weightOf(network, chosen) !== 0)
            return `${arrow(chosen)} exists already, which is why its cell has an outline.`;
          if (!sameEdge(chosen, best))
            return `${arrow(chosen)} has a centrality of ${figure(centrality('trace', chosen))}. Look for the strongest colour among the cells without an outline.`;
        },
      },
      conclusion: `It is ${arrow(best)}, which the graph now highlights. Its entry in the ECM, called its **centrality**, is ${figure(centrality('trace', best))}. The next step shows what that number predicts.`,
      outcome: { edge: best },
    };
  },
};

const predictGain: Step = {
  setup: { network, panels: ['matrix'], edge: TRIED, spot: 'matrix' },
  script(measure) {
    const { centrality, value } = measure(network);
    const slope = 2 * centrality('trace', TRIED);
    const gain = measure(addWeight(network, TRIED, SMALL_WEIGHT)).value('trace') - value('trace');
    return {
      text: 'An edge’s centrality $\\Theta$ is half the derivative of the metric with respect to its weight. So adding a small weight $w$ raises the metric by about $2\\,\\Theta\\,w$. The factor 2 arises because $A^t B$ appears twice in each term of $W$.',
      ask: `By how much will the trace rise if you add ${SMALL_WEIGHT} to ${arrow(TRIED)}?`,
      task: {
        kind: 'number',
        answer: gain,
        mistakes: [
          [
            (slope * SMALL_WEIGHT) / 2,
            'You left out the factor 2. The centrality is half the derivative.',
          ],
          [slope, 'That is the rise per unit of weight. You are adding much less than one unit.'],
          [value('trace') + gain, 'That is about the new trace. Give only the rise.'],
        ],
        hint: `Read the centrality of ${arrow(TRIED)} from its cell of the matrix, and put it into the formula.`,
      },
      conclusion: `The ECM predicts ${figure(slope * SMALL_WEIGHT)}, and computing the new Gramian gives ${figure(gain)}. One ECM makes this prediction for every edge, without a new Gramian for each.`,
      outcome: { added: SMALL_WEIGHT, panels: ['edge'], spot: 'edge' },
    };
  },
};

const leaveTangent: Step = {
  setup: { network, panels: ['edge'], edge: TRIED, spot: 'edge' },
  script(measure) {
    const { centrality, value, exactLimits } = measure(network);
    return {
      text: `The solid curve is the true trace as weight is added to ${arrow(TRIED)}. The dashed line is its tangent, which is what the ECM predicts. The slider tries a weight without changing the network.`,
      ask: 'Drag the slider right until the trace rises by more than twice the prediction, but stop before the red stability limit.',
      task: {
        kind: 'action',
        mayChange: 'edges',
        fault({ network: tried, changes: [change, ...others] }) {
          if (others.length > 0 || !sameEdge(change ?? TRIED, TRIED))
            return `Only ${arrow(TRIED)} may change. Start over and try again.`;
          if (!change || change.weight < 0) return 'Drag the slider to the right of its start.';
          if (!measure(tried).stability().stable)
            return 'That is past the limit, so the network is unstable. Add a little less.';
          const predicted = 2 * centrality('trace', TRIED) * change.weight;
          const gain = measure(tried).value('trace') - value('trace');
          if (gain <= 2 * predicted)
            return `The trace rises by ${figure(gain)}, and the prediction is ${figure(predicted)}. Add more weight.`;
        },
      },
      conclusion:
        'The trace also has terms in $w^2$ and, because a signal crosses this edge each time round the cycle, in higher powers of $w$. The tangent leaves them all out, so the ECM is accurate only for small changes.',
      outcome: { added: Number((0.7 * exactLimits(TRIED)[1]).toFixed(1)) },
    };
  },
};

const changeMetric: Step = {
  setup: { network, panels: ['matrix'], view: { paint: true }, spot: 'metric' },
  script(measure) {
    const { mostCentral } = measure(network);
    const best = mostCentral('min-eigenvalue');
    return {
      text: `Each metric has its own derivatives, and so its own ECM. For the trace, the best edge is ${arrow(mostCentral('trace'))}.`,
      ask: 'Change the metric to the smallest eigenvalue, and select its best edge.',
      task: {
        kind: 'action',
        fault({ view, edge: chosen }) {
          if (view.metric !== 'min-eigenvalue')
            return 'The matrix still belongs to another metric. Choose the metric in the bar above.';
          if (!sameEdge(chosen, best))
            return 'That is the right metric. Now click the cell with the highest centrality.';
        },
      },
      conclusion: `The best edge is now ${arrow(best)}. The trace favours edges where the impulse response is already large. The smallest eigenvalue favours edges that lead towards the hardest direction to steer in.`,
      outcome: { view: { metric: 'min-eigenvalue', paint: true }, edge: best },
    };
  },
};

export const slope: Lesson = {
  id: 'slope',
  title: 'The ECM as a slope',
  summary: 'The edge centrality matrix predicts the effect of a small change to any edge.',
  steps: [cellIsEdge, predictGain, leaveTangent, changeMetric],
};

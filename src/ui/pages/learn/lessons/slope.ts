import { addWeight, reversed, sameEdge, weightOf } from '../../../../network/edits';
import { paperStemBud } from '../../../../network/stem-bud';
import type { Lesson, Step } from '../lesson';
import { arrow, edge, figure } from '../notation';

const network = paperStemBud(2);
const TRIED = edge(2, 3);
const NUDGE = 0.01;

const cellIsEdge: Step = {
  setup: { network, panels: ['matrix'], view: { paint: true }, spot: 'matrix' },
  script(measure) {
    const { mostCentral, centrality } = measure(network);
    const best = mostCentral('trace', 'absent');
    return {
      text: 'Trying edges one by one is slow. The **edge centrality matrix**, or ECM, scores them all at once, even those that do not exist yet. Each cell is an edge, from its column to its row: point at one to see it in the drawing.',
      ask: 'Click the cell of the best edge that the network does not have.',
      task: {
        kind: 'action',
        fault({ edge: chosen }) {
          if (!chosen) return 'No edge is selected yet. Click a cell of the matrix.';
          if (sameEdge(chosen, reversed(best)))
            return 'Right nodes, wrong way round. An edge runs from its column to its row.';
          if (weightOf(network, chosen) !== 0)
            return `${arrow(chosen)} exists already, which is why its cell has an outline.`;
          if (!sameEdge(chosen, best))
            return `${arrow(chosen)} scores ${figure(centrality('trace', chosen))}. Look for colour without an outline.`;
        },
      },
      moral: `It is ${arrow(best)}, dashed in the drawing, with a centrality of ${figure(centrality('trace', best))}. Next we see what that number promises.`,
      outcome: { edge: best },
    };
  },
};

const predictGain: Step = {
  setup: { network, panels: ['matrix'], edge: TRIED, spot: 'ranking' },
  script(measure) {
    const { centrality, value } = measure(network);
    const slope = 2 * centrality('trace', TRIED);
    const gain = measure(addWeight(network, TRIED, NUDGE)).value('trace') - value('trace');
    return {
      text: 'A centrality is half a slope. Add a small weight $w$ to an edge whose centrality is $\\Theta$, and the metric rises by about $2\\,\\Theta\\,w$. The 2 is there because each term of $W$ is a square.',
      ask: `By how much will the trace rise if you add ${NUDGE} to ${arrow(TRIED)}?`,
      task: {
        kind: 'number',
        answer: gain,
        slips: [
          [(slope * NUDGE) / 2, 'Nearly. The centrality is only half of the slope.'],
          [slope, 'That is the slope: the rise for each unit of weight. You are adding much less.'],
          [value('trace') + gain, 'That is about the new trace. Give only the rise.'],
        ],
        hint: `Find ${arrow(TRIED)} in the list of best edges, and put its centrality into the formula.`,
      },
      moral: `The slope predicts ${figure(slope * NUDGE)}, and computing the new Gramian gives ${figure(gain)}. The ECM told you without trying, and does so for every edge.`,
      outcome: { added: NUDGE, panels: ['edge'], spot: 'edge' },
    };
  },
};

const leaveTangent: Step = {
  setup: { network, panels: ['edge'], edge: TRIED, spot: 'edge' },
  script(measure) {
    const { centrality, value, exactLimits } = measure(network);
    return {
      text: `The solid curve is the true trace as weight is added to ${arrow(TRIED)}. The dashed line is what the ECM predicts: the curve’s tangent. The slider tries a weight without changing the network.`,
      ask: 'Slide right until the true gain is over twice the predicted one, but stop short of the red limit.',
      task: {
        kind: 'action',
        mayChange: 'edges',
        fault({ network: tried, changes: [change, ...others] }) {
          if (others.length > 0 || !sameEdge(change ?? TRIED, TRIED))
            return `Only ${arrow(TRIED)} may change. Start over and try again.`;
          if (!change || change.weight < 0) return 'Drag the slider to the right of its start.';
          if (!measure(tried).stability().stable)
            return 'That is past the limit, where the network is unstable. Come back a little.';
          const predicted = 2 * centrality('trace', TRIED) * change.weight;
          const gain = measure(tried).value('trace') - value('trace');
          if (gain <= 2 * predicted)
            return `The trace gains ${figure(gain)} where ${figure(predicted)} was predicted. Go further.`;
        },
      },
      moral:
        'The trace also has terms in $w^2$ and, from further laps of the loop, in higher powers. The tangent leaves them all out, so the ECM is a guide to small changes.',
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
      text: `A slope is the slope of something, so each metric has an ECM of its own. For the trace, the best edge is ${arrow(mostCentral('trace'))}.`,
      ask: 'Change the metric to the smallest eigenvalue, and select its best edge.',
      task: {
        kind: 'action',
        fault({ view, edge: chosen }) {
          if (view.metric !== 'min-eigenvalue')
            return 'The matrix still belongs to another metric. Use the Metric menu above.';
          if (!sameEdge(chosen, best)) return 'That is the metric. Now select its highest cell.';
        },
      },
      moral: `Now it is ${arrow(best)}. The trace favours edges where the signal is already strong, and the smallest eigenvalue those that feed the hardest direction.`,
      outcome: { view: { metric: 'min-eigenvalue', paint: true }, edge: best },
    };
  },
};

export const slope: Lesson = {
  id: 'slope',
  title: 'The ECM as a slope',
  summary: 'One matrix predicts what a little weight does, on every possible edge.',
  steps: [cellIsEdge, predictGain, leaveTangent, changeMetric],
};

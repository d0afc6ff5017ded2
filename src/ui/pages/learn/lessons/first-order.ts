import type { EdgeEnds } from '../../../../network/document';
import { addWeight, sameEdge } from '../../../../network/edits';
import type { Lesson, Step } from '../lesson';
import type { Measure } from '../measure';
import { line } from '../networks';
import { arrow, edge, figure, limitFigure } from '../notation';

const network = line([0.9, 0.9, 0.8], 'infinite');
const BACK = edge(3, 1);
const MODEST = 0.5;
const LARGE = 1;

const traceWith = (measure: Measure, ends: EdgeEnds, weight: number): number =>
  measure(addWeight(network, ends, weight)).value('trace');

const zeroSlope: Step = {
  setup: { network, panels: ['matrix'], edge: BACK, spot: 'matrix' },
  script(measure) {
    const { value, centrality } = measure(network);
    const [before, after] = [value('trace'), traceWith(measure, BACK, MODEST)];
    return {
      text: `The ECM is a **first-order** approximation: it gives the metric’s slope at the present weights, but not its curvature. On this line, the absent edge ${arrow(BACK)} has a centrality of exactly ${figure(centrality('trace', BACK))}.`,
      ask: `What happens to the trace if you add that edge with a weight of ${MODEST}?`,
      task: {
        kind: 'choice',
        choices: [
          { label: 'It rises', right: after > before, hint: 'The trace is a sum of squares.' },
          {
            label: 'It stays the same',
            right: after === before,
            hint: 'The slope of $w^2$ is zero at $w = 0$ too. Does the new edge carry any signal?',
          },
          {
            label: 'It falls',
            right: after < before,
            hint: 'A new edge takes no signal away from the others. With positive weights, can anything cancel?',
          },
        ],
      },
      conclusion: `The trace goes from ${figure(before)} to ${figure(after)}. It has a minimum at weight 0, so its slope is zero there although it rises on both sides. An edge with zero centrality can still be useful.`,
      outcome: { added: MODEST, panels: ['edge'], spot: 'edge' },
    };
  },
};

const beatFirstEdge: Step = {
  setup: { network, panels: ['matrix', 'edge'], edge: edge(1, 2), spot: 'edge' },
  script(measure) {
    const { mostCentral, bestEdge } = measure(network);
    const [pick, best] = [mostCentral('trace'), bestEdge('trace', LARGE)];
    const toBeat = traceWith(measure, pick, LARGE);
    return {
      text: `Suppose that you can add a weight of ${LARGE} to one edge. The ECM ranks ${arrow(pick)} first, and that edge would bring the trace to ${figure(toBeat)}. To try another edge, click its cell and type the weight after “added”.`,
      ask: 'Find an edge on which the same weight gives a larger trace.',
      task: {
        kind: 'action',
        mayChange: 'edges',
        fault({ changes: [change, ...others] }) {
          if (others.length > 0) return 'Only one edge may change. Start over and try again.';
          if (change?.weight !== LARGE) return `Select an edge, and add exactly ${LARGE} to it.`;
          if (sameEdge(change, pick))
            return 'That is the edge that the ECM ranks first. Try another.';
          const reached = traceWith(measure, change, LARGE);
          if (reached <= toBeat)
            return `${arrow(change)} gives ${figure(reached)}. Which edge would make the impulse response decay most slowly?`;
        },
      },
      conclusion: `Trying every edge shows that the best is ${arrow(best)}, with a trace of ${figure(traceWith(measure, best, LARGE))}. It closes a cycle with a high loop gain. A signal crosses it many times, which adds high powers of the weight that a slope leaves out.`,
      outcome: { edge: best, added: LARGE },
    };
  },
};

const whereRankingFails: Step = {
  setup: { network, panels: ['matrix'], spot: 'matrix' },
  script(measure) {
    const { mostCentral, bestEdge, exactLimits } = measure(network);
    const [pick, rival] = [mostCentral('trace'), bestEdge('trace', LARGE)];
    const weights = [0.02, 0.2, 0.8, LARGE];
    const holds = (weight: number): boolean => sameEdge(bestEdge('trace', weight), pick);
    const largest = weights.findLast(holds)!;
    return {
      text: `For a small enough weight, the best edge is the one with the highest centrality, ${arrow(pick)}. At some weight below ${LARGE} it is overtaken by ${arrow(rival)}, which makes the network unstable at a weight of ${limitFigure('down', exactLimits(rival)[1])}.`,
      ask: `What is the largest of these weights at which ${arrow(pick)} is still the best edge?`,
      task: {
        kind: 'choice',
        choices: weights.map((weight) => ({
          label: figure(weight),
          right: weight === largest,
          hint: `At that weight, ${arrow(pick)} gives ${figure(traceWith(measure, pick, weight))} and ${arrow(rival)} gives ${figure(traceWith(measure, rival, weight))}. ${holds(weight) ? 'The first edge also wins at a larger weight.' : 'The first edge has already been overtaken.'}`,
        })),
      },
      conclusion: `At that weight, ${arrow(pick)} still gives ${figure(traceWith(measure, pick, largest))} and ${arrow(rival)} only ${figure(traceWith(measure, rival, largest))}. Here the ECM’s first edge loses only close to the stability limit. Use the ECM to find candidates, and check a large change by computing it.`,
      outcome: { edge: rival, added: largest, panels: ['edge'], spot: 'edge' },
    };
  },
};

export const firstOrder: Lesson = {
  id: 'first-order',
  title: 'When first order misleads',
  summary: 'A large change can favour an edge that the ECM scores at zero.',
  steps: [zeroSlope, beatFirstEdge, whereRankingFails],
  further: {
    page: 'study',
    text: 'The Paper page compares the ECM’s first edge with a search of every edge, at any weight.',
  },
};

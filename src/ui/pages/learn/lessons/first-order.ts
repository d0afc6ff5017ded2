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

const flatIsNotUseless: Step = {
  setup: { network, panels: ['matrix'], edge: BACK, spot: 'matrix' },
  script(measure) {
    const { value, centrality } = measure(network);
    const [before, after] = [value('trace'), traceWith(measure, BACK, MODEST)];
    return {
      text: `The ECM is a **first-order** guide: it knows each slope where you stand, and nothing of how the curve bends. On this line, the absent edge ${arrow(BACK)} has a centrality of exactly ${figure(centrality('trace', BACK))}.`,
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
            hint: 'An edge copies a signal and takes none away. Is there anything for the copy to cancel?',
          },
        ],
      },
      moral: `It goes from ${figure(before)} to ${figure(after)}. You were at the bottom of a valley, where the ground is level but climbs on both sides. A centrality of zero does not make an edge useless.`,
      outcome: { added: MODEST, panels: ['edge'], spot: 'edge' },
    };
  },
};

const beatThePick: Step = {
  setup: { network, panels: ['matrix', 'edge'], edge: edge(1, 2), spot: 'edge' },
  script(measure) {
    const { mostCentral, bestEdge } = measure(network);
    const [pick, best] = [mostCentral('trace'), bestEdge('trace', LARGE)];
    const toBeat = traceWith(measure, pick, LARGE);
    return {
      text: `Say you can add a weight of ${LARGE} to one edge. The ECM picks ${arrow(pick)}, which would bring the trace to ${figure(toBeat)}. To try another, click its cell and type the weight after “added”.`,
      ask: 'Find an edge on which the same weight does better.',
      task: {
        kind: 'action',
        mayChange: 'edges',
        fault({ changes: [change, ...others] }) {
          if (others.length > 0) return 'Only one edge may change. Start over and try again.';
          if (change?.weight !== LARGE) return `Select an edge, and add exactly ${LARGE} to it.`;
          if (sameEdge(change, pick)) return 'That is the ECM’s own pick. Try another cell.';
          const reached = traceWith(measure, change, LARGE);
          if (reached <= toBeat)
            return `${arrow(change)} gives ${figure(reached)}. Which edge would make a pulse echo longest?`;
        },
      },
      moral: `Trying every edge shows that the best is ${arrow(best)}, with a trace of ${figure(traceWith(measure, best, LARGE))}. It closes a short, strong cycle, and echoes are just what a slope cannot see.`,
      outcome: { edge: best, added: LARGE },
    };
  },
};

const howLongItHolds: Step = {
  setup: { network, panels: ['matrix'], spot: 'ranking' },
  script(measure) {
    const { mostCentral, bestEdge, exactLimits } = measure(network);
    const [pick, rival] = [mostCentral('trace'), bestEdge('trace', LARGE)];
    const weights = [0.02, 0.2, 0.8, LARGE];
    const holds = (weight: number): boolean => sameEdge(bestEdge('trace', weight), pick);
    const largest = weights.findLast(holds)!;
    return {
      text: `For a tiny weight the steepest slope must win, and that is ${arrow(pick)}. Somewhere on the way to ${LARGE} it is overtaken by ${arrow(rival)}, whose cycle turns unstable at ${limitFigure('down', exactLimits(rival)[1])}.`,
      ask: 'What is the largest of these weights at which the ECM’s pick is still the best edge?',
      task: {
        kind: 'choice',
        choices: weights.map((weight) => ({
          label: figure(weight),
          right: weight === largest,
          hint: `There ${arrow(pick)} gives ${figure(traceWith(measure, pick, weight))} and ${arrow(rival)} gives ${figure(traceWith(measure, rival, weight))}. ${holds(weight) ? 'The pick holds, and for longer yet. When do echoes become strong?' : 'The pick has lost by then.'}`,
        })),
      },
      moral: `Even there the pick wins, by ${figure(traceWith(measure, pick, largest))} to ${figure(traceWith(measure, rival, largest))}. Here the ranking fails only when the weight brings a cycle close to its limit. Use the ECM to shortlist, and check a large change by computing it.`,
      outcome: { edge: rival, added: largest, panels: ['edge'], spot: 'edge' },
    };
  },
};

export const firstOrder: Lesson = {
  id: 'first-order',
  title: 'When first order misleads',
  summary: 'A large change can favour an edge that the ECM scores at zero.',
  steps: [flatIsNotUseless, beatThePick, howLongItHolds],
  further: {
    page: 'study',
    text: 'The Paper page sets the ECM’s pick against a search of every edge, at any weight.',
  },
};

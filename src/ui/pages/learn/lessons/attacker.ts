import type { EdgeEnds, NetworkDocument } from '../../../../network/document';
import { addWeight, sameEdge, weightOf } from '../../../../network/edits';
import { EXAMPLES } from '../../../../network/examples';
import type { Lesson, Step } from '../lesson';
import type { Measure } from '../measure';
import { arrow, edge, figure } from '../notation';

const network = EXAMPLES.find(({ id }) => id === 'attacker')!.build();
const BUDGET = 0.4;

function sharesOf(measure: Measure, ends: EdgeEnds): { yours: number; theirs: number } {
  const { centrality } = measure(network);
  return { yours: centrality('trace', ends, 1), theirs: centrality('trace', ends, 2) };
}

/** The existing edges, from the one that most favours the attacker to the one that most favours you. */
function byAdvantage(measure: Measure): EdgeEnds[] {
  const slope = (ends: EdgeEnds): number => {
    const { yours, theirs } = sharesOf(measure, ends);
    return yours - theirs;
  };
  return network.edges.toSorted((a, b) => slope(a) - slope(b));
}

const whoGains: Step = {
  setup: { network, panels: ['matrix'], edge: edge(4, 5), spot: 'matrix' },
  script(measure) {
    const best = measure(network).mostCentral('trace');
    const { yours, theirs } = sharesOf(measure, best);
    return {
      text: `You steer this ring through u1, but u2 belongs to an **attacker**. Every edge carries the signals of both inputs. The ECM counts both, and ranks ${arrow(best)} first.`,
      ask: 'Who would gain more from strengthening that edge?',
      task: {
        kind: 'choice',
        choices: [
          {
            label: 'You',
            right: yours > theirs,
            hint: 'Follow an impulse from each input. How large is yours when it reaches that edge?',
          },
          {
            label: 'Both equally',
            right: yours === theirs,
            hint: 'Both signals cross it, but are they equally strong when they do?',
          },
          {
            label: 'The attacker',
            right: theirs > yours,
            hint: 'Follow an impulse from each input.',
          },
        ],
      },
      conclusion: `The attacker’s share is ${figure(theirs)}, and yours only ${figure(yours)}. Following the ECM of both inputs would have helped the attacker more than you.`,
      outcome: { panels: ['edge'], spot: 'shares' },
    };
  },
};

const yourEdge: Step = {
  setup: { network, panels: ['edge'], edge: edge(4, 5), spot: 'shares' },
  script(measure) {
    const best = byAdvantage(measure).at(-1)!;
    const { yours, theirs } = sharesOf(measure, best);
    return {
      text: `A better objective is your **advantage**, the trace of your own Gramian minus the trace of the attacker’s. It is now ${figure(measure(network).advantage())}, so the attacker is ahead. An edge’s centrality for this objective is your share minus the attacker’s.`,
      ask: 'Click edges on the graph to see their shares, and select the one on which more weight raises your advantage most.',
      task: {
        kind: 'action',
        fault({ edge: chosen }) {
          if (!chosen) return 'No edge is selected yet. Click one on the graph.';
          const shares = sharesOf(measure, chosen);
          if (!sameEdge(chosen, best))
            return `On ${arrow(chosen)} your share minus theirs is ${figure(shares.yours - shares.theirs)}. Where is your impulse response large and the attacker’s small?`;
        },
      },
      conclusion: `On ${arrow(best)} your share is ${figure(yours)} and the attacker’s is ${figure(theirs)}. Your impulse crosses that edge first, while the attacker’s has already decayed over half the ring.`,
      outcome: { edge: best },
    };
  },
};

const weaken: Step = {
  setup: { network, panels: ['edge'], edge: edge(1, 2), spot: 'graph' },
  script(measure) {
    const [worst] = byAdvantage(measure);
    return {
      text: 'A derivative also predicts the effect of lowering a weight. Where the attacker’s share is the larger one, a lower weight costs the attacker more than you. The trace in the bar above does not show this, because it counts both inputs together.',
      ask: `Weaken one edge by at most ${BUDGET}, so that your advantage becomes positive.`,
      task: {
        kind: 'action',
        mayChange: 'edges',
        fault({ network: tried, changes: [change, ...others] }) {
          if (!change) return 'Select an edge, and add a negative weight to it.';
          if (others.length > 0) return 'Only one edge may change. Start over and try again.';
          if (weightOf(network, change) === 0 || change.weight > 0 || change.weight < -BUDGET)
            return `Lower the weight of an edge that exists, by no more than ${BUDGET}.`;
          const advantage = measure(tried).advantage();
          if (advantage <= 0)
            return `Your advantage is ${figure(advantage)}. ${sameEdge(change, worst) ? 'That is the right edge, so weaken it further.' : 'Which edge does the attacker depend on most?'}`;
        },
      },
      conclusion: `The attacker’s signal crosses ${arrow(worst)} before any other edge. Lowering that weight by the full ${BUDGET} gives you an advantage of ${figure(measure(addWeight(network, worst, -BUDGET)).advantage())}, and also lowers the spectral radius.`,
      outcome: { edge: worst, added: -BUDGET },
    };
  },
};

const spendBudget: Step = {
  setup: { network, edge: edge(4, 5) },
  script(measure) {
    const order = byAdvantage(measure);
    const [theirs, yours] = [order[0], order.at(-1)!];
    const spend = (onYours: number): NetworkDocument =>
      addWeight(addWeight(network, yours, onYours), theirs, onYours - BUDGET);
    const plans = [
      { label: `All on weakening ${arrow(theirs)}`, onYours: 0 },
      { label: 'Half on each', onYours: BUDGET / 2 },
      { label: `All on strengthening ${arrow(yours)}`, onYours: BUDGET },
    ].map((plan) => ({ ...plan, advantage: measure(spend(plan.onYours)).advantage() }));
    const best = plans.reduce((a, b) => (b.advantage > a.advantage ? b : a));
    const slopeOn = (ends: EdgeEnds): string => {
      const shares = sharesOf(measure, ends);
      return figure(2 * Math.abs(shares.yours - shares.theirs));
    };
    return {
      text: `Now you have a **budget** of ${BUDGET} to divide between the two changes. To first order, your advantage rises by ${slopeOn(theirs)} for each unit taken from ${arrow(theirs)}, and ${slopeOn(yours)} for each unit added to ${arrow(yours)}. But remember that a weight enters the trace squared.`,
      ask: 'Which plan gives the largest advantage?',
      task: {
        kind: 'choice',
        choices: plans.map((plan) => ({
          label: plan.label,
          right: plan === best,
          hint: `That gives an advantage of ${figure(plan.advantage)}, and you can do better. What happens to the slope of $w^2$ as $w$ shrinks, and as it grows?`,
        })),
      },
      conclusion: `That gives an advantage of ${figure(best.advantage)}. Each further unit of weakening gains less than the last, and each further unit of strengthening gains more. So the edge with the steepest slope need not be the best place for a whole budget.`,
      outcome: { edge: yours, added: best.onYours },
    };
  },
};

export const attacker: Lesson = {
  id: 'attacker',
  title: 'Defending against an attacker',
  summary: 'Each input’s share of the ECM shows which edges help you more than a malicious input.',
  steps: [whoGains, yourEdge, weaken, spendBudget],
  further: {
    page: 'design',
    text: 'The Design page searches for such plans, for any budget and number of edges.',
  },
};

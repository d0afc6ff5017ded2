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
  const advantage = (ends: EdgeEnds): number => {
    const { yours, theirs } = sharesOf(measure, ends);
    return yours - theirs;
  };
  return network.edges.toSorted((a, b) => advantage(a) - advantage(b));
}

const whoGains: Step = {
  setup: { network, panels: ['matrix'], edge: edge(4, 5), spot: 'ranking' },
  script(measure) {
    const best = measure(network).mostCentral('trace');
    const { yours, theirs } = sharesOf(measure, best);
    return {
      text: `You steer this ring through u1, but u2 belongs to an **attacker**. An edge carries anyone’s signal. The ECM, which counts both inputs, recommends strengthening ${arrow(best)}.`,
      ask: 'Who would gain more from that?',
      task: {
        kind: 'choice',
        choices: [
          {
            label: 'You',
            right: yours > theirs,
            hint: 'Follow a pulse from each input. How much of yours is left when it gets there?',
          },
          {
            label: 'Both alike',
            right: yours === theirs,
            hint: 'Both signals cross it, but are they equally strong when they do?',
          },
          { label: 'The attacker', right: theirs > yours, hint: 'Follow a pulse from each input.' },
        ],
      },
      moral: `The attacker’s share is ${figure(theirs)}, and yours only ${figure(yours)}. Following the plain ECM would have armed the other side.`,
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
      text: `What matters is your **lead**: the trace of your own Gramian minus that of the attacker’s. It stands at ${figure(measure(network).lead())}, so you are behind. An edge’s centrality for the lead is your share minus theirs.`,
      ask: 'Click edges in the drawing, and select the one on which more weight helps your lead most.',
      task: {
        kind: 'action',
        fault({ edge: chosen }) {
          if (!chosen) return 'No edge is selected yet. Click one in the drawing.';
          const shares = sharesOf(measure, chosen);
          if (!sameEdge(chosen, best))
            return `On ${arrow(chosen)} your share minus theirs is ${figure(shares.yours - shares.theirs)}. Where is your signal fresh and theirs faded?`;
        },
      },
      moral: `On ${arrow(best)} the shares are ${figure(yours)} to ${figure(theirs)}. Your pulse crosses it at full strength, and theirs only after going half way round.`,
      outcome: { edge: best },
    };
  },
};

const weaken: Step = {
  setup: { network, panels: ['edge'], edge: edge(1, 2), spot: 'graph' },
  script(measure) {
    const [worst] = byAdvantage(measure);
    return {
      text: 'A slope works in both directions. Where the attacker’s share is the larger, taking weight away hurts them more than you. The bar above will not show it: its trace counts both sides together.',
      ask: `Weaken one edge by at most ${BUDGET}, so that your lead becomes positive.`,
      task: {
        kind: 'action',
        mayChange: 'edges',
        fault({ network: tried, changes: [change, ...others] }) {
          if (!change) return 'Select an edge, and add a negative weight to it.';
          if (others.length > 0) return 'Only one edge may change. Start over and try again.';
          if (weightOf(network, change) === 0 || change.weight > 0 || change.weight < -BUDGET)
            return `Lower the weight of an edge that exists, by no more than ${BUDGET}.`;
          const lead = measure(tried).lead();
          if (lead <= 0)
            return `Your lead is ${figure(lead)}. ${sameEdge(change, worst) ? 'That edge is a good choice: be bolder.' : 'Which edge does the attacker depend on most?'}`;
        },
      },
      moral: `Everything the attacker sends round must first cross ${arrow(worst)}. Taking all of ${BUDGET} from it gives you a lead of ${figure(measure(addWeight(network, worst, -BUDGET)).lead())}, and the network gets more stable as well.`,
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
    ].map((plan) => ({ ...plan, lead: measure(spend(plan.onYours)).lead() }));
    const best = plans.reduce((a, b) => (b.lead > a.lead ? b : a));
    const slopeOn = (ends: EdgeEnds): string => {
      const shares = sharesOf(measure, ends);
      return figure(2 * Math.abs(shares.yours - shares.theirs));
    };
    return {
      text: `Now you have a **budget** of ${BUDGET} to spread over both moves. At first, your lead gains ${slopeOn(theirs)} for each unit taken from ${arrow(theirs)}, and ${slopeOn(yours)} for each unit added to ${arrow(yours)}. But remember that each crossing of an edge puts its weight into the trace squared.`,
      ask: 'Which plan gives the largest lead?',
      task: {
        kind: 'choice',
        choices: plans.map((plan) => ({
          label: plan.label,
          right: plan === best,
          hint: `That gives a lead of ${figure(plan.lead)}, and you can do better. What happens to the slope of $w^2$ as $w$ shrinks, and as it grows?`,
        })),
      },
      moral: `That gives ${figure(best.lead)}: weakening pays less and less as you go, and strengthening more and more. The steepest start is not the best place for a whole budget.`,
      outcome: { edge: yours, added: best.onYours },
    };
  },
};

export const attacker: Lesson = {
  id: 'attacker',
  title: 'Defending against an attacker',
  summary: 'Choose edges that help your input more than a hostile one.',
  steps: [whoGains, yourEdge, weaken, spendBudget],
  further: {
    page: 'design',
    text: 'The Design view searches for such plans, for any budget and number of edges.',
  },
};

import type { NetworkDocument } from '../../../../network/document';
import { sameEdge, setOutputs } from '../../../../network/edits';
import type { Lesson, Step } from '../lesson';
import { branchedLine, fork, line } from '../networks';
import { arrow, edge, figure } from '../notation';

const branched = branchedLine(0.8, 0.4, 0.5);
const forked = fork(0.8, 0.7, 0.3);
const chain = line([0.9, 0.8, 0.3, 0.7]);

const withOutputs = (network: NetworkDocument, ...nodes: number[]): NetworkDocument =>
  setOutputs(network, nodes.map(String));

const findRank: Step = {
  setup: { network: branched, panels: ['impulse'], spot: 'impulse' },
  script(measure) {
    const chosen = withOutputs(branched, 2, 3, 4);
    const [whole, answer] = [branched, chosen].map((network) => measure(network).rank());
    return {
      text: `The first four columns of the table are the controllability matrix, and its rank is only ${whole}. But often you need to set only some nodes, the **outputs**, while the others may do anything. Then only the outputs’ rows matter, which form the **output controllability matrix**.`,
      ask: 'If the outputs are nodes 2, 3 and 4, what is the rank of that matrix?',
      task: {
        kind: 'number',
        answer,
        mistakes: [[whole, 'There are three rows, but is one of them a multiple of another?']],
        hint: 'Count the independent rows among those of nodes 2, 3 and 4.',
      },
      conclusion: `The rank is ${answer}, because the row of node 2 is a multiple of the row of node 3. So the input cannot set these three outputs independently. The graph draws outputs as squares.`,
      outcome: { network: chosen },
    };
  },
};

const chooseOutputs: Step = {
  setup: { network: branched, panels: ['impulse'], spot: 'outputs' },
  script(measure) {
    const most = measure(branched).rank();
    return {
      text: 'A network is **output controllable** if the inputs can steer the outputs to any values. That is so exactly when the outputs’ rows are independent. To choose the outputs, click “all nodes” in the bar above and type their numbers.',
      ask: 'Choose as many outputs as the input can control together.',
      task: {
        kind: 'action',
        mayChange: 'outputs',
        fault({ network }) {
          const count = (network.outputs ?? network.nodes).length;
          const rank = measure(network).rank();
          if (rank < count)
            return `Those ${count} rows have rank ${rank}. Which two nodes always move together?`;
          if (count < most) return 'The input can control those outputs, and at least one more.';
        },
      },
      conclusion: `Nodes 1 and 4 can be controlled together with either node 2 or node 3. There can be no more than ${most} such outputs, because the whole matrix has rank ${most}.`,
      outcome: { network: withOutputs(branched, 1, 3, 4) },
    };
  },
};

const freeTheOthers: Step = {
  setup: {
    network: forked,
    panels: ['matrix'],
    view: { matrix: 'gramian' },
    ellipse: { nodes: ['2', '3'], before: forked },
    highlight: ['3'],
  },
  script(measure) {
    const { energy, gramian } = measure(forked);
    const pinned = energy([0, 0, 1]);
    const single = withOutputs(forked, 3);
    const answer = measure(single).energy([0, 0, 1]);
    return {
      text: `Bringing node 3 to the value 1, with the other nodes ending at 0, takes an energy of ${figure(pinned)}. With outputs, the energy is $y^\\top W_y^{-1} y$ for the output values $y$. The **output Gramian** $W_y$ keeps only the outputs’ rows and columns of $W$.`,
      ask: 'If node 3 is the only output, how much energy does it take to bring it to 1?',
      task: {
        kind: 'number',
        answer,
        mistakes: [
          [gramian(3, 3), 'That is the output Gramian, but the energy depends on its inverse.'],
          [pinned, 'That energy also brings node 2 back to 0, which is no longer required.'],
        ],
        hint: 'With one output, $W_y$ is a single entry of $W$. Which one?',
      },
      conclusion: `It takes 1 / ${figure(gramian(3, 3))} = ${figure(answer)}, because node 2 may now move too. In the picture, one unit of energy takes node 3 to ${figure(answer ** -0.5)} at the top of the ellipse, but only to ${figure(pinned ** -0.5)} where node 2 is 0.`,
      outcome: { network: single },
    };
  },
};

const bestEdgeForOutput: Step = {
  setup: { network: chain, panels: ['matrix'], view: { paint: true }, highlight: ['5'] },
  script(measure) {
    const single = withOutputs(chain, 5);
    const [forAll, best] = [chain, single].map((network) => measure(network).mostCentral('trace'));
    const { centrality } = measure(single);
    return {
      text: `With outputs, every metric is a metric of the output Gramian, so the ECM changes too. For all five nodes, the best edge is ${arrow(forAll)}. For node 5 alone, the trace is the square of the product of the four weights.`,
      ask: 'If node 5 is the only output, which edge has the highest centrality?',
      task: {
        kind: 'choice',
        choices: [1, 2, 3, 4]
          .map((source) => edge(source, source + 1))
          .map((ends) => ({
            label: arrow(ends),
            right: sameEdge(ends, best),
            hint: 'Imagine adding 0.1 to one weight. Which weight would grow by the largest factor?',
          })),
      },
      conclusion: `The weakest edge, ${arrow(best)}, now has a centrality of ${figure(centrality('trace', best))}, and ${arrow(forAll)} has only ${figure(centrality('trace', forAll))}. The best edge depends on which nodes you want to control.`,
      outcome: { network: single, edge: best, highlight: [] },
    };
  },
};

export const outputs: Lesson = {
  id: 'outputs',
  title: 'Controlling a few outputs',
  summary: 'Controlling only the nodes that matter takes less energy, and favours other edges.',
  steps: [findRank, chooseOutputs, freeTheOthers, bestEdgeForOutput],
};

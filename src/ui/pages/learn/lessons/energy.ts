import { setWeight, weightOf } from '../../../../network/edits';
import type { Lesson, Step } from '../lesson';
import { fork, line } from '../networks';
import { arrow, edge, figure } from '../notation';

const chain = line([0.5, 0.4]);
const LAST = edge(2, 3);
const forked = fork(0.8, 0.7, 0.3);
const SHOW_GRAMIAN = { panels: ['matrix'], view: { matrix: 'gramian' } } as const;

const energyOfImpulse: Step = {
  setup: { network: chain, panels: ['impulse'], highlight: ['2'] },
  script(measure) {
    const { energy, impulseResponse } = measure(chain);
    const answer = energy([0, 1, 0]);
    const size = 1 / impulseResponse(2, 1);
    return {
      text: `Controllability says that a state can be reached, but not how large the input must be. The **energy** of an input signal is the sum of its squares, $\\sum_t u(t)^2$. Bringing node 1 to the value 1 takes a single impulse, with an energy of ${figure(energy([1, 0, 0]))}.`,
      ask: 'How much energy does it take to bring node 2 to the value 1?',
      task: {
        kind: 'number',
        answer,
        mistakes: [
          [size, 'That is the size of the impulse that you need. What is its energy?'],
          [1 / answer, 'The edge weakens the impulse, so node 2 needs more energy than node 1.'],
          [
            1 / size,
            'That is what a unit impulse delivers to node 2. How large must it be to deliver 1?',
          ],
        ],
        hint: 'First find the size of the impulse that equals 1 after crossing the edge.',
      },
      conclusion: `The impulse must have size ${figure(size)}, so its energy is ${figure(answer)}. Energy grows with the square of the input, so control through a weak edge is costly.`,
    };
  },
};

const readGramian: Step = {
  setup: { network: chain, ...SHOW_GRAMIAN, spot: 'matrix', highlight: ['3'] },
  script(measure) {
    const { energy, gramian } = measure(chain);
    const answer = energy([0, 0, 1]);
    return {
      text: 'The controllability **Gramian** is the matrix $W = \\sum_t (A^t B)(A^t B)^\\top$. Each entry on its diagonal is the sum of the squares of one node’s impulse response. The minimum energy that takes the network from rest to the state $x$ is $x^\\top W^{-1} x$.',
      ask: 'According to the Gramian, how much energy does it take to bring node 3 to the value 1?',
      task: {
        kind: 'number',
        answer,
        mistakes: [
          [gramian(3, 3), 'That is the right entry of $W$, but the energy depends on $W^{-1}$.'],
          [Math.sqrt(answer), 'That is the size of the impulse. The formula gives its energy.'],
        ],
        hint: 'With $x = (0, 0, 1)$ the formula picks out one entry of $W^{-1}$. How do you invert a diagonal matrix?',
      },
      conclusion: `It takes 1 / ${figure(gramian(3, 3))} = ${figure(answer)}. The larger the Gramian is, the less energy control needs.`,
    };
  },
};

const cutEnergy: Step = {
  setup: { network: chain, ...SHOW_GRAMIAN, spot: 'graph' },
  script(measure) {
    const before = measure(chain).energy([0, 0, 1]);
    const factor = 2;
    const target = before / factor ** 2;
    return {
      text: `The Gramian depends on the weights, so changing an edge changes the energy. Bringing node 3 to the value 1 now takes an energy of ${figure(before)}. Click a weight on the graph to type a new one, and watch $W$ change.`,
      ask: `Change only ${arrow(LAST)}, so that this energy falls to ${figure(target)}.`,
      task: {
        kind: 'action',
        mayChange: 'edges',
        fault({ network, changes }) {
          if (changes.some((change) => arrow(change) !== arrow(LAST)))
            return `Only ${arrow(LAST)} may change. Start over and try again.`;
          const needed = measure(network).energy([0, 0, 1]);
          if (Math.abs(needed / target - 1) > 0.05)
            return `The energy is ${figure(needed)}, which is too ${needed > target ? 'high' : 'low'}. By what factor must it fall, and how does it depend on the weight?`;
        },
      },
      conclusion: `Multiplying the weight by ${factor} divides the energy by ${factor ** 2}. Nodes 1 and 2 need the same energy as before, because an edge of a line affects only the nodes after it.`,
      outcome: { network: setWeight(chain, LAST, factor * weightOf(chain, LAST)) },
    };
  },
};

const directions: Step = {
  setup: { network: forked, ...SHOW_GRAMIAN, spot: 'matrix', highlight: ['2', '3'] },
  script(measure) {
    const { energy, gramian } = measure(forked);
    const [together, apart] = [energy([0, 1, 1]), energy([0, 1, -1])];
    return {
      text: `Here an impulse reaches nodes 2 and 3 at the same time step, so $W$ is no longer diagonal. Its entry for this pair of nodes, ${figure(gramian(2, 3))}, measures how much they move together.`,
      ask: 'Which values of nodes 2 and 3 take less energy to reach?',
      task: {
        kind: 'choice',
        choices: [
          {
            label: '1 and −1',
            right: apart < together,
            hint: 'Follow a single impulse from node 1. Which signs does it give the two nodes?',
          },
          {
            label: '1 and 1',
            right: together < apart,
            hint: 'Follow a single impulse from node 1.',
          },
          {
            label: 'Both take the same',
            right: together === apart,
            hint: 'They would if $W$ were diagonal. What does the entry off the diagonal do to $x^\\top W^{-1} x$?',
          },
        ],
      },
      conclusion: `Equal values take an energy of ${figure(together)}, and opposite values take ${figure(apart)}. The states within one unit of energy form the **reachable ellipsoid**, drawn here for these two nodes. Its axes are the eigenvectors of $W$, and each semi-axis is the square root of an eigenvalue.`,
      outcome: { ellipse: { nodes: ['2', '3'], before: forked }, spot: undefined },
    };
  },
};

export const energy: Lesson = {
  id: 'energy',
  title: 'Energy and the Gramian',
  summary: 'Some states take far more energy to reach than others, and the Gramian says how much.',
  beforeMetrics: true,
  steps: [energyOfImpulse, readGramian, cutEnergy, directions],
};

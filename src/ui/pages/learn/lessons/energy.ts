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
      text: `Controllable says that you can get there, not what it costs. The **energy** of an input is the sum of its squares, $\\sum_t u(t)^2$. Putting a 1 on node 1 takes a single pulse, and an energy of ${figure(energy([1, 0, 0]))}.`,
      ask: 'How much energy does it take to put a 1 on node 2?',
      task: {
        kind: 'number',
        answer,
        slips: [
          [size, 'That is the size of the pulse you need. What is its energy?'],
          [1 / answer, 'The edge weakens the pulse, so node 2 should cost more than node 1.'],
          [1 / size, 'That is what arrives from a pulse of 1. You need a whole 1 to arrive.'],
        ],
        hint: 'First find the pulse that is still worth 1 after crossing the edge.',
      },
      moral: `The pulse must be ${figure(size)}, so the energy is ${figure(answer)}. Energy is a square, which makes a weak edge very dear.`,
    };
  },
};

const readGramian: Step = {
  setup: { network: chain, ...SHOW_GRAMIAN, spot: 'matrix', highlight: ['3'] },
  script(measure) {
    const { energy, gramian } = measure(chain);
    const answer = energy([0, 0, 1]);
    return {
      text: 'One matrix prices every state. The **Gramian** $W = \\sum_t (A^t B)(A^t B)^\\top$ sums up a pulse’s journey: its diagonal holds each node’s sum of squares. The least energy that reaches the state $x$ is $x^\\top W^{-1} x$.',
      ask: 'Use the Gramian: what does it cost to put a 1 on node 3?',
      task: {
        kind: 'number',
        answer,
        slips: [
          [gramian(3, 3), 'That is the right entry of $W$, but the price uses $W^{-1}$.'],
          [Math.sqrt(answer), 'That is the size of the pulse. The formula gives its energy.'],
        ],
        hint: 'With $x = (0, 0, 1)$ the formula picks out one entry of $W^{-1}$. How do you invert a diagonal matrix?',
      },
      moral: `It costs 1 / ${figure(gramian(3, 3))} = ${figure(answer)}. Remember which way round it goes: a large Gramian means cheap control.`,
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
      text: `The Gramian depends on the weights, so changing an edge changes the prices. Node 3 costs ${figure(before)} now. Click a weight in the drawing to type a new one, and watch $W$ follow.`,
      ask: `Change only ${arrow(LAST)}, so that node 3 costs ${figure(target)}.`,
      task: {
        kind: 'action',
        mayChange: 'edges',
        fault({ network, changes }) {
          if (changes.some((change) => arrow(change) !== arrow(LAST)))
            return `Only ${arrow(LAST)} may change. Start over and try again.`;
          const cost = measure(network).energy([0, 0, 1]);
          if (Math.abs(cost / target - 1) > 0.05)
            return `Node 3 costs ${figure(cost)}, which is too ${cost > target ? 'much' : 'little'}. By what factor must the price fall, and how does a weight enter it?`;
        },
      },
      moral: `With ${factor} times the weight, the price is divided by ${factor ** 2}. The other nodes cost what they did: on a line, an edge helps only what lies downstream.`,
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
      text: `Here a pulse arrives at nodes 2 and 3 on the same tick, and $W$ has entries off its diagonal. The one that they share, ${figure(gramian(2, 3))}, says how much they move together.`,
      ask: 'Which values are cheaper to put on nodes 2 and 3?',
      task: {
        kind: 'choice',
        choices: [
          {
            label: '1 and −1',
            right: apart < together,
            hint: 'Picture a single pulse leaving node 1. Which signs does it give the two nodes?',
          },
          {
            label: '1 and 1',
            right: together < apart,
            hint: 'Picture a single pulse leaving node 1.',
          },
          {
            label: 'They cost the same',
            right: together === apart,
            hint: 'They would if $W$ were diagonal. What does the shared entry do to $x^\\top W^{-1} x$?',
          },
        ],
      },
      moral: `Together they cost ${figure(together)}, and apart ${figure(apart)}. So it is directions that are cheap or dear, not nodes. A step of length 1 along an eigenvector of $W$ costs one over its eigenvalue.`,
    };
  },
};

export const energy: Lesson = {
  id: 'energy',
  title: 'Energy and the Gramian',
  summary: 'Some states cost far more than others. One matrix holds all the prices.',
  beforeMetrics: true,
  steps: [energyOfImpulse, readGramian, cutEnergy, directions],
};

import { horizonOf } from '../../../../network/document';
import { DEFAULT_WEIGHT, setHorizon, setWeight } from '../../../../network/edits';
import { stemBud } from '../../../../network/stem-bud';
import { countOf, listOf } from '../../../kit/text/numbers';
import type { Choice, Lesson, Step } from '../lesson';
import { fork, line } from '../networks';
import { edge, figure } from '../notation';

const WEIGHTS = [0.8, 0.5, 0.9];
const chain = line(WEIGHTS);

const LOOP = { size: 5, junction: 3, weights: 0.8, closingWeight: 0.6 };
const drivenAtHead = stemBud({ ...LOOP, inputs: [1] });
const drivenInLoop = stemBud({ ...LOOP, inputs: [4] });

const forked = fork(0.8, 0.4, 0.5);
const twins = setWeight(forked, edge(2, 3), 0);

const nodesInWords = (nodes: number[]): string =>
  `node${nodes.length > 1 ? 's' : ''} ${listOf(nodes.map(String))}`;

const twoTicks: Step = {
  setup: { network: chain, highlight: ['3'] },
  script(measure) {
    const answer = measure(chain).impulseResponse(3, 2);
    return {
      text: 'Each node holds a number. At every tick, each edge passes that number on, multiplied by its weight, and the **input** u1 adds whatever you choose to node 1. In matrices, $x(t+1) = A\\,x(t) + B\\,u(t)$.',
      ask: 'The input sends a **pulse**: it puts a 1 on node 1, then falls silent. What does node 3 hold two ticks later?',
      task: {
        kind: 'number',
        answer,
        slips: [
          [WEIGHTS[0] + WEIGHTS[1], 'An edge multiplies what passes along it. It does not add.'],
          [
            measure(chain).impulseResponse(2, 1),
            'That is what node 2 holds after one tick. Keep going.',
          ],
          [measure(chain).impulseResponse(4, 3), 'That is one edge too far. Stop at node 3.'],
        ],
        hint: 'Take it one tick at a time. What does node 2 hold after the first?',
      },
      moral: `Weights multiply along a path: ${WEIGHTS[0]} × ${WEIGHTS[1]} = ${figure(answer)}. A tick later the pulse has moved on, and node 3 is empty again. Press Play to watch it go.`,
      outcome: { panels: ['impulse'], spot: 'impulse' },
    };
  },
};

const moveInput: Step = {
  setup: { network: drivenAtHead, highlight: ['4'] },
  script(measure) {
    const cutOff = measure(drivenInLoop).unreachable();
    const choice = (nodes: number[], hint: string): Choice => ({
      label: nodes.length ? nodesInWords(nodes).replace('n', 'N') : 'None',
      right: String(nodes) === String(cutOff),
      hint,
    });
    return {
      text: 'Signals travel only the way the arrows point. A node is **reachable** if some path leads to it from an input. From node 1, they all are.',
      ask: 'Suppose the input moved to node 4. Exactly which nodes would never feel it?',
      task: {
        kind: 'choice',
        choices: [
          choice([], 'Being joined is not enough. Start at node 4, and never go against an arrow.'),
          choice([1], 'If a node hears nothing, what can it pass on?'),
          choice([1, 2], 'Start at node 4 and follow the arrows.'),
          choice([1, 2, 3], 'A lower number does not put a node upstream. Follow the loop round.'),
        ],
      },
      moral: `The input is now at node 4, and the app has marked ${nodesInWords(cutOff)}. No input signal, however strong or clever, can move them.`,
      outcome: { network: drivenInLoop, highlight: [] },
    };
  },
};

const reconnect: Step = {
  setup: { network: drivenInLoop, spot: 'graph' },
  script: (measure) => ({
    text: 'Another input would cure this, but so can another edge. To draw one, point at a node and drag its arrow handle onto a second node.',
    ask: 'Draw a single edge that makes every node reachable.',
    task: {
      kind: 'action',
      mayChange: 'edges',
      fault({ network, changes }) {
        const cutOff = measure(network).unreachable();
        if (changes.length === 0)
          return 'There is no new edge yet. Point at a node to see its handle.';
        if (changes.length > 1) return 'One edge is enough. Start over and look for it.';
        if (cutOff.length > 0)
          return `No path leads to ${nodesInWords(cutOff)} yet. Start over, and ask which node would pass the signal on to the other.`;
      },
    },
    moral:
      'Any edge from the loop to node 1 will do, since node 1 feeds node 2. One well-placed edge did the work of an input: finding such edges is what this app is for.',
    outcome: { network: setWeight(drivenInLoop, edge(3, 1), DEFAULT_WEIGHT) },
  }),
};

const moveTogether: Step = {
  setup: { network: forked, edge: edge(2, 3), spot: 'verdicts' },
  script(measure) {
    const after = measure(twins);
    const targets: [number, number, string][] = [
      [2, 1, 'One pulse gets there. Work out what a pulse leaves on the two nodes.'],
      [1, 1, 'Work out what a pulse leaves on the two nodes.'],
      [-4, -2, 'A pulse may be as large as you like, and negative too.'],
    ];
    return {
      text: 'A network is **controllable** if its inputs can steer it to any **state**: any list of values, one for each node. This one is. Now imagine it without the edge 2 → 3, which leaves every node reachable.',
      ask: 'Which pair of values could nodes 2 and 3 then never hold?',
      task: {
        kind: 'choice',
        choices: targets.map(([second, third, hint]) => ({
          label: `${figure(second)} and ${figure(third)}`,
          right: !after.canReach([0, second, third]),
          hint,
        })),
      },
      moral: `Both nodes now copy node 1, so node 2 always holds ${figure(after.impulseResponse(2, 1) / after.impulseResponse(3, 1))} times as much as node 3. Reaching every node is not enough: you must be able to move them separately.`,
      outcome: { network: twins, edge: null, panels: ['impulse'] },
    };
  },
};

const shortenHorizon: Step = {
  setup: { network: chain, panels: ['impulse'], spot: 'horizon' },
  script(measure) {
    const needed = measure(chain).stepsNeeded();
    return {
      text: `Control also takes time. The **horizon**, in the bar above, is the number of ticks you are given, and the input may send a new pulse at each. This line has ${horizonOf(chain)}, more than it needs.`,
      ask: 'Set the shortest horizon in which it can still reach any state.',
      task: {
        kind: 'action',
        mayChange: 'horizon',
        fault({ network }) {
          const horizon = horizonOf(network);
          if (horizon === 'infinite' || horizon > needed)
            return 'That is enough time, but less would do. How many values must you set?';
          if (horizon < needed)
            return 'Too short for the far end. Getting onto node 1 takes a tick as well.';
        },
      },
      moral: `It takes ${countOf(needed, 'tick')}, one pulse for each node. Send the last node’s first, and they all arrive together.`,
      outcome: { network: setHorizon(chain, needed) },
    };
  },
};

export const reachability: Lesson = {
  id: 'reachability',
  title: 'Inputs and reachability',
  summary: 'Follow a pulse, and find out which states an input can reach.',
  beforeMetrics: true,
  steps: [twoTicks, moveInput, reconnect, moveTogether, shortenHorizon],
};

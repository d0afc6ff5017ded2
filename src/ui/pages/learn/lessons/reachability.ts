import { horizonOf } from '../../../../network/document';
import { DEFAULT_WEIGHT, setHorizon, setWeight } from '../../../../network/edits';
import { stemBud } from '../../../../network/stem-bud';
import { countOf, listOf } from '../../../kit/text/numbers';
import type { Choice, Lesson, Step } from '../lesson';
import { fork, line } from '../networks';
import { edge, figure } from '../notation';

const WEIGHTS = [0.8, 0.5, 0.9];
const chain = line(WEIGHTS);

const SHAPE = { size: 5, junction: 3, weights: 0.8, closingWeight: 0.6 };
const drivenAtHead = stemBud({ ...SHAPE, inputs: [1] });
const drivenInCycle = stemBud({ ...SHAPE, inputs: [4] });

const forked = fork(0.8, 0.4, 0.5);
const twins = setWeight(forked, edge(2, 3), 0);

const nodesInWords = (nodes: number[]): string =>
  `node${nodes.length > 1 ? 's' : ''} ${listOf(nodes.map(String))}`;

const followImpulse: Step = {
  setup: { network: chain, highlight: ['3'] },
  script(measure) {
    const answer = measure(chain).impulseResponse(3, 2);
    return {
      text: 'Each node has a value, and together the values are the **state** $x$. At every **time step**, each edge passes on its source’s value times its weight, and the **input** u1 adds a number of your choice to node 1. In matrix form, $x(t+1) = A\\,x(t) + B\\,u(t)$, where $A$ holds the weights and $B$ picks the input’s node.',
      ask: 'A unit **impulse** sets node 1 to 1, and the input is zero from then on. What is the value of node 3 two time steps later?',
      task: {
        kind: 'number',
        answer,
        mistakes: [
          [WEIGHTS[0] + WEIGHTS[1], 'You added the weights, but an edge multiplies by its weight.'],
          [
            measure(chain).impulseResponse(2, 1),
            'That is the value of node 2 after one time step. Take one more step.',
          ],
          [measure(chain).impulseResponse(4, 3), 'That is one edge too far. Stop at node 3.'],
        ],
        hint: 'Take one time step at a time. What is the value of node 2 after the first?',
      },
      conclusion: `Weights multiply along a path: ${WEIGHTS[0]} × ${WEIGHTS[1]} = ${figure(answer)}. The states that follow an impulse, $B$, $AB$, $A^2B$ and so on, are the **impulse response**. Press Play to see it on the graph.`,
      outcome: { panels: ['impulse'], spot: 'impulse' },
    };
  },
};

const moveInput: Step = {
  setup: { network: drivenAtHead, highlight: ['4'] },
  script(measure) {
    const cutOff = measure(drivenInCycle).unreachable();
    const choice = (nodes: number[], hint: string): Choice => ({
      label: nodes.length ? nodesInWords(nodes).replace('n', 'N') : 'None',
      right: String(nodes) === String(cutOff),
      hint,
    });
    return {
      text: 'A signal travels only in the direction of the arrows. A node is **reachable** if some path leads to it from an input. With the input at node 1, every node is reachable.',
      ask: 'Suppose that the input moved to node 4. Which nodes would then be unreachable?',
      task: {
        kind: 'choice',
        choices: [
          choice(
            [],
            'Being connected is not enough. Start at node 4, and never go against an arrow.',
          ),
          choice([1], 'If node 1 stays at zero, what does it pass on to node 2?'),
          choice([1, 2], 'Start at node 4 and follow the arrows.'),
          choice(
            [1, 2, 3],
            'The edges form a cycle, which is a closed path. Follow it from node 4.',
          ),
        ],
      },
      conclusion: `The input is now at node 4, and the app has marked ${nodesInWords(cutOff)}. No input signal can change their values, however large it is.`,
      outcome: { network: drivenInCycle, highlight: [] },
    };
  },
};

const reconnect: Step = {
  setup: { network: drivenInCycle, spot: 'graph' },
  script: (measure) => ({
    text: 'A second input would make nodes 1 and 2 reachable, but so can a new edge. To draw an edge, point at a node and drag its arrow handle onto another node.',
    ask: 'Draw a single edge that makes every node reachable.',
    task: {
      kind: 'action',
      mayChange: 'edges',
      fault({ network, changes }) {
        const cutOff = measure(network).unreachable();
        if (changes.length === 0)
          return 'There is no new edge yet. Point at a node to see its handle.';
        if (changes.length > 1) return 'One edge is enough. Start over, and draw only one.';
        if (cutOff.length > 0)
          return `No path leads to ${nodesInWords(cutOff)} yet. Start over, and ask which node would pass the signal on to the other.`;
      },
    },
    conclusion:
      'Any edge from node 3, 4 or 5 to node 1 works, because node 1 feeds node 2. One well-placed edge did the work of a second input. This app is for finding such edges.',
    outcome: { network: setWeight(drivenInCycle, edge(3, 1), DEFAULT_WEIGHT) },
  }),
};

const moveTogether: Step = {
  setup: { network: forked, edge: edge(2, 3), spot: 'verdicts' },
  script(measure) {
    const after = measure(twins);
    const targets: [number, number, string][] = [
      [2, 1, 'One impulse reaches those values. Work out what it puts on the two nodes.'],
      [1, 1, 'Work out what an impulse puts on the two nodes.'],
      [-4, -2, 'An impulse may have any size, and may be negative.'],
    ];
    return {
      text: 'A network is **controllable** if its inputs can steer it to any state, as they can here. The test is that the **controllability matrix** $[B \\;\\; AB \\;\\; A^2B]$ has full **rank**, which means one independent column for each node. Without the edge 2 → 3, every node would still be reachable.',
      ask: 'Which pair of values could nodes 2 and 3 never have without that edge?',
      task: {
        kind: 'choice',
        choices: targets.map(([second, third, hint]) => ({
          label: `${figure(second)} and ${figure(third)}`,
          right: !after.canReach([0, second, third]),
          hint,
        })),
      },
      conclusion: `Node 2 is now always ${figure(after.impulseResponse(2, 1) / after.impulseResponse(3, 1))} times node 3. The table’s first three columns are the controllability matrix, which has rank ${after.rank()} of ${twins.nodes.length}. So a network can be uncontrollable although every node is reachable.`,
      outcome: { network: twins, edge: null, panels: ['impulse'] },
    };
  },
};

const shortenHorizon: Step = {
  setup: { network: chain, panels: ['impulse'], spot: 'horizon' },
  script(measure) {
    const needed = measure(chain).stepsNeeded();
    return {
      text: `Control also takes time. The **horizon**, in the bar above, is the number of time steps allowed, and each step adds one column to the controllability matrix. This line has a horizon of ${horizonOf(chain)}, which is more than it needs.`,
      ask: 'Set the shortest horizon in which the input can still reach any state.',
      task: {
        kind: 'action',
        mayChange: 'horizon',
        fault({ network }) {
          const horizon = horizonOf(network);
          if (horizon === 'infinite' || horizon > needed)
            return 'That is enough time, but less would do. How many columns does full rank need?';
          if (horizon < needed)
            return 'That is too short to reach the last node. Reaching node 1 takes a time step too.';
        },
      },
      conclusion: `It takes ${countOf(needed, 'time step')}, because rank ${needed} needs ${needed} columns. The input sends the value for the last node first and the value for node 1 last, so that they all arrive together.`,
      outcome: { network: setHorizon(chain, needed) },
    };
  },
};

export const reachability: Lesson = {
  id: 'reachability',
  title: 'Inputs and reachability',
  summary:
    'The impulse response and the rank of the controllability matrix tell you which states an input can reach.',
  beforeMetrics: true,
  steps: [followImpulse, moveInput, reconnect, moveTogether, shortenHorizon],
};

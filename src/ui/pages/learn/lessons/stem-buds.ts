import { predictedDiagonals } from '../../../../api/paper';
import type { EdgeEnds, NetworkDocument } from '../../../../network/document';
import { setWeight } from '../../../../network/edits';
import { stemBud } from '../../../../network/stem-bud';
import type { Lesson, Step } from '../lesson';
import { line } from '../networks';
import { arrow, edge } from '../notation';

const chain = line([0.9, 0.8, 0.9, 0.7]);
const SHAPE = { size: 6, junction: 4, weights: 0.9, closingWeight: 0.8, inputs: [1] };
const budded = stemBud(SHAPE);
const { budLength } = predictedDiagonals(SHAPE.size, SHAPE.junction);
const SHOW_PATTERN = { panels: ['matrix'], view: { matrix: 'sparsity' } } as const;

const span = ({ source, target }: EdgeEnds): number => Number(target) - Number(source);

function closedAt(junction: number): NetworkDocument {
  const open = setWeight(budded, edge(SHAPE.size, SHAPE.junction), 0);
  return setWeight(open, edge(SHAPE.size, junction), SHAPE.closingWeight);
}

const sameTimeStep: Step = {
  setup: { network: chain, panels: ['impulse'], spot: 'impulse' },
  script(measure) {
    const { centrality } = measure(chain);
    return {
      text: 'The trace is the sum of the squares of the impulse response. Adding a small $w$ to a value $s$ raises its square by about $2sw$, which is zero if $s$ is zero. So an edge has a non-zero centrality only if its signal reaches a node that is non-zero at the same time step.',
      ask: 'Follow an impulse along this line. Which edge has a non-zero centrality?',
      task: {
        kind: 'choice',
        choices: [
          {
            ends: edge(1, 3),
            hint: 'That shortcut reaches node 3 at time step 1. What is the value of node 3 then?',
          },
          { ends: edge(3, 4), hint: 'Count the time steps.' },
          {
            ends: edge(4, 2),
            hint: 'That edge reaches node 2 at time step 4. Where is the impulse then?',
          },
          {
            ends: edge(5, 1),
            hint: 'The impulse leaves node 1 long before that edge’s signal arrives.',
          },
        ].map(({ ends, hint }) => ({
          label: arrow(ends),
          right: centrality('trace', ends) !== 0,
          hint,
        })),
      },
      conclusion:
        'The signal of a shortcut arrives too early, and that of a backward edge too late. The Sparsity tab marks the non-zero entries of the ECM. For a line they lie on one diagonal, which holds the line’s own edges.',
      outcome: { ...SHOW_PATTERN, spot: 'matrix' },
    };
  },
};

const oneCycleEarly: Step = {
  setup: { network: budded, panels: ['impulse'], highlight: ['4', '5', '6'] },
  script(measure) {
    const { centrality } = measure(budded);
    const shortcuts = [3, 4, 5, 6].map((target) => edge(1, target));
    const nonZero = shortcuts.find((ends) => centrality('trace', ends) !== 0)!;
    return {
      text: `A **stem-bud** is a line, the stem, that ends in a cycle, the bud. An impulse goes round this bud once every ${budLength} time steps. So a signal that takes a shortcut may still meet the original on the same node.`,
      ask: 'Which shortcut has a non-zero centrality?',
      task: {
        kind: 'choice',
        choices: shortcuts.map((ends) => ({
          label: arrow(ends),
          right: ends === nonZero,
          hint: `That shortcut takes 1 time step where the line takes ${span(ends)}. Are the two signals ever on the same node of the bud?`,
        })),
      },
      conclusion: `It saves ${span(nonZero) - 1} time steps, which is the length of the cycle. The same holds for an edge that gains or loses any multiple of that length, so the non-zero entries lie on diagonals ${budLength} cells apart.`,
      outcome: { ...SHOW_PATTERN, spot: 'matrix', edge: nonZero, highlight: [] },
    };
  },
};

const moveDiagonals: Step = {
  setup: { network: budded, ...SHOW_PATTERN, spot: 'graph' },
  script(measure) {
    const wanted = edge(1, 6);
    const works = (network: NetworkDocument): boolean =>
      measure(network).centrality('trace', wanted) !== 0;
    const closing = edge(SHAPE.size, SHAPE.junction);
    return {
      text: `The length of the bud sets the spacing of the diagonals. To change it, click ${arrow(closing)} and delete it, then drag from the handle of node 6 to another node.`,
      ask: `Close the bud at another node, so that ${arrow(wanted)} has a non-zero centrality.`,
      task: {
        kind: 'action',
        mayChange: 'edges',
        fault({ network, changes }) {
          if (changes.some(({ source }) => source !== closing.source))
            return 'Change only the edge that leaves node 6. Start over and try again.';
          const leaving = network.edges.filter(({ source }) => source === closing.source);
          if (leaving.length !== 1)
            return 'In a stem-bud, exactly one edge leads out of the last node.';
          if (!works(network))
            return `The cycle has length ${1 - span(leaving[0])}, and the centrality is still zero. How many time steps does ${arrow(wanted)} save?`;
        },
      },
      conclusion: `${arrow(wanted)} saves ${span(wanted) - 1} time steps, so any bud whose length divides ${span(wanted) - 1} works. The structure of the network alone tells you where the ECM must be zero.`,
      outcome: { network: [3, 2, 1].map(closedAt).find(works), edge: wanted },
    };
  },
};

const shapeAlone: Step = {
  setup: { network: budded, ...SHOW_PATTERN, spot: 'matrix' },
  script(measure) {
    const reweighted = stemBud({ ...SHAPE, weights: [0.4, 1.2, 0.7, 0.5, 1.1] });
    const cells = budded.nodes.flatMap(({ id: source }) =>
      budded.nodes.map(({ id: target }) => ({ source, target })),
    );
    const [before, after] = [measure(budded), measure(reweighted)];
    const diagonals = new Set(cells.filter((ends) => before.centrality('trace', ends)).map(span));
    const marked = cells.filter((ends) => after.centrality('logdet', ends));
    const strays = marked.filter((ends) => !diagonals.has(span(ends))).length;
    return {
      text: 'So far the weights from node 1 to node 6 were all equal, and the metric was the trace. Suppose that we give them different values and switch to the log-det.',
      ask: 'Where will the non-zero entries be?',
      task: {
        kind: 'choice',
        choices: [
          {
            label: 'All over the matrix',
            right: strays > 0 && strays < marked.length,
            hint: 'The impulse is still on one node at a time, so $W$ stays diagonal. What decided which entries were zero?',
          },
          {
            label: 'On the same diagonals',
            right: strays === 0,
            hint: 'What decided which entries were zero?',
          },
          {
            label: 'On other diagonals',
            right: strays === marked.length,
            hint: 'Does a weight change when an impulse arrives, or only how large it is?',
          },
        ],
      },
      conclusion: `All ${marked.length} non-zero entries, out of ${cells.length}, are on the same diagonals. The weights and the metric decide how large the entries are, and the lengths of the paths decide where they can be.`,
      outcome: { network: reweighted, view: { matrix: 'sparsity', metric: 'logdet' } },
    };
  },
};

export const stemBuds: Lesson = {
  id: 'stem-buds',
  title: 'Stem-bud patterns',
  summary: 'For a line that ends in a cycle, the ECM is zero except on a few diagonals.',
  steps: [sameTimeStep, oneCycleEarly, moveDiagonals, shapeAlone],
  further: { page: 'study', text: 'The Paper page predicts the diagonals of any stem-bud.' },
};

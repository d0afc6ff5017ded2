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

const onTime: Step = {
  setup: { network: chain, panels: ['impulse'], spot: 'impulse' },
  script(measure) {
    const { centrality } = measure(chain);
    return {
      text: 'The trace is a sum of squares, and adding a small $w$ to a signal $s$ raises its square by about $2sw$. If $s$ is zero, that is nothing. So an edge has centrality only if what it delivers meets signal that is there **on the same tick**.',
      ask: 'Follow one pulse down this line. Which edge has a centrality other than zero?',
      task: {
        kind: 'choice',
        choices: [
          {
            ends: edge(1, 3),
            hint: 'The shortcut delivers to node 3 early. Is anything there yet?',
          },
          { ends: edge(3, 4), hint: 'Count the ticks.' },
          { ends: edge(4, 2), hint: 'By the time it delivers, where has the pulse got to?' },
          { ends: edge(5, 1), hint: 'The pulse left node 1 long before this edge delivers.' },
        ].map(({ ends, hint }) => ({
          label: arrow(ends),
          right: centrality('trace', ends) !== 0,
          hint,
        })),
      },
      moral:
        'Shortcuts arrive too early, and edges that point back too late. The Sparsity tab marks the cells that are not zero: on a line, just one stripe, that of its own edges.',
      outcome: { ...SHOW_PATTERN, spot: 'matrix' },
    };
  },
};

const oneLapEarly: Step = {
  setup: { network: budded, panels: ['impulse'], highlight: ['4', '5', '6'] },
  script(measure) {
    const { centrality } = measure(budded);
    const shortcuts = [3, 4, 5, 6].map((target) => edge(1, target));
    const live = shortcuts.find((ends) => centrality('trace', ends) !== 0)!;
    return {
      text: `A **stem-bud** is a line, the stem, that ends in a loop, the bud. A pulse circles this bud once every ${budLength} ticks. So a copy that gets ahead by a shortcut may still end up in step with the original.`,
      ask: 'Which shortcut has a centrality other than zero?',
      task: {
        kind: 'choice',
        choices: shortcuts.map((ends) => ({
          label: arrow(ends),
          right: ends === live,
          hint: `That takes 1 tick where the pulse takes ${span(ends)}. With such a lead, are the two ever on the same node of the bud?`,
        })),
      },
      moral: `It saves ${span(live) - 1} ticks, exactly one lap. Any edge that gains or loses whole laps can do the same, so the ECM has stripes, ${budLength} cells apart.`,
      outcome: { ...SHOW_PATTERN, spot: 'matrix', edge: live, highlight: [] },
    };
  },
};

const moveStripes: Step = {
  setup: { network: budded, ...SHOW_PATTERN, spot: 'graph' },
  script(measure) {
    const wanted = edge(1, 6);
    const works = (network: NetworkDocument): boolean =>
      measure(network).centrality('trace', wanted) !== 0;
    const closing = edge(SHAPE.size, SHAPE.junction);
    return {
      text: `The length of the bud sets the spacing of the stripes. You can change it: click ${arrow(closing)} and delete it, then drag from the handle of node 6 to another node.`,
      ask: `Close the bud at another node, so that ${arrow(wanted)} gets a centrality.`,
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
            return `A lap takes ${1 - span(leaving[0])} ticks, and the cell is still empty. How many ticks does ${arrow(wanted)} save?`;
        },
      },
      moral: `${arrow(wanted)} saves ${span(wanted) - 1} ticks, so any bud whose length divides ${span(wanted) - 1} will do. You can tell where the ECM must be zero from the shape alone.`,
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
    const stripes = new Set(cells.filter((ends) => before.centrality('trace', ends)).map(span));
    const marked = cells.filter((ends) => after.centrality('logdet', ends));
    const strays = marked.filter((ends) => !stripes.has(span(ends))).length;
    return {
      text: 'So far the weights along the way were all alike, and the metric was the trace. Suppose we scramble the weights and switch to the log-det.',
      ask: 'Where will the marked cells be?',
      task: {
        kind: 'choice',
        choices: [
          {
            label: 'All over the matrix',
            right: strays > 0 && strays < marked.length,
            hint: 'A pulse is still on one node at a time, so $W$ stays diagonal. What decided which cells were marked?',
          },
          {
            label: 'On the same stripes',
            right: strays === 0,
            hint: 'What decided which cells were marked?',
          },
          {
            label: 'On other stripes',
            right: strays === marked.length,
            hint: 'Does a weight change when a pulse arrives, or only how large it is?',
          },
        ],
      },
      moral: `All ${marked.length} marked cells, out of ${cells.length}, are on the same stripes. Weights and metric set how large the entries are. Timing sets where they can be.`,
      outcome: { network: reweighted, view: { matrix: 'sparsity', metric: 'logdet' } },
    };
  },
};

export const stemBuds: Lesson = {
  id: 'stem-buds',
  title: 'Stem-bud patterns',
  summary: 'Why most of the matrix is exactly zero, and the rest lies in stripes.',
  steps: [onTime, oneLapEarly, moveStripes, shapeAlone],
  further: { page: 'study', text: 'The Paper page predicts the stripes of any stem-bud.' },
};

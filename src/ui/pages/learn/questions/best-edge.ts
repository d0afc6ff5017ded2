import { analysisOf, rankEdges } from '../../../../api/analysis';
import { EdgeScorer, normOfScores, SCORES } from '../../../../api/scores';
import { absoluteError } from '../../../../api/trusted-digits';
import { reversed, sameEdge } from '../../../../network/edits';
import { InputError } from '../../../../network/input-error';
import { formatEntry, listOf } from '../../../kit/text/numbers';
import { known, type Subject, type Worked } from './subject';

const KINDS = { all: 'edge', existing: 'existing edge', absent: 'new edge' };
const EXTREMES = { highest: 'highest', lowest: 'most negative', size: 'largest' };

/** A question with more right answers than this asks nothing. */
const MOST_TIED = 12;

/** The edge that the step's ranking puts first passes, and so does any that is tied with it. */
export function workBestEdge(subject: Subject): Worked {
  const { system, objective, noun, network, view, endsOf, nameOf } = subject;
  const { among, order, selfLoops } = view;
  const columns = network.inputs.flatMap(({ id }, k) => (view.inputs?.includes(id) ? [k] : []));
  const scorer = new EdgeScorer(system, analysisOf(system));
  const inputs = columns.length > 0 ? columns : undefined;
  const { scores, digits } = known(scorer.scores({ score: view.score, objective, inputs }));
  const quantity = SCORES[view.score].name.toLowerCase();
  const options = { among, order, selfLoops, symmetric: system.symmetric };
  const ranked = rankEdges(scores, system.A, options, MOST_TIED + 1);
  if (ranked.length === 0) throw new InputError(`This network has no ${KINDS[among]} to rank.`);

  const norm = normOfScores(scores);
  const merit = (value: number): number => (order === 'size' ? Math.abs(value) : value);
  // Each of two scores may be off by the matrix's whole error.
  const error = 2 * absoluteError({ value: norm, digits });
  const top = merit(ranked[0].value);
  const best = ranked
    .filter(({ value }) => merit(value) === top || Math.abs(merit(value) - top) <= error)
    .map(endsOf);
  if (best.length > MOST_TIED || (best.length > 1 && best.length === ranked.length))
    throw new InputError('Too many edges are tied for the first place.');

  const names = listOf(best.map(nameOf));
  const score = Number.isFinite(top) ? formatEntry(ranked[0].value, norm, digits) : '−∞';
  const solution = `${names} ${best.length > 1 ? 'are tied for' : 'has'} the ${EXTREMES[order]} ${quantity}, ${score}.`;
  return {
    ask: `Select the ${KINDS[among]} with the ${EXTREMES[order]} ${quantity} for the ${noun}.`,
    task: {
      kind: 'action',
      mayChange: 'edges',
      fault({ edge }) {
        if (!edge) return 'No edge is selected yet. Click one, or its cell in the matrix.';
        if (best.some((ends) => sameEdge(ends, edge))) return undefined;
        if (best.some((ends) => sameEdge(ends, reversed(edge))))
          return 'Those are the right nodes, but the edge runs the other way.';
        return `It is not ${nameOf(edge)}.`;
      },
    },
    conclusion: solution,
    outcome: { edge: best[0] },
    solution,
  };
}

// The parts of `analyze` that the options `score` and `baseline` add.
import { analysisOf, type Analysis } from '../../control/analysis';
import { EdgeScorer } from '../../control/centrality/edge-scorer';
import type { EdgeScores } from '../../control/centrality/scores/definition';
import { scoreDifference } from '../../control/centrality/scores/difference';
import { parseScore, type Score } from '../../control/centrality/scores/table';
import type { Objective } from '../../control/metrics/objective';
import type { OnProgress, Outcome } from '../../control/outcome';
import { toRows, type Matrix } from '../../linalg/matrix';
import { compare, type ChangedEdge, type Comparison } from '../../network/comparison';
import { readText } from '../../network/fields';
import { InputError } from '../../network/input-error';
import { readNetwork, type SymmetryOption, type ValidNetwork } from './arguments';

export interface BaselineResult {
  /** The baseline's metric. Null, with a warning, where it has none. */
  value: number | null;
  digits: number;
  /** The edges whose weights differ, the largest change first, by the present network's ids. */
  changedEdges: ChangedEdge[];
  /** Sentences on whatever else differs, such as the inputs. */
  remarks: string[];
  /**
   * The score less the baseline's, laid out like `ecm`. An entry is null where either has none, and
   * the whole is null, with a warning, where either network has no such score.
   */
  difference: (number | null)[][] | null;
  /** How many significant digits of `difference` can be trusted, in norm. */
  differenceDigits: number;
}

export interface Baseline extends ValidNetwork {
  readonly comparison: Comparison;
}

export interface Question {
  readonly objective: Objective;
  readonly score?: Score;
  readonly onProgress?: OnProgress;
}

export function readScore(score: unknown): Score | undefined {
  return score === undefined ? undefined : parseScore(readText(score, 'The score'));
}

export function readBaseline(
  { document }: ValidNetwork,
  options: SymmetryOption & { baseline?: unknown },
): Baseline | undefined {
  if (options.baseline === undefined) return undefined;
  try {
    const baseline = readNetwork(options.baseline, options);
    const comparison = compare(document, baseline.document);
    if (comparison.places.some((place) => place >= 0)) return { ...baseline, comparison };
    throw new InputError('None of its nodes matches a node of this network.');
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`The baseline cannot be used. ${error.message}`);
  }
}

export function scoresOf(
  { system }: ValidNetwork,
  analysis: Analysis,
  { objective, score = 'ecm', onProgress }: Question,
): Outcome<EdgeScores> {
  return new EdgeScorer(system, analysis, onProgress).scores({ score, objective });
}

export function rowsWithNulls(matrix: Matrix): (number | null)[][] {
  return toRows(matrix).map((row) => row.map((entry) => (Number.isFinite(entry) ? entry : null)));
}

/** One sentence for each reason why some edges have no score. An undirected edge counts once. */
export function gapWarnings({ scores, gaps }: EdgeScores, symmetric = false): string[] {
  const counts = new Map<string, number>();
  for (const [at, reason] of gaps ?? []) {
    const isMirror = symmetric && at % scores.cols > at / scores.cols;
    if (!isMirror) counts.set(reason, (counts.get(reason) ?? 0) + 1);
  }
  return [...counts].map(([reason, count]) => `Edges with no score (${reason}): ${count}.`);
}

export function baselineResult(
  baseline: Baseline,
  now: Outcome<EdgeScores>,
  question: Question,
): { result: BaselineResult; difference: Matrix | null; warnings: string[] } {
  const { places, edges, remarks } = baseline.comparison;
  const analysis = analysisOf(baseline.system, question.onProgress);
  const measured = analysis.value(question.objective);
  const before = scoresOf(baseline, analysis, question);
  const difference = now.ok && before.ok ? scoreDifference(now, before, places) : undefined;
  const missing = measured.ok ? 'such score' : 'value';
  return {
    result: {
      value: measured.ok ? measured.value : null,
      digits: measured.ok ? Math.floor(measured.digits) : 0,
      changedEdges: [...edges],
      remarks: [...remarks],
      difference: difference ? rowsWithNulls(difference.scores) : null,
      differenceDigits: difference?.digits ?? 0,
    },
    difference: difference?.scores ?? null,
    warnings: before.ok ? [] : [`The baseline has no ${missing}. ${before.problem.message}`],
  };
}

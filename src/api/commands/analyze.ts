import { toRows } from '../../linalg/matrix';
import { withScratch } from '../../linalg/scratch';
import type { NetworkDocument } from '../../network/document';
import { readObject } from '../../network/fields';
import type { Groups } from '../../network/groups';
import { InputError } from '../../network/input-error';
import { analysisOf } from '../../control/analysis';
import type { Score } from '../../control/centrality/scores/table';
import { controllabilityOf } from '../../control/controllability/controllability';
import type { Metric, Objective } from '../../control/metrics/objective';
import { definitionOf } from '../../control/metrics/table';
import type { OnProgress } from '../../control/outcome';
import { isStable } from '../../control/stability/stability';
import { groupScores, readGroups, ungroupedWarnings, type GroupScores } from './analyze-groups';
import {
  baselineResult,
  gapWarnings,
  readBaseline,
  readScore,
  rowsWithNulls,
  scoresOf,
  type Baseline,
  type BaselineResult,
  type Question,
} from './analyze-scores';
import {
  errorFor,
  readObjective,
  readNetwork,
  unreachableNote,
  type SymmetryOption,
  type ValidNetwork,
} from './arguments';

export type { Metric };

export interface AnalyzeOptions extends SymmetryOption {
  /** `trace` unless given. */
  metric?: Metric;
  /** When positive, the metric is taken of W + εI, which is defined for any network. */
  epsilon?: number;
  /** An edge score to add as `scores`. `groups` and `baseline` are then about it, and not the ECM. */
  score?: Score;
  /** Another network to compare with. Its nodes are matched by label or by id. */
  baseline?: NetworkDocument;
  /** A node attribute, whose values divide the nodes into the result's `groups`. */
  groupBy?: string;
  onProgress?: OnProgress;
}

export interface AnalyzeResult {
  /** Ids, in the order of the matrices' rows and columns. */
  nodes: string[];
  /** Present when `value` and `ecm` are those of W's block on these nodes. `gramian` is all of W. */
  outputs?: string[];
  metric: Metric;
  /** Present when `value` and `ecm` are those of W + εI. */
  epsilon?: number;
  value: number;
  /** How many significant digits of `value`, and of `ecm` in norm, can be trusted. */
  digits: number;
  /** W. Null, with a warning, where its entries are beyond the range of a number. */
  gramian: number[][] | null;
  /**
   * Θ[target][source], half the metric's slope along that edge's weight. For an undirected network
   * it is Θ + Θᵀ off the diagonal. Null, with a warning,
   * where the metric has no slope, as at a repeated eigenvalue.
   */
  ecm: number[][] | null;
  /** These three are present when the option `score` is given. */
  score?: Score;
  /** Laid out like `ecm`. An entry is null, with a warning, where that edge has no score. */
  scores?: (number | null)[][];
  /** How many significant digits of `scores` can be trusted, in norm. */
  scoreDigits?: number;
  /** Present when the option `baseline` is given. */
  baseline?: BaselineResult;
  /** Present when the option `groupBy` is given. */
  groups?: GroupScores;
  warnings: string[];
}

/** Past this size the checks behind two of the warnings could take longer than the analysis. */
const CHECKED_SIZE = 300;
/** The app shows four digits, so fewer trusted ones than that get a warning. */
const FEW_DIGITS = 4;
const OTHER_SCORES = 'Choose another score or metric, or leave the score out.';

/** A Gramian metric and its edge centrality matrix. Rejects with an InputError if it has no value. */
export async function analyze(
  document: NetworkDocument,
  options: AnalyzeOptions = {},
): Promise<AnalyzeResult> {
  const objective = readObjective(readObject(options, 'The options'));
  const valid = readNetwork(document, options);
  const groups = readGroups(valid.document, options.groupBy);
  const question = { objective, score: readScore(options.score), onProgress: options.onProgress };
  const baseline = readBaseline(valid, options);
  return withScratch(() => resultOf(valid, question, groups, baseline));
}

function resultOf(
  valid: ValidNetwork,
  question: Question,
  groups: Groups | undefined,
  baseline: Baseline | undefined,
): AnalyzeResult {
  const { objective, score, onProgress } = question;
  const analysis = analysisOf(valid.system, onProgress);
  const measured = analysis.value(objective);
  if (!measured.ok) throw errorFor(measured.problem, valid);
  const centrality = analysis.centrality(objective);
  const gramian = analysis.gramian();
  const digits = Math.floor(
    Math.min(measured.digits, centrality.ok ? centrality.digits : Infinity),
  );

  const scored = scoresOf(valid, analysis, question);
  if (score && !scored.ok) throw new InputError(`${scored.problem.message} ${OTHER_SCORES}`);
  const compared = baseline && baselineResult(baseline, scored, question);

  const warnings = [...cautions(valid, objective), ...(compared?.warnings ?? [])];
  if (score && scored.ok) {
    warnings.push(...gapWarnings(scored, valid.system.symmetric));
    if (scored.digits < FEW_DIGITS)
      warnings.push(`Significant digits of the scores that can be trusted: only ${scored.digits}.`);
  }
  if (!centrality.ok) warnings.push(`There is no ECM. ${centrality.problem.message}`);
  if (!gramian.ok) warnings.push(`The Gramian is left out. ${gramian.problem.message}`);
  if (groups) warnings.push(...ungroupedWarnings(groups));
  if (measured.digits === 0)
    warnings.push('The value is within 1e-6 of 0, and none of its digits is known.');
  else if (digits < FEW_DIGITS)
    warnings.push(`Significant digits that can be trusted: only ${digits}.`);
  return {
    nodes: valid.document.nodes.map(({ id }) => id),
    ...(valid.system.outputs && { outputs: valid.document.outputs?.slice() }),
    ...objective,
    value: measured.value,
    digits,
    gramian: gramian.ok ? toRows(gramian.gramian) : null,
    ecm: centrality.ok ? toRows(centrality.ecm) : null,
    ...(score &&
      scored.ok && { score, scores: rowsWithNulls(scored.scores), scoreDigits: scored.digits }),
    ...(compared && { baseline: compared.result }),
    ...(groups && {
      groups: groupScores(groups, scored.ok ? scored.scores : null, compared?.difference),
    }),
    warnings,
  };
}

/** Warnings about the network that apply even when the value is accurate. */
function cautions(valid: ValidNetwork, { metric, epsilon }: Objective): string[] {
  const { system } = valid;
  const size = system.A.rows;
  const warnings: string[] = [];
  if (size <= CHECKED_SIZE && system.horizon !== 'infinite' && !isStable(system.A, system.time)) {
    warnings.push('The network is not stable, so the result depends strongly on the horizon.');
  }
  // A metric of W⁻¹ has a value only where the network is controllable.
  if (!epsilon && definitionOf(metric).needsInverse) return warnings;
  const unreachable = unreachableNote(valid);
  const verdict = `${system.outputs ? 'The outputs are' : 'The network is'} not controllable`;
  if (unreachable) return [...warnings, `${verdict}. ${unreachable}`];
  if (size > CHECKED_SIZE) return warnings;
  const { rankWithinHorizon: rank, fullRank } = controllabilityOf(system);
  if (rank === fullRank) return warnings;
  return [...warnings, `${verdict} within the horizon: rank ${rank} of ${fullRank}.`];
}

// A search scores up to 200,000 designs, and nearly all of them lose. This file is the one place
// that decides when the engine's unchecked mode may stand in for its checked one.
import { add } from '../../linalg/entrywise';
import { zeros, type Matrix } from '../../linalg/matrix';
import { analysisOf } from '../analysis';
import type { Objective } from '../metrics/objective';
import { uncheckedEcm, uncheckedValue, type UncheckedValue } from '../precision/unchecked';
import type { System } from '../system';
import { scoreOf, type Goal } from './goal';
import { impulseEnergy } from './impulse-energy';

/** A choice, 200 times finer than the coarse tolerance at which designs are compared. */
const TOLERATED_ERROR = 1e-5;

/** The score in plain doubles, or undefined where they fail. */
export function uncheckedScore(goal: Goal, A: Matrix): UncheckedValue | undefined {
  let [value, error] = [0, 0];
  for (const { system, objective, factor } of goal) {
    const changed = { ...system, A };
    const term = impulseEnergy(changed, objective) ?? uncheckedValue(changed, objective);
    if (!term) return undefined;
    value += factor * term.value;
    error += Math.abs(factor) * term.error;
  }
  return { value, error };
}

/**
 * How far the score of A exceeds `before`, or −∞ where A has no score. The unchecked value serves
 * for a design that loses to `bestGain`. A gain above `bestGain` has always been checked.
 */
export function gainOf(goal: Goal, A: Matrix, before: number, bestGain: number): number {
  const unchecked = uncheckedScore(goal, A);
  if (unchecked) {
    const gain = unchecked.value - before;
    const atStake = Math.max(bestGain, -gain);
    if (gain <= bestGain && unchecked.error < TOLERATED_ERROR * atStake) return gain;
  }
  const checked = scoreOf(goal, A);
  return checked.ok ? checked.value - before : -Infinity;
}

/** A metric and its ECM. They only steer the search, so they are checked only if doubles fail. */
export function valueAndEcm(
  system: System,
  objective: Objective,
): { value: number; ecm: Matrix } | undefined {
  const unchecked = uncheckedEcm(system, objective);
  if (unchecked) return unchecked;
  const analysis = analysisOf(system);
  const [centrality, metric] = [analysis.centrality(objective), analysis.value(objective)];
  return centrality.ok && metric.ok ? { value: metric.value, ecm: centrality.ecm } : undefined;
}

/** ∂score/∂A = Σ factor · 2Θ. */
export function scoreGradient(goal: Goal, A: Matrix): Matrix | undefined {
  let gradient = zeros(A.rows);
  for (const { system, objective, factor } of goal) {
    const term = valueAndEcm({ ...system, A }, objective);
    if (!term) return undefined;
    gradient = add(gradient, term.ecm, 2 * factor);
  }
  return gradient;
}

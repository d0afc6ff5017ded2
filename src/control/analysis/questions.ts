import { scalar } from '../../linalg/arithmetic/arithmetic';
import { MatrixFunctions } from '../metrics/matrix-functions/matrix-functions';
import type { Block } from '../../linalg/arithmetic/block';
import { frobenius, maxAbs } from '../../linalg/entrywise';
import type { Matrix } from '../../linalg/matrix';
import type { Objective } from '../metrics/objective';
import type { EdgeIndex } from '../system';
import { Flow } from '../gramian/gramian';
import { pullback } from '../gramian/adjoint';
import { sharesOf } from '../centrality/input-shares';
import type { Question, Reading } from '../precision/quantity';
import { definitionOf } from '../metrics/table';
import { doublesOf } from './range';
import type { Run } from './run';
import { Setback } from '../numerical-failure';

export const GRAMIAN: Question = {
  gainsFromRoot: false,
  read(run) {
    const data = doublesOf(run, run.flow.gramian);
    const bound = run.rounding(run.logGrowth) * frobenius(data);
    return { data, bound, floor: bound };
  },
};

export function valueQuestion({ metric, epsilon = 0 }: Objective): Question {
  const definition = definitionOf(metric);
  return {
    gainsFromRoot: !definition.isLinear,
    read(run, spectrum) {
      const { value, errors } = definition.value(new MatrixFunctions(run, epsilon, spectrum));
      const reading = { data: scalar(value), ...errors };
      if (!definition.isLogarithm) return reading;
      const isLogOfWhole = run.setting.traits.isWhole && Number.isInteger(epsilon);
      return { ...reading, unit: 1, isLogarithm: true, isLogOfWhole };
    },
  };
}

/** `B` holds the columns of the inputs to count, if not all. */
export function centralityQuestion(objective: Objective, B?: Matrix): Question {
  return derivativeQuestion(objective, (run, P) => {
    const flow = B ? new Flow({ ...run.system, B }, run.setting) : run.flow;
    const { ecm, adjoint } = pullback(flow, P);
    return { block: ecm, scales: adjoint && entryScales(flow, adjoint) };
  });
}

export function sharesQuestion(objective: Objective, edge: EdgeIndex): Question {
  const { read } = derivativeQuestion(objective, (run, P) => ({
    block: sharesOf(run.flow, P, edge),
  }));
  return {
    gainsFromRoot: false,
    read: (run, spectrum) => ({ ...read(run, spectrum), isPart: true }),
  };
}

/** W⁻¹x, or xᵀW⁻¹x. */
export function energyQuestion(x: Matrix, wanted: 'costate' | 'energy'): Question {
  return {
    gainsFromRoot: true,
    read(run) {
      const { arithmetic, form } = run.setting;
      const inverse = run.inverse(0);
      const state = arithmetic.from(x);
      let block = form.times(inverse.gram(), state);
      if (wanted === 'energy') block = arithmetic.multiply(state, block, { transposeA: true });
      const data = doublesOf(run, block);
      if (maxAbs(data) === 0 && maxAbs(x) > 0) throw new Setback('underflow');
      return { data, bound: Infinity, floor: inverse.floor * frobenius(data) };
    },
  };
}

/** Entry (j, i) of Θ = QAW is a sum of terms of about this size: rows[j]·cols[i]. */
interface Scales {
  readonly rows: Float64Array;
  readonly cols: Float64Array;
}

function entryScales({ setting, plan, sizes }: Flow, Q: Block): Scales | undefined {
  if (plan.seed.kind !== 'steps') return undefined;
  const root = (size: number): number => 10 ** (size / 2);
  return {
    rows: setting.arithmetic.logSizes(setting.form.diagonal(Q)).map(root),
    cols: sizes.map(root),
  };
}

function derivativeQuestion(
  { metric, epsilon = 0 }: Objective,
  derive: (run: Run, P: Block | undefined) => { block: Block; scales?: Scales },
): Question {
  const definition = definitionOf(metric);
  return {
    gainsFromRoot: !definition.isLinear,
    read(run, spectrum): Reading {
      const { P, bound, floor, unit } = definition.gradient(
        new MatrixFunctions(run, epsilon, spectrum),
      );
      const { block, scales } = derive(run, P);
      const data = doublesOf(run, block);
      const norm = frobenius(data);
      // Doubles cannot tell a product of faint numbers from a zero of the structure.
      const faint = run.hasFaintNodes || run.setting.traits.span > 30;
      if (!run.isWide && faint && norm < 1e-100) throw new Setback('underflow');
      const reading = { data, unit, floor: floor * norm };
      if (!P) return { ...reading, bound: 2 * bound * norm };
      if (!scales || bound === Infinity) return { ...reading, bound: Infinity };
      return { ...reading, ...errorsAgainst(scales, data, bound, run) };
    },
  };
}

/** P has both signs, so Θ suffers P's relative error, and rounding relative to its terms. */
function errorsAgainst(
  { rows, cols }: Scales,
  ecm: Matrix,
  weightError: number,
  run: Run,
): Pick<Reading, 'bound' | 'mayHideZeros'> {
  const norm = (vector: Float64Array): number => frobenius({ rows: 1, cols: 1, data: vector });
  const mayHideZeros = rows.some((rowScale, r) => {
    for (let c = 0; c < cols.length; c++) {
      const size = Math.abs(ecm.data[r * cols.length + c]);
      if (size !== 0 && !(size > 10 * weightError * rowScale * cols[c])) return true;
    }
    return false;
  });
  const terms = norm(rows) * norm(cols);
  const bound =
    4 * weightError * frobenius(ecm) + (weightError / 10 + run.rounding(run.logGrowth)) * terms;
  return { bound: bound || Infinity, mayHideZeros };
}

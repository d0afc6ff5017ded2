// The entry point for the Gramian, its metrics and the ECM. The mathematics is in
// `gramian/gramian.ts`, `metrics` and `centrality/ecm.ts`, and `precision` decides the digits.
import { scalar } from '../linalg/arithmetic/arithmetic';
import { zeros, type Matrix } from '../linalg/matrix';
import { withScratch } from '../linalg/scratch';
import { controllabilityOf, type Controllability } from './controllability/controllability';
import type { Objective } from './metrics/objective';
import { definitionOf, eigenvalueIndex } from './metrics/table';
import type { Measured, OnProgress, Outcome } from './outcome';
import { USUAL_GOAL, type AccuracyGoal } from './precision/adaptive-precision';
import { BUDGET } from './precision/budget';
import { CheckedSolver, type Checked } from './precision/checked';
import { MOST_DIGITS } from './precision/error-estimate';
import {
  ecmQuantity,
  energyQuantity,
  metricQuantity,
  OUTPUT_GRAMIAN,
  sharesQuantity,
} from './precision/quantities';
import { cachedWhenWide, type Quantity } from './precision/quantity';
import { noSuchEigenvalue, rankRefusal, TOO_NEAR_ZERO, type Refusal } from './refusals';
import { outputCount, type EdgeIndex, type System } from './system';

/** A spectrum is for drawing, so a few digits of each value are enough. */
const FOR_DRAWING: AccuracyGoal = { digits: 4, budget: BUDGET.modest };

/** Nothing is computed before it is asked for, and keeping the object keeps the Gramian. */
export function analysisOf(system: System, onProgress?: OnProgress): Analysis {
  return new Analysis(system, onProgress);
}

/** One checked value of a metric, for the curves, searches and designs that need many. */
export function evaluate(system: System, objective: Objective): Outcome<Measured> {
  return withScratch(() => analysisOf(system).valueAlone(objective));
}

const keyOf = ({ metric, epsilon = 0 }: Objective): string => `${metric} ${epsilon}`;

/** With output nodes, W stands for its block on them everywhere but in `gramian`. */
export class Analysis {
  private readonly order: number;
  private readonly solver: CheckedSolver;
  private controllability?: Controllability;
  private readonly values = new Map<string, Outcome<Measured>>();
  // An ECM is large, so only the latest is kept.
  private latestEcm?: { key: string; checked: Checked };
  private latestEcmQuantity?: { key: string; quantity: Quantity };

  constructor(
    private readonly system: System,
    private readonly onProgress?: OnProgress,
  ) {
    this.order = outputCount(system);
    this.solver = new CheckedSolver(system, onProgress);
  }

  /** The controllability Gramian W. */
  gramian(): Outcome<{ gramian: Matrix; digits: number }> {
    const checked = this.solver.gramian();
    return checked.ok ? { ok: true, gramian: checked.data, digits: checked.digits } : checked;
  }

  /** W's block on the outputs, in their order, with digits of its own. Without outputs it is W. */
  outputGramian(): Outcome<{ gramian: Matrix; digits: number }> {
    if (!this.system.outputs) return this.gramian();
    const zero = (): Checked | undefined => this.ifOutputsAtRest(zeros(this.order));
    const checked = this.solver.compute(OUTPUT_GRAMIAN, { fromRank: zero });
    return checked.ok ? { ok: true, gramian: checked.data, digits: checked.digits } : checked;
  }

  /** f(W + εI). A logarithm within 1e-6 of zero, with no digit to be found, is 0 with 0 digits. */
  value(objective: Objective): Outcome<Measured> {
    const key = keyOf(objective);
    const value =
      this.values.get(key) ?? this.measure(objective, USUAL_GOAL, this.ecmOf(objective));
    this.values.set(key, value);
    return value;
  }

  /** The same value without ever forming its ECM, and so at times with a digit less. */
  valueAlone(objective: Objective): Outcome<Measured> {
    return this.measure(objective, USUAL_GOAL);
  }

  /** The ECM of these columns of B, or of all. */
  centrality(objective: Objective, inputs?: number[]): Outcome<{ ecm: Matrix; digits: number }> {
    const key = `${keyOf(objective)} ${inputs}`;
    if (this.latestEcm?.key !== key) {
      const n = this.system.A.rows;
      const B = inputs && chosenColumns(this.system.B, inputs);
      const quantity = B ? ecmQuantity(objective, B) : this.ecmOf(objective);
      this.latestEcm = {
        key,
        checked: this.derivative(objective, quantity, n, n),
      };
    }
    const { checked } = this.latestEcm;
    return checked.ok ? { ok: true, ecm: checked.data, digits: checked.digits } : checked;
  }

  /** Each input's share of one entry of the ECM. */
  inputShares(
    objective: Objective,
    edge: EdgeIndex,
  ): Outcome<{ shares: Float64Array; digits: number }> {
    const row = this.derivative(objective, sharesQuantity(objective, edge), 1, this.system.B.cols);
    return row.ok ? { ok: true, shares: row.data.data, digits: row.digits } : row;
  }

  /** W's eigenvalues in falling order. One that is lost in rounding is given as 0 with 0 digits. */
  spectrum(): Outcome<{ values: Float64Array; digits: number[] }> {
    const largest = this.value({ metric: 'eigenvalue:1' });
    if (!largest.ok) return largest;
    const found = Array.from({ length: this.order }, (_, index) =>
      this.measure({ metric: `eigenvalue:${index + 1}` }, FOR_DRAWING),
    );
    return {
      ok: true,
      values: Float64Array.from(found, (each) => (each.ok ? each.value : 0)),
      digits: found.map((each) => (each.ok ? each.digits : 0)),
    };
  }

  /** The least energy xᵀW⁻¹x that reaches the state x, and the costate W⁻¹x. */
  minimumEnergy(state: Float64Array): Outcome<Measured & { costate: Float64Array }> {
    const x = { rows: state.length, cols: 1, data: state };
    const energy = this.solver.compute(energyQuantity(x, 'energy'), {
      fromRank: () => this.refusalIfSingular('not every state can be reached'),
    });
    if (!energy.ok) return energy;
    const costate = this.solver.compute(energyQuantity(x, 'costate'));
    if (!costate.ok) return costate;
    const digits = Math.min(energy.digits, costate.digits);
    return { ok: true, value: energy.data.data[0], digits, costate: costate.data.data };
  }

  /** The value's digits and the ECM itself use one quantity, so that wide arithmetic forms it once. */
  private ecmOf(objective: Objective): Quantity {
    const key = keyOf(objective);
    if (this.latestEcmQuantity?.key !== key) {
      this.latestEcmQuantity = { key, quantity: cachedWhenWide(ecmQuantity(objective)) };
    }
    return this.latestEcmQuantity.quantity;
  }

  private measure(objective: Objective, goal: AccuracyGoal, ecm?: Quantity): Outcome<Measured> {
    const { metric, epsilon = 0 } = objective;
    const index = eigenvalueIndex(metric, this.order);
    if (this.solver.refusal) return this.solver.refusal;
    if (index !== undefined && index >= this.order) return noSuchEigenvalue(index, this.system);
    const fromRank = (): Checked | undefined => {
      // The eigenvalues of W beyond its rank are exactly zero.
      if (index !== undefined && index >= this.exactRank().rankWithinHorizon) {
        return { ok: true, data: scalar(epsilon), digits: MOST_DIGITS };
      }
      const { isLinear, needsInverse } = definitionOf(metric);
      if (isLinear) return this.ifOutputsAtRest(scalar(epsilon * this.order));
      if (!needsInverse || epsilon > 0) return undefined;
      return this.refusalIfSingular('its Gramian is singular and this metric has no value');
    };
    const checked = this.solver.compute(metricQuantity(objective), { goal, fromRank, ecm });
    return checked.ok ? { ok: true, value: checked.data.data[0], digits: checked.digits } : checked;
  }

  /** A derivative of the metric, of this shape. The metric must have a value first. */
  private derivative(
    objective: Objective,
    quantity: Quantity,
    rows: number,
    cols: number,
  ): Checked {
    const value = this.value(objective);
    if (!value.ok) return value;
    const index = eigenvalueIndex(objective.metric, this.order) ?? -1;
    const found = this.controllability;
    if (!found || index < found.rankWithinHorizon) {
      // A W of zero is at its minimum, and so is every metric of it.
      const fromRank = (): Checked | undefined => this.ifOutputsAtRest(zeros(rows, cols));
      const checked = this.solver.compute(quantity, { fromRank });
      return checked.ok && checked.digits === 0 ? TOO_NEAR_ZERO : checked;
    }
    // No change makes a Gramian indefinite, so a simple eigenvalue at zero is at its minimum.
    return found.rankWithinHorizon === this.order - 1
      ? { ok: true, data: zeros(rows, cols), digits: MOST_DIGITS }
      : rankRefusal(this.system, found, 'the eigenvalue 0 is repeated and has no ECM');
  }

  private exactRank(): Controllability {
    if (!this.controllability) this.onProgress?.('Exact rank');
    return (this.controllability ??= controllabilityOf(this.system));
  }

  /** Paths of opposite signs may cancel at every output, which only the exact rank can tell. */
  private ifOutputsAtRest(data: Matrix): Checked | undefined {
    const isAtRest = this.system.outputs && this.exactRank().rankWithinHorizon === 0;
    return isAtRest ? { ok: true, data, digits: MOST_DIGITS } : undefined;
  }

  private refusalIfSingular(consequence: string): Refusal | undefined {
    const found = this.exactRank();
    const isSingular = found.rankWithinHorizon < this.order;
    return isSingular ? rankRefusal(this.system, found, consequence) : undefined;
  }
}

/** A choice of no inputs acts as one input with no gain. */
function chosenColumns({ rows, cols, data }: Matrix, chosen: number[]): Matrix {
  const result = zeros(rows, Math.max(1, chosen.length));
  for (let row = 0; row < rows; row++) {
    chosen.forEach((column, k) => (result.data[row * result.cols + k] = data[row * cols + column]));
  }
  return result;
}

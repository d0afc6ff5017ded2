import { add, frobenius, transpose } from '../../linalg/entrywise';
import type { Matrix } from '../../linalg/matrix';
import { multiply } from '../../linalg/multiply';
import { compress, multiplySparse } from '../../linalg/sparse';
import { analysisOf, evaluate, type Analysis } from '../analysis';
import type { Objective } from '../metrics/objective';
import { definitionOf } from '../metrics/table';
import type { Measured, Outcome } from '../outcome';
import { withAddedWeight, type EdgeIndex, type System } from '../system';
import { convergedUpdate } from './converged-horizon';
import { signalsOf, type Estimated, type GramianUpdate } from './feedback';
import { finiteHorizonUpdate } from './finite-horizon';
import {
  gradientUpdate,
  POWER_OF_INVERSE,
  spectralNormBound,
  withGradientChange,
  type GradientUpdate,
} from './updated-gradient';
import { updated, updatedFunctions } from './updated-metric';

/** Up to this many nodes, a checked value takes about a millisecond, and no update is worth making. */
const SMALL_NETWORK = 24;
/** The finite-horizon update holds two square matrices of this order, which is 34 MB each. */
const MOST_LAGS = 2048;
/** The app shows four digits. An update's errors are estimates, so one more is asked of it. */
const LEAST_DIGITS = 5;

/** A Gramian with its update, and the metric of the two that was last asked for. */
interface Updatable {
  readonly W: Matrix;
  readonly update: GramianUpdate;
  latest?: { added: number; core: Estimated | undefined };
  functions?: { epsilon?: number; of: ReturnType<typeof updatedFunctions> };
}

/** Q, the Gramian of the adjoint system, with the gradient that drives it. */
interface Adjoint {
  readonly key: string;
  readonly gradient?: GradientUpdate;
  readonly gramian: Updatable | null;
}

/** The analysis of each system's adjoint for the latest objective, which serves all of its edges. */
const adjoints = new WeakMap<System, { key: string; analysis: Analysis }>();

/**
 * One system as weight is added to one edge. In discrete time, each weight is a low-rank update of
 * the Gramian that `analysis` holds. Nothing is computed before it is asked for.
 */
export class EdgeVariation {
  private finite?: Updatable | null;
  private converged?: Updatable | null;
  private adjoint?: Adjoint;

  constructor(
    readonly system: System,
    readonly edge: EdgeIndex,
    private readonly analysis = analysisOf(system),
  ) {}

  /** Whether low-rank updates are tried at all. */
  get isUpdatable(): boolean {
    return this.system.time === 'discrete' && this.system.A.rows > SMALL_NETWORK;
  }

  /** The metric by an update, or by the checked engine where that loses digits. */
  value(objective: Objective, added: number): Outcome<Measured> {
    return (
      this.updatedValue(objective, added) ??
      evaluate(withAddedWeight(this.system, this.edge, added), objective)
    );
  }

  /** The metric by an update alone. */
  updatedValue(objective: Objective, added: number): Outcome<Measured> | undefined {
    const { system, edge } = this;
    const { horizon } = system;
    if (horizon === 'infinite' || horizon * signalsOf(system, edge).length > MOST_LAGS) {
      return this.convergedValue(objective, added);
    }
    if (this.finite === undefined) {
      this.finite = this.prepare(this.analysis, (W) =>
        finiteHorizonUpdate(system, horizon, edge, W),
      );
    }
    return this.measure(this.finite, objective, added);
  }

  /** The metric, if the horizon has converged. This shares its work with `convergedEcm`. */
  convergedValue(objective: Objective, added: number): Outcome<Measured> | undefined {
    return this.measure(this.convergedGramian(), objective, added);
  }

  /**
   * Θ′ = Q′A′W′, if the horizon has converged and the metric is not an eigenvalue. Q = AᵀQA + P is the
   * Gramian of the adjoint system, in which the edge runs the other way, so it is updated like W.
   */
  convergedEcm(
    objective: Objective,
    added: number,
  ): Outcome<{ ecm: Matrix; digits: number }> | undefined {
    const power = POWER_OF_INVERSE[objective.metric];
    if (power === undefined || !this.convergedValue(objective, added)) return undefined;
    const gramian = this.convergedGramian()!;
    const adjoint = this.adjointOf(gramian, objective, power);
    const { A, symmetric } = withAddedWeight(this.system, this.edge, added);
    const W = wholeAt(gramian, added)!;
    let Q = wholeAt(adjoint.gramian, added);
    if (Q && adjoint.gradient?.changeAt) {
      const change = adjoint.gradient.changeAt(coreAt(gramian, added)!);
      Q = change && withGradientChange(Q, compress(transpose(A)), change);
    }
    if (!Q) return undefined;
    const AW = multiplySparse(compress(A), W.matrix);
    const oneWay = multiply(Q.matrix, AW);
    const ecm = symmetric ? bothWays(oneWay) : oneWay;
    const fromW = spectralNormBound(Q.matrix) * frobenius(A) * W.error;
    const error = (symmetric ? 2 : 1) * (Q.error * frobenius(AW) + fromW);
    const digits = Math.floor(Math.log10(frobenius(ecm) / error));
    return digits >= LEAST_DIGITS ? { ok: true, ecm, digits } : undefined;
  }

  private convergedGramian(): Updatable | null {
    if (this.converged === undefined) {
      this.converged = this.prepare(this.analysis, (W) =>
        convergedUpdate(this.system, this.edge, W),
      );
    }
    return this.converged;
  }

  private adjointOf(
    { W, update }: Updatable,
    { epsilon = 0 }: Objective,
    power: 0 | 1 | 2,
  ): Adjoint {
    const key = `${power} ${epsilon}`;
    if (this.adjoint?.key === key) return this.adjoint;
    const { A, time, horizon, outputs, symmetric } = this.system;
    const gradient = gradientUpdate(W, update.basis, outputs, epsilon, power);
    if (!gradient) return (this.adjoint = { key, gramian: null });
    const system = { A: transpose(A), B: gradient.factor, time, horizon, symmetric };
    if (adjoints.get(this.system)?.key !== key)
      adjoints.set(this.system, { key, analysis: analysisOf(system) });
    const edge = { source: this.edge.target, target: this.edge.source };
    const gramian = this.prepare(adjoints.get(this.system)!.analysis, (Q) =>
      convergedUpdate(system, edge, Q),
    );
    return (this.adjoint = { key, gradient, gramian });
  }

  private prepare(analysis: Analysis, updateOf: (W: Estimated) => GramianUpdate): Updatable | null {
    const found = this.isUpdatable ? analysis.gramian() : undefined;
    if (!found?.ok || found.digits <= LEAST_DIGITS) return null;
    const W = found.gramian;
    return { W, update: updateOf({ matrix: W, error: frobenius(W) * 10 ** -found.digits }) };
  }

  private measure(
    gramian: Updatable | null,
    { metric, epsilon }: Objective,
    added: number,
  ): Outcome<Measured> | undefined {
    const core = coreAt(gramian, added);
    if (!gramian || !core) return undefined;
    if (!gramian.functions || gramian.functions.epsilon !== epsilon) {
      const of = updatedFunctions(gramian.W, gramian.update.basis, this.system.outputs, epsilon);
      gramian.functions = { epsilon, of };
    }
    const { value, errors } = definitionOf(metric).value(gramian.functions.of(core));
    const digits = Math.floor(Math.log10(Math.abs(value) / errors.floor));
    return digits >= LEAST_DIGITS && digits < Infinity ? { ok: true, value, digits } : undefined;
  }
}

/** An undirected edge's centrality is Θ + Θᵀ, but a self-loop has only one direction. */
function bothWays(ecm: Matrix): Matrix {
  const sum = add(ecm, transpose(ecm));
  for (let at = 0; at < sum.data.length; at += sum.cols + 1) sum.data[at] = ecm.data[at];
  return sum;
}

function coreAt(gramian: Updatable | null, added: number): Estimated | undefined {
  if (!gramian) return undefined;
  if (gramian.latest?.added !== added)
    gramian.latest = { added, core: gramian.update.coreAt(added) };
  const { core } = gramian.latest;
  return core && core.error + frobenius(core.matrix) < Infinity ? core : undefined;
}

function wholeAt(gramian: Updatable | null, added: number): Estimated | undefined {
  const core = coreAt(gramian, added);
  if (!gramian || !core) return undefined;
  return { matrix: updated(gramian.W, gramian.update.basis, core.matrix), error: core.error };
}

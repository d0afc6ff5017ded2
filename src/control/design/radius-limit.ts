import { eigenvalues } from '../../linalg/eigenvalues';
import { identity, type Matrix } from '../../linalg/matrix';
import type { Time } from '../../network/document';
import { seededRandom } from '../../network/random';
import { analysisOf } from '../analysis/analysis';
import { growthOf, stabilityOf } from '../stability/stability';

/** Designs stop this far short of the limit, so that another eigensolver finds them inside too. */
const CLEARANCE = 1e-10;

/** A radius that no change has touched is computed again only to about this relative error. */
const SOLVER_ERROR = 2e-14;

/** How close to the edge of stability `slope` moves a network. */
const NEARLY_MARGINAL = 1e-4;

/** Up to this size the plain eigenvalues cost less than looking for structure. */
const TINY = 12;

function quickGrowth(A: Matrix, time: Time): number {
  if (!A.data.every(Number.isFinite)) return Infinity;
  if (A.rows > TINY) return growthOf(A, time);
  const { re, im } = eigenvalues(A);
  let growth = -Infinity;
  for (let k = 0; k < re.length; k++) {
    growth = Math.max(growth, time === 'discrete' ? Math.hypot(re[k], im[k]) : re[k]);
  }
  return growth;
}

/** The limit on growth: the spectral radius, or the largest real part in continuous time. */
export class RadiusLimit {
  readonly present: number;
  readonly limit: number;
  private readonly ceiling: number;
  private readonly slack: number;

  constructor(
    A: Matrix,
    private readonly time: Time,
    maxRadius: number,
  ) {
    const { growth, spectralRadius } = stabilityOf(A, time);
    const asked = time === 'discrete' ? maxRadius : Math.log(maxRadius);
    this.present = growth;
    this.limit = Math.max(asked, growth);
    this.slack = SOLVER_ERROR * spectralRadius;
    this.ceiling = Math.max(asked - CLEARANCE * Math.abs(asked), growth + this.slack);
  }

  /** Positive where the network is past the limit. */
  excess(A: Matrix): number {
    return quickGrowth(A, this.time) - this.ceiling;
  }

  get presentExcess(): number {
    return this.present - this.ceiling;
  }

  /** For a network that starts past the limit that was asked for. */
  describeStart(): string {
    const discrete = this.time === 'discrete';
    const name = discrete ? 'spectral radius' : 'largest real part of an eigenvalue';
    const state = this.present < (discrete ? 1 : 0) ? 'already past the limit' : 'unstable';
    const figure = Number(this.present.toPrecision(6));
    return `The network is ${state}, so its present ${name}, ${figure}, served as the limit.`;
  }

  /** Whether so small an excess means that the limit is what holds a design back. */
  isBinding(excess: number): boolean {
    return excess > -2e-3 * Math.max(Math.abs(this.limit), Math.abs(this.presentExcess));
  }

  /**
   * Whether the limit also holds once the weights are disturbed as another solver's rounding
   * would. Designs tend to end where two eigenvalues meet, and there half the digits are lost.
   */
  holdsFirmly(A: Matrix): boolean {
    const random = seededRandom(1);
    const allowed = Math.max(this.limit, this.present + 8 * this.slack);
    const probes = A.rows <= 30 ? 8 : 2;
    for (let probe = 0; probe < probes; probe++) {
      const data = A.data.map((weight) => weight * (1 + SOLVER_ERROR * (2 * random() - 1)));
      if (!(growthOf({ ...A, data }, this.time) <= allowed)) return false;
    }
    return this.excess(A) <= 0;
  }

  /**
   * The gradient of growth, to a few percent. At a distance η from instability tr W grows as 1/η,
   * so its ECM points the same way, and it blends eigenvalues that are level with each other.
   */
  slope(A: Matrix, excess: number): Matrix | undefined {
    const growth = excess + this.ceiling;
    const discrete = this.time === 'discrete';
    const distance = NEARLY_MARGINAL * (discrete ? 1 : Math.max(1, Math.abs(growth)));
    const data = A.data.map((weight, cell) => {
      if (discrete) return weight / (growth * (1 + distance));
      return cell % (A.rows + 1) === 0 ? weight - growth - distance : weight;
    });
    if (!data.every(Number.isFinite)) return undefined;
    const B = identity(A.rows);
    const analysis = analysisOf({ A: { ...A, data }, B, time: this.time, horizon: 'infinite' });
    const centrality = analysis.centrality({ metric: 'trace' });
    const trace = analysis.value({ metric: 'trace' });
    if (!centrality.ok || !trace.ok) return undefined;
    return { ...A, data: centrality.ecm.data.map((half) => (2 * distance * half) / trace.value) };
  }
}

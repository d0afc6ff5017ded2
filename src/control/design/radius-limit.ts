import { scale } from '../../linalg/entrywise';
import { identity, type Matrix } from '../../linalg/matrix';
import type { Time } from '../../network/document';
import { seededRandom } from '../../network/random';
import { analysisOf } from '../analysis/analysis';
import { radiusOrAbscissa } from '../stability/spectral-radius';
import { stabilityOf } from '../stability/stability';
import { quickGrowth } from './quick-growth';
import { roughCentrality } from './rough';

/** Designs stop this far short of the limit, so that another eigensolver finds them inside too. */
const CLEARANCE = 1e-10;

/** A radius that no change has touched is computed again only to about this relative error. */
const SOLVER_ERROR = 2e-14;

/** How close to the edge of stability `slope` moves a network. */
const NEARLY_MARGINAL = 1e-4;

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
    const { radiusOrAbscissa: growth, spectralRadius } = stabilityOf(A, time);
    const asked = time === 'discrete' ? maxRadius : Math.log(maxRadius);
    this.present = growth;
    this.limit = Math.max(asked, growth);
    this.slack = SOLVER_ERROR * spectralRadius;
    this.ceiling = Math.max(asked - CLEARANCE * Math.abs(asked), growth + this.slack);
  }

  /** Positive where the network is past the limit. */
  excess(A: Matrix): number {
    const excess = quickGrowth(A, this.time, 0.98 * this.ceiling) - this.ceiling;
    // Only the careful computation can tell that the present radius has been left as it was.
    const isClose = this.limit === this.present && excess > 0 && excess < 1e3 * this.slack;
    return isClose ? radiusOrAbscissa(A, this.time) - this.ceiling : excess;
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
      if (!(radiusOrAbscissa({ ...A, data }, this.time) <= allowed)) return false;
    }
    return radiusOrAbscissa(A, this.time) <= this.ceiling;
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
    const system = { A: { ...A, data }, B, time: this.time, horizon: 'infinite' } as const;
    const rough = roughCentrality(system, { metric: 'trace' });
    if (rough) return scale(rough.ecm, (2 * distance) / rough.value);
    const analysis = analysisOf(system);
    const centrality = analysis.centrality({ metric: 'trace' });
    const trace = analysis.value({ metric: 'trace' });
    if (!centrality.ok || !trace.ok) return undefined;
    return { ...A, data: centrality.ecm.data.map((half) => (2 * distance * half) / trace.value) };
  }
}

import { add, scale } from '../../linalg/entrywise';
import { identity, type Matrix } from '../../linalg/matrix';
import type { Time } from '../../network/document';
import { seededRandom } from '../../network/random';
import { radiusOrAbscissa, uncheckedRadiusOrAbscissa } from '../stability/spectral-radius';
import { stabilityOf } from '../stability/stability';
import { valueAndEcm } from './scoring';

/** Designs stop this far short of the limit, so that another eigensolver finds them inside too. */
const CLEARANCE = 1e-10;
/** The relative error allowed to an eigensolver, which is about a hundred roundings. */
const SOLVER_ERROR = 2e-14;
/** Below this share of the limit, an upper bound on the radius serves as well as the radius. */
const WELL_INSIDE = 0.98;
/** A design this close to the limit is held back by it. It matches the search's coarse tolerance. */
const ACTIVE_WITHIN = 2e-3;
/** The η of `excessGradient`. Eigenvalues within about η of the outermost one share the gradient. */
const MARGIN = 1e-4;

/** The constraint ρ(A) ≤ limit. In continuous time "radius" stands for the spectral abscissa. */
export interface RadiusLimit {
  readonly value: number;
  /** The excess of the unchanged network, which is never positive. */
  readonly presentExcess: number;
  /** Set if the network starts past the limit that was asked for. */
  readonly warning?: string;
  /** The radius less the limit, so positive where A breaks the constraint. */
  excessOf(A: Matrix): number;
  excessGradient(A: Matrix, excess: number): Matrix | undefined;
  /** Whether a design with this excess lies on the constraint. */
  isActive(excess: number): boolean;
  /** Whether the limit holds by the checked method, even under another solver's rounding. */
  holdsRobustly(A: Matrix): boolean;
}

export function radiusLimitOf(original: Matrix, time: Time, maxRadius: number): RadiusLimit {
  const { radiusOrAbscissa: present, spectralRadius } = stabilityOf(original, time);
  const asked = time === 'discrete' ? maxRadius : Math.log(maxRadius);
  const value = Math.max(asked, present);
  const solverError = SOLVER_ERROR * spectralRadius;
  const enforced = Math.max(asked - CLEARANCE * Math.abs(asked), present + solverError);
  const presentExcess = present - enforced;
  return {
    value,
    presentExcess,
    warning: value === present ? startWarning(present, time) : undefined,
    excessOf(A) {
      const excess = uncheckedRadiusOrAbscissa(A, time, WELL_INSIDE * enforced) - enforced;
      // Only the checked method can tell that the present radius has been left as it was.
      const isClose = value === present && excess > 0 && excess < 1e3 * solverError;
      return isClose ? radiusOrAbscissa(A, time) - enforced : excess;
    },
    excessGradient: (A, excess) => radiusGradient(A, time, excess + enforced),
    isActive: (excess) => excess > -ACTIVE_WITHIN * Math.max(Math.abs(value), -presentExcess),
    // Designs tend to end where two eigenvalues meet, and there a solver loses half its digits.
    holdsRobustly(A) {
      const random = seededRandom(1);
      const allowed = Math.max(value, present + 8 * solverError);
      for (let probes = A.rows <= 30 ? 8 : 2; probes > 0; probes--) {
        const data = A.data.map((weight) => weight * (1 + SOLVER_ERROR * (2 * random() - 1)));
        if (!(radiusOrAbscissa({ ...A, data }, time) <= allowed)) return false;
      }
      return radiusOrAbscissa(A, time) <= enforced;
    },
  };
}

/**
 * ∂ρ/∂A ≈ η ∂ log tr W / ∂A, to a few percent, once A is scaled or shifted to lie η inside the
 * stability boundary, because tr W grows as 1/η there. Unlike the eigenvector formula, this blends
 * eigenvalues that are level with each other.
 */
function radiusGradient(A: Matrix, time: Time, radius: number): Matrix | undefined {
  const I = identity(A.rows);
  const eta = MARGIN * (time === 'discrete' ? 1 : Math.max(1, Math.abs(radius)));
  const moved = time === 'discrete' ? scale(A, 1 / (radius * (1 + eta))) : add(A, I, -radius - eta);
  if (!moved.data.every(Number.isFinite)) return undefined;
  const trace = valueAndEcm({ A: moved, B: I, time, horizon: 'infinite' }, { metric: 'trace' });
  return trace && scale(trace.ecm, (2 * eta) / trace.value);
}

function startWarning(present: number, time: Time): string {
  const discrete = time === 'discrete';
  const name = discrete ? 'spectral radius' : 'largest real part of an eigenvalue';
  const state = present < (discrete ? 1 : 0) ? 'already past the limit' : 'unstable';
  const figure = Number(present.toPrecision(6));
  return `The network is ${state}, so its present ${name}, ${figure}, served as the limit.`;
}

import type { Matrix } from '../../linalg/matrix';
import type { Time } from '../../network/document';
import { seededRandom } from '../../network/random';
import { BOUNDARY } from '../stability/boundary';
import { outerModes, type Mode } from '../stability/outer-modes';
import { radiusOrAbscissa, uncheckedRadiusOrAbscissa } from '../stability/spectral-radius';
import { stabilityOf } from '../stability/stability';

/** Designs stop this far short of the limit, so that another eigensolver finds them inside too. */
const CLEARANCE = 1e-10;
/** The relative error allowed to an eigensolver, which is about a hundred roundings. */
const SOLVER_ERROR = 2e-14;
/** Below this share of the limit, an upper bound on the radius serves as well as the radius. */
const WELL_INSIDE = 0.98;
/** A design this close to the limit is held back by it. It matches the search's coarse tolerance. */
const ACTIVE_WITHIN = 2e-3;
/** Choices: a mode this near the limit, as a share of the radius, is a constraint, up to so many. */
const NEAR_WITHIN = 0.05;
const MOST_MODES = 6;
/**
 * A metric grows as a low power of 1/d, where d is the distance to the stability boundary. Stopping
 * this share of d short therefore costs less than the search's coarse tolerance.
 */
const MARGIN_SHARE = 1e-4;
/** A network that starts on the limit loses that share of its whole value, and may gain far less. */
const MARGIN_SHARE_FROM_LIMIT = 1e-6;

/** The constraint ρ(A) ≤ limit. In continuous time "radius" stands for the spectral abscissa. */
export interface RadiusLimit {
  readonly value: number;
  /** The limit less its clearance. Excesses are counted from it. */
  readonly enforced: number;
  /** How far inside the limit Newton's method aims, so that it ends inside. */
  readonly margin: number;
  /** The excess of the unchanged network, which is never positive. */
  readonly presentExcess: number;
  /** Set if the network starts past the limit that was asked for. */
  readonly warning?: string;
  /** The radius less the limit, so positive where A breaks the constraint. */
  excessOf(A: Matrix): number;
  /** The outermost mode of A, and any other that is near the limit or past it. */
  modesOf(A: Matrix): Mode[];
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
  const scale = time === 'discrete' ? value : Math.max(spectralRadius, Math.abs(value));
  const marginShare = value === present ? MARGIN_SHARE_FROM_LIMIT : MARGIN_SHARE;
  return {
    value,
    enforced,
    margin: Math.max(marginShare * Math.abs(BOUNDARY[time] - value), CLEARANCE * scale),
    presentExcess,
    warning: value === present ? startWarning(present, asked, time) : undefined,
    excessOf(A) {
      const excess = uncheckedRadiusOrAbscissa(A, time, WELL_INSIDE * enforced) - enforced;
      // Only the checked method can tell that the present radius has been left as it was.
      const isClose = value === present && excess > 0 && excess < 1e3 * solverError;
      return isClose ? radiusOrAbscissa(A, time) - enforced : excess;
    },
    modesOf: (A) => outerModes(A, time, value - NEAR_WITHIN * scale, MOST_MODES),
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

function startWarning(present: number, asked: number, time: Time): string {
  const discrete = time === 'discrete';
  const name = discrete ? 'spectral radius' : 'largest real part of an eigenvalue';
  const [figure, limit] = [present, asked].map((value) => Number(value.toPrecision(6)));
  const state = present < (discrete ? 1 : 0) ? `already past the limit of ${limit}` : 'unstable';
  return `The network is ${state}, so its present ${name}, ${figure}, served as the limit.`;
}

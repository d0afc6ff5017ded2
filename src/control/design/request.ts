import { InputError } from '../../network/input-error';
import type { Objective } from '../metrics/objective';
import type { EdgeIndex, System } from '../system';

/** The default limit on the spectral radius keeps a design just inside the stable region. */
export const DEFAULT_MAX_RADIUS = 0.99;
export const MAX_CHANGED_EDGES = 1000;
const EDGE_KINDS = ['all', 'existing', 'new'] as const;

export type EdgeKind = (typeof EDGE_KINDS)[number];

/** What may change. With `symmetric`, the two directions of a pair count as one edge. */
export interface Constraints {
  readonly edges: number;
  /** The most that the sizes of the changes may add up to. */
  readonly budget: number;
  /** Of A, or of e^A in continuous time. A network already above it may keep its present one. */
  readonly maxRadius?: number;
  readonly only?: EdgeKind;
  readonly locked?: readonly EdgeIndex[];
  /** No weight changes sign, and a network without negative edges gets none. */
  readonly keepSigns?: boolean;
  /** The largest change to one edge. */
  readonly cap?: number;
  readonly symmetric?: boolean;
  readonly selfLoops?: boolean;
}

export interface Attackers {
  /** Columns of B. The others are the control inputs. */
  readonly inputs: readonly number[];
  readonly objective: Objective;
  readonly weight: number;
}

/** The score is the control inputs' metric, less `weight` times the attackers' metric. */
export interface Aim {
  readonly objective: Objective;
  readonly attackers?: Attackers;
  readonly minimize?: boolean;
}

export interface DesignRequest extends Aim, Constraints {}

function checkPositive(name: string, value: number): void {
  if (Number.isFinite(value) && value > 0) return;
  throw new InputError(`${name} must be a number above 0, not ${String(value)}.`);
}

export function checkRequest(system: System, request: DesignRequest): void {
  const { edges, budget, cap, maxRadius = DEFAULT_MAX_RADIUS, only = 'all', attackers } = request;
  if (!Number.isInteger(edges) || edges < 1 || edges > MAX_CHANGED_EDGES) {
    throw new InputError(
      `The number of edges must be a whole number from 1 to ${MAX_CHANGED_EDGES}, not ${edges}.`,
    );
  }
  checkPositive('The budget', budget);
  checkPositive('The largest spectral radius', maxRadius);
  if (cap !== undefined) checkPositive('The cap per edge', cap);
  if (attackers) checkPositive('The weight of the attackers', attackers.weight);
  if (!EDGE_KINDS.includes(only)) {
    throw new InputError(`The edges to change must be all, existing or new, not "${only}".`);
  }
  if (system.horizon === 'infinite' && maxRadius >= 1) {
    throw new InputError(
      `An infinite horizon needs a stable network, so the largest spectral radius must be below 1, not ${maxRadius}.`,
    );
  }
}

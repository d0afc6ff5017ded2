// The Steering tab's settings as a link holds them, among those of the Design page.
import type { Direction } from '../api/steering';
import {
  DEFAULT_STEERING,
  REST,
  setSteering,
  STEERING_PICTURES,
  useSteeringSettings,
  type NodeState,
  type SteeringSettings,
} from './steering';
import {
  between,
  isNumber,
  isPositive,
  isString,
  listOf,
  oneOf,
  soundFields,
  type Check,
  type Checks,
} from './stored-fields';

type StoredState = [id: string, value: number][];

export interface StoredSteering extends Partial<
  Omit<SteeringSettings, 'start' | 'target' | 'reference'>
> {
  start: StoredState;
  target: StoredState | Direction;
  reference?: StoredState;
}

function tupleOf(...checks: Check[]): Check {
  return (value) => Array.isArray(value) && checks.every((check, k) => check(value[k]));
}

const isState = listOf(tupleOf(isString, isNumber));
const isMatrix = listOf(tupleOf(isString, isString, isNumber));

const CHECKS: Checks<StoredSteering> = {
  start: isState,
  target: (value) => oneOf(['easiest', 'hardest'])(value) || isState(value),
  steeredBy: oneOf(['all', 'control', 'malicious']),
  rho: isPositive,
  stateWeight: (value) => between(0, Infinity)(value) || isMatrix(value),
  reference: isState,
  picture: oneOf(STEERING_PICTURES),
  pair: listOf(isString),
  played: between(0, 1),
};

/** The cost and the picture are left out while they are the usual ones, which keeps a link short. */
export function storedSteering(): StoredSteering {
  const { start, target, rho, stateWeight, reference, picture, ...rest } =
    useSteeringSettings.getState();
  return {
    ...rest,
    start: [...start],
    target: typeof target === 'string' ? target : [...target],
    ...(rho !== DEFAULT_STEERING.rho && { rho }),
    ...(stateWeight !== 0 && { stateWeight, reference: [...reference] }),
    ...(picture !== DEFAULT_STEERING.picture && { picture }),
  };
}

export function restoreSteering(stored: unknown): void {
  const { start, target, reference, ...rest } = soundFields<StoredSteering>(stored, CHECKS);
  const stateOf = (entries?: StoredState): NodeState => (entries ? new Map(entries) : REST);
  setSteering({
    ...DEFAULT_STEERING,
    ...rest,
    start: stateOf(start),
    target: Array.isArray(target) ? stateOf(target) : (target ?? DEFAULT_STEERING.target),
    reference: stateOf(reference),
  });
}

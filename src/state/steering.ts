import type { Direction } from '../api/steering';
import { useDocument } from './document';
import { createPaced } from './paced-store';

/** A value per node id. A node that is not listed is at 0. */
export type NodeState = ReadonlyMap<string, number>;

/** S, as a multiple of the identity, or as its entries that are not 0. */
export type StateWeight =
  number | readonly (readonly [row: string, column: string, value: number])[];

export const STEERING_PICTURES = ['trajectory', 'inputs', 'ecm', 'groups', 'ellipse'] as const;
export type SteeringPicture = (typeof STEERING_PICTURES)[number];

/** The Steering tab's choices. They last for the visit and go into a link, but not into the document. */
export interface SteeringSettings {
  start: NodeState;
  /** A direction follows the network as it is edited, and starts from rest. */
  target: NodeState | Direction;
  steeredBy: 'all' | 'control' | 'malicious';
  rho: number;
  stateWeight: StateWeight;
  reference: NodeState;
  picture: SteeringPicture;
  /** The ellipse's two nodes. */
  pair: readonly string[];
  /** The moment shown, as a share of the trajectory, so that it stays put when that is replaced. */
  played: number;
}

export const REST: NodeState = new Map();

export const MINIMUM_ENERGY = { rho: 1, stateWeight: 0, reference: REST };

export const DEFAULT_STEERING: SteeringSettings = {
  start: REST,
  target: 'easiest',
  steeredBy: 'all',
  ...MINIMUM_ENERGY,
  picture: 'trajectory',
  pair: [],
  played: 1,
};

export const useSteeringSettings = createPaced(() => DEFAULT_STEERING);

export function setSteering(change: Partial<SteeringSettings>): void {
  useSteeringSettings.setState(change);
}

/** The state that is 1 at these nodes. */
export function activeAt(ids: readonly string[]): NodeState {
  return new Map(ids.map((id) => [id, 1]));
}

export function vectorOf(ids: readonly string[], state: NodeState): Float64Array {
  return Float64Array.from(ids, (id) => state.get(id) ?? 0);
}

export function stateOf(ids: readonly string[], vector: Float64Array): NodeState {
  return new Map(ids.flatMap((id, node) => (vector[node] === 0 ? [] : [[id, vector[node]]])));
}

// Node ids mean nothing in another network, so opening one resets the choices.
useDocument.subscribe(({ slot }, before) => {
  if (slot !== before.slot) setSteering(DEFAULT_STEERING);
});

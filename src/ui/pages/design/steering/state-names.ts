// States, and the whole transition, in words.
import type { Direction } from '../../../../api/steering';
import { labelOf, type NetworkDocument } from '../../../../network/document';
import { namedGroups } from '../../../../network/named-groups';
import type { NodeState, SteeringSettings } from '../../../../state/steering';
import { countOf, formatPlain, listOf } from '../../../kit/text/numbers';

/** A bare number would read as a value, so it gets a noun before it. */
const isNumeral = (name: string): boolean => /^\d+$/.test(name);

/** The nodes at 1, if all the others are at 0. */
export function activeIn(
  { nodes }: NetworkDocument,
  state: NodeState | Direction,
): string[] | undefined {
  if (typeof state === 'string') return undefined;
  const ids = nodes.map(({ id }) => id).filter((id) => state.get(id));
  return ids.every((id) => state.get(id) === 1) ? ids : undefined;
}

export function stateName(document: NetworkDocument, state: NodeState | Direction): string {
  if (typeof state === 'string') return `the ${state} target`;
  const active = activeIn(document, state);
  if (!active) return 'given values';
  if (active.length === 0) return 'rest';
  const group = namedGroups(document).find(
    ({ ids }) => ids.length === active.length && ids.every((id) => state.get(id)),
  );
  if (group) return isNumeral(group.name) ? `${group.attribute} ${group.name}` : group.name;
  if (active.length > 2) return countOf(active.length, 'node');
  const names = document.nodes.filter(({ id }) => active.includes(id)).map(labelOf);
  const noun = names.length === 1 ? 'node' : 'nodes';
  return names.some(isNumeral) ? `${noun} ${listOf(names)}` : listOf(names);
}

/** What an exported figure's caption says of the question. */
export function steeringCaption(document: NetworkDocument, settings: SteeringSettings): string {
  const { start, target, rho, stateWeight, reference, steeredBy, picture } = settings;
  const by = steeredBy === 'all' ? '' : `, by the ${steeredBy} inputs`;
  if (picture === 'ellipse') return `Reachable from rest with one unit of energy${by}.`;
  const ends =
    picture === 'groups'
      ? 'between the groups’ states, each 1 on its group and 0 elsewhere'
      : `from ${stateName(document, start)} to ${stateName(document, target)}`;
  const energyWeight = `energy weight ρ = ${formatPlain(rho)}`;
  if (stateWeight === 0)
    return `Minimum-energy control ${ends}${by}${rho === 1 ? '' : `, with ${energyWeight}`}.`;
  const S = typeof stateWeight === 'number' ? `= ${formatPlain(stateWeight)} I` : 'from a file';
  return `Optimal control ${ends}${by}. Cost: state weight S ${S}, ${energyWeight}, reference ${stateName(document, reference)}.`;
}

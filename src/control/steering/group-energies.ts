import type { Groups } from '../../network/groups';
import { zeros, type Matrix } from '../../linalg/matrix';
import { refusal, type OnProgress, type Outcome, type Problem } from '../outcome';
import type { System } from '../system';
import { Controller } from './steer';
import type { CostWeights } from './transition';

export interface GroupEnergies {
  /** A row for each target group, and a column for each start. NaN where there is no value. */
  readonly energy: Matrix;
  /** The fewest trusted digits of any entry. */
  readonly digits: number;
  /** Why the first entry that has no value has none. */
  readonly gap?: Problem;
}

/** A choice: 50 groups make 2,500 transitions, and more could not be read as a table. */
const MOST_GROUPS = 50;

/** The state that is 1 on a group's nodes and 0 elsewhere. */
export function groupState({ groupOfNode }: Groups, group: number): Float64Array {
  return Float64Array.from(groupOfNode, (each) => Number(each === group));
}

/** The energy of the optimal transition from each group's state to each group's, its own included. */
export function groupEnergies(
  system: System,
  groups: Groups,
  weights?: CostWeights,
  onProgress?: OnProgress,
): Outcome<GroupEnergies> {
  const count = groups.names.length;
  if (count > MOST_GROUPS) {
    const message = `There are ${count} groups, and a table of transitions takes at most ${MOST_GROUPS}.`;
    return refusal('not-applicable', message);
  }
  const controller = new Controller(system, weights);
  const states = groups.names.map((_, group) => groupState(groups, group));
  const energy = zeros(count);
  let digits = Infinity;
  let gap: Problem | undefined;
  for (let entry = 0; entry < count * count; entry++) {
    onProgress?.('Transitions between groups', entry / (count * count));
    const [start, target] = [states[entry % count], states[Math.floor(entry / count)]];
    const solved = controller.solve({ start, target });
    energy.data[entry] = solved.ok ? solved.energy.value : NaN;
    if (solved.ok) digits = Math.min(digits, solved.energy.digits);
    else gap ??= solved.problem;
  }
  return gap && digits === Infinity
    ? { ok: false, problem: gap }
    : { ok: true, energy, digits, gap };
}

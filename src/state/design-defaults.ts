import type { Constraints } from '../api/design';
import type { System } from '../api/model';

export interface DesignDefaults {
  budget: number;
  keepSigns: boolean;
}

/**
 * The settings of a design that suit this network. The budget is worth one more of its strongest
 * edges, and a negative edge rarely has a meaning in a network that has none. The diagonal is left
 * out, since it holds each node's decay.
 */
export function designDefaults({ A }: Pick<System, 'A'>): DesignDefaults {
  let [lowest, highest] = [0, 0];
  for (let entry = 0; entry < A.data.length; entry++) {
    if (entry % (A.cols + 1) === 0) continue;
    lowest = Math.min(lowest, A.data[entry]);
    highest = Math.max(highest, A.data[entry]);
  }
  return {
    budget: Number(Math.max(highest, -lowest).toPrecision(2)) || 1,
    keepSigns: lowest === 0,
  };
}

/** The cap per edge that shares the budget about equally among the edges. */
export function evenCap({ budget, edges }: Pick<Constraints, 'budget' | 'edges'>): number {
  return Number((budget / edges).toPrecision(2));
}

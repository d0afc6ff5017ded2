import { useMemo } from 'react';
import { withInputs } from '../../../../api/design';
import type { Matrix, System } from '../../../../api/model';
import { diagonalMatrix } from '../../../../api/steering';
import type { Direction, GivenCost, Transition } from '../../../../api/steering';
import type { Input } from '../../../../network/document';
import { useDocument } from '../../../../state/document';
import { useModel, type Model } from '../../../../state/model';
import { useSteeringSettings, vectorOf, type StateWeight } from '../../../../state/steering';

/** The Steering tab's choices, in the model's order of nodes. Each part is memoised. */
export interface SteeringQuestion {
  model: Model;
  /** The inputs that do the steering, and the system that has only those. */
  inputs: Input[];
  system: System;
  ends: Transition | Direction;
  cost: GivenCost;
}

function matrixOf({ ids, index }: Model, weight: StateWeight): Matrix | undefined {
  if (weight === 0) return undefined;
  const S = diagonalMatrix(ids.map(() => (typeof weight === 'number' ? weight : 0)));
  for (const [row, column, value] of typeof weight === 'number' ? [] : weight) {
    if (index.has(row) && index.has(column))
      S.data[index.get(row)! * S.cols + index.get(column)!] = value;
  }
  return S;
}

export function useSteeringQuestion(): SteeringQuestion {
  const model = useModel();
  const all = useDocument(({ document }) => document.inputs);
  const steeredBy = useSteeringSettings((settings) => settings.steeredBy);
  const start = useSteeringSettings((settings) => settings.start);
  const target = useSteeringSettings((settings) => settings.target);
  const rho = useSteeringSettings((settings) => settings.rho);
  const stateWeight = useSteeringSettings((settings) => settings.stateWeight);
  const reference = useSteeringSettings((settings) => settings.reference);

  const steered = useMemo(() => {
    const ofRole = all.filter(({ role = 'control' }) => role === steeredBy);
    const used = new Set(ofRole.length > 0 ? ofRole : all);
    return { system: withInputs(model.system, (k) => used.has(all[k])), inputs: [...used] };
  }, [all, model, steeredBy]);
  const ends = useMemo(
    () =>
      typeof target === 'string'
        ? target
        : { start: vectorOf(model.ids, start), target: vectorOf(model.ids, target) },
    [model, start, target],
  );
  const cost = useMemo(
    () => ({
      rho,
      stateWeight: matrixOf(model, stateWeight),
      reference: vectorOf(model.ids, reference),
    }),
    [model, rho, stateWeight, reference],
  );
  return useMemo(() => ({ model, ...steered, ends, cost }), [model, steered, ends, cost]);
}

import { outputSubsystem } from '../api/model';
import type { Model } from './model';

const known = new WeakMap<Model, Model>();

/** The network among a model's outputs, in their order. It gives the axes of W's output block. */
export function outputModelOf(model: Model): Model {
  const { outputs } = model.system;
  if (!outputs) return model;
  const ids = outputs.map((node) => model.ids[node]);
  const among = known.get(model) ?? {
    // No other model has a negative serial number.
    serial: -model.serial,
    system: outputSubsystem(model.system),
    ids,
    index: new Map(ids.map((id, place) => [id, place])),
  };
  known.set(model, among);
  return among;
}

import { useMemo } from 'react';
import { withInputs, type Transition, type Steering } from '../../../../api/design';
import { withAddedWeight, type System } from '../../../../api/model';
import type { Input } from '../../../../network/document';
import { useDesign, type NodeState } from '../../../../state/design';
import { useDocument } from '../../../../state/document';
import { edgeIndexIn, useModel, type Model } from '../../../../state/model';
import { useSelectedEdge, useSelection } from '../../../../state/selection';
import type { Designer } from '../../../../worker/design.worker';
import { useJob, type JobState, type Task } from '../../../panels/hooks/use-job';
import { mainWorker, sideWorker, type Answer } from '../workers';

export interface Run {
  model: Model;
  /** The inputs that do the steering. */
  inputs: Input[];
  /** Missing when no direction could be found. */
  transition?: Transition;
  steering: Steering;
}

export interface Reach {
  model: Model;
  pair: number[];
  ellipse: Answer<'ellipse'>;
  /** With the weight that is being tried out. A typed target stays, and a direction follows it. */
  tried?: { ellipse: Answer<'ellipse'>; run?: Run };
}

export function vectorOf({ ids }: Model, state: NodeState): Float64Array {
  return Float64Array.from(ids, (id) => state.get(id) ?? 0);
}

export function stateOf({ ids }: Model, vector: Float64Array): NodeState {
  return new Map(ids.map((id, node) => [id, vector[node]]));
}

/** The two nodes chosen for the ellipse; until then, the first and the last. */
export function usePair(model: Model): number[] {
  const chosen = useDesign(({ pair }) => pair);
  return useMemo(
    () => [0, model.ids.length - 1].map((fallback, k) => model.index.get(chosen[k]) ?? fallback),
    [chosen, model],
  );
}

function useSteeredSystem(model: Model): { system: System; inputs: Input[] } {
  const all = useDocument(({ document }) => document.inputs);
  const steeredBy = useDesign((settings) => settings.steeredBy);
  return useMemo(() => {
    const ofRole = all.filter(({ role = 'control' }) => role === steeredBy);
    const used = new Set(ofRole.length > 0 ? ofRole : all);
    const system = withInputs(model.system, (column) => used.has(all[column]));
    return { system, inputs: [...used] };
  }, [all, model, steeredBy]);
}

/**
 * Steers the network as it is. A second job computes the ellipse and the effect of the weight being
 * tried.
 */
export function useSteering(): { plain: JobState<Run>; reach: JobState<Reach>; added: number } {
  const model = useModel();
  const { system, inputs } = useSteeredSystem(model);
  const [start, target] = [useDesign((s) => s.start), useDesign((s) => s.target)];
  const plain = useJob(
    mainWorker,
    useMemo(
      (): Task<Designer, Run> => async (api) => {
        if (typeof target === 'string') {
          return { model, inputs, ...(await api.steerToDirection(system, target)) };
        }
        const transition = { start: vectorOf(model, start), target: vectorOf(model, target) };
        return { model, inputs, transition, steering: await api.steer(system, transition) };
      },
      [model, system, inputs, start, target],
    ),
  );

  const pair = usePair(model);
  const ends = useSelectedEdge();
  const added = useSelection((selection) => selection.added);
  const run = plain.current && added !== 0 ? plain.value : undefined;
  const reach = useJob(
    sideWorker,
    useMemo(
      (): Task<Designer, Reach> => async (api) => {
        const found = { model, pair, ellipse: await api.ellipse(system, pair) };
        const edge = edgeIndexIn(model, ends);
        if (!edge || added === 0) return found;
        const changed = withAddedWeight(system, edge, added);
        const ellipse = await api.ellipse(changed, pair);
        if (!run) return { ...found, tried: { ellipse } };
        const steered =
          typeof target === 'string'
            ? await api.steerToDirection(changed, target)
            : { transition: run.transition, steering: await api.steer(changed, run.transition!) };
        return { ...found, tried: { ellipse, run: { model, inputs: run.inputs, ...steered } } };
      },
      [model, system, pair, ends, added, run, target],
    ),
  );
  return { plain, reach, added };
}

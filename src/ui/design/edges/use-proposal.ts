import { useMemo, useState } from 'react';
import { attackersOf } from '../../../control/design/attackers';
import type { Aim, DesignRequest } from '../../../control/design/request';
import { useDesign } from '../../../state/design';
import { useDocument } from '../../../state/document';
import { edgeIndexIn, useModel, type Model } from '../../../state/model';
import { useObjective } from '../../../state/view';
import type { Designer } from '../../../worker/design.worker';
import { useJob, type JobState, type Task } from '../../hooks/use-job';
import { mainLane, type Answer } from '../lanes';

export interface Search {
  model: Model;
  request: DesignRequest;
  proposal: Answer<'design'>;
  /** It follows the proposal, when there are attackers. */
  tradeOff?: Answer<'tradeOff'>;
}

export type Found = Search & { proposal: { ok: true } };

export function useAim(): Aim {
  const objective = useObjective();
  const inputs = useDocument(({ document }) => document.inputs);
  const metric = useDesign(({ edges }) => edges.attackerMetric);
  const weight = useDesign(({ edges }) => edges.attackerWeight);
  return useMemo(
    () => ({ objective, attackers: attackersOf({ inputs }, objective, metric, weight) }),
    [inputs, objective, metric, weight],
  );
}

/** A search takes seconds, so its results outlive a visit to another tab. */
const remembered: { design?: [string, Answer<'design'>]; tradeOff?: [string, Answer<'tradeOff'>] } =
  {};

function searchTask(model: Model, request: DesignRequest): Task<Designer, Search> {
  const keyOf = (asked: DesignRequest): string => JSON.stringify([model.serial, asked]);
  return async (api, { publish, superseded }) => {
    const key = keyOf(request);
    if (remembered.design?.[0] !== key) {
      remembered.design = [key, await api.design(model.system, request)];
    }
    const search = { model, request, proposal: remembered.design[1] };
    if (!search.proposal.ok || !request.attackers || superseded()) return search;
    publish(search);
    // The trade-off chooses its own weights.
    const anyWeight = { ...request, attackers: { ...request.attackers, weight: 1 } };
    if (remembered.tradeOff?.[0] !== keyOf(anyWeight)) {
      remembered.tradeOff = [keyOf(anyWeight), await api.tradeOff(model.system, anyWeight)];
    }
    return { ...search, tradeOff: remembered.tradeOff[1] };
  };
}

export interface ProposalState {
  job: JobState<Search>;
  /** Why no search is running, until the network or the request changes. */
  rest?: 'stopped' | 'applied';
  pause(why: 'stopped' | 'applied', model: Model): void;
  resume(): void;
}

/** Searches anew whenever the network or the request changes. */
export function useProposal(aim: Aim): ProposalState {
  const model = useModel();
  const settings = useDesign(({ edges }) => edges);
  const [paused, setPaused] = useState<{ why: 'stopped' | 'applied'; key: string }>();
  const request = useMemo((): DesignRequest => {
    const locked = settings.locked.flatMap((ends) => edgeIndexIn(model, ends) ?? []);
    const { edges, budget, maxRadius, only, keepSigns, cap, symmetric, selfLoops } = settings;
    const minimize = settings.minimize && !aim.attackers;
    return {
      ...aim,
      minimize,
      edges,
      budget,
      maxRadius,
      only,
      locked,
      keepSigns,
      cap,
      symmetric,
      selfLoops,
    };
  }, [aim, model, settings]);
  const keyOf = ({ serial }: Model): string => JSON.stringify([serial, request]);
  const rest = paused?.key === keyOf(model) ? paused.why : undefined;
  const task = useMemo(() => (rest ? null : searchTask(model, request)), [rest, model, request]);
  return {
    job: useJob(mainLane, task),
    rest,
    pause: (why, at) => setPaused({ why, key: keyOf(at) }),
    resume: () => setPaused(undefined),
  };
}

import { useMemo, useState } from 'react';
import type { DesignRequest, Pace } from '../../../../api/design';
import { useModel, type Model } from '../../../../state/model';
import type { Designer } from '../../../../worker/design.worker';
import { useJob, type JobState, type Task } from '../../../panels/hooks/use-job';
import { mainWorker, type Answer } from '../workers';

const DRAFT: Pace = { thoroughness: 0.04, seconds: 2 };
/** Past this size a draft would be too few trials to be worth the wait. */
const MOST_DRAFTED_NODES = 120;

interface Search {
  key: string;
  model: Model;
  request: DesignRequest;
  proposal: Answer<'design'>;
  /** A quick first result, to look at while the full search runs. */
  isDraft: boolean;
  /** It is computed after the proposal, and only when there are attackers. */
  tradeOff?: Answer<'tradeOff'>;
}

export type Found = Search & { proposal: { ok: true } };

/** A search takes seconds, so its results outlive a visit to another tab. */
const remembered: { design?: [string, Answer<'design'>]; tradeOff?: [string, Answer<'tradeOff'>] } =
  {};

function keyOf({ serial }: Model, request: DesignRequest): string {
  return JSON.stringify([serial, request]);
}

function gainOf(proposal: Answer<'design'> | undefined): number {
  return proposal?.ok ? proposal.gains.at(-1)! : -Infinity;
}

function searchTask(model: Model, request: DesignRequest): Task<Designer, Search> {
  const subject = { key: keyOf(model, request), model, request };
  return async (api, { publish, isCancelled }) => {
    if (remembered.design?.[0] !== subject.key) {
      let draft: Answer<'design'> | undefined;
      if (model.ids.length <= MOST_DRAFTED_NODES) {
        draft = await api.design(model.system, request, DRAFT);
        const first = { ...subject, proposal: draft, isDraft: true };
        if (!draft.ok || isCancelled()) return first;
        if (draft.changes.length > 0) publish(first);
      }
      const full = await api.design(model.system, request);
      remembered.design = [subject.key, gainOf(draft) > gainOf(full) ? draft! : full];
    }
    const search = { ...subject, proposal: remembered.design[1], isDraft: false };
    if (!search.proposal.ok || !request.attackers || isCancelled()) return search;
    publish(search);
    // The trade-off chooses its own weights.
    const anyWeight = { ...request, attackers: { ...request.attackers, weight: 1 } };
    const key = keyOf(model, anyWeight);
    if (remembered.tradeOff?.[0] !== key) {
      remembered.tradeOff = [key, await api.tradeOff(model.system, anyWeight)];
    }
    return { ...search, tradeOff: remembered.tradeOff[1] };
  };
}

export interface ProposalState {
  job: JobState<Search>;
  /** The proposal for the network and the request as they are now, if there is one yet. */
  offered?: Found;
  /** Why no search is running, until the network or the request changes. */
  rest?: 'stopped' | 'applied';
  pause(why: 'stopped' | 'applied', model: Model): void;
  resume(): void;
}

/** Searches anew whenever the network or the request changes. */
export function useProposal(request: DesignRequest): ProposalState {
  const model = useModel();
  const [paused, setPaused] = useState<{ why: 'stopped' | 'applied'; key: string }>();
  const key = keyOf(model, request);
  const rest = paused?.key === key ? paused.why : undefined;
  const task = useMemo(() => (rest ? null : searchTask(model, request)), [rest, model, request]);
  const job = useJob(mainWorker, task);
  return {
    job,
    offered: job.value?.key === key && job.value.proposal.ok ? (job.value as Found) : undefined,
    rest,
    pause: (why, at) => setPaused({ why, key: keyOf(at, request) }),
    resume: () => setPaused(undefined),
  };
}

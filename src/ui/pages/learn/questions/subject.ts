import { definitionOf, systemOf } from '../../../../api/model';
import type { EdgeIndex, Objective, Outcome, System } from '../../../../api/model';
import { labelOf, nodeIndex, type EdgeEnds } from '../../../../network/document';
import { InputError } from '../../../../network/input-error';
import { edgeMark } from '../../../../network/symmetry';
import { literal, type Screen } from '../../../../state/lessons/written-lesson';
import type { Script } from '../lesson';

/** A teacher's question as the engine has worked it out, in the app's own words. */
export interface Worked extends Omit<Script, 'text'> {
  /** Tells the teacher what will pass. */
  solution: string;
  /** Tells the teacher why the question may be a poor one. */
  caution?: string;
}

/** What a question is about: a step's network and metric, without any weight being tried. */
export interface Subject extends Screen {
  system: System;
  objective: Objective;
  /** The metric, for the middle of a sentence. */
  noun: string;
  indexOf(ends: EdgeEnds): EdgeIndex;
  endsOf(edge: EdgeIndex): EdgeEnds;
  nameOf(ends: EdgeEnds): string;
}

export function subjectOf(screen: Screen): Subject {
  const { network, view } = screen;
  const { nodes, symmetric } = network;
  const index = nodeIndex(network);
  const label = (id: string): string => literal(labelOf(nodes[index.get(id)!]));
  return {
    ...screen,
    system: systemOf(network),
    objective: { metric: view.metric, epsilon: view.epsilon },
    noun: definitionOf(view.metric).noun,
    indexOf: ({ source, target }) => ({ source: index.get(source)!, target: index.get(target)! }),
    endsOf: ({ source, target }) => ({ source: nodes[source].id, target: nodes[target].id }),
    nameOf: ({ source, target }) => `${label(source)} ${edgeMark(symmetric)} ${label(target)}`,
  };
}

/** Where the engine has no value, its reason is the reply to the teacher or the learner. */
export function known<T>(outcome: Outcome<T>): T {
  if (!outcome.ok) throw new InputError(outcome.problem.message);
  return outcome;
}

import type { Screen, WrittenStep } from '../../../state/lessons/written-lesson';
import { selectedEdgeOf } from '../../../state/selection';
import type { Setup } from './lesson';

const OPTIONAL_PANELS = ['matrix', 'edge', 'impulse'] as const;
const USUAL_PANELS = ['metrics', 'graph', 'ranking'] as const;

export function panelsOf(panels: WrittenStep['panels']): Pick<Setup, 'panels' | 'hidden'> {
  return {
    panels: OPTIONAL_PANELS.filter((panel) => panels.includes(panel)),
    hidden: USUAL_PANELS.filter((panel) => !panels.includes(panel)),
  };
}

export function screenSetup({ selection, ...screen }: Screen): Setup {
  const edge = selectedEdgeOf(selection);
  return edge ? { ...screen, edge } : { ...screen, selection, added: 0 };
}

/**
 * What the learner sees. A question that the engine marks starts with no weight being tried, and
 * one that asks for an edge starts with none selected.
 */
export function setupOf({ screen, panels, locked, question }: WrittenStep): Setup {
  const setup = { ...screenSetup(screen), ...panelsOf(panels), locked };
  if (!question || question.kind === 'choice') return setup;
  if (question.kind === 'edge') return { ...setup, edge: null, selection: undefined, added: 0 };
  return { ...setup, added: 0, spot: question.kind === 'goal' ? 'edge' : undefined };
}

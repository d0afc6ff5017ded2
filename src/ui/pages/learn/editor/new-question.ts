import type { NetworkDocument } from '../../../../network/document';
import { DEFAULT_WEIGHT } from '../../../../network/edits';
import { LESSON_PANELS, USUAL_TOLERANCE } from '../../../../state/lessons/written-lesson';
import type { LessonQuestion, WrittenStep } from '../../../../state/lessons/written-lesson';

export type QuestionKind = LessonQuestion['kind'];

export const QUESTION_NAMES: Record<QuestionKind, string> = {
  edge: 'Pick the best edge',
  value: 'Predict a value',
  goal: 'Reach a goal, staying stable',
  choice: 'Choose an answer',
};

/** A first goal is this share above the metric's value. */
const FIRST_GAIN = 0.2;

/** About half the largest weight. */
function trialWeight({ edges }: NetworkDocument): number {
  const largest = edges.reduce((most, { weight }) => Math.max(most, Math.abs(weight)), 0);
  return Number((largest / 2).toPrecision(1)) || DEFAULT_WEIGHT;
}

/**
 * A first question of this kind, with panels and locks that neither give its answer away nor bar
 * the way to it. `metricValue` is the value on screen, which includes any weight being tried.
 */
export function withQuestion(
  { screen, panels, locked, question }: WrittenStep,
  kind: QuestionKind,
  metricValue = 0,
): Partial<WrittenStep> {
  const { ask = '', hint = '', explanation = '' } = question ?? {};
  const wording = { ask, hint, explanation };
  const unlocked = locked.filter((lock) => lock !== 'weights');
  const untried = screen.added === 0 ? screen : { ...screen, added: 0 };
  switch (kind) {
    case 'edge':
      return {
        question: { kind, ...wording },
        screen: untried,
        panels: LESSON_PANELS.filter(
          (panel) => panel === 'matrix' || (panel !== 'ranking' && panels.includes(panel)),
        ),
      };
    case 'value': {
      const added =
        screen.selection.edges.length === 1 ? screen.added || trialWeight(screen.network) : 0;
      const others = panels.filter((panel) => panel !== 'edge' && panel !== 'graph');
      return {
        question: { kind, ...wording, quantity: 'metric', added, tolerance: USUAL_TOLERANCE },
        screen: untried,
        panels: panels.includes('edge') ? ['graph', ...others] : panels,
        locked: [...unlocked, 'weights'],
      };
    }
    case 'goal': {
      const raised = metricValue + FIRST_GAIN * (Math.abs(metricValue) || 1);
      return {
        question: {
          kind,
          ...wording,
          direction: 'at-least',
          target: Number(raised.toPrecision(2)),
        },
        screen: untried,
        panels: LESSON_PANELS.filter(
          (panel) => panel === 'metrics' || panel === 'edge' || panels.includes(panel),
        ),
        locked: unlocked,
      };
    }
    case 'choice':
      return { question: { kind, ...wording, choices: ['', ''], right: 0 } };
  }
}

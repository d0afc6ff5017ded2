// A lesson that a teacher has written. Files, links and autosave hold these fields, so their names
// are there for good.
import type { NetworkDocument } from '../../network/document';
import type { Parts } from '../../network/edits';
import type { Lock } from '../mode';
import type { View } from '../view';

/** `ranking` stands beside the matrix, and so is shown only together with it. */
export const LESSON_PANELS = ['metrics', 'graph', 'matrix', 'ranking', 'edge', 'impulse'] as const;
export const QUANTITIES = ['metric', 'change', 'centrality', 'stability', 'limit'] as const;

export const MAX_STEPS = 100;
export const MAX_CHOICES = 8;
export const MAX_TITLE_LENGTH = 200;
export const MAX_TEXT_LENGTH = 5000;

/**
 * An answer worked out from the two or three digits on screen is within this share of the true one.
 */
export const USUAL_TOLERANCE = 0.03;

export type LessonPanel = (typeof LESSON_PANELS)[number];
export type Quantity = (typeof QUANTITIES)[number];

/** What was on screen when a step was captured. */
export interface Screen {
  network: NetworkDocument;
  view: View;
  selection: Parts;
  /** The weight being tried on the selected edge. */
  added: number;
  /** The nodes whose neighbourhood the graph shows alone. */
  focus: readonly string[];
}

/** Where one of these is empty, the app supplies its own words. */
export interface Wording {
  ask: string;
  /** The reply to a wrong answer. */
  hint: string;
  /** Follows the right answer. */
  explanation: string;
}

/** Select the edge that the step's ranking puts first. */
export interface EdgeQuestion extends Wording {
  kind: 'edge';
}

/** Type a number that the engine computes. */
export interface ValueQuestion extends Wording {
  kind: 'value';
  quantity: Quantity;
  /** The weight that the learner is to imagine on the selected edge. */
  added: number;
  /** The share of the true value by which an answer may miss it. */
  tolerance: number;
}

/** Change weights until the metric passes `target`, with the network stable. */
export interface GoalQuestion extends Wording {
  kind: 'goal';
  direction: 'at-least' | 'at-most';
  target: number;
  /** The most that the sizes of the changes may add up to. */
  budget?: number;
}

export interface ChoiceQuestion extends Wording {
  kind: 'choice';
  choices: string[];
  /** The place of the right choice, from 0. */
  right: number;
}

export type LessonQuestion = EdgeQuestion | ValueQuestion | GoalQuestion | ChoiceQuestion;

export interface WrittenStep {
  screen: Screen;
  text: string;
  panels: readonly LessonPanel[];
  locked: readonly Lock[];
  question?: LessonQuestion;
}

export interface WrittenLesson {
  title: string;
  steps: WrittenStep[];
}

export function titleOf({ title }: Pick<WrittenLesson, 'title'>): string {
  return title.trim() || 'Untitled lesson';
}

/** The metrics are only a bar, and the ranking needs the matrix, so neither makes a stage alone. */
export function isPicture(panel: LessonPanel): boolean {
  return panel !== 'metrics' && panel !== 'ranking';
}

/** Makes a name or a caption fit to stand in a lesson's text, where `$` and `*` are marks. */
export function literal(text: string): string {
  return text.replace(/[$*\\]/g, '\\$&');
}

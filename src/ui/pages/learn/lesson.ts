import type { Edge, EdgeEnds, NetworkDocument } from '../../../network/document';
import type { Parts } from '../../../network/edits';
import type { WrittenStep } from '../../../state/lessons/written-lesson';
import type { Lock } from '../../../state/mode';
import type { Page, View } from '../../../state/view';
import type { Measure } from './measure';

// In every text, `$…$` is a formula and `**…**` a term being introduced. See `markup.ts`.

/** The `data-spot` of an element to point at. */
type Spot =
  | 'graph'
  | 'matrix'
  | 'ranking'
  | 'edge'
  | 'impulse'
  | 'inputs'
  | 'limits'
  | 'shares'
  | 'metric'
  | 'horizon'
  | 'outputs'
  | 'readouts'
  | 'verdicts';

/** A picture of the reachable ellipsoid, projected on two nodes. */
export interface EllipseSetup {
  nodes: readonly [string, string];
  /** The network with whose ellipse the present one is compared. */
  before: NetworkDocument;
}

/** What the app shows during a step. */
export interface Setup {
  network: NetworkDocument;
  view?: Partial<View>;
  edge?: EdgeEnds | null;
  /** Weight being tried out on the selected edge. */
  added?: number;
  /** Besides the graph. */
  panels?: readonly ('matrix' | 'edge' | 'impulse')[];
  ellipse?: EllipseSetup;
  spot?: Spot;
  /** Ids of nodes to point at. */
  highlight?: readonly string[];
  /** What is left out, of the things that a step shows unless it says otherwise. */
  hidden?: readonly ('metrics' | 'graph' | 'ranking')[];
  locked?: readonly Lock[];
  /** What to select, if that is not one edge. */
  selection?: Parts;
  /** The nodes whose neighbourhood the graph shows alone. */
  focus?: readonly string[];
}

/** The app as the learner has left it. */
export interface Work {
  /** With any weight that is being tried out. */
  network: NetworkDocument;
  view: View;
  edge: EdgeEnds | null;
  /** The edges that differ from the step's, each with the weight added. */
  changes: Edge[];
}

export interface Choice {
  label: string;
  right: boolean;
  /** The reply to choosing it, if it is wrong. */
  hint: string;
}

export type Task =
  | { kind: 'choice'; choices: Choice[] }
  | {
      kind: 'number';
      answer: number;
      /** The share of the answer by which it may be missed, if not the usual one. */
      tolerance?: number;
      /** Where the usual mistakes lead, each with its own reply. */
      mistakes: [value: number, hint: string][];
      hint: string;
    }
  | {
      kind: 'action';
      /** What of the network may differ from the step's. */
      mayChange?: 'edges' | 'horizon' | 'outputs';
      /** What is still wrong, or nothing once the task is done. */
      fault(work: Work): string | undefined;
    };

/** What a step says. It is written from measurements, so no number in it can go out of date. */
export interface Script {
  text: string;
  ask: string;
  task: Task;
  /** Follows the right answer. */
  conclusion: string;
  /** What to change on screen to confirm a prediction, or one way to do an action. */
  outcome?: Partial<Setup>;
}

export interface Step {
  setup: Setup;
  script(measure: Measure): Script;
}

/** A step as the player has it: a built-in one, or one that a teacher wrote. */
export type PlayedStep = Step | { setup: Setup; written: WrittenStep };

export interface Lesson<AnyStep = Step> {
  /** Part of its link, so it never changes. */
  id: string;
  title: string;
  summary: string;
  steps: AnyStep[];
  /** The metrics have not been introduced yet, so the bar leaves them out. */
  beforeMetrics?: boolean;
  /** Where to take the last step's network next. */
  further?: { page: Page; text: string };
}

/** A step of the lesson in the player, counted from 1. */
export interface Place {
  lesson: Lesson<PlayedStep>;
  step: number;
}

export function hasQuestion(step: PlayedStep): boolean {
  return !('written' in step) || step.written.question !== undefined;
}

import type { Edge, EdgeEnds, NetworkDocument } from '../../../network/document';
import type { Page, View } from '../../../state/view';
import type { Measure } from './measure';

// In every text, `$…$` is a formula and `**…**` a term being introduced.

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
  | 'readouts'
  | 'verdicts';

/** What the app shows during a step. */
export interface Setup {
  network: NetworkDocument;
  view?: Partial<View>;
  edge?: EdgeEnds | null;
  /** Weight being tried out on the selected edge. */
  added?: number;
  /** Besides the graph, which is always there. The edge and impulse panels share one place. */
  panels?: readonly ('matrix' | 'edge' | 'impulse')[];
  spot?: Spot;
  /** Ids of nodes to point at. */
  highlight?: readonly string[];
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
      /** Where the usual mistakes lead, each with its own reply. */
      slips: [value: number, hint: string][];
      hint: string;
    }
  | {
      kind: 'action';
      /** What of the network may differ from the step's. */
      mayChange?: 'edges' | 'horizon';
      /** What is still wrong, or nothing once the task is done. */
      fault(work: Work): string | undefined;
    };

/** What a step says. It is written from measurements, so no number in it can go out of date. */
export interface Script {
  text: string;
  ask: string;
  task: Task;
  /** Follows the right answer. */
  moral: string;
  /** What to change on screen to confirm a prediction, or one way to do an action. */
  outcome?: Partial<Setup>;
}

export interface Step {
  setup: Setup;
  script(measure: Measure): Script;
}

export interface Lesson {
  /** Part of its link, so it never changes. */
  id: string;
  title: string;
  summary: string;
  steps: Step[];
  /** The metrics have not been introduced yet, so the bar leaves them out. */
  beforeMetrics?: boolean;
  /** Where to take the last step's network next. */
  further?: { page: Page; text: string };
}

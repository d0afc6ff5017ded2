import type { ReactElement } from 'react';
import { isPicture, LESSON_PANELS } from '../../../../state/lessons/written-lesson';
import type { LessonPanel } from '../../../../state/lessons/written-lesson';
import { LOCKS, type Lock } from '../../../../state/mode';
import { Checkbox } from '../../../kit/controls/Checkbox';
import { ProseField } from './ProseField';
import { QuestionForm, type StepFormProps } from './QuestionForm';

const PANEL_NAMES: Record<LessonPanel, string> = {
  metrics: 'Metrics',
  graph: 'Graph',
  matrix: 'Heatmap',
  ranking: 'Ranking',
  edge: 'Edge curve',
  impulse: 'Impulse',
};

const LOCK_NAMES: Record<Lock, string> = {
  structure: 'Structure',
  weights: 'Weights',
  metric: 'Metric',
};

interface TicksProps<T> {
  caption: string;
  all: readonly T[];
  names: Record<T & string, string>;
  ticked: readonly T[];
  isFixed?(item: T): boolean;
  onChange(ticked: T[]): void;
}

function Ticks<T extends string>(props: TicksProps<T>): ReactElement {
  const { caption, all, names, ticked, isFixed, onChange } = props;
  return (
    <fieldset className="editor-ticks">
      <legend className="field-caption">{caption}</legend>
      {all.map((item) => (
        <Checkbox
          key={item}
          checked={ticked.includes(item)}
          disabled={isFixed?.(item)}
          onChange={(on) =>
            onChange(all.filter((each) => (each === item ? on : ticked.includes(each))))
          }
        >
          {names[item]}
        </Checkbox>
      ))}
    </fieldset>
  );
}

export function StepForm({ step, onChange }: StepFormProps): ReactElement {
  const { text, panels, locked } = step;
  const pictures = panels.filter(isPicture);
  return (
    <div className="stack editor-form">
      <div>
        <ProseField
          label="Text of the step"
          placeholder="Say what to look at."
          value={text}
          onChange={(text) => onChange({ text }, 'text')}
        />
        <span className="muted small">*emphasis*, **a term**, $x_1^2$ for a formula</span>
      </div>
      <Ticks
        caption="Show"
        all={LESSON_PANELS}
        names={PANEL_NAMES}
        ticked={panels}
        isFixed={(panel) =>
          panel === 'ranking'
            ? !panels.includes('matrix')
            : pictures.length === 1 && pictures[0] === panel
        }
        onChange={(panels) => onChange({ panels })}
      />
      <Ticks
        caption="Lock for the learner"
        all={LOCKS}
        names={LOCK_NAMES}
        ticked={locked}
        onChange={(locked) => onChange({ locked })}
      />
      <QuestionForm step={step} onChange={onChange} />
    </div>
  );
}

import type { ReactElement, ReactNode } from 'react';
import { Segmented } from '../../kit/controls/Segmented';
import { Select, type ChoiceProps } from '../../kit/controls/Select';

const MOST_SIDE_BY_SIDE = 3;
const ROOM_IN_LETTERS = 42;

interface QuestionProps<T> extends ChoiceProps<T> {
  /** The answer shown is only a guess. */
  urgent?: boolean;
  children?: ReactNode;
}

/** One thing to decide about a file, with the reason for asking below it. */
export function Question<T extends string>({
  urgent,
  children,
  ...choice
}: QuestionProps<T>): ReactElement {
  const letters = choice.options.reduce((sum, { label }) => sum + label.length, 0);
  const fits = choice.options.length <= MOST_SIDE_BY_SIDE && letters <= ROOM_IN_LETTERS;
  return (
    <div className="import-question">
      <span>{choice.label}</span>
      {fits ? <Segmented {...choice} /> : <Select {...choice} />}
      {children && <p className={urgent ? 'small urgent' : 'small muted'}>{children}</p>}
    </div>
  );
}

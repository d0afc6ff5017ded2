import type { ReactElement, ReactNode } from 'react';
import { Segmented } from '../../kit/controls/Segmented';
import { Select, type ChoiceProps } from '../../kit/controls/Select';

const MOST_SIDE_BY_SIDE = 3;
const ROOM_IN_LETTERS = 42;

interface ImportChoiceProps<T> extends ChoiceProps<T> {
  /** The answer shown is only a guess. */
  urgent?: boolean;
  children?: ReactNode;
}

/** One thing to decide about a file, with the reason for asking below it. */
export function ImportChoice<T extends string>({
  urgent,
  children,
  ...choice
}: ImportChoiceProps<T>): ReactElement {
  const letters = choice.options.reduce((sum, { label }) => sum + label.length, 0);
  const fits = choice.options.length <= MOST_SIDE_BY_SIDE && letters <= ROOM_IN_LETTERS;
  return (
    <div className="import-choice">
      <span>{choice.label}</span>
      {fits ? <Segmented {...choice} /> : <Select {...choice} />}
      {children && <p className={urgent ? 'small urgent' : 'small muted'}>{children}</p>}
    </div>
  );
}

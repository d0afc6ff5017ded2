import type { ReactElement } from 'react';
import type { Progress } from '../../worker/progress';

/** Work in hand. It appears only after a moment, so that quick work shows nothing. */
export function Working({
  progress,
  stage = 'Computing',
}: {
  progress?: Progress | null;
  stage?: string;
}): ReactElement {
  const text = progress?.stage ?? stage;
  return (
    <span className="working">
      <progress aria-label={text} value={progress?.fraction} />
      <span className="truncate">{text}…</span>
    </span>
  );
}

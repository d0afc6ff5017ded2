import { X } from 'lucide-react';
import { lazy, type ReactElement } from 'react';
import { useBaseline } from '../../../state/baseline';
import { stopComparing } from '../../../state/score-choice';
import { IconButton } from '../../kit/controls/Button';
import { Popover } from '../../kit/controls/Popover';
import './baseline.css';
import { Choice } from './Choice';
import { useBeforeAndAfter } from './use-before-and-after';

const BaselineDetails = lazy(() => import('./BaselineDetails'));

function Change(): ReactElement {
  const { before, change, isStale } = useBeforeAndAfter('value');
  return (
    <span data-stale={isStale}>
      <strong>{change}</strong> {change && 'from '}
      <span className={change && 'baseline-word'}>baseline </span>
      {before}
    </span>
  );
}

/** While there is a baseline, its value and the change stand beside the metric. */
export function BaselineControl(): ReactElement | null {
  const baseline = useBaseline();
  if (!baseline) return null;
  const trigger = (
    <Choice>
      <Change />
    </Choice>
  );
  return (
    <div className="phrase baseline">
      <Popover label="Comparison with the baseline" trigger={trigger}>
        <BaselineDetails baseline={baseline} />
      </Popover>
      <IconButton label="Stop comparing" icon={X} onClick={stopComparing} />
    </div>
  );
}

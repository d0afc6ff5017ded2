import { useEffect } from 'react';
import { useLesson } from '../../../state/lesson';
import { isForThePage } from '../../kit/controls/page-keys';

const ARROWS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };
const CLICKER: Record<string, number> = { PageUp: -1, PageDown: 1 };

/**
 * The arrow keys turn the steps unless a control uses them. A clicker has only Page Up and Page
 * Down, so those are taken before the slider or the heatmap sees them.
 */
export function useStepKeys(count: number): void {
  useEffect(() => {
    function turn(event: KeyboardEvent, by: number | undefined): void {
      if (!by || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      event.stopPropagation();
      const step = Math.min(useLesson.getState().step, count) + by;
      if (step >= 1 && step <= count) useLesson.setState({ step });
    }
    const onArrow = (event: KeyboardEvent): void => {
      if (isForThePage(event)) turn(event, ARROWS[event.key]);
    };
    const onClicker = (event: KeyboardEvent): void => {
      if (!(event.target as Element).closest('[role="dialog"], [role="menu"]'))
        turn(event, CLICKER[event.key]);
    };
    if (count === 1) return undefined;
    addEventListener('keydown', onArrow);
    addEventListener('keydown', onClicker, true);
    return () => {
      removeEventListener('keydown', onArrow);
      removeEventListener('keydown', onClicker, true);
    };
  }, [count]);
}

import { useState, type ReactElement } from 'react';
import { Button } from '../../kit/controls/Button';

const ROWS_AT_A_TIME = 100;

interface ShownRows<T> {
  shown: T[];
  hidden: number;
  showMore(): void;
}

/** Shows only the start of a long list, because thousands of rows at once would block the page. */
export function useShownRows<T>(all: readonly T[]): ShownRows<T> {
  const [count, setCount] = useState(ROWS_AT_A_TIME);
  return {
    shown: all.slice(0, count),
    hidden: Math.max(0, all.length - count),
    showMore: () => setCount(count + ROWS_AT_A_TIME),
  };
}

export function MoreRows({ rows }: { rows: ShownRows<unknown> }): ReactElement | null {
  if (rows.hidden === 0) return null;
  return (
    <Button variant="quiet" onClick={rows.showMore}>
      Show more ({rows.hidden.toLocaleString('en')} left)
    </Button>
  );
}

import { useEffect, useRef, useState } from 'react';

/** Follows a value at most once in `interval` milliseconds, or at once if that is 0. */
export function useThrottled<T>(value: T, interval: number): T {
  const [held, setHeld] = useState({ value, interval });
  const due = useRef<number | undefined>(undefined);
  if (held.interval !== interval) setHeld({ value, interval });
  useEffect(() => {
    if (interval === 0 || held.value === value) return void (due.current = undefined);
    due.current ??= performance.now() + interval;
    const timer = setTimeout(() => {
      due.current = undefined;
      setHeld({ value, interval });
    }, due.current - performance.now());
    return () => clearTimeout(timer);
  }, [value, interval, held]);
  return interval === 0 ? value : held.value;
}

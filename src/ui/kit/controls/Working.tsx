import { useEffect, useState, type ReactElement } from 'react';

const APPEAR_MS = 300;

/** A progress bar. It appears only after a moment, so that quick work shows nothing. */
export function Working({
  progress,
  stage = 'Computing',
}: {
  progress?: { stage: string; fraction?: number } | null;
  stage?: string;
}): ReactElement {
  const text = progress?.stage ?? stage;
  const [shown, setShown] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setShown(true), APPEAR_MS);
    return () => clearTimeout(timer);
  }, []);
  if (!shown) return <span className="working" hidden />;
  return (
    <span className="working">
      <progress aria-label={text} value={progress?.fraction} />
      <span className="truncate">{text}…</span>
    </span>
  );
}

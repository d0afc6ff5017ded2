import { lazy, Suspense, type ReactElement } from 'react';

const Typeset = lazy(() => import('./Typeset'));

/** A formula of ours, never a user's text. KaTeX loads with the first one. */
export function Formula({ tex, block }: { tex: string; block?: boolean }): ReactElement {
  return (
    <Suspense fallback={<span className="muted">…</span>}>
      <Typeset tex={tex} block={block} />
    </Suspense>
  );
}

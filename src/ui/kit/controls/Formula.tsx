import { lazy, Suspense, type ReactElement } from 'react';
import { ErrorBoundary } from 'react-error-boundary';
import { useKitEnvironment } from '../environment';
import { useReloadIfReachable } from './failed-download';

const Typeset = lazy(() => import('./Typeset'));

/** A formula, which may be a user's. KaTeX loads with the first one. */
export function Formula({ tex, block }: { tex: string; block?: boolean }): ReactElement {
  const { notify } = useKitEnvironment();
  const reloadIfReachable = useReloadIfReachable();

  function explainPlainFormulas(): void {
    notify({
      tone: 'error',
      message: 'The formulas could not be typeset, so they are shown as TeX.',
      action: { label: 'Reload the page', run: reloadIfReachable },
    });
  }

  return (
    <ErrorBoundary fallback={<code>{tex}</code>} onError={explainPlainFormulas}>
      <Suspense fallback={<span className="muted">…</span>}>
        <Typeset tex={tex} block={block} />
      </Suspense>
    </ErrorBoundary>
  );
}

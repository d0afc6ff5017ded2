import { lazy, Suspense, type ReactElement } from 'react';
import { ErrorBoundary } from 'react-error-boundary';
import { notify } from '../../../state/notices';
import { reloadIfReachable } from './failed-download';

const Typeset = lazy(() => import('./Typeset'));

function explainPlainFormulas(): void {
  notify({
    tone: 'error',
    message: 'The formulas could not be typeset, so they are shown as TeX.',
    action: { label: 'Reload the page', run: reloadIfReachable },
  });
}

/** A formula of ours, never a user's text. KaTeX loads with the first one. */
export function Formula({ tex, block }: { tex: string; block?: boolean }): ReactElement {
  return (
    <ErrorBoundary fallback={<code>{tex}</code>} onError={explainPlainFormulas}>
      <Suspense fallback={<span className="muted">…</span>}>
        <Typeset tex={tex} block={block} />
      </Suspense>
    </ErrorBoundary>
  );
}

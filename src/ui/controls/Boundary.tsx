import { Suspense, type ReactElement, type ReactNode } from 'react';
import { ErrorBoundary, type FallbackProps } from 'react-error-boundary';
import { messageOf } from '../../state/notices';
import { Button } from './Button';
import { Message } from './Message';
import { Working } from './Working';

function Crashed({ error, resetErrorBoundary }: FallbackProps): ReactElement {
  const actions = (
    <>
      <Button onClick={resetErrorBoundary}>Try again</Button>
      <Button onClick={() => location.reload()}>Reload the page</Button>
    </>
  );
  return (
    <Message actions={actions}>
      This panel stopped working. Your network is unharmed.{' '}
      <span className="muted">{messageOf(error)}</span>
    </Message>
  );
}

/** Keeps a part that crashes, or is still loading, from taking the rest of the page with it. */
export function Boundary({ children }: { children: ReactNode }): ReactElement {
  const loading = (
    <Message>
      <Working stage="Loading" />
    </Message>
  );
  return (
    <ErrorBoundary FallbackComponent={Crashed}>
      <Suspense fallback={loading}>{children}</Suspense>
    </ErrorBoundary>
  );
}

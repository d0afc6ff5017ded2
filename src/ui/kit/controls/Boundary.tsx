import { Suspense, type ReactElement, type ReactNode } from 'react';
import { ErrorBoundary, type FallbackProps } from 'react-error-boundary';
import { messageOf } from '../../../network/error-message';
import { Button } from './Button';
import { DOWNLOAD_FAILED, isFailedDownload, useReloadIfReachable } from './failed-download';
import { Message } from './Message';
import { Working } from './Working';

interface BoundaryProps {
  /** An extra button to offer, for a part that held the only way to leave the view. */
  wayBack?: ReactNode;
  children: ReactNode;
}

export function Crashed({
  error,
  resetErrorBoundary,
  wayBack,
}: FallbackProps & Pick<BoundaryProps, 'wayBack'>): ReactElement {
  const reloadIfReachable = useReloadIfReachable();
  const isMissing = isFailedDownload(error);
  const actions = (
    <>
      {!isMissing && <Button onClick={resetErrorBoundary}>Try again</Button>}
      <Button onClick={reloadIfReachable}>Reload the page</Button>
      {wayBack}
    </>
  );
  if (isMissing) return <Message actions={actions}>{DOWNLOAD_FAILED}</Message>;
  return (
    <Message actions={actions}>
      This panel stopped working. Your network is unharmed.{' '}
      <span className="muted">{messageOf(error)}</span>
    </Message>
  );
}

/** Keeps a part that crashes, or is still loading, from taking the rest of the page with it. */
export function Boundary({ wayBack, children }: BoundaryProps): ReactElement {
  const loading = (
    <Message>
      <Working stage="Loading" />
    </Message>
  );
  return (
    <ErrorBoundary fallbackRender={(failure) => <Crashed {...failure} wayBack={wayBack} />}>
      <Suspense fallback={loading}>{children}</Suspense>
    </ErrorBoundary>
  );
}

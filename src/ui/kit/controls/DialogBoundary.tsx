import { Suspense, type ReactElement, type ReactNode } from 'react';
import { ErrorBoundary } from 'react-error-boundary';
import { Crashed } from './Boundary';
import { Dialog } from './Dialog';

interface DialogBoundaryProps {
  onClose(): void;
  children: ReactNode;
}

/**
 * Wraps a dialog that is loaded on demand. If that fails, a dialog with the reason takes its place.
 */
export function DialogBoundary({ onClose, children }: DialogBoundaryProps): ReactElement {
  return (
    <ErrorBoundary
      fallbackRender={(failure) => (
        <Dialog title="This could not be opened" onClose={onClose}>
          <Crashed {...failure} />
        </Dialog>
      )}
    >
      <Suspense>{children}</Suspense>
    </ErrorBoundary>
  );
}

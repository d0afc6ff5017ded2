import { Suspense, type ReactElement, type ReactNode } from 'react';
import { ErrorBoundary } from 'react-error-boundary';
import { Crashed } from './Boundary';
import { Dialog } from './Dialog';

interface DialogBoundaryProps {
  onClose(): void;
  children: ReactNode;
}

/** Goes round a lazy dialog. If that cannot be shown, another says why, and closes as it would. */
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

import type { ReactElement, ReactNode } from 'react';

/** A sentence that a panel shows in place of its content, with buttons for the remedies. */
export function Message({
  children,
  actions,
}: {
  children: ReactNode;
  actions?: ReactNode;
}): ReactElement {
  return (
    <div className="message">
      <p>{children}</p>
      {actions && <div className="row">{actions}</div>}
    </div>
  );
}

import type { ReactElement, ReactNode } from 'react';

/** What a panel says in place of its content: a sentence, and the ways out. */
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

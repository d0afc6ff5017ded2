import type { ReactElement, ReactNode } from 'react';

/** A visible caption, above or beside controls that carry their own accessible names. */
export function Field({
  caption,
  inline,
  children,
}: {
  caption: ReactNode;
  inline?: boolean;
  children: ReactNode;
}): ReactElement {
  return (
    <div className={inline ? 'field inline' : 'field'}>
      <span className="field-caption">{caption}</span>
      <div className="field-controls">{children}</div>
    </div>
  );
}

import type { ReactElement, ReactNode } from 'react';

interface PlateProps {
  title: string;
  /** Beside the title: a remark or a control. */
  aside?: ReactNode;
  children: ReactNode;
}

/** A titled picture that fills its cell of a grid. */
export function Plate({ title, aside, children }: PlateProps): ReactElement {
  return (
    <section className="plate" aria-label={title}>
      <header>
        <h2>{title}</h2>
        {aside && <span className="muted small">{aside}</span>}
      </header>
      {children}
    </section>
  );
}

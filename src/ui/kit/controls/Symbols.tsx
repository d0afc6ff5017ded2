import { Fragment, type ReactElement } from 'react';

/** Our own text, with `f_EC` set as a symbol with a subscript. */
export function Symbols({ children }: { children: string }): ReactElement {
  const parts = children.split(/\b([a-zA-Z])_([a-zA-Z]+)/);
  return (
    <>
      {parts.map((part, k) => (
        <Fragment key={k}>
          {[part, <i key="i">{part}</i>, <sub key="sub">{part}</sub>][k % 3]}
        </Fragment>
      ))}
    </>
  );
}

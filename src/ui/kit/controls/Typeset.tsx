import katex from 'katex';
import 'katex/dist/katex.min.css';
import { useLayoutEffect, useRef, type ReactElement } from 'react';

/**
 * A teacher's formula may be faulty, and is then shown as it was typed. Without `trust`, it can make
 * no link, image or HTML, and `maxSize` keeps a rule or a space within 10 em.
 */
const OPTIONS = {
  throwOnError: false,
  errorColor: 'var(--danger)',
  strict: false,
  trust: false,
  maxSize: 10,
};

export default function Typeset({ tex, block }: { tex: string; block?: boolean }): ReactElement {
  const element = useRef<HTMLSpanElement>(null);
  useLayoutEffect(
    () => katex.render(tex, element.current!, { ...OPTIONS, displayMode: block }),
    [tex, block],
  );
  return <span ref={element} className="formula" />;
}

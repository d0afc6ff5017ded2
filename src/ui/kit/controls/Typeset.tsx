import katex from 'katex';
import 'katex/dist/katex.min.css';
import { useLayoutEffect, useRef, type ReactElement } from 'react';

export default function Typeset({ tex, block }: { tex: string; block?: boolean }): ReactElement {
  const element = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => katex.render(tex, element.current!, { displayMode: block }), [tex, block]);
  return <span ref={element} className="formula" />;
}

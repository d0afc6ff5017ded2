import type { ReactElement } from 'react';
import { Formula } from '../../kit/controls/Formula';

function keepNamesWhole(text: string): string {
  return text.replace(/\d → \d|node \d/gi, (name) => name.replaceAll(' ', '\u00a0'));
}

/** A lesson's text, in which `$…$` is a formula and `**…**` a new term. */
export function Prose({ text }: { text: string }): ReactElement {
  // A formula takes the punctuation after it along, which would otherwise wrap on its own.
  const parts = text.split(/(\$[^$]+\$[.,:?]?|\*\*[^*]+\*\*)/).map((part, k) => {
    if (k % 2 === 0) return keepNamesWhole(part);
    if (part.startsWith('*')) return <strong key={k}>{part.slice(2, -2)}</strong>;
    const [, tex, punctuation] = part.split('$');
    return (
      <span key={k} className="lesson-formula">
        <Formula tex={tex} />
        {punctuation}
      </span>
    );
  });
  return <>{parts}</>;
}

import type { ReactElement, ReactNode } from 'react';
import { Formula } from '../../kit/controls/Formula';
import { paragraphsOf, spansOf, type Span } from './markup';

function keepNamesWhole(text: string): string {
  return text.replace(/\d → \d|node \d/gi, (name) => name.replaceAll(' ', '\u00a0'));
}

function render(span: Span, key: number): ReactNode {
  switch (span.kind) {
    case 'text':
      return keepNamesWhole(span.text);
    case 'strong':
      return <strong key={key}>{span.spans.map(render)}</strong>;
    case 'emphasis':
      return <em key={key}>{span.spans.map(render)}</em>;
    case 'display':
      return <Formula key={key} tex={span.tex} block />;
    case 'formula':
      return (
        <span key={key} className="lesson-formula">
          <Formula tex={span.tex} />
          {span.punctuation}
        </span>
      );
  }
}

/** A lesson's words, with their emphasis and formulas. */
export function Prose({ text }: { text: string }): ReactElement {
  return <>{spansOf(text).map(render)}</>;
}

export function Paragraphs({ text }: { text: string }): ReactElement {
  return (
    <>
      {paragraphsOf(text).map((paragraph, k) => (
        <p key={k} className="lesson-text">
          <Prose text={paragraph} />
        </p>
      ))}
    </>
  );
}

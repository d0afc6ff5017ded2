import { expect, test } from 'vitest';
import { literal } from '../../../src/state/lessons/written-lesson';
import { spansOf } from '../../../src/ui/pages/learn/markup';

const outline = (spans) =>
  spans
    .map((span) =>
      span.kind === 'text' ? span.text : `[${span.kind} ${span.tex ?? outline(span.spans)}]`,
    )
    .join('');

test.each([
  ['a *b* and **c d**', 'a [emphasis b] and [strong c d]'],
  ['**the $x^*$ and *y* one**', '[strong the [formula x^*] and [emphasis y] one]'],
  ['$a*b$ and $c*d$', '[formula a*b] and [formula c*d]'],
  ['so\n$$W = 1$$\nholds', 'so[display W = 1]holds'],
  [String.raw`$a \\ b$`, String.raw`[formula a \\ b]`],
])('reads %s', (text, expected) => expect(outline(spansOf(text))).toBe(expected));

test.each(['$5 or $6', '2 * 3 * 4', 'a*b*c', 'AVA* and PVC*', '**open', '<b>x</b> [a](b.html)'])(
  'leaves %s as it is',
  (text) => expect(spansOf(text)).toEqual([{ kind: 'text', text }]),
);

test.each(['*a*', '$x$', '**a** $$b$$', String.raw`a\*b\\`])('the name %s can be quoted', (name) =>
  expect(outline(spansOf(literal(name)))).toBe(name),
);

// The marks that a lesson's text may have. There are no others, so HTML stays text.

export type Span =
  | { kind: 'text'; text: string }
  /** A formula takes the punctuation after it along, which would otherwise wrap on its own. */
  | { kind: 'formula'; tex: string; punctuation: string }
  | { kind: 'display'; tex: string }
  | { kind: 'strong' | 'emphasis'; spans: Span[] };

// A mark must touch the words inside it, so that "$5 or $6" and "2 * 3 * 4" are left as they are.
const FORMULA = String.raw`\$(?!\s)(?:\\.|[^$\\])+(?<!\s)\$(?!\d)`;
const MARK = new RegExp(
  [
    String.raw`\\(?<escaped>[$*\\])`,
    String.raw`\s?\$\$(?<display>[^$]+)\$\$\s?`,
    String.raw`(?<formula>${FORMULA})(?<punctuation>[.,:;?]?)`,
    String.raw`\*\*(?!\s)(?<strong>.+?)(?<![\s\\])\*\*(?!\*)`,
    String.raw`(?<![\w*])\*(?![\s*])(?<emphasis>.+?)(?<![\s\\*])\*(?![\w*])`,
  ].join('|'),
  'gs',
);

function spanOf(groups: Record<string, string | undefined>): Span {
  const { escaped, display, formula, punctuation = '', strong, emphasis } = groups;
  if (escaped) return { kind: 'text', text: escaped };
  if (display) return { kind: 'display', tex: display };
  if (formula) return { kind: 'formula', tex: formula.slice(1, -1), punctuation };
  return { kind: strong ? 'strong' : 'emphasis', spans: spansOf(strong ?? emphasis!) };
}

/** Reads `*emphasis*`, `**a term**`, `$a formula$` and `$$a formula on its own line$$`. */
export function spansOf(text: string): Span[] {
  const spans: Span[] = [];
  let read = 0;
  for (const match of text.matchAll(MARK)) {
    if (match.index > read) spans.push({ kind: 'text', text: text.slice(read, match.index) });
    spans.push(spanOf(match.groups!));
    read = match.index + match[0].length;
  }
  return read < text.length ? [...spans, { kind: 'text', text: text.slice(read) }] : spans;
}

export function paragraphsOf(text: string): string[] {
  return text
    .split(/\n\s*\n/)
    .map((paragraph) => paragraph.trim())
    .filter(Boolean);
}

import { guardFormula } from '../text/formula-guard';

export type Cell = string | number;

function cellText(cell: Cell): string {
  if (typeof cell === 'number') return String(cell);
  const text = guardFormula(cell);
  // Quoting also keeps a name from starting a comment, or from splitting at another separator.
  return /[",;|\t\r\n#%{]|^[\s/*]|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Numbers keep every digit. Excel needs the byte-order mark to see that the text is UTF-8. */
export function csvText(rows: Iterable<readonly Cell[]>): string {
  const text = Array.from(rows, (row) => `${row.map(cellText).join(',')}\n`).join('');
  return /\P{ASCII}/u.test(text) ? `\uFEFF${text}` : text;
}

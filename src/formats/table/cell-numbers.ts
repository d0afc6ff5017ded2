import { quoted } from '../phrases';
import type { Reading } from '../reading';
import { numberIn } from '../text/file-number';
import type { Table } from './table';

/** 1,234 and 1.234: a thousand and more, or a little over one. */
const EITHER = /^[+\-−]?[1-9]\d{0,2}[.,]\d{3}$/;
const PERCENT = /^[-+−]?\d+(\.\d+|,\d\d?)?\s?%$/;
const GROUPED = /^([+\-−]?[1-9]\d{0,2}(?:([.,'’\s])\d{3})(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/;

function plainValue(cell: string): number | undefined {
  // A spreadsheet saves a cell in its percent format as it shows it.
  if (PERCENT.test(cell)) return numberIn(`${cell.replace(/\s?%/, '').replace(',', '.')}e-2`);
  const value = numberIn(cell);
  const grouped = value === undefined && GROUPED.exec(cell);
  return grouped ? numberIn(`${grouped[1].replaceAll(grouped[2], '')}.${grouped[3] ?? 0}`) : value;
}

export function isNumeric(cell: string): boolean {
  return cell !== '' && plainValue(cell) !== undefined;
}

/** In any language, such as #DIV/0!, #WERT! and #¿NOMBRE?, and the ### of too narrow a column. */
export const SPREADSHEET_ERROR = /^#([¡¿]?\p{Lu}{3,}(\/0)?[!?]|N\/[ABD]|NV|NOT-COMPUTED|##+)$/u;

/** What programs and people write in place of a number that they do not have. */
export function hasNoValue(cell: string): boolean {
  return (
    /^(nan?|n\/a|<na>|null|none|[+-]?inf(inity)?|[-–—.?])$/i.test(cell) ||
    SPREADSHEET_ERROR.test(cell)
  );
}

export function isText(cell: string | undefined): boolean {
  return !!cell && !isNumeric(cell) && !hasNoValue(cell) && !/^(true|false)$/i.test(cell);
}

/** The decimal marks that the unambiguous numbers use. */
function marksIn(cells: Iterable<string>): Set<string> {
  const marks = new Set<string>();
  for (const cell of cells) {
    const mark = /[.,](?=[^.,]*$)/.exec(cell)?.[0];
    if (!mark || EITHER.test(cell) || !isNumeric(cell)) continue;
    const groupsThousands = cell.indexOf(mark) !== cell.lastIndexOf(mark);
    marks.add((mark === ',') === groupsThousands ? 'point' : 'comma');
  }
  return marks;
}

/** Reads a table's numbers. One that could be either is read as the others in `cells` suggest. */
export function cellReader(
  table: Table,
  cells: () => Iterable<string>,
  reading: Reading,
): (cell: string) => number | undefined {
  let mark: string | undefined;
  function chooseMark(example: string): string {
    const marks = marksIn(cells());
    const hasComma = example.includes(',');
    const semicolons = table.separator === ';';
    const usual = hasComma && table.separator !== ',' ? 'comma' : 'point';
    const preferred = marks.size === 1 ? [...marks][0] : usual;
    const asDecimal = (preferred === 'comma') === hasComma;
    const guessed = marks.size > 1 || (marks.size === 0 && hasComma && !semicolons);
    return reading.choose({
      option: 'decimal',
      title: 'Decimal mark',
      answers: [
        { value: 'point', label: 'Point' },
        { value: 'comma', label: 'Comma' },
      ],
      preferred,
      settled: asDecimal && (marks.size === 1 || (marks.size === 0 && !hasComma && !semicolons)),
      guessed,
      doubt: guessed
        ? `The mark in ${quoted(example)} could be for decimals or for thousands.`
        : `The mark in ${quoted(example)} is read as one for ${asDecimal ? 'decimals' : 'thousands'}.`,
    });
  }
  return (cell) => {
    // A workbook's own numbers always arrive with a decimal point.
    if (!EITHER.test(cell) || (!table.separator && cell.includes('.'))) return plainValue(cell);
    mark ??= chooseMark(cell);
    return numberIn(cell.replace(mark === 'comma' ? '.' : ',', ''));
  };
}

import Papa from 'papaparse';
import { InputError } from '../../network/input-error';
import type { Content } from '../content';
import { isNumeric, SPREADSHEET_ERROR } from '../table/cell-numbers';
import { SPACES, separatorOf } from '../table/separator';
import type { Row } from '../table/table';
import { linesOf, wordsOf } from '../text/lines';

/** How many lines one quoted cell may span. */
const MAX_CELL_LINES = 50;
/** The row under the headings of a tibble that R has printed. */
const TIBBLE_TYPES = /^( +<(chr|dbl|int|fct|lgl)>)+ *$/;
const MARKDOWN_RULE = /^(?=.*---)[-|: ]+$/;

/** Nothing if a quotation is still open at the end. */
function cellsOf(record: string, separator: string): string[] | undefined {
  if (separator === SPACES) return wordsOf(record.replace(/\s[#%](\s.*)?$/, ''));
  if (!record.includes('"')) return record.split(separator).map((cell) => cell.trim());
  const parse = (text: string): Papa.ParseResult<string[]> =>
    Papa.parse(text, { delimiter: separator, newline: '\n' });
  let parsed = parse(record.endsWith(' ') ? record.trimEnd() : record);
  if (parsed.data[0].some((cell) => /^ +"/.test(cell))) {
    parsed = parse(
      record
        .replace(new RegExp(`([${separator}]) +"`, 'g'), '$1"')
        .replace(/^ +/, '')
        .trimEnd(),
    );
  }
  if (parsed.errors.some(({ code }) => code === 'MissingQuotes')) return undefined;
  return parsed.data[0].map((cell) => cell.trim());
}

/** A row whose first cell is a spreadsheet's error looks like a comment. */
function startsWithError(line: string, separator: string): boolean {
  const [cell, ...rest] = line.trim().split(separator === SPACES ? /\s+/ : separator);
  const isRule = /^#+$/.test(cell) && (separator === SPACES || !rest.some(isNumeric));
  return SPREADSHEET_ERROR.test(cell.trim()) && !isRule;
}

function* rowsOf(text: string, separator: string): Generator<Row, void> {
  // Where "#tag" also stands further along a line, it is a name and starts no comment.
  const start = text.slice(0, 100_000);
  const hashIsName = new RegExp(
    `^(?![#%]+\\s).*\\S[${separator}] *#[\\p{L}\\d_]+(?![!?/\\w])`,
    'mu',
  );
  const comment = hashIsName.test(start) ? /^\s*(#+(\s|$)|%|\/\/)/ : /^\s*(#|%|\/\/)/;
  const lines = linesOf(text);
  for (const { number: line, text: first } of lines) {
    if (first.trim() === '' && !first.includes('\t')) continue;
    if (separator === '|' && MARKDOWN_RULE.test(first)) continue;
    if (TIBBLE_TYPES.test(first)) continue;
    if (line === 1 && /^"?sep=/i.test(first)) continue;
    if (comment.test(first) && !/^#[,;]/.test(first) && !startsWithError(first, separator)) {
      const remark = first.replace(/^\s*[#%/]+\s*/, '');
      yield { line, cells: cellsOf(remark, separator) ?? [remark], isComment: true };
      continue;
    }
    let record = separator === ';' ? first : first.replace(/; *$/, '');
    let cells = cellsOf(record, separator);
    for (let span = 1; !cells; span++) {
      const next = lines.next().value;
      if (!next || span > MAX_CELL_LINES) {
        throw new InputError(`Line ${line}: a quotation mark is never closed.`);
      }
      cells = cellsOf((record += `\n${next.text}`), separator);
    }
    yield { line, cells, isComment: false };
  }
}

/** CSV, TSV and text in columns. */
export function read(text: string): Content {
  const separator = separatorOf(text);
  return { kind: 'tables', tables: [{ separator, rows: () => rowsOf(text, separator) }] };
}

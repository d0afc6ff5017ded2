import { fromRows, type Matrix } from '../../linalg/matrix';
import { InputError } from '../../network/input-error';
import { isWithinShape, tooManyNodes } from '../limits';
import { numberIn, requireNumber } from '../text/file-number';
import { evaluate, type Scalars } from './arithmetic';

const TOKEN = /\.\.\.[ \t]*\n|[[\];\n]|[^\s,;[\]]+/g;
const WORDS = new Map(
  Object.entries({ true: 1, false: 0, nan: NaN, inf: Infinity, '-inf': -Infinity }),
);

/** Removes the spaces that do not separate entries: `[a - b (c + d)]` has two, as `[a -b]` has. */
function withTightFormulas(text: string): string {
  if (!/[(*/^]|[-+][ \t]/.test(text)) return text;
  let depth = 0;
  return text
    .replace(/[ \t]+/g, ' ')
    .replace(/ ?(\.?[*/^]|[-+](?= )) ?(\.\.\. ?\n ?)?/g, '$1')
    .replace(/[() ]/g, (mark) => {
      if (mark === ' ') return depth > 0 ? '' : mark;
      depth += mark === '(' ? 1 : -1;
      return mark;
    });
}

function entryOf(token: string, line: number, scalars: Scalars): number {
  return (
    numberIn(token) ??
    WORDS.get(token.toLowerCase().replace('np.', '')) ??
    evaluate(token, scalars) ??
    requireNumber(token, `Line ${line}`)
  );
}

/**
 * The matrix that starts after an opening bracket, and the text after its closing one. Rows end at
 * an inner bracket (Python), or else at a semicolon or line end (MATLAB).
 */
export function readBrackets(
  source: string,
  line: number,
  scalars: Scalars,
): { matrix: Matrix; rest: string } {
  const text = withTightFormulas(source);
  const rows: number[][] = [];
  let [row, depth]: [number[], number] = [[], 1];
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (token === '[') depth++;
    else if (token === ']' || token === ';' || (token === '\n' && depth === 1)) {
      if (row.length > 0 && !isWithinShape(rows.push(row), row.length)) throw tooManyNodes();
      if (row.length > 0 && row.length !== rows[0].length) {
        throw new InputError(
          `Line ${line}: row ${rows.length} has ${row.length} entries, and row 1 has ${rows[0].length}.`,
        );
      }
      row = [];
      if (token === ']' && --depth === 0) {
        return { matrix: fromRows(rows), rest: text.slice(index + 1) };
      }
    } else if (token.startsWith('...') && (depth > 1 || !token.endsWith('\n'))) {
      throw new InputError(`Line ${line}: "..." stands for entries that were not printed.`);
    } else if (!token.endsWith('\n')) {
      if (!isWithinShape(1, row.push(entryOf(token, line, scalars)))) throw tooManyNodes();
    }
    if (token.endsWith('\n')) line++;
  }
  throw new InputError(`Line ${line}: the matrix is cut short, without its closing bracket.`);
}

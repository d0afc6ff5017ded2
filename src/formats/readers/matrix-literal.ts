import { transpose } from '../../linalg/entrywise';
import { fromRows, type Matrix } from '../../linalg/matrix';
import { MAX_NODES } from '../../network/document';
import { InputError } from '../../network/input-error';
import { matrixVariable, type Content, type Variable } from '../content';
import { checkDepth, tooManyNodes } from '../limits';
import { quoted } from '../phrases';
import { requireNumber } from '../text/file-number';
import { lineAt } from '../text/lines';

/** An optional assignment and constructor, up to the opening bracket. */
const OPENING =
  /[\s;,]*(?:(?:>>+[ \t]*)?([\w.]+)\s*=\s*)?((?:\w+\.)*(?:array|asarray|matrix|tensor|sparse)\(\s*)?\[/y;
/** What may follow the closing bracket: a dtype, the constructor's end, a transpose. */
const CLOSING = /(?:\s*(?:,[^()]*)?\))?(\.?'|\.T\b)?[ \t]*(?=[;,\n]|$)/y;
const TOKEN = /\.\.\.[ \t]*\n|[[\];\n]|[^\s,;[\]]+/g;
const WORDS = new Map(
  Object.entries({ true: 1, false: 0, nan: NaN, inf: Infinity, '-inf': -Infinity }),
);

function checkedMatrix(rows: number[][], lines: number[]): Matrix {
  const odd = rows.findIndex((row) => row.length !== rows[0].length);
  if (odd < 0) return fromRows(rows);
  throw new InputError(
    `Line ${lines[odd]}: row ${odd + 1} has ${rows[odd].length} entries, and row 1 has ${rows[0].length}.`,
  );
}

/** Rows end at an inner bracket (Python), or else at a semicolon or line end (MATLAB). */
function readBrackets(text: string, start: number): { matrix: Matrix; end: number } {
  const rows: number[][] = [];
  const lines: number[] = [];
  let [row, depth, line]: [number[], number, number] = [[], 1, lineAt(text, start)];
  TOKEN.lastIndex = start;
  for (let match = TOKEN.exec(text); match; match = TOKEN.exec(text)) {
    const [token] = match;
    if (token === '[') {
      checkDepth(++depth, `Line ${line}`);
    } else if (token === ']' || token === ';' || (token === '\n' && depth === 1)) {
      if (row.length > 0 && rows.push(row) > MAX_NODES) throw tooManyNodes();
      lines[rows.length - 1] ??= line;
      row = [];
      if (token === ']' && --depth === 0) {
        return { matrix: checkedMatrix(rows, lines), end: TOKEN.lastIndex };
      }
    } else if (token.startsWith('...') && (depth > 1 || !token.endsWith('\n'))) {
      throw new InputError(`Line ${line}: "..." stands for entries that were not printed.`);
    } else if (!token.endsWith('\n')) {
      const value =
        WORDS.get(token.toLowerCase().replace('np.', '')) ?? requireNumber(token, `Line ${line}`);
      if (row.push(value) > MAX_NODES) throw tooManyNodes();
    }
    if (token.endsWith('\n')) line++;
  }
  throw new InputError(`Line ${line}: the matrix is cut short, without its closing bracket.`);
}

/** One or more matrices as MATLAB, NumPy or JSON spell them. Nothing is evaluated. */
export function read(source: string): Content {
  const bare = source.replace(/[%#].*|^(?:import|from) .*/gm, '').trimEnd();
  const text = bare.includes('[') ? bare : `[${bare}]`;
  const stop = (at: number): InputError => {
    const start = at + Math.max(0, text.slice(at).search(/[^\s;,]/));
    return new InputError(
      `Line ${lineAt(text, start)}: ${quoted(text.slice(start, start + 50))} is not part of a ` +
        'plain matrix. Expressions are not evaluated: paste their result.',
    );
  };
  const variables: Variable[] = [];
  for (let at = 0; !/^[\s;,]*$/.test(text.slice(at)); at = CLOSING.lastIndex) {
    OPENING.lastIndex = at;
    const opening = variables.length < 100 && OPENING.exec(text);
    if (!opening) throw stop(at);
    const { matrix, end } = readBrackets(text, OPENING.lastIndex);
    CLOSING.lastIndex = end;
    const closing = CLOSING.exec(text);
    if (!closing) throw stop(end);
    const name = opening[1] ?? (variables.length > 0 ? String(variables.length + 1) : '');
    variables.push(matrixVariable(name, closing[1] ? transpose(matrix) : matrix));
  }
  return { kind: 'variables', variables };
}

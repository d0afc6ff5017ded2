import type { Matrix } from '../../linalg/matrix';
import { InputError } from '../../network/input-error';
import { checkDepth, isWithinShape, tooManyNodes } from '../limits';
import { counted, quoted } from '../phrases';
import { numberIn } from '../text/file-number';
import { lineAt } from '../text/lines';
import { entryOf, expect, isScalar, isVector, scalar, wholeNumber, type Algebra } from './algebra';
import { FUNCTIONS } from './functions';
import type { Language } from './language';
import { operate } from './operators';

export interface Scope {
  readonly algebra: Algebra;
  readonly language: Language;
  /** Throws if the variable could not be worked out. */
  matrixNamed(name: string): Matrix | undefined;
}

/** The rows or columns from `start` on that an index picks. */
export type Span = readonly [start: number, count: number];

const CONSTANTS = new Map(
  Object.entries({ true: 1, false: 0, nan: NaN, inf: Infinity, pi: Math.PI }),
);
const SPACE = /(?:[ \t]|\.\.\.[ \t]*\n)*/y;
const SPACE_AND_LINES = /(?:\s|\.\.\.[ \t]*\n)*/y;
const NUMBER = /(?:\d+(?:\.(?![*/^']|\.\.)\d*)?|\.\d+)(?:[ed][+-]?\d+)?(?!\w)/iy;
const NAME = /[a-z_]\w*(?:\.(?!T\b|reshape\b|transpose\b)[a-z_]\w*)*/iy;
/** Arguments that say how an array is stored, and not what it holds. */
const STORAGE =
  /(dtype|device|copy|requires_grad) ?=[^,()]*|(\w+\.)?(float|double|int)\d*(?= *\))/y;
/** A number on its own in a row, which is nearly all that a large matrix holds. */
const LONE_NUMBER = /[-+]?[\d.][\d.e+-]*(?=[ \t]*[,;\]\n]|[ \t]+[-+]?\.?\d)/iy;
/** Between brackets, `[a - b]` has one entry and `[a -b]` has two. */
const SIGN_IN_ROW = /[-+]|(?:[ \t]|\.\.\.[ \t]*\n)+[-+](?=\s|\.\.\.)/y;

/** Works out one expression of numbers, brackets, arithmetic and indices, by recursive descent. */
export class Expression {
  private at = 0;
  /** The opening marks that have not been closed yet. */
  private readonly open: string[] = [];
  /** Python's `*` and `+` repeat and join lists, so no arithmetic is done on these. */
  private readonly lists = new WeakSet<Matrix>();

  constructor(
    private readonly text: string,
    private readonly line: number,
    private readonly scope: Scope,
  ) {}

  value(): Matrix {
    const value = this.sum();
    expect(this.next(/$/y) !== undefined);
    return value;
  }

  /** The part of a matrix that an index such as `(2, :)` picks. */
  spans(matrix: Matrix): [Span, Span] {
    const { language } = this.scope;
    const opening = this.take(language === 'matlab' ? /\(/y : /\[/y);
    expect(opening);
    this.enter('(');
    const isAlone = !/^[^\])]*(,|\]\[)/.test(this.text.slice(this.at, this.at + 200));
    expect(!isAlone || isVector(matrix));
    const first = this.span(isAlone ? matrix.data.length : matrix.rows);
    expect(isAlone || this.next(/,|\]\[/y));
    const second: Span = isAlone ? [0, 1] : this.span(matrix.cols);
    this.leave(opening === '(' ? /\)/y : /\]/y);
    return isAlone && matrix.rows === 1 ? [second, first] : [first, second];
  }

  private span(length: number): Span {
    const base = Number(this.scope.language !== 'python');
    const bound = (): number | undefined => {
      if (this.next(/(?=[:,\])])/y) !== undefined) return undefined;
      return this.next(/end\b/y) ? length : wholeNumber(this.sum());
    };
    const from = bound();
    const start = (from ?? base) - base;
    const end = this.next(/:/y) ? (bound() ?? length) : from === undefined ? length : start + 1;
    expect(start >= 0 && start < end && end <= length);
    return [start, end - start];
  }

  private take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text)?.[0];
    if (found !== undefined) this.at = pattern.lastIndex;
    return found;
  }

  /** Like `take`, after any spaces. Those stay unread if the pattern does not follow. */
  private next(pattern: RegExp): string | undefined {
    const from = this.at;
    this.skipSpace();
    const found = this.take(pattern);
    if (found === undefined) this.at = from;
    return found;
  }

  /** A line's end closes a row only in MATLAB's outer brackets. NumPy prints a long row on several. */
  private skipSpace(): void {
    const endsRow =
      this.scope.language === 'matlab' && this.open.at(-1) === '[' && this.open.at(-2) !== '[';
    this.take(endsRow ? SPACE : SPACE_AND_LINES);
  }

  private enter(mark: string): void {
    checkDepth(this.open.push(mark), `Line ${this.line}`);
  }

  private leave(closing: RegExp): void {
    expect(this.next(closing) !== undefined);
    this.open.pop();
  }

  private fault(problem: string): InputError {
    return new InputError(`Line ${this.line + lineAt(this.text, this.at) - 1}: ${problem}.`);
  }

  private apply(a: Matrix, operator: string, b: Matrix): Matrix {
    expect(!this.lists.has(a) && !this.lists.has(b));
    return operate(a, operator, b, this.scope.algebra, this.scope.language);
  }

  private sum(): Matrix {
    for (let value = this.product(); ;) {
      const sign = this.open.at(-1) === '[' ? this.take(SIGN_IN_ROW) : this.next(/[-+]/y);
      if (!sign) return value;
      value = this.apply(value, sign.at(-1)!, this.product());
    }
  }

  private product(): Matrix {
    for (let value = this.signed(() => this.power()); ;) {
      const operator = this.next(/\.?[*/\\]|@/y);
      if (!operator) return value;
      value = this.apply(
        value,
        operator,
        this.signed(() => this.power()),
      );
    }
  }

  private signed(operand: () => Matrix): Matrix {
    let isNegative = false;
    for (let sign; (sign = this.next(/[-+]/y));) isNegative = isNegative !== (sign === '-');
    return isNegative ? this.apply(scalar(0), '-', operand()) : operand();
  }

  /** MATLAB groups a chain of powers from the left and the others from the right, so none is read. */
  private power(): Matrix {
    const base = this.postfixed();
    const operator = this.next(/\.?\^|\*\*/y);
    return operator
      ? this.apply(
          base,
          operator,
          this.signed(() => this.postfixed()),
        )
      : base;
  }

  private postfixed(): Matrix {
    for (let value = this.atom(); ;) {
      const method = this.take(/\.(reshape|transpose)(?=\()/y);
      if (method) value = this.call(method.slice(1), value);
      else if (this.take(/\.?'|\.T\b/y)) value = this.scope.algebra.transpose(value);
      else return value;
    }
  }

  private atom(): Matrix {
    this.skipSpace();
    const number = this.take(NUMBER);
    if (number) return scalar(Number(number.replace(/d/i, 'e')));
    if (this.take(/\[/y)) return this.brackets();
    if (this.take(/\(/y)) {
      // Python's tuple serves as a list.
      const { values, named } = this.argumentList(/\)/y);
      expect(values.length > 0 && named.size === 0);
      if (values.length === 1) return values[0];
      const tuple = values.every(isScalar) ? this.scope.algebra.beside(values) : this.stack(values);
      this.lists.add(tuple);
      return tuple;
    }
    if (this.take(/\.\.\./y)) throw this.fault('"..." stands for entries that were not printed');
    const name = this.take(NAME);
    expect(name);
    const matrix = this.scope.matrixNamed(name);
    const isIndexed = /[([]/.test(this.text[this.at] ?? '');
    if (matrix && !isIndexed) return matrix;
    if (matrix && (this.scope.language === 'matlab' || this.text[this.at] === '[')) {
      const [[top, rows], [left, cols]] = this.spans(matrix);
      return this.scope.algebra.make(rows, cols, (r, c) => entryOf(matrix, top + r, left + c));
    }
    const ownName = name.slice(name.lastIndexOf('.') + 1);
    if (isIndexed) return this.call(ownName);
    const constant = CONSTANTS.get(
      this.scope.language === 'r' && name === 'T' ? 'true' : ownName.toLowerCase(),
    );
    if (constant === undefined)
      throw this.fault(`${quoted(name)} is not a finite number, and the text gives it no value`);
    return scalar(constant);
  }

  private call(name: string, ...first: Matrix[]): Matrix {
    const apply = FUNCTIONS.get(name);
    expect(apply && this.take(name === 'block' ? /\((?=\s*\[\s*\[)/y : /\(/y));
    // NumPy takes the blocks to be stacked in one tuple or list.
    const isWrapped = name.endsWith('stack') && this.next(/[([]/y);
    const { values, named } = this.argumentList(isWrapped ? /[\])]\s*\)/y : /\)/y);
    const { algebra, language } = this.scope;
    return apply({ values: [...first, ...values], named, algebra, language });
  }

  private argumentList(closing: RegExp): { values: Matrix[]; named: Map<string, Matrix> } {
    const [values, named]: [Matrix[], Map<string, Matrix>] = [[], new Map()];
    this.enter('(');
    do {
      if (this.next(/(?=[\])])/y) !== undefined) break;
      if (this.next(STORAGE)) continue;
      const name = this.next(/\w+(?= ?=(?!=))/y);
      if (name && this.next(/=/y)) named.set(name, this.sum());
      else values.push(this.sum());
    } while (this.next(/,/y));
    this.leave(closing);
    return { values, named };
  }

  private stack(rows: readonly Matrix[], ends: readonly number[] = []): Matrix {
    const first = rows.find(({ data }) => data.length > 0);
    const odd = rows.findIndex(({ cols, data }) => data.length > 0 && cols !== first!.cols);
    if (odd < 0) return this.scope.algebra.stacked(rows);
    this.at = ends[odd] ?? this.at;
    const found = counted(rows[odd].cols, 'entry', 'entries');
    throw this.fault(`row ${odd + 1} has ${found}, and row 1 has ${first!.cols}`);
  }

  /** After an opening bracket: MATLAB's rows of numbers and blocks, or a list of lists. */
  private brackets(): Matrix {
    const { algebra, language } = this.scope;
    const isOuter = this.open.at(-1) !== '[';
    const [rows, rowEnds, lists, listEnds]: [Matrix[], number[], Matrix[], number[]] = [
      [],
      [],
      [],
      [],
    ];
    let parts: (number | Matrix)[] = [];
    let areLists = true;
    this.enter('[');
    for (let mark = ''; mark !== ']';) {
      this.skipSpace();
      mark = this.text[this.at];
      expect(mark);
      if (mark === ',') this.at++;
      else if (mark === ']' || mark === ';' || mark === '\n') {
        areLists &&= mark !== ';';
        // Lists are joined side by side only if what follows may yet show them to be blocks.
        if (parts.length > 0 && !(areLists && mark === ']')) {
          const row = algebra.beside(parts);
          if (!isWithinShape(rows.push(row), row.cols)) throw tooManyNodes();
          rowEnds.push(this.at);
        }
        parts = [];
        this.at++;
      } else {
        const part = this.part();
        const isList =
          typeof part !== 'number' &&
          (language === 'matlab'
            ? mark === '[' && part.rows === 1
            : mark === '[' || (isOuter && part.data.length > 1));
        areLists &&= isList;
        if (areLists && isList) {
          if (!isWithinShape(lists.push(part), part.cols)) throw tooManyNodes();
          listEnds.push(this.at);
        }
        if (!isWithinShape(1, parts.push(part))) throw tooManyNodes();
      }
    }
    this.open.pop();
    const matrix = areLists ? this.stack(lists, listEnds) : this.stack(rows, rowEnds);
    if (language === 'python' || (areLists && lists.length > 0)) this.lists.add(matrix);
    return matrix;
  }

  private part(): number | Matrix {
    const from = this.at;
    const number = numberIn(this.take(LONE_NUMBER) ?? '');
    if (number !== undefined) return number;
    this.at = from;
    const value = this.sum();
    expect(/[\s,;\]]|\.\.\./y.test(this.text.slice(this.at, this.at + 3)));
    return value;
  }
}

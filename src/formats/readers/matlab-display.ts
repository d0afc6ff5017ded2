import { MAX_NODES } from '../../network/document';
import { InputError } from '../../network/input-error';
import { matrixVariable, type Content, type Variable } from '../content';
import { tooManyNodes } from '../limits';
import { printedMatrix } from '../matrix/printed-matrix';
import { PrintedSparse } from '../matrix/printed-sparse';
import type { Reading } from '../reading';
import { numberIn, requireNumber } from '../text/file-number';
import { linesOf, wordsOf } from '../text/lines';
import { distinctNames } from '../text/names';

const MAX_VARIABLES = 20;

/** What is printed under one name: a common factor, then blocks of columns or sparse entries. */
class Printout {
  private readonly rows: number[][] = [];
  private readonly sparse = new PrintedSparse();
  private factor = 1;
  private next = 0;
  /** A state-space model is printed with names above its columns and before its rows. */
  private hasNames = false;

  constructor(readonly name: string) {}

  get isEmpty(): boolean {
    return this.rows.length === 0 && this.sparse.isEmpty;
  }

  add(text: string, place: string): void {
    // Rounding undoes the error of the product: 0.0012 × 1e3 is 1.2.
    const valueOf = (word: string): number => {
      const value = requireNumber(word, place);
      return this.factor === 1 ? value : Number((value * this.factor).toPrecision(15));
    };
    if (this.rows.length === 0 && this.sparse.add(text, place, valueOf)) return;
    const words = wordsOf(text);
    if (/^\d+[×x]\d+$/.test(words[0]) && this.isEmpty) return;
    if (/^Columns?$/.test(words[0])) this.next = 0;
    else if (words.length === 2 && words[1] === '*') this.factor = requireNumber(words[0], place);
    else if (
      /^[ABCDE]$/i.test(this.name) &&
      (this.isEmpty || this.hasNames) &&
      words.every((word) => numberIn(word) === undefined && !/^-?(NaN|Inf)$/.test(word))
    ) {
      [this.next, this.hasNames] = [0, true];
    } else {
      const values = words.slice(Number(this.hasNames)).map(valueOf);
      if (this.next >= MAX_NODES || values.length > MAX_NODES) throw tooManyNodes();
      if ((this.rows[this.next++] ??= []).push(...values) > MAX_NODES) throw tooManyNodes();
    }
  }

  variable(name: string, reading: Reading): Variable {
    const { sparse, rows } = this;
    const isSquare = !/^[BCD]$/.test(name);
    return matrixVariable(
      name,
      sparse.isEmpty ? printedMatrix(rows) : sparse.matrix(isSquare, reading),
    );
  }
}

/** Matrices copied from the command window. */
export function read(text: string, reading: Reading): Content {
  const printouts = [new Printout('')];
  const others: Variable[] = [];
  for (const { number, text: line } of linesOf(text)) {
    const trimmed = line.trim();
    if (/^(>>|[%#]|Name:|Sample time|Model Properties|$)/.test(trimmed)) continue;
    const time = /^(continuous|discrete)-time/i.exec(trimmed)?.[1].toLowerCase();
    const [, name, rest] =
      /^([\w.]+) ?=(?: (Compressed.*|\d+[×x]\d+.*|-?[\d.]+(?:e[-+]\d+)?))?$/.exec(trimmed) ?? [];
    if (time) others.push({ kind: 'texts', name: 'model.time', texts: [time] });
    else if (name && printouts.push(new Printout(name)) > MAX_VARIABLES) {
      throw new InputError(`The text shows more than ${MAX_VARIABLES} variables. Paste fewer.`);
    } else if (!name || rest) printouts.at(-1)!.add(rest ?? trimmed, `Line ${number}`);
  }
  reading.note('MATLAB displays rounded numbers. For every digit, paste mat2str(full(A), 17).');
  const filled = printouts.filter(({ isEmpty }) => !isEmpty);
  if (filled.length === 0) throw new InputError('The text shows no numbers.');
  const names = distinctNames(filled.map(({ name }) => name));
  const variables = filled.map((each, k) =>
    each.variable(filled.length > 1 ? names[k] : '', reading),
  );
  return { kind: 'variables', variables: [...variables, ...others] };
}

import { counted, listed } from '../phrases';
import type { Reading } from '../reading';
import { numberIn } from '../text/file-number';
import {
  columnOf,
  describeColumn,
  fieldOf,
  findColumn,
  requireColumn,
  type Column,
} from './columns';
import { TYPE_NAME } from './edge-types';
import type { Layout } from './table';

/** A heading that leaves no doubt, whatever is under it. */
const SURE_NAME = /^(\p{L}+[ _.])?(signs?|sgn|polarity|valence)$/iu;
const LIKELY_NAME =
  /^((edge|interaction|link)[ _.]?)?(sign|effect|regulation|mode|mor|action|influence|e\/?i)$/i;
/** Columns of yes and no, such as OmniPath's `is_inhibition`. */
const INHIBITS_NAME = /^(is[ _.]?)?(inhibit(ion|ory|s)|repress(ion|or|es)|negative)$/i;
const EXCITES_NAME = /^(is[ _.]?)?(excitatory|activator|positive)$/i;
/** Codes that may mean anything, but for the heading above them and the company they keep. */
const CODES = ['e i', 'a i', 'a r', 'p n', 'up down', 'same opposite'].map((pair) =>
  pair.split(' '),
);
const POSITIVE =
  /^(\+{1,2}|-+>|→|pos(itive)?|plus|act|exc|(activat|excit|stimulat|induc|promot|enhanc|increas|up[- ]?regulat)\p{L}*([ _].*)?)$/iu;
const NEGATIVE =
  /^([-−–]{1,2}|-+\||⊣|neg(ative)?|minus|inh|(inhibit|repress|suppress|inactivat|deactivat|decreas|down[- ]?regulat)\p{L}*([ _].*)?)$/iu;

/** Whether the word means inhibition, whatever the heading above it. */
export const isInhibition = (word: string): boolean => NEGATIVE.test(word);

const namesSign = (name: string): boolean => SURE_NAME.test(name) || LIKELY_NAME.test(name);
const namesFlag = (name: string): boolean => INHIBITS_NAME.test(name) || EXCITES_NAME.test(name);

/** Reads a cell of this column as 1, −1, or nothing if it does not say. */
function signReader({ name, values }: Column): (cell: string) => number | undefined {
  const known = new Set([...values].map((cell) => cell.toLowerCase()));
  const isOfTypes = TYPE_NAME.test(name) || /^direction$/i.test(name);
  const codes = namesSign(name)
    ? CODES
    : CODES.filter(
        (pair) => isOfTypes && known.size === 2 && pair.every((code) => known.has(code)),
      );
  return (cell) => {
    const word = cell.toLowerCase().replace(/^\((.*)\)$|\.$/, '$1');
    if (namesFlag(name) && /^(true|yes|1|false|no|0)$/.test(word)) {
      return /^[ty1]/.test(word) === INHIBITS_NAME.test(name) ? -1 : 1;
    }
    if (POSITIVE.test(word) || codes.some(([plus]) => plus === word)) return 1;
    return NEGATIVE.test(word) || codes.some(([, minus]) => minus === word) ? -1 : undefined;
  };
}

function numbersIn({ values }: Column): number[] {
  return [...values].map((cell) => numberIn(cell) ?? NaN);
}

export function holdsSigns(column: Column): boolean {
  const { name, cells, values, isText } = column;
  const sizes = numbersIn(column).map(Math.abs);
  const hasBothSigns = sizes.every((size) => size === 1) && new Set(numbersIn(column)).size === 2;
  if (hasBothSigns && (TYPE_NAME.test(name) || /^direction$/i.test(name))) return true;
  if (namesSign(name) && sizes.includes(1) && sizes.every((size) => size === 1 || size === 0))
    return true;
  if (SURE_NAME.test(name) && isText) return true;
  const signIn = signReader(column);
  const signs = [...values].filter((cell) => signIn(cell) !== undefined);
  // A dash alone may only mean that the cell is empty.
  if (!namesSign(name) && signs.every((cell) => /^[-−–]+$/.test(cell))) return false;
  // Databases of gene regulation call half of their signs unknown.
  return 4 * cells.filter((cell) => signs.includes(cell)).length > cells.filter(Boolean).length;
}

/** A column of 1 and −1 right after one of positive numbers needs no heading. */
function followsMagnitudes(column: Column, before: Column | undefined): boolean {
  const numbers = numbersIn(column);
  return (
    !column.name &&
    before?.index === column.index - 1 &&
    numbers.includes(-1) &&
    numbers.every((value) => Math.abs(value) === 1) &&
    numbersIn(before).every((value) => value > 0)
  );
}

/** The column of signs among `spare`, or −1. A lone column of 1 and −1 serves as the weights. */
export function chooseSignColumn(
  layout: Layout,
  spare: readonly Column[],
  reading: Reading,
): number {
  const { signField, weightField = '' } = reading.options;
  const free = spare.filter(({ index }) => index !== findColumn(layout, weightField));
  // Among signs of 1 and 0 alone, a 0 hardly means that there is no edge.
  const isWeight = (column: Column, numbers = numbersIn(column)): boolean =>
    free.length === 1 &&
    !namesFlag(column.name) &&
    !TYPE_NAME.test(column.name) &&
    !numbers.includes(NaN) &&
    (numbers.includes(-1) || !numbers.includes(0));
  const found = free.filter(
    (column, k) =>
      (holdsSigns(column) && !isWeight(column)) || followsMagnitudes(column, free[k - 1]),
  );
  const best = found.find(({ name }) => namesSign(name) || INHIBITS_NAME.test(name)) ?? found[0];
  if (signField === undefined && !best) return -1;
  const column =
    signField === undefined
      ? best.index
      : signField === 'none'
        ? -1
        : requireColumn(layout, signField);
  const fields = [...found.map(({ index }) => fieldOf(layout, index)), 'none'];
  reading.record({
    option: 'signField',
    title: 'Sign',
    answers: fields.map((value) => ({ value, label: value })),
    chosen: column < 0 ? 'none' : fieldOf(layout, column),
    doubt:
      signField === undefined
        ? `The signs are taken from ${describeColumn(layout, column)}.`
        : undefined,
  });
  return column;
}

/** Gives weights the signs that a column states, and counts those that it leaves open or contradicts. */
export class Signs {
  private readonly signIn: ReturnType<typeof signReader>;
  private readonly unknown = new Set<string>();
  private unknownCount = 0;
  private conflicts = 0;

  constructor(
    layout: Layout,
    private readonly column: number,
  ) {
    this.signIn = signReader(columnOf(layout, column));
  }

  applyTo(weight: number, cells: readonly string[]): number {
    if (this.column < 0) return weight;
    const cell = cells[this.column] ?? '';
    const sign = this.signIn(cell) ?? Math.sign(numberIn(cell) ?? 0);
    if (sign === 0) {
      this.unknownCount++;
      this.unknown.add(cell);
    }
    if (sign > 0 && weight < 0) this.conflicts++;
    return sign < 0 ? -Math.abs(weight) : weight;
  }

  report(reading: Reading): void {
    if (this.unknownCount > 0) {
      const edges = counted(this.unknownCount, 'edge has', 'edges have');
      reading.note(
        `${edges} no known sign (${listed([...this.unknown], 3)}), and none is applied.`,
      );
    }
    if (this.conflicts > 0) {
      const weights = counted(this.conflicts, 'negative weight has', 'negative weights have');
      reading.note(`${weights} a positive sign, which is not applied.`);
    }
  }
}

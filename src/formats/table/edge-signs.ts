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
import type { Layout } from './table';

const SIGN_NAME =
  /^((edge|interaction|link)[ _.]?)?(signs?|polarity|effect|regulation|mode|mor|valence)$/i;
/** A column of yes and no, such as OmniPath's `is_inhibition`. */
const INHIBITS_NAME = /^(is[ _.]?)?(inhibit(ion|ory|s)|repress(ion|or|es)|negative)$/i;
const POSITIVE =
  /^(\+{1,2}|-+>|→|pos(itive)?|plus|act|exc|(activat|excit|stimulat|induc|promot|enhanc|increas|up[- ]?regulat)\p{L}*([ _].*)?)$/iu;
const NEGATIVE =
  /^([-−–]{1,2}|-+\||⊣|neg(ative)?|minus|inh|(inhibit|repress|suppress|inactivat|deactivat|decreas|down[- ]?regulat)\p{L}*([ _].*)?)$/iu;

/** 1, −1, or nothing if the cell does not say. */
function signIn(cell: string, name: string): number | undefined {
  if (INHIBITS_NAME.test(name) && /^(true|yes|1|false|no|0)$/i.test(cell)) {
    return /^[ty1]/i.test(cell) ? -1 : 1;
  }
  if (POSITIVE.test(cell) || (SIGN_NAME.test(name) && /^[ea]$/i.test(cell))) return 1;
  if (NEGATIVE.test(cell) || (SIGN_NAME.test(name) && /^[ir]$/i.test(cell))) return -1;
  return undefined;
}

export function holdsSigns({ name, cells, values }: Column): boolean {
  const all = [...values];
  const isUnit = (cell: string): boolean => Math.abs(numberIn(cell) ?? 0) === 1;
  const isUnitOrZero = (cell: string): boolean => isUnit(cell) || numberIn(cell) === 0;
  if (SIGN_NAME.test(name) && all.some(isUnit) && all.every(isUnitOrZero)) return true;
  const signs = all.filter((cell) => signIn(cell, name) !== undefined);
  // A dash alone may only mean that the cell is empty.
  if (!SIGN_NAME.test(name) && signs.every((cell) => /^[-−–]+$/.test(cell))) return false;
  // Databases of gene regulation call half of their signs unknown.
  return 4 * cells.filter((cell) => signs.includes(cell)).length > cells.filter(Boolean).length;
}

/** The column of signs among `spare`, or −1. A lone column of 1 and −1 serves as the weights. */
export function chooseSignColumn(
  layout: Layout,
  spare: readonly Column[],
  reading: Reading,
): number {
  const { signField, weightField = '' } = reading.options;
  const free = spare.filter(({ index }) => index !== findColumn(layout, weightField));
  const isWeight = ({ name, values }: Column): boolean =>
    free.length === 1 &&
    !INHIBITS_NAME.test(name) &&
    [...values].every((cell) => numberIn(cell) !== undefined);
  const found = free.filter((column) => holdsSigns(column) && !isWeight(column));
  const best =
    found.find(({ name }) => SIGN_NAME.test(name) || INHIBITS_NAME.test(name)) ?? found[0];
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
  private readonly name: string;
  private readonly unknown = new Set<string>();
  private unknownCount = 0;
  private conflicts = 0;

  constructor(
    layout: Layout,
    private readonly column: number,
  ) {
    this.name = columnOf(layout, column).name;
  }

  applyTo(weight: number, cells: readonly string[]): number {
    if (this.column < 0) return weight;
    const cell = cells[this.column] ?? '';
    const sign = signIn(cell, this.name) ?? Math.sign(numberIn(cell) ?? 0);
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

import type { Matrix } from '../../linalg/matrix';
import { InputError } from '../../network/input-error';
import { counted, listed, quoted } from '../phrases';
import type { Reading } from '../reading';
import { chanceOfPattern, hasEmptyDiagonal, isSymmetric } from './chance';
import { judge, pointsOf } from './evidence';
import {
  abbreviates,
  differBySlip,
  differInAffix,
  looseName,
  shortensGenus,
  sortedWords,
} from './spelling';

/** Names such as 7, V7 and X7, which a program gives to rows or columns that have none. */
const PLACEHOLDER = /^(|(V|X|Var|col(umn)?|\.\.\.)?[ _]?\d+)$/i;
/** A pattern that shuffled entries would show less often than this is taken to be meant. */
const COINCIDENCE = 1e-4;
/** Slips are looked for among every two unmatched names, up to this many pairs. */
const MAX_COMPARISONS = 100_000;

/** The nodes of a labelled matrix, and the node that each row and each column stands for. */
export interface Alignment {
  readonly names: readonly string[];
  readonly rows: readonly number[];
  readonly columns: readonly number[];
}

export function inOrder(names: readonly string[]): Alignment {
  const order = names.map((_, k) => k);
  return { names, rows: order, columns: order };
}

/** For each column, the row of the same name, or −1. Equal names pair off in their order. */
function matchingRows(rows: readonly string[], columns: readonly string[]): number[] {
  const matches = columns.map(() => -1);
  // Under columns that are only numbered, a row may be named "3. Snail".
  const areNumbered = columns.every((name) => /^\d+$/.test(name));
  const number = (name: string): string =>
    (areNumbered && /^\d+(?=[.):]? \D)/.exec(name)?.[0]) || name;
  for (const spelling of [(name: string) => name, looseName, sortedWords, number]) {
    const taken = new Set(matches);
    const free = new Map<string, number[]>();
    rows.forEach((name, r) => {
      if (name && !taken.has(r)) free.set(spelling(name), [...(free.get(spelling(name)) ?? []), r]);
    });
    columns.forEach((name, c) => {
      if (matches[c] < 0) matches[c] = free.get(spelling(name))?.shift() ?? -1;
    });
  }
  return matches;
}

/** The unmatched columns that are one slip of the pen from an unmatched row, as [row, column]. */
function slipsAmong(
  rows: readonly string[],
  columns: readonly string[],
  matches: number[],
): number[][] {
  const taken = new Set(matches);
  const freeRows = [...rows.keys()].filter((r) => !taken.has(r));
  const freeColumns = [...columns.keys()].filter((c) => matches[c] < 0);
  if (freeRows.length * freeColumns.length > MAX_COMPARISONS) return [];
  const areAlike = (a: string, b: string): boolean => differBySlip(a, b) || shortensGenus(a, b);
  return freeColumns.flatMap((c) => {
    const r = freeRows.find((each) => !taken.has(each) && areAlike(rows[each], columns[c]));
    if (r === undefined) return [];
    taken.add(r);
    return [[r, c]];
  });
}

function repeatedIn(names: readonly string[]): string | undefined {
  const seen = new Set<string>();
  return names.find((name) => seen.size === seen.add(name).size);
}

/** Whether a square matrix whose names disagree has the same nodes down and across, in one order. */
function chooseAlignment(
  rows: readonly string[],
  columns: readonly string[],
  matches: number[],
  values: Matrix,
  reading: Reading,
): string {
  const size = rows.length;
  const odd = [...columns.keys()].filter((k) => matches[k] !== k);
  const matched = matches.filter((r) => r >= 0).length;
  const isReordered = odd.some((k) => matches[k] >= 0);
  const areAlike = (k: number): boolean =>
    !rows[k] ||
    !columns[k] ||
    abbreviates(rows[k], columns[k]) ||
    differBySlip(rows[k], columns[k]);
  const isLettered = [rows, columns].some((names) =>
    names.every((name, k) => name.toUpperCase() === String.fromCharCode(65 + k)),
  );
  // Two sets of names that have nothing in common are two kinds of node, unless the entries deny it.
  const isPatternMeant =
    size > 2 && (matched > 0 || isLettered || chanceOfPattern(values) < COINCIDENCE);
  const points = pointsOf([
    [isReordered, -30],
    [[rows, columns].some((names) => names.every((name) => PLACEHOLDER.test(name))), 5],
    [2 * odd.filter(areAlike).length > odd.length, 3],
    [isPatternMeant && isSymmetric(values), 3],
    [isPatternMeant && matched === 0 && hasEmptyDiagonal(values), 2],
    [matched > 0 && 2 * matched < size, -2],
  ]);
  const example = `${quoted(rows[odd[0]])} and ${quoted(columns[odd[0]])}`;
  const question = `Rows and columns have different names, such as ${example}. They could be the same nodes in the same order, or different nodes.`;
  // Even a decisive lead is stated, since matching by position drops the names on one side.
  return judge(reading, { option: 'align', title: 'Match by', question }, [
    {
      value: 'label',
      label: 'Label',
      points: 0,
      statement: 'Rows and columns with different names are different nodes.',
    },
    {
      value: 'position',
      label: 'Position',
      points: Math.min(points, 5),
      statement: `Rows and columns have different names, such as ${example}, and are taken to be in the same order.`,
    },
  ]);
}

function noteOneSided(
  names: readonly string[],
  has: string,
  lacks: string,
  reading: Reading,
): void {
  if (names.length === 0) return;
  reading.note(
    `${counted(names.length, 'node has', 'nodes have')} a ${has} but no ${lacks}: ${listed(names, 3)}.`,
  );
}

function byLabel(
  rows: readonly string[],
  columns: readonly string[],
  matches: number[],
  reading: Reading,
): Alignment {
  const taken = new Set(matches);
  const onlyRows = rows.filter((_, r) => !taken.has(r));
  const onlyColumns = columns.filter((_, c) => matches[c] < 0);
  if (onlyRows.length === rows.length) {
    reading.note(
      `No name is both down and across, so the ${counted(rows.length, 'row')} and ${counted(columns.length, 'column')} are different nodes.`,
    );
  } else {
    reading.note('Rows and columns are matched by name, since they are not in the same order.');
    noteOneSided(onlyRows, 'row', 'column', reading);
    noteOneSided(onlyColumns, 'column', 'row', reading);
  }
  if (onlyRows.length === 0 && rows.length !== columns.length) {
    return {
      names: columns,
      rows: rows.map((_, r) => matches.indexOf(r)),
      columns: [...columns.keys()],
    };
  }
  let next = rows.length;
  return {
    names: [...rows, ...onlyColumns],
    rows: [...rows.keys()],
    columns: matches.map((r) => (r < 0 ? next++ : r)),
  };
}

/** Matches the columns whose names are a slip away from a row's, and says which spellings it joins. */
function joinRespelt(
  rows: readonly string[],
  columns: readonly string[],
  matches: number[],
  reading: Reading,
): void {
  const describe = ([[r, c], ...others]: number[][], fate: string): string =>
    `Row ${quoted(rows[r])} and column ${quoted(columns[c])} ${fate}` +
    (others.length > 0 ? `, like ${counted(others.length, 'other pair')}.` : '.');
  const respelt = matches.flatMap((r, c) => (r >= 0 && rows[r] !== columns[c] ? [[r, c]] : []));
  if (respelt.length > 0) reading.note(describe(respelt, 'are read as one node'));

  const slips = slipsAmong(rows, columns, matches);
  const unmatched = matches.filter((r) => r < 0).length;
  const completeSquare = rows.length === columns.length && slips.length === unmatched;
  // Where no name is shared, rows and columns are two kinds of node, however alike their names.
  const isSlip = ([r, c]: number[]): boolean =>
    completeSquare ||
    (unmatched < columns.length &&
      (shortensGenus(rows[r], columns[c]) || !differInAffix(rows[r], columns[c])));
  let joined = slips.filter(isSlip);
  if (joined.length > 0) {
    const statement = describe(joined, 'are read as one node');
    const apart = { value: 'label', label: 'Keep different spellings apart' };
    const isAsked = reading.choices.some(({ option, guessed }) => option === 'align' && guessed);
    if (isAsked) reading.note(statement);
    else if (reading.offer('align', 'Names', apart, `${statement} They can be kept apart.`))
      joined = [];
  }
  for (const [r, c] of joined) matches[c] = r;
  for (const slip of slips.filter((each) => !joined.includes(each)).slice(0, 3))
    reading.note(describe([slip], 'are spelt almost alike, but are read as two nodes'));
}

/** Decides which rows and columns of `values` are the same node. */
export function alignNames(
  rows: readonly string[],
  columns: readonly string[],
  values: Matrix,
  reading: Reading,
): Alignment {
  const isSquare = rows.length === columns.length;
  const matches = matchingRows(rows, columns);
  const { align } = reading.options;
  if (isSquare && matches.every((r, c) => r === c || rows[c] === columns[c])) return inOrder(rows);
  if (isSquare && chooseAlignment(rows, columns, matches, values, reading) === 'position') {
    return inOrder(
      rows.every((name) => /^\d*$/.test(name))
        ? columns
        : rows.map((name, k) => name || columns[k]),
    );
  }
  if (!isSquare && align !== undefined) {
    const answers = [{ value: 'label', label: 'Label' }];
    reading.record({ option: 'align', title: 'Match by', answers, chosen: 'label' });
    if (align !== 'label')
      throw new InputError(
        `The matrix is ${rows.length} × ${columns.length}, so it can be matched only by label.`,
      );
  }

  for (const [side, names] of Object.entries({ row: rows, column: columns })) {
    const repeated = repeatedIn(names.filter(Boolean));
    if (names.includes('')) reading.note(`A ${side} without a name is a node of its own.`);
    if (repeated === undefined) continue;
    const twins = `Two ${side}s are named ${quoted(repeated)}`;
    if (isSquare && align === undefined && rows.includes(repeated) && columns.includes(repeated)) {
      reading.offer(
        'align',
        'Match by',
        { value: 'label', label: 'Label, with equal names in their order' },
        'Equal names can be paired in their order.',
      );
      throw new InputError(`${twins}, so rows and columns cannot be matched by name.`);
    }
    reading.note(`${twins}, and are two nodes.`);
  }
  joinRespelt(rows, columns, matches, reading);
  return byLabel(rows, columns, matches, reading);
}

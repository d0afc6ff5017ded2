// Turns what the user picks in the preview into the options that the command line also takes.
import type { ColumnRole, Grid, ReadOptions } from '../../../api/files';

type Option = keyof ReadOptions;

const COLUMN_OPTIONS: readonly Option[] = [
  'sourceField',
  'targetField',
  'weightField',
  'signField',
  'keep',
  'labelField',
  'ignoreFields',
];
const LAYOUT_OPTIONS: readonly Option[] = ['table', 'header', 'firstRow'];
/** The options that a table's grid sets, so that they need no control of their own. */
export const GRID_OPTIONS = [...LAYOUT_OPTIONS, ...COLUMN_OPTIONS];

/** Adds one answer to the options, and removes the earlier answers that it invalidates. */
export function withAnswer(options: ReadOptions, option: Option, value?: string): ReadOptions {
  const { encoding, rows } = options;
  // Another sheet or variable holds different data.
  if (option === 'sheet' || option === 'variable') return { encoding, rows, [option]: value };
  const answers = { ...options, [option]: value };
  if (LAYOUT_OPTIONS.includes(option)) {
    for (const stale of [...COLUMN_OPTIONS, 'align'] as const) delete answers[stale];
  }
  return answers;
}

export const fieldAt = (column: number): string => `column ${column + 1}`;

function fieldWith(roles: readonly ColumnRole[], role: ColumnRole): string | undefined {
  return roles.includes(role) ? fieldAt(roles.indexOf(role)) : undefined;
}

function matrixOptions(
  before: readonly ColumnRole[],
  column: number,
  role: ColumnRole,
): ReadOptions {
  // The former labels may still be what the header repeats.
  const roles = before.map((each, k) =>
    k === column ? role : each === 'label' && role === 'label' ? 'id' : each,
  );
  const ignored = roles.flatMap((each, k) => (each === 'ignore' ? fieldAt(k) : []));
  return {
    table: 'matrix',
    labelField: fieldWith(roles, 'label') ?? fieldWith(roles, 'id') ?? 'none',
    ignoreFields: ignored.join() || 'none',
    align: undefined,
  };
}

function edgeOptions(
  before: readonly ColumnRole[],
  column: number,
  role: ColumnRole,
  options: ReadOptions,
): ReadOptions {
  const isEnd = (each: ColumnRole): boolean => each === 'source' || each === 'target';
  // An edge needs both ends, so a source or target column swaps roles with the column it replaces.
  const handed = isEnd(before[column]) && role !== 'ignore' ? before[column] : 'ignore';
  const roles = before.map((each, k) => (k === column ? role : each === role ? handed : each));
  const ignored = (options.ignoreFields?.split(',') ?? []).filter(
    (field) => field !== fieldAt(column),
  );
  if (role === 'ignore') ignored.push(fieldAt(column));
  const type = fieldWith(roles, 'type');
  const keepsType = type === fieldWith(before, 'type') && options.keep !== undefined;
  return {
    table: 'edges',
    sourceField: fieldWith(roles, 'source'),
    targetField: fieldWith(roles, 'target'),
    weightField: fieldWith(roles, 'weight') ?? 'none',
    signField: fieldWith(roles, 'sign') ?? 'none',
    keep: keepsType ? options.keep : type ? `${type}=` : 'all',
    ignoreFields: ignored.join() || undefined,
  };
}

/** The options that give one column another role, and keep the rest of the grid as it is. */
export function withRole(
  options: ReadOptions,
  { kind, roles }: Grid,
  column: number,
  role: ColumnRole,
): ReadOptions {
  const rolesOf = kind === 'matrix' ? matrixOptions : edgeOptions;
  return { ...options, ...rolesOf(roles, column, role, options) };
}

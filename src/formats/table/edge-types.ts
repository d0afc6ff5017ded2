import { InputError } from '../../network/input-error';
import { listed, quoted } from '../phrases';
import type { Reading } from '../reading';
import { describeColumn, fieldOf, findColumn, type Column } from './columns';
import type { TypeFilter } from './grid';
import type { Layout } from './table';

export const TYPE_NAME =
  /^((edge|link|syn|synapse|connection|interaction|relation)[ _.]?)?(type|kind|class|category)$|^(interaction|relation(ship)?|layer|synapse)$/i;
/** Gephi's column "Type" says whether each edge is directed. */
const DIRECTION = /^(directed|undirected|mutual)$/i;
/** More different values than this are names or remarks rather than types. */
const MAX_TYPES = 12;

function typeColumn(spare: readonly Column[]): Column | undefined {
  const sorting = spare.filter(
    ({ values }) =>
      values.size > 1 &&
      values.size <= MAX_TYPES &&
      ![...values].every((cell) => DIRECTION.test(cell)),
  );
  return (
    sorting.find(({ name }) => TYPE_NAME.test(name)) ??
    sorting.find(
      ({ isText, values, cells }) => isText && 2 * values.size <= cells.filter(Boolean).length,
    )
  );
}

/**
 * Reads the option `keep`, which is `TYPE,TYPE` or `COLUMN=TYPE,TYPE`. With no type after the `=`,
 * all are kept. `valuesIn` goes through the whole file, since a list may be sorted by type.
 */
export function chooseTypes(
  layout: Layout,
  spare: readonly Column[],
  valuesIn: (column: number) => Set<string>,
  reading: Reading,
): TypeFilter | undefined {
  const { keep } = reading.options;
  if (keep === 'all') {
    reading.record({ option: 'keep', title: 'Keep', answers: [], chosen: keep });
    return undefined;
  }
  const [, field = '', rest = ''] = /^([^=]*)=(.*)$/s.exec(keep ?? '') ?? [];
  const stated = findColumn(layout, field);
  const list = stated >= 0 ? rest : (keep ?? '');
  const widened = spare.map((each) =>
    TYPE_NAME.test(each.name) ? { ...each, values: valuesIn(each.index) } : each,
  );
  const asked = (type: string): boolean =>
    `,${list},`
      .replace(/\s*,\s*/g, ',')
      .toLowerCase()
      .includes(`,${type.replace(/\s*,\s*/g, ',').toLowerCase()},`);
  const holder = list ? widened.find(({ values }) => [...values].some(asked)) : undefined;
  const column = stated >= 0 ? stated : (holder ?? typeColumn(widened))?.index;
  if (column === undefined) {
    if (keep === undefined) return undefined;
    throw new InputError(`No column has the type ${quoted(keep)}.`);
  }

  const all = [...valuesIn(column)];
  const kept = list ? all.filter(asked) : all;
  const parts = kept.flatMap((type) => type.toLowerCase().split(',')).map((part) => part.trim());
  const unknown = list
    .split(',')
    .find((part) => part && !parts.includes(part.trim().toLowerCase()));
  const where = describeColumn(layout, column);
  if (unknown) {
    throw new InputError(
      `No edge has the type ${quoted(unknown)}. In ${where} are ${listed(all, 12)}.`,
    );
  }
  reading.record({
    option: 'keep',
    title: 'Keep',
    answers: all.map((value) => ({ value, label: value })),
    chosen: `${fieldOf(layout, column)}=${list}`,
    doubt: keep === undefined ? `Edges of every type in ${where} are kept.` : undefined,
  });
  return { column, all, kept };
}

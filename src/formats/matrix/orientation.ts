import type { Rows } from '../read-options';

/** The corner cell of an exported matrix, and the `orientation` variable of an exported archive. */
export const ROWS_ARE_TARGETS = 'target (row) \\ source (column)';

const SOURCE = '(?:source|from|pre(?:synaptic)?)s?(?: \\((?:row|column)s?\\))?';
const TARGET = '(?:target|to|post(?:synaptic)?)s?(?: \\((?:row|column)s?\\))?';
const corner = (rows: string, columns: string): RegExp =>
  new RegExp(`^${rows} ?[\\\\╲/] ?${columns}$`, 'i');

/** What a corner cell such as "from \ to" says of the rows. */
export function statedRows(text: string): Rows | undefined {
  if (/^[^\\╲/]*column/i.test(text)) return undefined;
  if (corner(TARGET, SOURCE).test(text)) return 'targets';
  return corner(SOURCE, TARGET).test(text) ? 'sources' : undefined;
}

import { namesBothEnds, namesPair } from '../table/column-names';
import { numberIn } from './file-number';
import { linesOf, wordsOf } from './lines';

const RELATION =
  /^(pp|pd|pr|rc|cr|gl|pm|mp|-+[>|]|(activat|inhibit|repress|stimulat|interact|regulat|phosphorylat)(es?|s|ion)?([-_ ]with)?|binds|(controls|in-complex|catalysis)-[a-z-]+)$/i;
const SAMPLE_LENGTH = 50_000;

/** If the file has a tab between names, only tabs separate, and names may hold spaces. */
export function* sifLines(text: string): Generator<string[], void> {
  const hasTabs = /\S *\t[\t ]*\S/.test(text.slice(0, SAMPLE_LENGTH));
  for (const line of linesOf(text)) {
    if (/^\s*(#|%|\/\/|$)/.test(line.text)) continue;
    const cells = hasTabs ? line.text.split('\t') : wordsOf(line.text);
    yield cells.map((cell) => cell.trim().replace(/^"(.*)"$/, '$1')).filter(Boolean);
  }
}

/**
 * Whether the lines are `source relation target…`. Unless the file is called SIF, the relations must
 * be familiar words, or else repeat while the other columns share their names.
 */
export function isSif(text: string, isCalledSif: boolean): boolean {
  const isWhole = text.length <= SAMPLE_LENGTH;
  const start = isWhole ? text : text.slice(0, text.lastIndexOf('\n', SAMPLE_LENGTH) + 1);
  const all = [...sifLines(start)];
  const lines = all.filter(({ length }) => length > 1);
  if (lines.length === 0 || lines.some(({ length }) => length === 2)) return false;
  // With a header, a column of weights or another separator, it is a table.
  if (namesBothEnds(lines[0]) || namesPair(lines[0])) return false;
  const isNumber = (cell: string): boolean => numberIn(cell) !== undefined;
  if (lines.every((cells) => cells.length > 3 && isNumber(cells[3]) && !isNumber(cells[2])))
    return false;
  if (all.every((cells) => cells.some((cell) => /[,;]/.test(cell)))) return false;
  if (isCalledSif) return true;

  const relations = new Set(lines.map((cells) => cells[1]));
  const sources = new Set(lines.map((cells) => cells[0]));
  const targets = lines.flatMap((cells) => cells.slice(2));
  if ([...sources, ...targets].some((name) => relations.has(name))) return false;
  if ([...relations].every((relation) => RELATION.test(relation))) return true;
  const isWordOrSign = (cell: string): boolean => !isNumber(cell) || /^[-+]?1$/.test(cell);
  return (
    [...relations].every(isWordOrSign) &&
    2 * relations.size <= lines.length &&
    !targets.some(isNumber) &&
    targets.some((name) => sources.has(name))
  );
}

import { InputError } from '../../network/input-error';
import { GraphBuilder, type Graph } from '../graph/graph-builder';
import { chooseWeightField, MissingWeights } from '../graph/weight-field';
import { counted, quoted } from '../phrases';
import type { Reading } from '../reading';
import { notANumber } from '../text/file-number';
import { distinctNames } from '../text/names';
import { cellReader, isNumeric } from './cell-numbers';
import { endsOf } from './edge-ends';
import type { Layout } from './find-header';
import { extentOf, placeOf, widthOf, type Sample } from './table';
import { TOTAL } from './table-matrix';

/** What KONECT's and SNAP's first comment says: sym, asym or bip. */
export function declaredKind({ leadingComments }: Sample): string | undefined {
  const first = leadingComments[0]?.cells.join(' ') ?? '';
  const snap = /^(un)?directed graph\b/i.exec(first);
  return snap ? (snap[1] ? 'sym' : 'asym') : /^(sym|asym|bip)\b/.exec(first)?.[1];
}

/** Without names, the usual row sets the width, though any row may add a weight. */
function allowedWidth({ names, body }: Layout): number {
  if (names) return extentOf({ cells: names });
  const extents = body.map(extentOf).sort((a, b) => a - b);
  return Math.max(3, extents[Math.floor((extents.length - 1) / 2)]);
}

function chooseWeight(layout: Layout, others: number[], reading: Reading): [number?, string?] {
  const { names, body } = layout;
  const titles = distinctNames(others.map((k) => (names ? names[k] || 'unnamed' : `${k + 1}`)));
  const fields = others.map((column, k) => ({
    name: titles[k],
    hasNumbers: body.some((row) => isNumeric(row.cells[column] ?? '')),
  }));
  const lone = (found: string[]): string | undefined =>
    found.length === 1 || (!names && found[0] === '3') ? found[0] : undefined;
  const field = chooseWeightField(fields, reading, lone);
  if (!names && widthOf(body) > 2 && !fields.some(({ hasNumbers }) => hasNumbers)) {
    reading.note('Column 3 holds no numbers, so every edge counts as 1.');
  }
  return field === undefined ? [] : [others[titles.indexOf(field)], field];
}

function noteLookAlikes({ nodes }: Graph, reading: Reading): void {
  const seen = new Map<string, string>();
  for (const { id } of nodes) {
    const other = seen.get(id.toLowerCase());
    if (other)
      return reading.note(
        `${quoted(other)} and ${quoted(id)} differ only in case, and are two nodes.`,
      );
    seen.set(id.toLowerCase(), id);
  }
}

export function tableEdges(sample: Sample, layout: Layout, reading: Reading): Graph {
  const { table, margin } = sample;
  const { names, body } = layout;
  const width = allowedWidth(layout);
  const ends = endsOf(layout, reading);
  const others = Array.from({ length: width }, (_, k) => k).filter(
    (k) => !ends.columns.includes(k),
  );
  const [weightColumn = -1, field] = chooseWeight(layout, others, reading);
  // Gephi says of each edge whether it is directed.
  const typeColumn = names?.findIndex((name) => /^(type|directed)$/i.test(name)) ?? -1;
  const undirectedType = /^type$/i.test(names?.[typeColumn] ?? '')
    ? /^(undirected|mutual)$/i
    : /^(false|no|0)$/i;
  const kind = declaredKind(sample);
  const read = cellReader(table, () => body.map((row) => row.cells[weightColumn] ?? ''), reading);
  const missing = new MissingWeights(field);
  const graph = new GraphBuilder(reading);
  let loneNodes = 0;

  for (const row of body.length > 0 ? table.rows() : []) {
    if (row.line < body[0].line || extentOf(row) === 0) continue;
    const cells = margin ? row.cells.slice(margin) : row.cells;
    const place = placeOf(table, row.line);
    if (row.isComment) {
      const isLikeEdge =
        extentOf(row) === widthOf(body.slice(0, 1)) && isNumeric(cells[weightColumn] ?? '');
      if (isLikeEdge && reading.notes.length < 8) reading.note(`${place} is skipped as a comment.`);
      continue;
    }
    if (extentOf({ cells }) > width) {
      throw new InputError(
        `${place} has ${extentOf({ cells })} cells, and the table has ${width} columns. ` +
          'Put quotation marks round a name or number that has the separator in it.',
      );
    }
    const [source, target] = ends.of(cells);
    const cell = cells[weightColumn];
    if (source && target) {
      const weight = field === undefined ? 1 : cell ? read(cell) : missing.at(place);
      if (weight === undefined)
        throw notANumber(cell, placeOf(table, row.line, margin + weightColumn));
      const undirected = kind === 'sym' || undirectedType.test(cells[typeColumn] ?? '');
      // The two sides of a bipartite network are numbered apart.
      if (kind === 'bip') graph.connect(`L${source}`, `R${target}`, weight, true);
      else graph.connect(source, target, weight, undirected);
    } else if (cell && cells.some((each) => TOTAL.test(each))) {
      reading.note(`${place} holds totals and is skipped.`);
    } else if (cell || !(source || target)) {
      throw new InputError(`${place}: the edge has no ${source ? 'target' : 'source'}.`);
    } else {
      graph.mention(source || target);
      loneNodes++;
    }
  }
  missing.report(reading);
  if (loneNodes)
    reading.note(`${counted(loneNodes, 'row names', 'rows name')} a node without an edge.`);
  const result = graph.finish();
  noteLookAlikes(result, reading);
  return result;
}

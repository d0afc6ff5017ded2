import { InputError } from '../../network/input-error';
import { GraphBuilder, type Graph } from '../graph/graph-builder';
import { MissingWeights } from '../graph/weight-field';
import { MissingValues } from '../missing-values';
import { counted, quoted } from '../phrases';
import type { Reading } from '../reading';
import { notANumber } from '../text/file-number';
import { cellReader, isNumeric, SPREADSHEET_ERROR } from './cell-numbers';
import { chooseEdgeColumns, refuseLongRow } from './edge-columns';
import type { EndPair } from './edge-ends';
import { Signs } from './edge-signs';
import { noteOddNodes } from './odd-nodes';
import { extentOf, placeOf, rowsFrom, widthOf, type Layout, type Sample } from './table';
import { TOTAL } from './totals';

/** What KONECT's and SNAP's first comment says: sym, asym or bip. */
export function declaredKind({ leadingComments }: Sample): string | undefined {
  const first = leadingComments[0]?.cells.join(' ') ?? '';
  const snap = /^(un)?directed graph\b/i.exec(first);
  return snap ? (snap[1] ? 'sym' : 'asym') : /^(sym|asym|bip)\b/.exec(first)?.[1];
}

/** Gephi says of each edge whether it is directed. */
function undirectedTest({ names = [] }: Layout): (cells: readonly string[]) => boolean {
  const column = names.findIndex((name) => /^(type|directed)$/i.test(name));
  const word = /^type$/i.test(names[column] ?? '') ? /^(undirected|mutual)$/i : /^(false|no|0)$/i;
  return (cells) => word.test(cells[column] ?? '');
}

export function tableEdges(
  sample: Sample,
  layout: Layout,
  pairs: readonly EndPair[],
  reading: Reading,
): Graph {
  const { table, margin } = sample;
  const { names, body } = layout;
  const {
    ends,
    width,
    weight: weightColumn,
    weightField,
    sign,
    types,
  } = chooseEdgeColumns(sample, layout, pairs, reading);
  const kind = declaredKind(sample);
  const isUndirected = undirectedTest(layout);
  const read = cellReader(table, () => body.map((row) => row.cells[weightColumn] ?? ''), reading);
  const blanks = new MissingWeights(weightField);
  const missing = new MissingValues(reading);
  const signs = new Signs(layout, sign);
  const graph = new GraphBuilder(reading);
  const kept = types && types.kept.length < types.all.length ? new Set(types.kept) : undefined;
  let [loneNodes, leftOut] = [0, 0];
  for (const id of sample.declaredNodes ?? []) graph.mention(id);

  function weightIn(cell: string | undefined, line: number): number {
    if (weightField === undefined) return 1;
    if (!cell && !missing.areZero) return blanks.at(placeOf(table, line));
    const refusal = (): InputError =>
      notANumber(cell!, placeOf(table, line, margin + weightColumn));
    return read(cell ?? '') ?? missing.zeroOr(refusal);
  }

  for (const row of rowsFrom(sample, body[0].line)) {
    const { cells, line } = row;
    const place = placeOf(table, line);
    if (row.isComment) {
      const isLikeEdge =
        extentOf(row) === widthOf(body.slice(0, 1)) && isNumeric(cells[weightColumn] ?? '');
      if (isLikeEdge && reading.notes.length < 8) reading.note(`${place} is skipped as a comment.`);
      continue;
    }
    if (extentOf(row) > width) refuseLongRow(row, place, width, reading);
    if (names && names.length > 2 && names.every((name, k) => name === (cells[k] ?? ''))) {
      reading.note('The header is repeated further down, and is skipped there.');
      continue;
    }
    const [source, target] = ends.of(cells);
    const cell = cells[weightColumn];
    const error = [source, target].find((end) => SPREADSHEET_ERROR.test(end));
    if (error) {
      missing.zeroOr(
        () => new InputError(`${place}: ${quoted(error)} is a spreadsheet's error, not a node.`),
      );
    } else if (source && target && kept && !kept.has(cells[types!.column])) {
      // The nodes stay, so that every choice of types gives a network on the same nodes.
      if (kind !== 'bip') for (const end of [source, target]) graph.mention(end);
      leftOut++;
    } else if (source && target) {
      const weight = signs.applyTo(weightIn(cell, line), cells);
      // The two sides of a bipartite network are numbered apart.
      if (kind === 'bip') graph.connect(`L${source}`, `R${target}`, weight, true);
      else graph.connect(source, target, weight, kind === 'sym' || isUndirected(cells));
    } else if (cell && cells.some((each) => TOTAL.test(each))) {
      reading.note(`${place} holds totals and is skipped.`);
    } else if (cell || !(source || target)) {
      missing.zeroOr(
        () => new InputError(`${place}: the edge has no ${source ? 'target' : 'source'}.`),
      );
    } else {
      graph.mention(source || target);
      loneNodes++;
    }
  }
  blanks.report(reading);
  missing.report();
  signs.report(reading);
  if (leftOut)
    reading.note(
      `${counted(leftOut, 'row of another type is', 'rows of other types are')} left out.`,
    );
  if (loneNodes)
    reading.note(`${counted(loneNodes, 'row names', 'rows name')} a node without an edge.`);
  const result = graph.finish();
  noteOddNodes(result, reading);
  return result;
}

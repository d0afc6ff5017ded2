import type { Content } from '../content';
import type { Reading } from '../reading';
import { isInhibition } from '../table/edge-signs';
import type { Row } from '../table/table';
import { numberIn } from '../text/file-number';
import { sifLines } from '../text/sif-lines';

/** An edge for each target of each line, and a lone name for a node. The format ignores repeats. */
function* recordsOf(text: string, reading: Reading): Generator<string[], void> {
  const seen = new Set<string>();
  for (const [source, relation, ...targets] of sifLines(text)) {
    // A line of two cells passes on as an edge without a target, which the table's reader refuses.
    if (targets.length === 0 && source) yield relation ? [source, relation, ''] : [source];
    for (const target of targets) {
      const record = [source, relation, target];
      if (seen.size < seen.add(record.join('\t')).size) yield record;
      else reading.note('An interaction that is listed twice counts once.');
    }
  }
}

/** Cytoscape's simple interaction format, as the edge list that it abbreviates. */
export function read(text: string, reading: Reading): Content {
  const relations = new Set<string>();
  for (const cells of sifLines(text)) if (cells.length > 1) relations.add(cells[1]);
  const areWeights = [...relations].every((relation) => numberIn(relation) !== undefined);
  const inhibits = (relation: string): boolean =>
    isInhibition(relation) || (numberIn(relation) ?? 1) < 0;
  const hasSigns = !areWeights && [...relations].some(inhibits);
  function* rows(): Generator<Row, void> {
    const header = ['source', areWeights ? 'weight' : 'interaction', 'target'];
    let line = 1;
    yield { line, cells: hasSigns ? [...header, 'sign'] : header, isComment: false };
    for (const cells of recordsOf(text, reading)) {
      if (hasSigns && cells.length > 1) cells.push(inhibits(cells[1]) ? 'negative' : 'positive');
      yield { line: ++line, cells, isComment: false };
    }
  }
  return { kind: 'tables', tables: [{ rows }] };
}

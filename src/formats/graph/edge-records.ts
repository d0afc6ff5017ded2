import { InputError } from '../../network/input-error';
import { quoted } from '../phrases';
import type { Reading } from '../reading';
import { numberIn, requireNumber } from '../text/file-number';
import { cleanName } from '../text/names';
import type { GraphBuilder } from './graph-builder';
import { chooseWeightField, MissingWeights } from './weight-field';

export type Fields = Map<string, string>;

/** An edge with all its attributes: which one is the weight is known only after the last. */
export interface EdgeRecord {
  readonly source: string;
  readonly target: string;
  readonly undirected: boolean;
  readonly fields: Fields;
  readonly place: string;
}

/** The first of `names` that is present, in any letter case. */
export function fieldNamed(fields: Fields, ...names: string[]): string | undefined {
  for (const name of names) {
    for (const [key, value] of fields) if (key.toLowerCase() === name && value) return value;
  }
  return undefined;
}

export function connectRecords(
  graph: GraphBuilder,
  records: readonly EdgeRecord[],
  reading: Reading,
  defaults: Fields = new Map(),
): void {
  graph.checkSize();
  const hasNumbers = new Map<string, boolean>();
  for (const fields of [...records.map((record) => record.fields), defaults]) {
    for (const [name, text] of fields) {
      if (!hasNumbers.get(name)) hasNumbers.set(name, numberIn(text) !== undefined);
    }
  }
  const field = chooseWeightField(
    Array.from(hasNumbers, ([name, has]) => ({ name, hasNumbers: has })),
    reading,
  );
  const missing = new MissingWeights(field);
  const nodesAreDeclared = graph.size > 0;
  for (const { source, target, undirected, fields, place } of records) {
    for (const end of [source, target]) {
      if (nodesAreDeclared ? !graph.has(end) : cleanName(end) === '') {
        throw new InputError(`${place}: the edge names ${quoted(end)}, which is not a node.`);
      }
    }
    const text = field === undefined ? '1' : fields.get(field) || defaults.get(field);
    graph.connect(
      source,
      target,
      text ? requireNumber(text, place) : missing.at(place),
      undirected,
    );
  }
  missing.report(reading);
}

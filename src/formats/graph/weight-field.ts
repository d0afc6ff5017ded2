import { counted, listed, quoted } from '../phrases';
import type { Reading } from '../reading';
import { wordsInName } from '../table/column-names';

const NO_FIELD = 'none';
const WEIGHT = /^weights?$/i;
const WEIGHT_LIKE = [
  /weight|gewicht|poids|peso/i,
  /^(value|val|w|wt|strength|gain|coupling|count|synapses|syn_?count|nbr|flow|(combined_)?score)$/i,
];
/** Numbers that edges often carry and that are no weights. */
const DECOY =
  /^(id|suid|key|index|idx|label|name|type|time|timestamp|year|date|betweenness|unnamed)$/;

export interface Field {
  readonly name: string;
  readonly hasNumbers: boolean;
}

/** `fallback` picks among numeric fields when no name gives the weight away. */
export function chooseWeightField(
  fields: readonly Field[],
  reading: Reading,
  fallback: (names: string[]) => string | undefined = () => undefined,
): string | undefined {
  const names = fields
    .filter(({ name, hasNumbers }) => hasNumbers || WEIGHT.test(name))
    .map(({ name }) => name);
  const plausible = names.filter((name) => !wordsInName(name).some((word) => DECOY.test(word)));
  const matches = [WEIGHT, ...WEIGHT_LIKE]
    .map((pattern) => plausible.filter((name) => pattern.test(name)))
    .find((found) => found.length > 0);
  const preferred = matches ? (matches.length === 1 ? matches[0] : undefined) : fallback(plausible);

  let doubt: string | undefined;
  if (preferred === undefined && plausible.length > 0) {
    doubt = `Every edge counts as 1, but ${listed(plausible)} could be the weight.`;
  } else if (preferred !== undefined && !WEIGHT.test(preferred)) {
    const isEvident = plausible.length === 1 && preferred === '3';
    const field = /^\d+$/.test(preferred) ? `column ${preferred}` : quoted(preferred);
    if (!isEvident) doubt = `The weights are taken from ${field}.`;
  }
  const chosen = reading.choose({
    option: 'weightField',
    title: 'Weight field',
    answers: [
      ...names.map((name) => ({
        value: name,
        label: /^\d+$/.test(name) ? `Column ${name}` : name,
      })),
      { value: NO_FIELD, label: 'None: every edge is 1' },
    ],
    preferred: preferred ?? NO_FIELD,
    settled: names.length === 0,
    doubt,
  });
  return chosen === NO_FIELD ? undefined : chosen;
}

/** Edges without a value: 1 for a plain weight, as graph tools have it, and 0 for any other quantity. */
export class MissingWeights {
  private readonly value: number;
  private count = 0;
  private firstPlace = '';

  constructor(field = 'weight') {
    this.value = WEIGHT.test(field) || /^(value|3)$/i.test(field) ? 1 : 0;
  }

  at(place: string): number {
    if (this.count++ === 0) this.firstPlace = place;
    return this.value;
  }

  report(reading: Reading): void {
    if (this.count === 0) return;
    reading.note(
      `${counted(this.count, 'edge')} without a weight (first: ${this.firstPlace.toLowerCase()}) ` +
        `${this.count === 1 ? 'counts' : 'count'} as ${this.value}.`,
    );
  }
}

import { analyze } from 'ecm-studio';
import { agreement } from '../agreement';
import { runBaseline } from '../baseline';
import type { Row } from '../row';
import { medianSeconds } from '../timing';

const TARGETS = [
  ['paper', 'logdet', 1],
  ['connectome', 'logdet', 1.5],
  ['large', 'trace', 1],
] as const;

/** A shared machine changes speed by the second, so the two sides take turns. */
const ROUNDS = 5;
const WARM_UP_MS = 500;

/** The library's whole call, from the document to arrays of rows, against NumPy's arithmetic alone. */
export default async function (): Promise<Row[]> {
  const rows: Row[] = [];
  for (const [name, metric, maxRatio] of TARGETS) {
    const { document, ...baseline } = runBaseline(name);
    const work = () => analyze(document, { metric });
    const started = performance.now();
    const { value, ecm } = await work();
    const first = performance.now() - started;
    const expected = { value: baseline.value, ecm: baseline.ecmRow };
    const note = `${agreement({ value, ecm: ecm[0] }, expected, 1e-7)}; first call ${first.toFixed(0)} ms`;
    const rounds = [];
    while (rounds.length < ROUNDS) {
      const baselineSeconds = runBaseline(name).seconds;
      for (const end = performance.now() + WARM_UP_MS; performance.now() < end;) await work();
      rounds.push({ seconds: await medianSeconds(work), baselineSeconds });
    }
    rounds.sort((a, b) => a.seconds / a.baselineSeconds - b.seconds / b.baselineSeconds);
    rows.push({ name, ...rounds[ROUNDS >> 1], maxRatio, note });
  }
  return rows;
}

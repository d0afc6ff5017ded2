import { analyze } from '../../../src/control/api/analyze';
import { agreement } from '../agreement';
import { runBaseline } from '../baseline';
import type { Row } from '../row';
import { medianSeconds } from '../timing';

const TARGETS = [
  ['paper', 'logdet', 1],
  ['connectome', 'logdet', 1.5],
  ['large', 'trace', 1.5],
] as const;

/** The library's whole call, from the document to arrays of rows, against NumPy's arithmetic alone. */
export default async function (): Promise<Row[]> {
  const rows: Row[] = [];
  for (const [name, metric, maxRatio] of TARGETS) {
    const { document, ...baseline } = runBaseline(name);
    const { value, ecm } = await analyze(document, { metric });
    const expected = { value: baseline.value, ecm: baseline.ecmRow };
    const note = agreement({ value, ecm: ecm[0] }, expected, 1e-7);
    const seconds = await medianSeconds(() => analyze(document, { metric }));
    rows.push({ name, seconds, baselineSeconds: baseline.seconds, maxRatio, note });
  }
  return rows;
}

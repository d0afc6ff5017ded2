import { readdirSync, readFileSync } from 'node:fs';
import { analyze } from 'ecm-studio';
import { agreement } from '../agreement';
import type { Row } from '../row';

const FOLDER = 'tests/reference/ill-conditioned';
const METRICS = ['trace', 'logdet', 'trace-inverse', 'min-eigenvalue'] as const;

/** One run of each: all four metrics with their ECMs, each from the document. */
export default async function (): Promise<Row[]> {
  const rows: Row[] = [];
  for (const file of readdirSync(FOLDER)) {
    const { network, expected } = JSON.parse(readFileSync(`${FOLDER}/${file}`, 'utf8'));
    const start = performance.now();
    const results = await Promise.all(METRICS.map((metric) => analyze(network, { metric })));
    const seconds = (performance.now() - start) / 1000;
    const { value, ecm } = results[METRICS.indexOf('logdet')];
    const right = { value: expected.metrics.logdet, ecm: expected.ecm.logdet.flat() };
    const near = agreement({ value, ecm: ecm.flat() }, right, 1e-6);
    rows.push({
      name: `ill-conditioned, ${network.nodes.length} nodes, four metrics`,
      seconds,
      maxSeconds: 3,
      note: `cond 1e${Math.round(expected.log10Condition)}; log-det ${near}`,
    });
  }
  return rows;
}

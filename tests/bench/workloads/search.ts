import { search } from 'ecm-studio';
import { runBaseline } from '../baseline';
import type { Row } from '../row';
import { medianSeconds } from '../timing';

/** baseline.py's SEARCH_WEIGHT. */
const WEIGHT = 2;
const TARGETS = [
  ['trace', 0.1],
  ['logdet', 0.2],
] as const;

/** The library's whole call, against a Gramian for every edge in NumPy. */
export default async function (): Promise<Row[]> {
  const rows: Row[] = [];
  for (const [metric, maxRatio] of TARGETS) {
    const name = `search-${metric}`;
    const { document, seconds: baselineSeconds } = runBaseline(name);
    const seconds = await medianSeconds(() => search(document, { metric, weight: WEIGHT }));
    rows.push({ name, seconds, baselineSeconds, maxRatio, note: 'five best edges, f_EC and f_g' });
  }
  return rows;
}

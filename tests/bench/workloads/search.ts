import { bestEdges } from '../../../src/control/search/best-edges';
import { systemOf } from '../../../src/control/system';
import { runBaseline } from '../baseline';
import type { Row } from '../row';
import { medianSeconds } from '../timing';

/** baseline.py's SEARCH_WEIGHT. */
const WEIGHT = 2;
const TARGETS = [
  ['trace', 0.1],
  ['logdet', 0.2],
] as const;

export default async function (): Promise<Row[]> {
  const rows: Row[] = [];
  for (const [metric, maxRatio] of TARGETS) {
    const name = `search-${metric}`;
    const baseline = runBaseline(name);
    const system = systemOf(baseline.document);
    let evaluated = 0;
    const seconds = await medianSeconds(() => {
      const found = bestEdges(system, { metric }, { weight: WEIGHT, top: 5 });
      if (!found.ok) throw new Error(found.problem.message);
      evaluated = found.evaluated;
    });
    const note = `five best edges; ${evaluated} needed their own Gramian`;
    rows.push({ name, seconds, baselineSeconds: baseline.seconds, maxRatio, note });
  }
  return rows;
}

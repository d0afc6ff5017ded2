import { analyze } from 'ecm-studio';
import { agreement } from '../agreement';
import { runBaseline } from '../baseline';
import type { Row } from '../row';
import { medianSeconds } from '../timing';

/** The library's whole call, against a Gramian for every edge in NumPy. */
export default async function (): Promise<Row[]> {
  const { document, seconds: baselineSeconds, value, ecmRow: effects } = runBaseline('removal');
  let result;
  const seconds = await medianSeconds(async () => {
    result = await analyze(document, { score: 'removal' });
  }, 3);
  // baseline.py removes the document's first edges.
  const found = document.edges
    .slice(0, effects!.length)
    .map(({ source, target }) => result.scores[Number(target) - 1][Number(source) - 1]);
  const agrees = agreement(
    { value: result.value, ecm: found },
    { value: value!, ecm: effects! },
    1e-6,
  );
  const note = `${document.nodes.length} nodes, ${document.edges.length} edges, ${agrees}`;
  return [{ name: 'removal-trace', seconds, baselineSeconds, maxRatio: 0.05, note }];
}

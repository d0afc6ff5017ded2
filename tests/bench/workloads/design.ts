import { analysisOf, evaluate } from '../../../src/control/analysis';
import { optimize } from 'ecm-studio';
import { radiusOrAbscissa } from '../../../src/control/stability/spectral-radius';
import { systemOf } from '../../../src/control/system';
import { copy } from '../../../src/linalg/matrix';
import { runBaseline } from '../baseline';
import type { Row } from '../row';

const [EDGES, BUDGET] = [10, 2];

/** The budget in equal parts on the edges of largest |ECM|, scaled back if it passes the radius. */
function gainOfTopEdges(system, objective) {
  const analysis = analysisOf(system);
  const { data, rows } = analysis.centrality(objective).ecm;
  const top = [...data.keys()]
    .filter((cell) => cell % (rows + 1) !== 0)
    .sort((a, b) => Math.abs(data[b]) - Math.abs(data[a]))
    .slice(0, EDGES);
  for (let share = BUDGET / EDGES; ; share *= 0.99) {
    const A = copy(system.A);
    for (const cell of top) A.data[cell] += Math.sign(data[cell]) * share;
    if (radiusOrAbscissa(A, 'discrete') > 0.99) continue;
    return evaluate({ ...system, A }, objective).value - analysis.value(objective).value;
  }
}

export default async function design(): Promise<Row[]> {
  const { document } = runBaseline('paper');
  const rows: Row[] = [];
  for (const metric of ['trace', 'logdet'] as const) {
    const start = performance.now();
    const { before, after } = await optimize(document, { metric, edges: EDGES, budget: BUDGET });
    const seconds = (performance.now() - start) / 1000;
    const naive = gainOfTopEdges(systemOf(document), { metric });
    const note = `gain ${(after - before).toFixed(2)}; ten top ECM edges ${naive.toFixed(2)}`;
    rows.push({ name: `design, ${metric}`, seconds, maxSeconds: 10, note });
  }
  return rows;
}

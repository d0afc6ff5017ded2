import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { systemOf } from '../../../src/control/system';
import { runBaseline } from '../baseline';
import type { Row } from '../row';
import { medianSeconds } from '../timing';
import { workerJob } from '../worker-job';

/** A drag asks this often in a second or two. */
const EDITS = 61;

function peakMemory(): Row {
  const input = JSON.stringify(runBaseline('large').document);
  const start = performance.now();
  const script = [...process.execArgv, 'tests/bench/peak-memory.ts'];
  const megabytes = Number(execFileSync(process.execPath, script, { input }));
  return {
    name: 'worker: every view, large',
    seconds: (performance.now() - start) / 1000,
    megabytes,
    maxMegabytes: 500,
    note: `the process peaks at ${Math.round(megabytes)} MB`,
  };
}

export default async function (): Promise<Row[]> {
  const medium = JSON.parse(readFileSync('tests/reference/analyze/medium-30.json', 'utf8'));
  const rows: Row[] = [];
  for (const [name, document, maxSeconds] of [
    ['30 nodes', medium.network, 0.016],
    ['paper', runBaseline('paper').document, 0.1],
  ]) {
    const system = systemOf(document);
    const seconds = await medianSeconds(() => workerJob(system, 'logdet'), EDITS);
    rows.push({ name: `worker: ECM and read-outs, ${name}`, seconds, maxSeconds });
  }
  return [...rows, peakMemory()];
}

import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { NetworkDocument } from '../../src/network/document';

const SCRIPT = fileURLToPath(new URL('baseline.py', import.meta.url));

export interface Baseline {
  seconds: number;
  value: number | null;
  /** The first row of the ECM. */
  ecmRow: number[] | null;
  document: NetworkDocument;
}

/** Times one of baseline.py's workloads, and returns the network that it ran on. */
export function runBaseline(workload: string): Baseline {
  const python = process.env.PYTHON ?? 'python3';
  const folder = mkdtempSync(join(tmpdir(), 'ecm-bench-'));
  try {
    const file = join(folder, 'network.json');
    const printed = execFileSync(python, [SCRIPT, workload, file], { encoding: 'utf8' });
    return { ...JSON.parse(printed), document: JSON.parse(readFileSync(file, 'utf8')) };
  } catch (cause) {
    throw new Error(`${python} could not run baseline.py, which needs NumPy and SciPy.`, { cause });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

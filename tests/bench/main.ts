// npm run bench [-- NAME…]: runs the files in ./workloads, or those named.
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import type { Row } from './row';

const folder = new URL('workloads/', import.meta.url);
const known = readdirSync(folder).map((file) => file.replace(/\.ts$/, ''));
const chosen = process.argv.length > 2 ? process.argv.slice(2) : known;

function duration(seconds: number): string {
  return seconds < 1 ? `${(seconds * 1000).toPrecision(3)} ms` : `${seconds.toPrecision(3)} s`;
}

function verdict(row: Row): string {
  const { seconds, baselineSeconds, maxRatio, maxSeconds, megabytes, maxMegabytes } = row;
  if (maxMegabytes) return `≤ ${maxMegabytes} MB ${megabytes! <= maxMegabytes ? 'met' : 'MISSED'}`;
  const limit = maxRatio && baselineSeconds ? maxRatio * baselineSeconds : maxSeconds;
  if (limit === undefined) return '';
  const target = maxRatio ? `≤ ${maxRatio}×` : `≤ ${duration(limit)}`;
  return `${target} ${seconds <= limit ? 'met' : 'MISSED'}`;
}

function print(...cells: string[]): void {
  const widths = [44, 10, 10, 7, 18, 0];
  console.log(
    cells
      .map((cell, k) => cell.padEnd(widths[k]))
      .join(' ')
      .trimEnd(),
  );
}

const unknown = chosen.find((name) => !known.includes(name));
if (unknown) {
  console.error(`There is no workload "${unknown}". Choose from ${known.join(', ')}.`);
  process.exit(2);
}

console.log(`${cpus()[0]?.model}, Node ${process.version}\n`);
print('Workload', 'Time', 'Baseline', 'Ratio', 'Target', 'Note');
for (const name of chosen) {
  try {
    const { default: run } = await import(new URL(`${name}.ts`, folder).href);
    for (const row of (await run()) as Row[]) {
      const { seconds, baselineSeconds: baseline } = row;
      const against = baseline
        ? [duration(baseline), (seconds / baseline).toPrecision(2)]
        : ['', ''];
      print(row.name, duration(seconds), ...against, verdict(row), row.note ?? '');
    }
  } catch (error) {
    console.error(`${name} failed: ${error instanceof Error ? error.message : error}`);
    process.exitCode = 1;
  }
}

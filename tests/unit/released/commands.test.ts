// The fixtures hold what the released command line printed and accepted. Add to them when a command
// gains something. Change them only to correct a wrong result.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { runCli } from '../cli/run-cli';

const FIXTURES = 'tests/unit/released/fixtures';
const stored = (name) => JSON.parse(readFileSync(`${FIXTURES}/${name}.json`, 'utf8'));

/** Another order of operations changes the last digits, and a search stops a little elsewhere. */
const TOLERANCE = 1e-7;

const kindOf = (value) => (value === null ? 'null' : Array.isArray(value) ? 'list' : typeof value);

/** Where `now` breaks with `released`. New fields, new wording and other digit counts do not. */
function breaks(released, now, path = '', scale = 0) {
  const fault = [`${path} was ${JSON.stringify(released)} and is ${JSON.stringify(now)}`];
  const kind = kindOf(released);
  if (kindOf(now) !== kind) return fault;
  if (kind === 'object') {
    return Object.keys(released).flatMap((key) =>
      breaks(released[key], now[key], `${path}.${key}`),
    );
  }
  if (kind === 'list') {
    if (now.length !== released.length) return fault;
    // A matrix is right in norm, so an entry is measured against the largest.
    const isMatrix = /\.(ecm|gramian)$/.test(path);
    const size = isMatrix ? Math.max(...released.flat().map(Math.abs)) : scale;
    return released.flatMap((item, k) => breaks(item, now[k], `${path}[${k}]`, size));
  }
  if (/\.(digits|warnings|message)\b/.test(path)) return [];
  if (kind !== 'number') return now === released ? [] : fault;
  return Math.abs(now - released) <= TOLERANCE * Math.max(scale, Math.abs(released)) ? [] : fault;
}

test.each(Object.entries(stored('outputs')))('%s prints what it did', (line, released) => {
  const args = line.replace(/\S+\.(json|csv)/, `${FIXTURES}/$&`).split(' ');
  const { status, stdout, stderr } = runCli(...args, '--json');
  expect(status, stderr).toBe(0);
  expect(breaks(released, JSON.parse(stdout))).toEqual([]);
});

test.each(Object.entries(stored('flags')))('"%s" takes the flags that it did', (name, released) => {
  const help = runCli(...(name ? [name] : []), '--help').stdout;
  const flags = [...help.matchAll(/^ {2}(?:-\w, )?(--[\w-]+(?: [<[])?)/gm)].map(([, flag]) =>
    flag.replace(' <', ' VALUE').replace(' [', ' [VALUE]'),
  );
  expect(flags).toEqual(expect.arrayContaining(released));
});

test('the comparison sees a lost field, a changed value and a transposed matrix', () => {
  const released = stored('outputs')['analyze stem-bud.json --metric trace'];
  const changed = (change) => breaks(released, { ...released, ...change });
  expect(changed({ added: 1, digits: 3 })).toEqual([]);
  for (const change of [
    { digits: undefined },
    { value: released.value * 1.00001 },
    { metric: 'Trace' },
    { ecm: released.ecm.map((_, k) => released.ecm.map((row) => row[k])) },
  ]) {
    expect(changed(change)).not.toEqual([]);
  }
});

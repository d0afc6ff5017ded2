import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fileWith, runCli } from './run-cli';

const MATRIX = ',a,b,c\na,0,2,0\nb,0,0,0\nc,3,0,0\n';

test('prints the document, with an input on every node and a note on the orientation', () => {
  const { status, stdout, stderr } = runCli('convert', fileWith(MATRIX, 'tiny.csv'));
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toEqual({
    format: 'ecm-studio',
    version: 1,
    name: 'tiny',
    nodes: [{ id: 'a' }, { id: 'b' }, { id: 'c' }],
    edges: [
      { source: 'a', target: 'b', weight: 2 },
      { source: 'c', target: 'a', weight: 3 },
    ],
    inputs: [...'abc'].map((node, k) => ({ id: `u${k + 1}`, drives: [{ node, gain: 1 }] })),
  });
  expect(stderr).toMatch(/rows as sources.*--rows sources\|targets/);
});

test('a flag settles the question', () => {
  const { stdout, stderr } = runCli('convert', fileWith(MATRIX), '--rows', 'targets');
  expect(JSON.parse(stdout).edges).toContainEqual({ source: 'b', target: 'a', weight: 2 });
  expect(stderr).toBe('');
});

test('a mere guess is refused with the flag that decides it', () => {
  const file = fileWith('1 2 4\n2 3 5\n3 1 6');
  expect(runCli('convert', file)).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('--table matrix|edges'),
  });
  expect(JSON.parse(runCli('convert', file, '--table', 'edges').stdout).edges).toHaveLength(3);
});

test('a flag that has no effect is pointed out', () => {
  expect(runCli('convert', fileWith(MATRIX), '--sheet', '2').stderr).toContain(
    '--sheet has no effect',
  );
});

test.each([
  ['missing.csv', 'no such file'],
  ['.', 'folder'],
])('%s is one clear message', (path, cause) => {
  const { status, stderr } = runCli('convert', path);
  expect([status, stderr.trim().split('\n').length]).toEqual([1, 1]);
  expect(stderr).toContain(cause);
});

test.each(['json', 'graphml', 'gexf', 'csv', 'edgelist', 'npz', 'mat'])(
  '--save writes a .%s file that reads back with the same edges',
  (extension) => {
    const out = fileWith('an older file', `saved.${extension}`);
    expect(runCli('convert', fileWith(MATRIX), '--save', out)).toMatchObject({
      status: 0,
      stdout: '',
    });
    const { edges } = JSON.parse(runCli('convert', out).stdout);
    expect(edges.map(Object.values).sort()).toEqual([
      ['a', 'b', 2],
      ['c', 'a', 3],
    ]);
  },
);

test('--save writes the changed network, which --json also prints', () => {
  const out = fileWith('', 'changed.json');
  const { stdout } = runCli('convert', fileWith(MATRIX), '--inputs=c', '--save', out, '--json');
  expect(readFileSync(out, 'utf8')).toBe(stdout);
  expect(JSON.parse(stdout).inputs).toEqual([{ id: 'u1', drives: [{ node: 'c', gain: 1 }] }]);
});

test('--save refuses an unknown extension and a missing folder', () => {
  const file = fileWith(MATRIX);
  expect(runCli('convert', file, '--save', `${file}.pdf`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('.graphml'),
  });
  expect(existsSync(`${file}.pdf`)).toBe(false);
  expect(runCli('convert', file, '--save', `${file}-none/a.json`)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('folder does not exist'),
  });
});

import { expect, test } from 'vitest';
import { open, read } from './read';

test('a line has any number of targets, and a repeated interaction counts once', async () => {
  const { edges, names } = await read('a pp b c\nb pd c\na pp b\nlone\n');
  expect(edges).toBe('a>b:1 a>c:1 b>c:1');
  expect(names).toContain('lone');
});

test('with tabs a name may have spaces, and an inhibition is negative', async () => {
  const file = 'gene a\tactivates\tgene b\r\ngene b\tinhibits\tgene a\r\n';
  expect((await read(file)).edges).toBe('gene a>gene b:1 gene b>gene a:-1');
  expect((await read(file, { keep: 'inhibits' })).edges).toBe('gene b>gene a:-1');
});

test('the name of the file settles relations that are unfamiliar', async () => {
  const opened = await open('1 foo 2\n2 bar 3 4\n', {}, 'network.sif');
  expect(opened).toMatchObject({ format: 'SIF', value: { edges: { length: 3 } } });
});

import { expect, test } from 'vitest';
import { archive, fixture } from './binary-samples';
import { read, refusal } from './read';

const TABLE = ',a,b\na,0,2.5\nb,3.5,0\n';
const BARE = '0.0 2.5\n3.5 0.0\n';

test.each([
  { 'data/net.csv': TABLE, '__MACOSX/data/._net.csv': '\0', 'README.txt': 'Hello' },
  { 'brain.csv': TABLE, 'plot.R': 'x <- 1', 'notes.txt': 'Hello' },
  { 'weights.txt': BARE, 'tract_lengths.txt': '0 9\n9 0', 'centres.txt': 'a 0 1 2\nb 3 4 5' },
  { 'edges.csv': 'source,target,weight\n7,8,2.5\n8,7,3.5', 'nodes.csv': 'id,label\n8,b\n7,a' },
  { 'sc.txt': BARE, 'region_labels.txt': 'a\nb' },
])('the network is found in %j', async (files) => {
  expect(await read(archive(files))).toMatchObject({ edges: 'a>b:2.5 b>a:3.5', guesses: [] });
});

test('an array with a list of names beside it is no .npz file', async () => {
  const file = archive({ 'w.npy': fixture('fortran.npy'), 'labels.txt': 'a\nb\nc\nd' });
  expect((await read(file)).names).toEqual(['a', 'b', 'c', 'd']);
});

test('a member may be packed with bzip2', async () => {
  const file = archive({ 'weights.txt.bz2': fixture('weights.txt.bz2') });
  expect((await read(file)).edges).toBe('1>2:0.5 2>3:-2 3>1:3 3>3:1');
});

test('two networks raise a question, and a row without a node is noted', async () => {
  const file = archive({ 's1.csv': TABLE, 's2.csv': TABLE.replace('2', '5') });
  expect((await read(file)).guesses).toEqual(['member']);
  expect((await read(file, { member: 's2.csv' })).edges).toBe('a>b:5.5 b>a:3.5');
  const extra = archive({ 'net.csv': TABLE, 'nodes.csv': 'id,group\na,x\nb,x\nc,y' });
  expect((await read(extra)).notes).toContain('The network has no "c"');
});

test('an archive stays within the limits, whatever sizes it declares', async () => {
  const bomb = Buffer.from(archive({ 'net.csv': new Uint8Array(100_000_001) }));
  expect(await refusal(bomb)).toContain('100 MB once unpacked');
  bomb.writeUInt32LE(10, bomb.lastIndexOf('PK\x01\x02') + 24);
  expect(await refusal(bomb)).toContain('100 MB once unpacked');
  expect(await refusal(fixture('zeros.bz2'))).toContain('100 MB once unpacked');
  const many = Object.fromEntries(Array.from({ length: 2001 }, (_, k) => [`${k}.csv`, '']));
  expect(await refusal(archive(many))).toContain('limit of 2,000 files');
  expect(await refusal(archive({ inner: archive({ 'a.csv': TABLE }) }))).toContain(
    'another archive',
  );
  expect(await refusal(archive({ 'README.md': 'Hello' }))).toContain('no file that could be');
});

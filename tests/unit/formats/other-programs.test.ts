import { expect, test } from 'vitest';
import { read, refusal } from './read';

const EDGES = 'a>b:0.5 b>c:-2 c>a:3';
const NUMBERED = '1>2:0.5 2>3:-2 3>1:3';

test.each([
  ['pandas, stacked', ',,0\na,b,0.5\nb,c,-2\nc,a,3\nc,c,0', EDGES],
  ['pandas, stacked and reset', 'level_0,level_1,0\na,b,0.5\nb,c,-2\nc,a,3\nc,c,0', EDGES],
  ['pandas, without a corner', '0,1,2\n0,0,0.5,0\n1,0,0,-2\n2,3,0,0', '0>1:0.5 1>2:-2 2>0:3'],
  [
    'pandas, without an index, and an area named 46',
    'a,46,c,d\n0,0.5,0,0\n0,0,-2,0\n3,0,0,0\n0,0,0,0',
    '46>c:-2 a>46:0.5 c>a:3',
  ],
  ['Markdown', '| |a|b|c|\n|---|--:|--:|--:|\n|a|0|0.5|0|\n|b|0|0|-2|\n|c|3|0|0|', EDGES],
  ['MATLAB’s table of edges', 'EndNodes_1,EndNodes_2,Weight\na,b,0.5\nb,c,-2\nc,a,3', EDGES],
  [
    'Cytoscape’s table of edges',
    'SUID,interaction,name,weight\n80,pp,a (pp) b,0.5\n81,pd,b (pd) c,-2\n82,pp,c (pp) a,3',
    EDGES,
  ],
  [
    'R’s console',
    '> A\n     [,1] [,2]\n[1,]    0  0.5\n[2,]    0  0.0\n[3,]    3  0.0\n     [,3]\n[1,] 0\n[2,] -2\n[3,] 0',
    NUMBERED,
  ],
  ['a sheet, with the rows’ names last', 'c,b,a,\n0,0.5,0,a\n-2,0,0,b\n0,0,3,c', EDGES],
  [
    'a script, as JSON under a comment',
    '// exported\n{"directed":true,"nodes":[{"id":"a"},{"id":"b"}],\n"links":[{"source":"a","target":"b"}]}',
    'a>b:1',
  ],
  ['Infomap', '*Vertices 3\n*Links 3\n1 2 0.5\n2 3 -2\n3 1 3', NUMBERED],
  ['a script, as Pajek from 0', '*Vertices 3\n0 a\n1 b\n2 c\n*Arcs\n0 1 0.5\n1 2 -2\n2 0 3', EDGES],
])('as written by %s', async (_, file, edges) => {
  const found = await read(file);
  expect(found).toMatchObject({ edges, guesses: [] });
  expect(found.names.length).toBeLessThanOrEqual(4);
});

test.each([
  ['/* Created by igraph */\ndigraph {\n 0 -> 1;\n}', 'DOT is not read'],
  ['LEDA.GRAPH\nstring\nfloat\n-1\n', 'LEDA is not read'],
  ['MATLAB 7.0 MAT-file, Platform: GLNX86, HDF5 schema 0.05', "'-v7'"],
  [',a,b\na,0,NA\nb,1,0', 'Line 2, column 3: "NA" is not a finite number. Write 0'],
  ['     [,1] [,2]\n[1,] 0 1\n [ reached getOption("max.print") ]', 'Line 3 is not the next row'],
])('%j is refused with the way out', async (file, message) => {
  expect(await refusal(file)).toContain(message);
});

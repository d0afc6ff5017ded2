import { describe, expect, test } from 'vitest';
import { read, refusal } from './read';

const CLEAN = 'source,target,weight\na,b,0.5\nb,Área c,-1.25\nÁrea c,a,1200\n';
const EDGES = 'a>b:0.5 b>Área c:-1.25 Área c>a:1200';
const SEMICOLONS = CLEAN.replaceAll(',', ';');

describe('an edge list reads the same', () => {
  test.each(
    Object.entries({
      'with a byte-order mark': `\uFEFF${CLEAN}`,
      'in UTF-16': Buffer.from(`\uFEFF${CLEAN.replaceAll(',', '\t')}`, 'utf16le'),
      'in big-endian UTF-16 without a mark': Buffer.from(CLEAN, 'utf16le').swap16(),
      'in a Western code page': Buffer.from(CLEAN, 'latin1'),
      'with CR line ends': CLEAN.replaceAll('\n', '\r'),
      'with decomposed accents and a no-break space': CLEAN.replace('Área c', 'A\u0301rea\u00A0c'),
      'with the Unicode minus': CLEAN.replace('-', '−'),
      'with decimal commas': SEMICOLONS.replaceAll('.', ','),
      'with thousands points': SEMICOLONS.replaceAll('.', ',').replace('1200', '1.200'),
      'with thousands commas': CLEAN.replace('1200', '"1,200"'),
      'with padded, quoted cells': CLEAN.replace(/[^,\n]+/g, ' "$&" '),
      'with a trailing separator': CLEAN.replaceAll('\n', ',\n'),
      'under a title': `Food web, 2020\nExported,today\n\n${CLEAN}`,
      'with comments and empty rows': `# a note\n${CLEAN.replace('\nb', '\n,,\n% more\n\nb')}`,
      'with a totals row': `${CLEAN}Total,,1199.25\n`,
      'in a code fence': `\`\`\`csv\n${CLEAN}\`\`\`\n`,
      'after sep=': `sep=|\n${CLEAN.replaceAll(',', '|')}`,
      'in another order and case':
        'WEIGHT ,Target,Id,Source\n0.5,b,7,a\n-1.25,Área c,8,b\n1200,a,9,Área c',
      'without a header': CLEAN.slice(21),
      'without a header, under a title': `My network\n${CLEAN.slice(21)}`,
      'with unknown column names': CLEAN.replace('source,target,weight', 'eater,eaten,mass'),
      'with a header in a comment': `# to,from,w\nb,a,0.5\nÁrea c,b,-1.25\na,Área c,1200`,
      'as R writes it':
        '"from" "to" "n"\n"1" "a" "b" 0.5\n"2" "b" "Área c" -1.25\n"3" "Área c" "a" 1200',
      'as pandas writes it': ',u,v,w\n0,a,b,0.5\n1,b,Área c,-1.25\n2,Área c,a,1200',
      'in words with decimal commas': 'a b 0,5\nb "Área c" -1,25\n"Área c" a 1200',
      'with semicolons inside a field': 'a,b,0.5,x;y\nb,Área c,-1.25,x;z\nÁrea c,a,1200,y;z',
      'as networkx writes it':
        "a,b,{'weight': np.float64(0.5)}\nb,Área c,{'k': 'x', 'weight': -1.25}\nÁrea c,a,{'weight': 1200}",
    }),
  )('%s', async (_, file) => {
    expect(await read(file)).toMatchObject({ edges: EDGES, guesses: [] });
  });
});

test.each([
  ['% sym unweighted\n% 2 3 3\n1 2\n2 3\n', '1>2:1 2>1:1 2>3:1 3>2:1'],
  ['% asym posweighted\n1 2  0.5 99\n2\t3 2 98\n', '1>2:0.5 2>3:2'],
  ['% bip unweighted\n1 1\n', 'L1>R1:1 R1>L1:1'],
  ['# Directed graph: x.txt\n# FromNodeId\tToNodeId\n30\t14\n14\t7\n', '14>7:1 30>14:1'],
  ['# Undirected graph: x.txt\n# FromNodeId\tToNodeId\n30\t14\n', '14>30:1 30>14:1'],
  [
    'Source,Target,Type,Id,Label,Weight\na,b,Undirected,0,,2\nb,c,Directed,1,,3',
    'a>b:2 b>a:2 b>c:3',
  ],
  ['pre,post,type,synapses\na,b,chemical,2\na,b,electrical,3', 'a>b:5'],
  ['1.0e+00 2.0e+00 5.0e-01\n2.0e+00 3.0e+00 2.5e-01\n', '1>2:0.5 2>3:0.25'],
  ['source,target\n007,7\n', '007>7:1'],
  ['a b\nb c\nc d 2 # strong\n', 'a>b:1 b>c:1 c>d:2'],
  ['node1,node2\nnode2,node3\n', 'node1>node2:1 node2>node3:1'],
  ['Gene1,Gene2\nx,y\ny,z\n', 'x>y:1 y>z:1'],
  ['source,target\n#cats,#dogs\n#mice,#cats\n', '#cats>#dogs:1 #mice>#cats:1'],
  [
    'source,target\n__proto__,constructor\n=1+1,<b>x</b>\n',
    '=1+1><b>x</b>:1 __proto__>constructor:1',
  ],
  ['source,target\n"two\nlines","a, ""b"""\n', 'two lines>a, "b":1'],
  ['target,TF\nb,a\n', 'a>b:1'],
  ['source a 2\na target 3\n', 'a>target:3 source>a:2'],
  ['Smith, J;Doe, K;0,5\nDoe, K;Roe, L;1,5', 'Doe, K>Roe, L:1.5 Smith, J>Doe, K:0.5'],
])('%j', async (file, edges) => {
  expect((await read(file)).edges).toBe(edges);
});

test('parallel edges are summed as decimals, and the user is told', async () => {
  const { edges, notes } = await read('source,target,weight\na,b,0.1\na,b,0.2\na,a,-1');
  expect(edges).toBe('a>a:-1 a>b:0.3');
  expect(notes).toContain('1 parallel edge is summed');
});

test('isolated nodes and nodes of zero-weight edges survive', async () => {
  const { names, edges } = await read('source,target,weight\na,b,1\nc,,\nd,e,0');
  expect([names.join(''), edges]).toEqual(['abcde', 'a>b:1']);
});

test('a missing weight is reported with its line', async () => {
  const { edges, notes } = await read('source,target,weight\na,b,2\nb,c,');
  expect(edges).toBe('a>b:2 b>c:1');
  expect(notes).toContain('first: line 3');
});

test('what is ambiguous is a choice', async () => {
  const two = 'source,target,length,cost\na,b,2,3';
  expect(await read(two)).toMatchObject({ edges: 'a>b:1', doubts: ['weightField'] });
  expect(await read(two, { weightField: 'COST' })).toMatchObject({ edges: 'a>b:3', doubts: [] });
  expect(await refusal(two, { weightField: 'x' })).toContain('"length", "cost", "none"');
  expect((await read(two, { direction: 'undirected' })).edges).toBe('a>b:1 b>a:1');

  const comma = 'source\ttarget\tweight\na\tb\t1,234';
  expect((await read(comma)).guesses).toEqual(['decimal']);
  expect((await read(comma, { decimal: 'point' })).edges).toBe('a>b:1234');
  expect((await read(comma, { decimal: 'comma' })).edges).toBe('a>b:1.234');

  const words = 'eater,eaten\nfox,hare\nhare,grass';
  expect((await read(words)).guesses).toEqual(['header']);
  expect((await read(words, { header: 'yes' })).edges).toBe('fox>hare:1 hare>grass:1');

  const cyrillic = Buffer.from('source,target\n\xe0,\xe1', 'latin1');
  expect((await read(cyrillic)).doubts).toEqual(['encoding']);
  expect((await read(cyrillic, { encoding: 'windows-1251' })).edges).toBe('а>б:1');
  expect((await read(Buffer.from('source,target\n\x80,\x8a', 'latin1'))).edges).toBe('€>Š:1');
});

test.each([
  [CLEAN.replace('0.5', 'NaN'), 'Line 2, column 3: "NaN" is not a finite number'],
  [CLEAN.replace('0.5', '1e999'), 'Line 2, column 3'],
  [CLEAN.replace('0.5', '0,5'), 'Line 2 has 4 cells'],
  [CLEAN.replace('a,b', 'a,'), 'Line 2: the edge has no target'],
  [CLEAN.replace('a,b', 'a,"b'), 'Line 2: a quotation mark is never closed'],
  ['a,b,n/a\nb,c,2\nc,a,1', 'Line 1, column 3'],
  ['source,weight\na,1\nb,2\nc,3', 'can be the target'],
  ['source,target,weight\n', 'no rows'],
  ['# only a comment', 'no data'],
  ['\n\n', 'empty'],
])('%j is refused', async (file, message) => {
  expect(await refusal(file)).toContain(message);
});

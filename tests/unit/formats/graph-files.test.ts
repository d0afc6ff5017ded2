import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { read, refusal } from './read';
import { SAMPLE_EDGES, SAMPLE_NAMES, SAMPLES } from './samples';

test.each(Object.entries(SAMPLES))(
  '%s keeps weights, names and positions',
  async (format, text) => {
    const utf16 = Buffer.from(`\uFEFF\n${text.replaceAll('\n', '\r\n')}`, 'utf16le');
    for (const file of [text, utf16, gzipSync(text)]) {
      const result = await read(file);
      expect(result).toMatchObject({ format, edges: SAMPLE_EDGES, names: SAMPLE_NAMES });
      expect(result.document.nodes[0]).toMatchObject({ x: 1.5, y: 0 });
      expect(result.document.inputs).toHaveLength(4);
    }
  },
);

const graphml = (body, keys = '', direction = 'directed') =>
  `<graphml>${keys}<graph edgedefault="${direction}"><node id="a"/><node id="b"/>\n${body}</graph></graphml>`;
const AB = '<edge source="a" target="b"/>';
const mtx = (banner, body) => `%%MatrixMarket matrix ${banner}\n% a comment\n${body}`;

test.each([
  [graphml(`${AB}${AB}<edge source="a" target="a"/>`, '', 'undirected'), 'a>a:1 a>b:2 b>a:2'],
  [graphml('<edge source="a" target="b" directed="false"/>'), 'a>b:1 b>a:1'],
  [
    graphml(`<node id="g"><graph edgedefault="undirected"><node id="c"/>
      <edge source="c" target="a"/></graph></node>${AB}`),
    'a>b:1 a>c:1 c>a:1',
  ],
  [
    '<gexf><graph><node id="a"/><node id="b"/><edge source="a" target="b"/></graph></gexf>',
    'a>b:1 b>a:1',
  ],
  ['graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] ]', '1>2:1 2>1:1'],
  ['*Vertices 3\n*Arcs\n*Edges\n1 2\n', '1>2:1 2>1:1'],
  ['*vertices 3\n*arcslist\n1 2 3\n*EDGESLIST\n2 3\n', '1>2:1 1>3:1 2>3:1 3>2:1'],
  ['*Vertices 2\n*Matrix\n0 2\n0 1\n', '1>2:2 2>2:1'],
  ['*Vertices 3 1\n*Matrix\n0 2\n', '1>3:2 3>1:2'],
  ['*Vertices 2\n*Arcs :1 "likes"\n1 2 c Red\n', '1>2:1'],
  [mtx('coordinate real general', '2 2 2\n1 2 -.5\n2 2 1e1'), '1>2:-0.5 2>2:10'],
  [mtx('coordinate pattern symmetric', '2 2 2\n2 1\n1 1'), '1>1:1 1>2:1 2>1:1'],
  [mtx('coordinate integer skew-symmetric', '2 2 1\n2 1 3'), '1>2:-3 2>1:3'],
  [mtx('array real general', '2 2\n0\n1\n2\n0'), '1>2:2 2>1:1'],
  [mtx('array real symmetric', '2 2\n1\n2\n3'), '1>1:1 1>2:2 2>1:2 2>2:3'],
  [mtx('array real skew-symmetric', '3 3\n1\n0\n2'), '1>2:-1 2>1:1 2>3:-2 3>2:2'],
  ['{"nodes":[{"name":"a"},{"name":"b"}],"links":[{"source":1,"target":0,"value":4}]}', 'b>a:4'],
  ['{"graph":[],"nodes":[{"id":1},{"id":0}],"links":[{"source":0,"target":1}]}', '1>0:1'],
  [
    '{"directed":false,"nodes":[{"id":1},{"id":0}],"edges":[{"source":0,"target":1}]}',
    '0>1:1 1>0:1',
  ],
  ['[{"data":{"id":"a"}},{"data":{"id":"b"}},{"data":{"source":"a","target":"b"}}]', 'a>b:1'],
  ['[{"source":"__proto__","target":"b","weight":2}]', '__proto__>b:2'],
])('%s', async (file, edges) => {
  expect((await read(file)).edges).toBe(edges);
});

test('of two possible weights neither is taken unasked, and an absent one is zero', async () => {
  const file = graphml(
    `<edge source="a" target="b"><data key="c">2</data></edge>
     <edge source="b" target="a"><data key="e">3</data></edge>`,
    '<key id="c" for="edge" attr.name="chemical_weight"/><key id="e" for="edge" attr.name="electrical_weight"/>',
  );
  expect(await read(file)).toMatchObject({ edges: 'a>b:1 b>a:1', doubts: ['weightField'] });
  expect((await read(file, { weightField: 'chemical_weight' })).edges).toBe('a>b:2');
});

test("yEd's labels and centres are found, and a label is not an identity", async () => {
  const node = (id) => `<node id="${id}"><data key="d6"><y:ShapeNode>
    <y:Geometry x="${id}" y="0" width="30" height="10"/>
    <y:NodeLabel>FUL<y:LabelModel> </y:LabelModel></y:NodeLabel></y:ShapeNode></data></node>`;
  const { document } = await read(`<graphml><graph>${node(1)}${node(2)}</graph></graphml>`);
  expect(document.nodes).toEqual([
    { id: '1', label: 'FUL', x: 16, y: 5 },
    { id: '2', label: 'FUL', x: 17, y: 5 },
  ]);
});

test('a declared encoding is obeyed', async () => {
  const xml =
    '<?xml version="1.0" encoding="ISO-8859-2"?><graphml><graph><node id="\xb3"/></graph></graphml>';
  expect(await read(Buffer.from(xml, 'latin1'))).toMatchObject({ names: ['ł'], doubts: [] });
});

test.each([
  [graphml('<edge source="a" target="z"/>'), 'Line 2: the edge names "z"'],
  [graphml('<node id="a"/>'), 'Line 2: a second node has the id "a"'],
  [graphml('<hyperedge/>'), 'hyperedge'],
  [graphml('<edge source="a" target="b"><data key="weight">x</data></edge>'), 'Line 2: "x"'],
  [graphml(AB).slice(0, -12), 'cut short'],
  [`<!DOCTYPE g [<!ENTITY e "x">]>${graphml('<node id="&e;"/>')}`, 'undefined entity'],
  ['graph [\n node [ id 1 ]\n edge [ source 1 ] ]', 'Line 3: this edge has no target'],
  ['graph [\n node [ id 1 ', 'cut short'],
  ['*Vertices 2\n*Arcs\n1 3', 'Line 3: "3" is not a vertex from 1 to 2'],
  ['*Vertices 2\n*Matrix\n0 1\n1', '2 × 2 entries'],
  [mtx('coordinate real general', '2 2 2\n1 2 1'), 'declares 2 entries and has 1'],
  [mtx('coordinate real general', '2 2 1\n0 1 1'), 'Line 4: "0" is not an index'],
  [mtx('coordinate complex general', '2 2 1\n1 1 1 1'), 'complex'],
  [mtx('coordinate real general', '2 3 1\n1 1 1'), 'must be square'],
  ['{"nodes":[{"id":1}],"links":[{"source":1}]}', 'links[0] has no target'],
  ['{"nodes":[\n{"id":1},]}', 'line 2'],
  ['{"name":"x"}', 'not a network'],
  ['{"format":"ecm-studio","version":3}', 'newer'],
  ['digraph G { a -> b }', 'DOT is not read'],
  ['<!DOCTYPE html><html></html>', 'web page'],
])('%s is refused', async (file, message) => {
  expect(await refusal(file)).toContain(message);
});

import { expect, test } from 'vitest';
import { write } from '../../../src/api/commands/write';
import { emptyDocument } from '../../../src/network/document';
import { read } from './read';

const NODE = { id: '1', label: 'V1', attributes: { gene: '007', size: 2.5 } };

test.each([
  `<graphml><key id="n" for="node" attr.name="name"/><key id="g" for="node" attr.name="gene"/>
    <key id="s" for="node" attr.name="size" attr.type="double"><default>2.50</default></key>
    <graph><node id="1"><data key="n">V1</data><data key="g">007</data></node></graph></graphml>`,
  `<gexf><graph><attributes class="node"><attribute id="0" title="gene" type="string"/>
    <attribute id="1" title="size" type="float"><default>2.5</default></attribute></attributes>
    <nodes><node id="1" label="V1"><attvalues><attvalue for="0" value="007"/></attvalues></node>
    </nodes></graph></gexf>`,
  'graph [ node [ id 1 label "V1" gene "007" size 2.50 graphics [ w 30 ] ] ]',
  '{"elements":{"nodes":[{"data":{"id":"1","SUID":1,"name":"V1","gene":["007"],"size":2.5}}]}}',
  '{"nodes":[{"id":1,"name":"V1","gene":"007","size":2.5,"style":{}}],"links":[]}',
  '*Network n\n*Vertices 1\n1 "V1" ellipse x_fact 2 gene 007\n*Arcs\n*Vector size\n*Vertices 1\n2.5\n',
])('a graph file keeps its attributes and their types: %#', async (text) => {
  expect((await read(text)).document.nodes).toEqual([NODE]);
});

test.each(['.graphml', '.gexf'])('attributes come back the same from %s', async (name) => {
  const odd = JSON.parse('{"__proto__":"p","<&\\">":"a\\n<b>","attribute:x":1e21,"weight":3}');
  const nodes = [
    {
      id: 'a',
      label: 'A',
      x: 1,
      y: 2,
      attributes: { x: -38.65, label: 'other', name: 'n', mixed: 1 },
    },
    { id: 'b', attributes: { ...odd, x: 4, Y: 5, mixed: '2' } },
    { id: 'c' },
  ];
  const { bytes } = await write({ ...emptyDocument(), nodes }, { name });
  expect((await read(bytes)).document.nodes).toEqual(nodes);
});

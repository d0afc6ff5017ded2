/** One small network, a → b (0.5), b → c (−2), c → c (3) and a lone node, in each text format. */
export const SAMPLE_EDGES = 'a>b:0.5 b>c:-2 c>c:3';
export const SAMPLE_NAMES = ['a', 'b', 'c', 'lone é'];

export const SAMPLES = {
  GraphML: `<?xml version="1.0"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
<key id="d0" for="node" attr.name="name"/><key id="x" for="node"/><key id="y" for="node"/>
<key id="d1" for="edge" attr.name="weight" attr.type="double"><default>3</default></key>
<graph edgedefault="directed">
<edge source="n0" target="n1"><data key="d1">0.5</data></edge>
<node id="n0"><data key="d0">a</data><data key="x">1.5</data><data key="y">0</data></node>
<node id="n1"><data key="d0"><![CDATA[b]]></data></node>
<node id="c"/><node id="n3"><data key="d0">lone &#233;</data></node>
<edge source="n1" target="c"><data key="d1"> -2 </data></edge>
<edge source="c" target="c"/>
</graph></graphml>`,
  GEXF: `<gexf xmlns="http://gexf.net/1.3" xmlns:viz="http:///misspelt">
<graph defaultedgetype="directed">
<attributes class="edge"><attribute id="0" title="Weight" type="float"/></attributes>
<nodes><node id="0.0" label="a"><viz:position x="1.5" y="0" z="0"/></node>
<node id="1.0" label="b"/><node id="c"/><node id="3" label="lone é"/></nodes>
<edges><edge source="0.0" target="1.0" weight="0.5"/>
<edge source="1.0" target="c"><attvalues><attvalue for="0" value="-2"/></attvalues></edge>
<edge source="c" target="c" weight="3" type="undirected"/></edges>
</graph></gexf>`,
  GML: `Creator "a [tool]"
# a comment
graph
[
  node [ id 0 label "a" graphics [ x 1.5 y 0 ] ]
  node [ id 1 label "b" ] node [ id 2 label "c" ] node [ id 3 label "lone &eacute;" ]
  edge [ source 0 target 1 value 5E-1 graphics [ width 9 ] ]
  edge [ source 1 target 2 value -2 ] edge [ source 2 target 2 value 3 ]
  directed 1
]`,
  Pajek: `% a comment
*Network sample
*Vertices 4
1 "a" 1.5 0 0.5 ic Red
2 b
3 "c"
4 "lone é"
*Arcs
1 2 0.5 c Blue
2 3 -2
*Edges
3 3 3
*Partition groups
*Vertices 4
1`,
  'Cytoscape JSON': JSON.stringify({
    elements: {
      nodes: [
        { data: { id: '7', name: 'a' }, position: { x: 1.5, y: 0 } },
        ...['b', 'c', 'lone é'].map((id) => ({ data: { id } })),
      ],
      edges: [
        { data: { source: 7, target: 'b', SUID: 90, weight: 0.5 } },
        { data: { source: 'b', target: 'c', SUID: 91, weight: -2 } },
        { data: { source: 'c', target: 'c', SUID: 92, weight: '3' } },
      ],
    },
  }),
  'Node-link JSON': `{"directed": true, "graph": {},
"nodes": [{"id": 0, "label": "a", "pos": [1.5, 0], "size": NaN}, {"id": "b"}, {"id": "c"}, {"id": "lone é"}],
"links": [{"source": 0, "target": "b", "weight": 0.5}, {"source": "b", "target": "c", "weight": -2},
{"source": "c", "target": "c", "weight": 3}]}`,
};

export const MATPOWER = `function mpc = case3
%CASE3 A grid of three buses [1]; it's small.
mpc.version = '2';
mpc.bus = [
 10 3 0 0 0 0 1 1 0 230;
 20 2 0 0 0 0 1 1 0 230;
 35 1 0 0 0 0 1 1 0 230;
];
mpc.branch = [ %% r and x
 10 20 0 0.1 0 0 0 0 0 0 1;
 20 35 0 -0.2 0 0 0 0 0 0 1;
 20 10 0 0.5 0 0 0 0 0 0 1;
 10 35 0 0.2 0 0 0 0 0 0 0;
];
`;

/** The path a, b, c with the weights 1.5 and 2, in each format whose ids may be names. */
export const NAMED_PATHS: Record<string, string> = {
  GraphML: `<?xml version="1.0"?>\n<graphml><key id="w" for="edge" attr.name="weight"/><graph edgedefault="undirected">
<node id="a"/><edge source="a" target="b"><data key="w">1.5</data></edge>
<edge source="b" target="c"><data key="w">2</data></edge></graph></graphml>`,
  GEXF: `<gexf><graph><edges><edge source="a" target="b" weight="1.5"/>
<edge source="b" target="c" weight="2"/></edges></graph></gexf>`,
  GML: `# note\nCreator "x [ y"\ngraph\n[\n node [ id "a" graphics [ id 9 ] ]
 edge [ source "a" target "b" weight 1.5 graphics [ weight 9 ] ]\n edge [ source "b" target "c" weight 2E0 ]\n]`,
  DOT: `/* note */\nstrict graph "" {\n rankdir=LR; node [weight=9]\n a:n -- "b" [color=red, weight="1.5"] // note
 subgraph s { edge [weight=2]; b -- c }\n b -- a\n}`,
  LGL: '# a\nb 1.5\n# b\nc 2\n',
  SNDlib: `?SNDlib native format; type: network\nMETA (\n origin = a (b\n)\nNODES (\n a ( 1.0 2.0 )\n)
DEMANDS (\n d0 ( a b ) 1 1.50 UNLIMITED\n d1 ( b c ) 1 2.00 UNLIMITED\n)\nADMISSIBLE_PATHS (\n d0 (\n P_0 ( l0 )\n )\n)`,
  'multiline adjacency list':
    "#x.py\n# GMT Mon Jan  5 10:00:00 2026\n# \na 1\nb {'weight': 1.5}\nb 1\nc {'weight': 2}\nc 0\n",
  'labelled matrix': ',a,b,c\na,0.0,1.5,0.0\nb,1.5,0.0,2.0\nc,0.0,2.0,0.0\n',
  'matrix below a title': 'Trips in March\n,a,b,c\na,0,1.5,0\nb,1.5,0,2\nc,0,2,0\n',
  'matrix with no index': 'a,b,c\n0,1.5,0\n1.5,0,2\n0,2,0\n',
  'triangular matrix with gaps': 'from;a;b;c\na;;1,5;\nb;;;2\nc;;;\n',
  "R's write.table of a matrix": '"a" "b" "c"\n"a" 0 1.5 NA\n"b" 1.5 0 2\n"c" NA 2 0\n',
  adjacency_data: `{"directed":false,"nodes":[{"id":"a"},{"id":"b"},{"id":"c"}],"adjacency":[[{"id":"b","weight":1.5}],
[{"id":"a","weight":1.5},{"id":"c","weight":2}],[{"id":"b","weight":2}]]}`,
  'D3 links by position':
    '{"nodes":[{"id":"a","x":NaN},{"id":"b"},{"id":"c"}],"links":[{"source":0,"target":1,"value":1.5},{"source":1,"target":2,"value":2}]}',
  'D3 links by name':
    '{"nodes":[{"id":1,"name":"a"},{"id":2,"name":"b"},{"id":3,"name":"c"}],"links":[{"source":"a","target":"b","value":1.5},{"source":"b","target":"c","value":2}]}',
  Cytoscape: `{"elements":{"nodes":[{"data":{"id":"a"}},{"data":{"id":"b"}},{"data":{"id":"c"}}],
"edges":[{"data":{"source":"a","target":"b","weight":1.5}},{"data":{"source":"b","target":"c","weight":2}}]}}`,
  'JSON Graph Format':
    '{"graph":{"nodes":{"a":{},"b":{},"c":{}},"edges":[{"source":"a","target":"b","weight":1.5},{"source":"b","target":"c","weight":2}]}}',
  'dictionary of dictionaries':
    '{"a":{"b":{"weight":1.5}},"b":{"a":{"weight":1.5},"c":{"weight":2}},"c":{"b":{"weight":2}}}',
  'edges with data': '[["a","b",{"weight":1.5}],["b","c",{"weight":2}]]',
  'frame by columns': '{"source":{"0":"a","1":"b"},"target":{"0":"b","1":"c"},"weight":{"0":1.5,"1":2}}',
  'frame by index': '{"0":{"from":"a","to":"b","weight":1.5},"1":{"from":"b","to":"c","weight":2}}',
  'frame of lists': '{"from":["a","b"],"to":["b","c"],"weight":[1.5,2]}',
  'split frame': '{"columns":["source","target","weight"],"index":[0,1],"data":[["a","b",1.5],["b","c",2]]}',
  'unnamed records': '[{"0":"a","1":"b","2":1.5},{"0":"b","1":"c","2":2}]',
  'adjacency frame': '{"a":{"a":0,"b":1.5,"c":0},"b":{"a":1.5,"b":0,"c":2},"c":{"a":0,"b":2,"c":0}}',
  'wrapped records': '{"total":2,"data":[{"src":"a","dst":"b","bytes":1.5},{"src":"b","dst":"c","bytes":2}]}',
};

/** The same path on 1, 2, 3, beside the isolated vertex 4. */
export const NUMBERED_PATHS: Record<string, string> = {
  'Pajek edges':
    '% note\n\n*Network x\n*Vertices 4\n1 "p q" 0.1 0.2\n*Edges\n1 2 1.5 c Blue\n2 3 2\n*Partition p\n*Vertices 4\n1\n1\n2\n2\n',
  'Pajek matrix': '*vertices 4\n*matrix\n0 1.5 0 0\n1.5 0 2 0\n0 2 0 0\n0 0 0 0\n',
  "R's write.csv of a matrix": '"","V1","V2","V3","V4"\n"1",0,1.5,0,0\n"2",1.5,0,2,0\n"3",0,2,0,0\n"4",0,0,0,0\n',
  METIS: '4 2 1\n2 1.5\n1 1.5 3 2\n2 2\n\n',
  DIMACS: 'p edge 4 2\ne 1 2 1.5\ne 2 3 2\n',
  'dense Matrix Market': '%%MatrixMarket matrix array real symmetric\n4 4\n0\n1.5\n0\n0\n0\n2\n0\n0\n0\n0\n',
};

/** The hyperedges {a, b, c} and {c, d}. */
export const HYPERGRAPHS: Record<string, string> = {
  HIF: `{"incidences":[{"edge":1,"node":"a"},{"edge":2,"node":"c"},{"edge":1,"node":"b"},{"edge":1,"node":"c"},{"edge":2,"node":"d"}]}`,
  lists: '[["a","b","c"],["c","d"]]',
  'a list on each line': '["a","b","c"]\n["c","d"]\n',
  'lists by name': '{"e1":["a","b","c"],"e2":["c","d"]}',
  XGI: '{"node-data":{},"edge-dict":{"0":["a","b","c"],"1":["c","d"]}}',
  memberships: 'Teams\nnode,edge\na,e1\nc,e2\nb,e1\nc,e1\nd,e2\n',
  members: 'a b c\nc d\n',
};

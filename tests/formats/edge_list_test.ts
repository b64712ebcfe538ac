import { testCases } from "./support.ts";

const CHAIN = "1 2\n2 3\n3 4\n4 5\n5 6\n6 7\n", CHAIN_READ = "1~2 2~3 3~4 4~5 5~6 6~7";
const RING = "0 1\n1 2\n2 3\n3 4\n4 0\n0 2\n", RING_READ = "0~1 0~2 0~4 1~2 2~3 3~4";

testCases("labels", [
  [
    "are text, never rounded",
    "9007199254740992 9007199254740993\n",
    "9007199254740992~9007199254740993",
  ],
  ["keep their leading zeros", "007 7\n7 08\n0 00\n", "007~7 7~08 0~00"],
  ["do not wrap around at 32 bits", "1 4294967297\n33554432 0\n", "1~4294967297 33554432~0"],
  ["may be whole numbers spelled as floats", "1,2.0\n2,3.000e+00\n", "1~2 2~3", { note: /7\.0/ }],
  ["keep a fraction", "1.10 1.1\n1.0 1.1\n", "1.10~1.1 1.1~1.0"],
  ["may look like DIMACS", "c d\np e\ne c\n", "c~d c~e p~e"],
  ["may hold a hash", "C#\tF#\nroom#4\tC#\n", "C#~F# C#~room#4"],
  ["may be hashtags in a CSV", "source,target\n#ai,#ml\n# note\n#ml,x\n", "#ai~#ml #ml~x"],
  ["also if all are hashtags", "tag1,tag2\n#ai,#ml\n#ml,#db\n", "#ai~#ml #ml~#db"],
  ["but a comment above them stays one", "#nodes,#edges\n1,2\n2,3\n", "1~2 2~3", {
    note: /1 comment/,
  }],
  ["are one however their accents are stored", "é a\ne\u0301 b\n", "é~a é~b"],
  ["are one with wide digits", "1 2\n2 3\n3 4\n4 5\n5 6\n６ 7\n", CHAIN_READ],
  ["may turn from numbers to text", `${CHAIN}7 x\n`, `${CHAIN_READ} 7~x`, { note: /no number/ }],
  ["stand alone for an isolated vertex", "a b\nd\nc\n", "a~b d c", { note: /2 lines/ }],
  ["are not missing values", `${CHAIN}7 NA\n`, /^in:7: "NA" is a missing value/],
  ["are not spreadsheet errors", `${CHAIN}#REF! 1\n`, /^in:7: "#REF!" is a missing value/],
  ["hold no NUL", "a b\nb c\0\n", /^in:2: .* NUL/],
  ["are not halves of tuples", "(1, 2)\n(2, 3)\n", "1~2 2~3", { note: /brackets/ }],
  ["may be tuples", "(0, 0) (0, 1)\n(0, 1) (1, 1)\n", "(0, 0)~(0, 1) (0, 1)~(1, 1)"],
  ["differ in letter case", "Ann bo\nann bo\n", "Ann~bo bo~ann", {
    note: /letter case, such as "Ann" and "ann"/,
  }],
  ["are not cut at spaces", "Ann Lee Bo {}\nBo Cy {}\n", /^in:1: ambiguous.*quote them/],
  ["are not cut before a dict", "a,Lee, Bo,{}\na,b,{}\n", /^in:1: ambiguous/],
  ["are not cut at a bare comma", "from,to\nBo,Cy\nLee, Ann,Bo\n", /^in:3: this row has 3 fields/],
]);

testCases("delimiters", [
  ["tabs leave spaces in a label", "Ana María\tJosé\nJosé\tZoë\n", "Ana María~José José~Zoë"],
  ["semicolons beat decimal commas", "a;b;0,5\nb;c;1,5\n", "a~b b~c", { note: /weights/ }],
  [
    "semicolons beat commas in names",
    "Lee, A;Ray, B\nRay, B;Fox, C\n",
    "Lee, A~Ray, B Ray, B~Fox, C",
  ],
  ["commas beat semicolons in a remark", "a,b,x;y\nb,c,z;w\n", "a~b b~c"],
  ["spaces beat decimal commas", "a b 0,5\nb c 1,5\n", "a~b b~c"],
  ["spaces and tabs may mix", "1 2\t0.5\n2\t3 1\n  3   4\t1\n", "1~2 2~3 3~4"],
  ["tabs may line columns up", "al\t\tbo\nchristopher\tbo\n", "al~bo bo~christopher"],
  ["padding is no part of a label", "a , b\n b,\tc \n", "a~b b~c"],
  ["a Markdown table is a table", "| from | to |\n|---|---|\n| a | b |\n", "a~b"],
  ["arrows stand between endpoints", "a -> b\nb -> c\n", "a~b b~c"],
  ["Excel's note is obeyed", "sep=;\na,1;b,2\n", "a,1~b,2"],
  ["any one can be given", "a:b\nb:c\n", "a~b b~c", { delimiter: ":" }],
  ["an unknown one is not ignored", "a:b\nb:c\n", /^in:1: .*--delimiter/],
  [
    "a change of delimiter is refused",
    "1,2\n2,3\n3,4\n4 5\n",
    /^in:4: "4 5" is not split at commas/,
  ],
  ["a bad one is refused", "a b\n", /one ASCII character/, { delimiter: "::" }],
]);

testCases("quotes", [
  ["hold delimiters, quotes and line ends", '"a,""b""","c\nd"\n', 'a,"b"~c\nd'],
  ["hold spaces between spaces", '"a b" "c d"\n', "a b~c d"],
  ["may be single", "'a b' 'c d'\n", "a b~c d"],
  ["may be escaped as R does", '"a\\"b","C:\\"\n', 'a"b~C:\\'],
  ["are text inside a label", '"Big" Joe\t5" disk\n', '"Big" Joe~5" disk'],
  ["must close", 'a,b\nb,"c\nc,d\n', /^in:2: the quote that opens field 2/],
  ["count their lines", 'a,"b\r\nc"\n,d\n', /^in:3: the endpoint in column 1 is missing/],
]);

testCases("rows that are no edges", [
  ["comments", "# a\n% b\n// c\n1 2 # d\n\n  \n2 3\n\x1a", "1~2 2~3", { note: /comments/ }],
  ["comments in a CSV", "a,b # note\n#b,x\nb,c\n", "a~b b~c"],
  ["but not a hash in a name", "a,Room #4\nRoom #4,b\n", "a~Room #4 Room #4~b"],
  ["empty cells", "1,2,\n,,\n2,3,7\n2,4,\n", "1~2 2~3 2~4"],
  ["a title above a header", "Ties, spring\n\nsource,target\na,b\n", "a~b", { note: /title/ }],
  ["a title above numbers", "My network 2024\n1 2\n2 3\n", "1~2 2~3"],
  ["a title above names", "Our club\nann,bo\nbo,cy\n", "ann~bo bo~cy"],
  ["a group above the header", "Ties,\nperson,friend\na,b\n", "a~b"],
  ["units and totals", "from,to,cost\n-,-,EUR\n1,2,5\nTotal,,5\n", "1~2", { note: /totals/ }],
  ["the header of a joined file", "from,to\na,b\n\ufefffrom,to\nb,c\n", "a~b b~c"],
  ["a first row with the size", `5 6\n${RING}`, RING_READ, {
    note: /"5 6" on line 1 for the size/,
  }],
  ["or with that of a square matrix", `8 8 6\n${CHAIN}`, `${CHAIN_READ} 8`, {
    note: /added 1 declared/,
  }],
  [
    "which is doubted if rows are missing",
    `7 9\n${CHAIN}`,
    /^in:1: ambiguous.*cut short; pass --header or --no-header$/,
  ],
  ["which can be denied", `7 6\n${CHAIN}`, "7~6 6~5 1~2 2~3 3~4 4~5", { header: false }],
  ["which is no edge that merely comes first", `3 6\n${CHAIN}`, "3~6 3~2 3~4 6~5 6~7 1~2 4~5"],
  ["which a tiny graph gets a note on", "3 2\n0 1\n1 2\n", "3~2 2~1 0~1", { note: /size/ }],
  ["which can be skipped", `7 6\n${CHAIN}`, CHAIN_READ, { header: true }],
  [
    "an edge without an end is refused",
    "1\t2\t5\n2\t\t5\n3\t4\t5\n",
    /^in:2: the endpoint in column 2/,
  ],
]);

testCases("headers", [
  ["are known by their names", "Weight,TARGET ,Source Id\n1,b,a\n", "a~b", { note: /header/ }],
  ["are known above numbers", "left one,other\n1,2\n", "1~2"],
  ["are known above weights", "who,whom,times\na,b,1\nb,c,2\n", "a~b b~c"],
  [
    "are known above capitals",
    "cast,play\nA b,X\nC-d,X y\nE,Z 2\nE,X\nF G,Z 2\n",
    "A b~X X~E C-d~X y E~Z 2 Z 2~F G",
  ],
  ["may be numbered", "year,gene1,gene2\n2020,abc,def\n", "abc~def"],
  ["but so may labels", "node1,node2\nnode3,node4\n", "node1~node2 node3~node4"],
  ["are not letters among letters", "u v\nw x\n", "u~v w~x"],
  ["are not a first edge", "ann,bo\nbo,cy\n", "ann~bo bo~cy"],
  ["nor one with a decimal comma", "ann;bo;0,5\ncy;dee;1,5\n", "ann~bo cy~dee"],
  ["are not words in a word network", "go from\nfrom to\nto go\n", "go~from go~to from~to"],
  ["are pointed out when in doubt", "wer,wen\na,b\nb,c\n", "wer~wen a~b b~c", { note: /--header/ }],
  ["can be declared", "wer,wen\na,b\n", "a~b", { header: true }],
  ["can be denied", "from,to\na,b\n", "from~to a~b", { header: false }],
  ["may have names of several words", "From Node To Node\n1 2\n", "1~2"],
  ["may follow the details of an export", "Rows,2\nBy,me\n\nname1,name2\na,b\n", "a~b"],
  ["may start in a later column", ",,from,to\n,,a,b\n,,b,c\n", "a~b b~c"],
  ["may stand below a banner", ",,Visual,Metrics\nVertex 1,Vertex 2,Color,Size\na,b,,\n", "a~b"],
  [
    "are known above dates",
    "on,home,away\n" + "2020-01-02,a,b\n2020-01-03,b,c\n2020-01-04,c,a\n".repeat(2),
    "a~b a~c b~c",
  ],
  [
    "of a second table are refused",
    `id,age\n${"1,30\n2,31\n".repeat(15)}\nsource,target\n1,2\n`,
    /^in:33: another table/,
  ],
  [
    "are doubted if the values contradict them",
    "from,to,gene1,gene2\n1990,1995,a,b\n1991,1999,b,c\n1992,1994,c,a\n",
    /--columns 3,4 or --columns 1,2$/,
  ],
  ["may be a comment", "# id,source,target\n7,a,b\n", "a~b"],
  ["whose names can be chosen", "# id,source,target\n7,a,b\n", "b~a", {
    columns: ["target", "source"],
  }],
  ["leave out the index of pandas", ",0,1\n0,0,1\n1,1,2\n", "0~1 1~2"],
  ["leave out the row names of R", '"V1" "V2"\n"1" 5 6\n"2" 6 7\n', "5~6 6~7"],
  ["of a node table are refused", "Id,Label\n1,a\n2,b\n", /no source and target/],
]);

testCases("columns", [
  ["can be chosen by name", "x,p,q\n1,a,b\n", "b~a", { columns: ["Q", "p"] }],
  ["can be chosen by number", "1 a b\n2 b c\n", "a~b b~c", { columns: [2, 3] }],
  ["must exist", "x,p\na,b\n", /no column is named "z"; the header has "x", "p"/, {
    columns: ["x", "z"],
  }],
  ["must be in range", "a,b\n", /no column 3/, { columns: [1, 3] }],
  ["must differ", "a,b\n", /two different/, { columns: [1, 1] }],
  ["of row numbers are passed over", "0,a,b\n1,b,c\n2,c,a\n", "a~b a~c b~c"],
  ["or doubted among numbers", "0,5,6\n1,6,7\n2,7,5\n", /ambiguous.*--columns 2,3/],
  ["may have a relation in between", "a likes b\nb likes c\nc hates a\n", "a~b a~c b~c"],
  [
    "after the last end are not dropped",
    `${"a pp b\nb pp c\n".repeat(200)}c pp d x\n`,
    /^in:401: this row has 4 fields/,
  ],
  ["of times are passed over", "1600000020 1 2\n1600000040 2 3\n1600000060 3 1\n", "1~2 1~3 2~3", {
    note: /columns 2 and 3/,
  }],
  ["of two kinds of vertex stand", "1,a,5\n1,b,3\n2,a,4\n", "1~a 1~b a~2", {
    note: /columns 1 and 2/,
  }],
  ["of ids win over those of names", "1,2,ann,bo\n2,3,bo,cy\n3,1,cy,ann\n", "1~2 1~3 2~3"],
  ["of records in JSON are named by their keys", '[{"n": 1, "from": "a", "to": "b"}]', "a~b"],
  ["of weights are not endpoints", "0,1,3\n1,2,1\n2,3,2\n", "0~1 1~2 2~3"],
  ["of attribute dicts are ignored", "0,1,{'a': 1, 'b': 2}\n1,2,{}\n", "0~1 1~2"],
]);

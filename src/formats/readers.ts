import { startsWith } from './binary/byte-reader';
import { namesInZip } from './binary/unzip';
import type { Content } from './content';
import type { Reading } from './reading';
import { DOCUMENT_FORMAT } from './summary';
import { isJsonObject } from './text/parse-json';
import { isSif } from './text/sif-lines';

/** The first reader that claims a file gets it. Contents decide, except that SIF has no mark but its name. */
export interface Reader<Data> {
  readonly name: string;
  claims(data: Data, fileName: string): boolean;
  load(): Promise<{ read(data: Data, reading: Reading): Content | Promise<Content> }>;
}

const zipHas = (pattern: RegExp) => (bytes: Uint8Array) =>
  startsWith(bytes, 'PK\x03\x04') && namesInZip(bytes).some((name) => pattern.test(name));

/** With a text file beside the arrays, such as their names, it is an ordinary archive. */
const isNpz = (bytes: Uint8Array): boolean =>
  zipHas(/\.npy$/)(bytes) && !zipHas(/(labels|names|nodes)[^/]*\.(txt|csv|tsv)$/i)(bytes);

/** Level 4 has no signature, but starts with five small integers, the fourth of them 0 or 1. */
function isMat4(bytes: Uint8Array): boolean {
  if (bytes.length < 22) return false;
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  return [true, false].some((little) => {
    const [code, complex, nameLength] = [0, 12, 16].map((at) => view.getUint32(at, little));
    const precision = code - (little ? 0 : 1000);
    return precision >= 0 && precision <= 52 && complex <= 1 && nameLength > 1 && nameLength < 256;
  });
}

export const BINARY_READERS: Reader<Uint8Array>[] = [
  {
    name: 'NumPy array',
    claims: (bytes) => startsWith(bytes, '\x93NUMPY'),
    load: () => import('./readers/npy'),
  },
  {
    name: 'Excel workbook',
    claims: zipHas(/^xl\/workbook\.xml$/),
    load: () => import('./readers/xlsx'),
  },
  { name: 'NumPy archive', claims: isNpz, load: () => import('./readers/npz') },
  {
    name: 'MATLAB file',
    claims: (bytes) =>
      startsWith(bytes, 'MATLAB 5.0') ||
      ['\0\x01IM', '\x01\0MI'].some((mark) => startsWith(bytes.subarray(124), mark)),
    load: () => import('./readers/mat5'),
  },
  { name: 'MATLAB file', claims: isMat4, load: () => import('./readers/mat4') },
];

const startHas = (pattern: RegExp) => (text: string) => pattern.test(text.slice(0, 20_000));
/** The same, of the first lines that are no comments. */
const dataHas = (pattern: RegExp) => (text: string) =>
  pattern.test(
    text
      .slice(0, 100_000)
      .replace(/^[ \t]*[%#].*/gm, '')
      .trimStart()
      .slice(0, 20_000),
  );
const xmlRoot = (name: string) => (text: string) =>
  startHas(/^\s*</)(text) && startHas(new RegExp(`<(\\w+:)?${name}[\\s>]`))(text);

const R_MARKS = /^(>.*\n\s*)*(\[,1\]|(.*\n)?[ \t]*\[1,\] |\d+ x \d+ .*Matrix of class)/;
/** Indented headings and rows, then further headings and the first row's name again. */
const WRAPPED_TABLE = /^(>.*\n)? +[^\s\d.-].*\n(\S+) .*\n(\S.*\n)+\n? +[^\s\d.-].*\n\2 /;
const MATRIX_ASSIGNMENT =
  /^[ \t]*((clc|clear|close|[\w.]+ *=).{0,200}[;,] *)?[a-z_][\w.]*(\[["']\w+["']\]|: [\w.]+)?[ \t]*(=|<-)\s*(\.\.\.\s*)?(([\w.]+\(\s*|[-\w.()/]{1,40} ?\* ?)?\[|(\w+\.)?(zeros|ones|eye|diag|matrix|rbind)\()/im;
const MODEL_START = /^function .*\bmpc\b|^A *(=|<-) *[\w.]+\(|^(\w+\.)*(ss|StateSpace\w*)\(/m;

export const TEXT_READERS: Reader<string>[] = [
  { name: 'GraphML', claims: xmlRoot('graphml'), load: () => import('./readers/graphml') },
  { name: 'GEXF', claims: xmlRoot('gexf'), load: () => import('./readers/gexf') },
  {
    name: 'Matrix Market',
    claims: startHas(/^\s*%+\s*MatrixMarket/i),
    load: () => import('./readers/matrix-market'),
  },
  {
    name: 'Pajek',
    claims: dataHas(/^(.*\n){0,3}[ \t]*\*(vertices\s+\d|network\s)|^\*(vertices|arcs|edges)\s/i),
    load: () => import('./readers/pajek'),
  },
  {
    name: 'GML',
    claims: dataHas(/^(\w+\s+("[^"]*"|[\d.]+)\s+){0,9}graph\s*\[|^Creator\s+"/i),
    load: () => import('./readers/gml'),
  },
  {
    name: 'networkx edge list',
    claims: dataHas(/^[^{\n]+[\s,;]\{('.*)?\}[ \t]*(\n|$)/),
    load: () => import('./readers/networkx-edges'),
  },
  {
    name: 'MATLAB display',
    claims: dataHas(
      /^(>>.*\n\s*)*[\w.]+ =( \d+[×x]\d+.*)?[ \t]*\n(?!\s*([\w.]+\()?\[)|^[\d.]+e[+-]\d+ \*\n|^Columns 1 through/,
    ),
    load: () => import('./readers/matlab-display'),
  },
  {
    name: 'Sparse display',
    claims: dataHas(
      /^(.*\n){0,6}[ \t]*\( *\d+, *\d+\)[ \t]+(-> )?([-−]?\.?\d[^\s,]*|True)[ \t]*(\n|$)/,
    ),
    load: () => import('./readers/matlab-display'),
  },
  {
    name: 'Console display',
    claims: (text) => dataHas(R_MARKS)(text) || startHas(WRAPPED_TABLE)(text),
    load: () => import('./readers/r-display'),
  },
  {
    name: 'Matrix literal',
    claims: dataHas(
      /^((import|from) .*\n\s*)*(>>+ *)?([\w.]+\s*=[^[\n]*\s*|([\w.]+\(|[\d.]+ ?\*)\s*)?\[\s*([[\]\d+\-−]|\.\d|\.\.\.|true|false|nan|inf\b|$)|^([\d.+\-e]+[ ,]+)+[\d.+\-e]+ *;[^\n]*\d[^\n]*\s*$/i,
    ),
    load: () => import('./readers/script'),
  },
  {
    name: 'Script',
    claims: (text) => dataHas(MATRIX_ASSIGNMENT)(text) || startHas(MODEL_START)(text),
    load: () => import('./readers/script'),
  },

  {
    name: 'SIF',
    claims: (text, name) => isSif(text, /\.sif(\.gz)?$/i.test(name)),
    load: () => import('./readers/sif'),
  },
  { name: 'Table', claims: () => true, load: () => import('./readers/delimited-text') },
];

function hasCytoscapeElements(json: unknown): boolean {
  if (isJsonObject(json) && 'elements' in json) return true;
  const list = isJsonObject(json) ? (json.nodes ?? json.edges) : json;
  const first: unknown = Array.isArray(list) ? list[0] : undefined;
  return isJsonObject(first) && isJsonObject(first.data) && !('id' in first || 'source' in first);
}

export const JSON_READERS: Reader<unknown>[] = [
  {
    name: DOCUMENT_FORMAT,
    claims: (json) => isJsonObject(json) && ('inputs' in json || /^ecm/i.test(`${json.format}`)),
    load: () => import('./readers/document-json'),
  },
  {
    name: 'Cytoscape JSON',
    claims: hasCytoscapeElements,
    load: () => import('./readers/cytoscape-json'),
  },
  { name: 'Node-link JSON', claims: () => true, load: () => import('./readers/node-link-json') },
];

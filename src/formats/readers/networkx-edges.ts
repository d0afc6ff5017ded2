import { InputError } from '../../network/input-error';
import type { Content } from '../content';
import { connectRecords, type EdgeRecord } from '../graph/edge-records';
import { GraphBuilder } from '../graph/graph-builder';
import type { Reading } from '../reading';
import { linesOf } from '../text/lines';

/** `'weight': 0.5`, or `'weight': np.float64(0.5)` as NumPy 2 prints it. */
const ITEM = /['"]([^'"]*)['"]:\s*(?:np\.\w+\(([^)]*)\)|('[^']*'|"[^"]*"|[^,}]*))/g;

/** What `write_edgelist` writes by default: two nodes, then a Python dictionary. */
export function read(text: string, reading: Reading): Content {
  const graph = new GraphBuilder(reading);
  const records: EdgeRecord[] = [];
  for (const line of linesOf(text)) {
    const content = line.text.trim();
    if (content === '' || content[0] === '#') continue;
    const place = `Line ${line.number}`;
    const brace = content.indexOf('{');
    const separator = /[,;\t]/.test(content[brace - 1]) ? content[brace - 1] : /\s+/;
    const pair = content.slice(0, brace - 1).trim();
    const ends = pair.match(/^(\([^()]*\)) (\([^()]*\))$/)?.slice(1) ?? pair.split(separator);
    if (brace < 1 || ends.length !== 2 || !content.endsWith('}')) {
      throw new InputError(`${place} is not two nodes followed by {…}. Has a name a space in it?`);
    }
    const items = content.slice(brace).matchAll(ITEM);
    const fields = new Map(
      Array.from(items, ([, key, wrapped, plain]) => [key, (wrapped ?? plain).trim()]),
    );
    ends.forEach((end) => graph.mention(end));
    records.push({ source: ends[0], target: ends[1], undirected: false, fields, place });
  }
  connectRecords(graph, records, reading);
  return { kind: 'graph', graph };
}

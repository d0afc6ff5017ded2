import { valueOfText, type AttributeValue } from '../../network/attributes';
import { MAX_NODES } from '../../network/document';
import { InputError } from '../../network/input-error';
import type { Content } from '../content';
import { GraphBuilder } from '../graph/graph-builder';
import { tooManyNodes } from '../limits';
import { quoted } from '../phrases';
import type { Reading } from '../reading';
import { unescapeEntities } from '../text/entities';
import { numberIn, requireNumber } from '../text/file-number';
import { linesOf, wordsOf } from '../text/lines';

/** What may follow the two vertices when the weight is left out: drawing parameters or a time set. */
const PARAMETER = /^(w|c|p|s|a|ap|l|lp|lr|lphi|lc|la|fos|font|[hak][12]|\[.*)$/i;
/** The other objects of a project file, each with a *Vertices line of its own. */
const OTHER_OBJECT = /^\*(partition|vector|permutation|cluster|hierarchy)$/;

const SHAPE = /^(ellipse|box|diamond|triangle|cross|empty|house|man|woman)$/i;
/** How a vertex is drawn. Its colour `ic` is kept, since it often marks a group. */
const DRAWING = /^(s_size|[xy]_fact|phi|r|q|bc|bw|lc|la|lr|lphi|fos|font|\[.*)$/i;

/** The pairs of name and value that follow a vertex's coordinates and shape. */
function attributesIn(words: string[]): [string, AttributeValue][] {
  const start = words.findIndex((word) => numberIn(word) === undefined && !SHAPE.test(word));
  const pairs: [string, AttributeValue][] = [];
  for (let k = start; k >= 0 && k + 1 < words.length; k += 2) {
    if (!DRAWING.test(words[k])) pairs.push([words[k], valueOfText(words[k + 1])]);
  }
  return pairs;
}

interface Section {
  line(words: string[], place: string): void;
  end?(): void;
}

class PajekNetwork {
  readonly graph: GraphBuilder;
  /** In a two-mode network, the number of vertices of the first mode. */
  private firstMode = 0;
  /** Pajek counts from 1, but scripts that write its format often list a vertex 0. */
  private first = 1;

  constructor(private readonly reading: Reading) {
    this.graph = new GraphBuilder(reading);
  }

  private vertex(word: string | undefined, place: string): string {
    if (word === undefined) throw new InputError(`${place}: an edge needs two vertices.`);
    const index = /^\d+$/.test(word) ? Number(word) - this.first : -1;
    if (index >= 0 && index < this.graph.size) return String(index + 1);
    const range = `from ${this.first} to ${this.first + this.graph.size - 1}`;
    throw new InputError(`${place}: ${quoted(word)} is not a vertex ${range}.`);
  }

  vertices([count = '', firstMode = '']: string[], place: string): Section {
    if (!/^\d+$/.test(count)) throw new InputError(`${place}: *Vertices needs their number.`);
    if (Number(count) > MAX_NODES) throw tooManyNodes(Number(count));
    for (let k = 1; k <= Number(count); k++) this.graph.mention(String(k));
    if (/^\d+$/.test(firstMode)) this.firstMode = Number(firstMode);
    let lines = 0;
    return {
      line: ([id, label = '', ...rest], at) => {
        const [x, y] = rest;
        if (lines++ === 0 && id === '0') {
          this.first = 0;
          this.reading.note('The file counts its vertices from 0. Their ids are one higher here.');
        }
        this.graph.describe(this.vertex(id, at), {
          label: unescapeEntities(label),
          x,
          y,
          attributes: attributesIn(rest),
        });
      },
    };
  }

  /** A partition or a vector of a project file. One of another length belongs to another network. */
  attribute(name: string): Section {
    const values: string[] = [];
    return {
      line: ([value]) => void values.push(value),
      end: () => {
        if (values.length !== this.graph.size) return;
        for (const [k, value] of values.entries()) {
          this.graph.describe(String(k + 1), { attributes: [[name, numberIn(value) ?? value]] });
        }
      },
    };
  }

  pairs(undirected: boolean): Section {
    return {
      line: (words, place) => {
        // "2:" before an edge names its relation.
        const [from, to, third] = /^\d+:$/.test(words[0]) ? words.slice(1) : words;
        const [source, target] = [this.vertex(from, place), this.vertex(to, place)];
        const weight = !third || PARAMETER.test(third) ? 1 : requireNumber(third, place);
        this.graph.connect(source, target, weight, undirected);
      },
    };
  }

  lists(undirected: boolean): Section {
    return {
      line: ([from, ...others], place) => {
        const source = this.vertex(from, place);
        for (const to of others) this.graph.connect(source, this.vertex(to, place), 1, undirected);
      },
    };
  }

  matrix(start: string): Section {
    const { graph, firstMode } = this;
    const [rows, cols] = [firstMode || graph.size, graph.size - firstMode];
    const wrongCount = (): InputError =>
      new InputError(`${start}: this *Matrix must have ${rows} × ${cols} entries.`);
    let entry = 0;
    return {
      line(words, place) {
        for (const word of words) {
          if (entry >= rows * cols) throw wrongCount();
          const [row, col] = [Math.floor(entry / cols) + 1, (entry++ % cols) + firstMode + 1];
          graph.connect(`${row}`, `${col}`, requireNumber(word, place), firstMode > 0);
        }
      },
      end() {
        if (entry !== rows * cols) throw wrongCount();
      },
    };
  }
}

export function read(text: string, reading: Reading): Content {
  const network = new PajekNetwork(reading);
  const { graph } = network;
  const sections = new Map<string, (words: string[], place: string) => Section>([
    ['*vertices', (words, place) => network.vertices(words, place)],
    ['*arcs', () => network.pairs(false)],
    // Infomap's word, which leaves the direction open.
    ['*links', () => network.pairs(false)],
    ['*edges', () => network.pairs(true)],
    ['*arcslist', () => network.lists(false)],
    ['*edgeslist', () => network.lists(true)],
    ['*matrix', (_, place) => network.matrix(place)],
  ]);
  let section: Section | undefined;
  let inOtherObject = false;
  for (const line of linesOf(text)) {
    const words = wordsOf(line.text);
    const place = `Line ${line.number}`;
    if (words.length === 0 || /^[%#]/.test(words[0])) continue;
    if (words[0][0] !== '*') {
      section?.line(words, place);
      continue;
    }
    if (inOtherObject && /^\*vertices$/i.test(words[0])) continue;
    section?.end?.();
    section = undefined;
    const keyword = words[0].toLowerCase().replace(/:\d*$/, '');
    if (keyword === '*network' || OTHER_OBJECT.test(keyword))
      inOtherObject = keyword !== '*network';
    if (keyword === '*partition' || keyword === '*vector') {
      section = network.attribute(words.slice(1).join(' ') || keyword.slice(1));
    }
    if (inOtherObject) continue;
    if (graph.size > 0 && (keyword === '*network' || keyword === '*vertices')) {
      reading.note('The file has several networks, and only the first is read.');
      break;
    }
    if (keyword === '*network') graph.name = words.slice(1).join(' ');
    else if (sections.has(keyword)) section = sections.get(keyword)!(words.slice(1), place);
    else throw new InputError(`${place}: ${quoted(words[0])} is not a section of a Pajek network.`);
    if (/^\S+\s*:\s*(?!1\b)\d/.test(line.text)) {
      reading.note('The file has several relations, which are read as one network.');
    }
  }
  section?.end?.();
  return { kind: 'graph', graph };
}

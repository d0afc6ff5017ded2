const SOURCE =
  /^(sources?|src|from|pre|presynaptic|origin|sender|fbus|regulator|tf|quelle|von|origen)$/;
const TARGET =
  /^(targets?|tgt|trg|dst|dest|destination|to|post|postsynaptic|receiver|recipient|tbus|ziel|nach|destino)$/;
/** Words that may stand beside one of those in the name of a column of nodes. */
const OF_NODE =
  /^(nodes?|vertex|id|ids|name|label|index|idx|neuron|cell|body|root|pt|bus|gene|region|area|number|no|synaptic)$/;
/** The eaten and the eater. */
const FEEDING = [
  'prey predator',
  'prey pred',
  'prey consumer',
  'resource consumer',
  'res con',
  'host parasite',
  'host parasitoid',
];
/** Words that tell the two ends apart without saying which way the edges of a model should run. */
const OPPOSITES = [
  ...FEEDING,
  'plant pollinator',
  'plant animal',
  'lower higher',
  'parent child',
  'tail head',
  'start end',
  'donor acceptor',
  'exporter importer',
  'ego alter',
  'citing cited',
  'row col',
  'row column',
  'first second',
  'from to',
  'source target',
  'pre post',
  'sending receiving',
  'init term',
  'o d',
  'u v',
  'i j',
  'f t',
  'a b',
  '0 1',
  '1 2',
];
/** Words that head a column of nodes, and that hardly any node is called. */
const HEADER_WORD =
  /^(nodes?|vertex|id|name|label|species|taxon|taxa|taxonomy|neuron|gene|protein|bus|region|item|var|endnodes|symbol)$/;
/** What R, pandas and people write over a column of row numbers. */
export const INDEX_NAME =
  /^(|#|x|id|index|idx|no\.?|nr\.?|row|unnamed: 0|\.\.\.1|(edge|link|line)([ _.]?id)?)$/i;

/** When or where something was seen, which is neither a node nor a weight. */
export const OCCASION_NAME = /^(t|time|timestamp|date|day|month|year|obs|trial)$/i;

/** `FromNodeId` and `from_node_id` are both from, node, id. */
export function wordsInName(name: string): string[] {
  return name
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .split(/[^\p{L}\d]+/u)
    .filter(Boolean);
}

function columnOf(names: readonly string[], role: RegExp): number {
  const rank = (name: string): number => {
    const words = name.length > 40 ? [] : wordsInName(name.replace(/(node)?(id)?$/i, ' $1 $2'));
    const others = words.filter((word) => !role.test(word));
    const fits = others.length === words.length - 1 && others.every((word) => OF_NODE.test(word));
    // An id is a node's identity, and a name may not be.
    return fits ? (others.length === 0 ? 3 : others.includes('id') ? 2 : 1) : 0;
  };
  const ranks = names.map(rank);
  const best = ranks.reduce((most, each) => Math.max(most, each), 0);
  return best > 0 ? ranks.indexOf(best) : -1;
}

/** The columns whose names make them sources and targets; −1 where there is none. */
export function endColumns(names: readonly string[]): [number, number] {
  return [columnOf(names, SOURCE), columnOf(names, TARGET)];
}

export function namesBothEnds(names: readonly string[]): boolean {
  return !endColumns(names).includes(-1);
}

/** What `stack().to_csv()` writes over an edge list, with or without `reset_index()`. */
export function isStackedByPandas(names: readonly string[]): boolean {
  return /^(,|level_0,level_1),(0|\D.*)$/.test(names.join()) && names.length === 3;
}

/** Like `wordsInName`, with `bus0` as bus, 0. */
function partsOf(name: string): string[] {
  return name.length > 40 ? [] : wordsInName(name.replace(/(\p{L})(\d)/gu, '$1 $2'));
}

export function namesNode(name: string): boolean {
  return partsOf(name).some((word) => HEADER_WORD.test(word));
}

export function isHeaderWord(name: string): boolean {
  const isEnd = (word: string): boolean =>
    SOURCE.test(word) ||
    TARGET.test(word) ||
    (word.length > 3 && OPPOSITES.some((pair) => pair.split(' ').includes(word)));
  const words = partsOf(name);
  return words.length > 0 && words.every((word) => isEnd(word) || HEADER_WORD.test(word));
}

/** Whether two columns have the same name but for a pair of opposites, as bus0 and bus1 have. */
export function isPair(names: readonly string[], first: number, second: number): boolean {
  const [a, b] = [first, second].map((k) => partsOf(names[k] ?? ''));
  const differing = [...a.keys()].filter((k) => a[k] !== b[k]);
  if (a.length !== b.length || differing.length !== 1) return false;
  const [k] = differing;
  if (!OPPOSITES.includes(`${a[k]} ${b[k]}`) && !OPPOSITES.includes(`${b[k]} ${a[k]}`))
    return false;
  // V1, V2, V3 and a, b, c are series, in which no two belong together.
  const isSibling = (name: string): boolean => {
    const parts = partsOf(name);
    return (
      parts.length === a.length &&
      parts.every((part, at) => (at === k ? /^(\d+|[a-c])$/.test(part) : part === a[at]))
    );
  };
  return !/^[012ab]$/.test(a[k]) || (a.length > 1 && names.filter(isSibling).length === 2);
}

/** Whether the first of a pair of names is the receiving end, as in post_type, pre_type. */
export function runsBackwards(first: string, second: string): boolean {
  const has = (name: string, role: RegExp, others: RegExp): boolean =>
    partsOf(name).some((word) => role.test(word) || others.test(word));
  return (
    has(first, TARGET, /^(receiving|end|head)$/) && has(second, SOURCE, /^(sending|start|tail)$/)
  );
}

/** Whether edges between columns of these names run from the eater to the eaten. */
export function runsAgainstEnergy(source: string, target: string): boolean {
  return FEEDING.map((pair) => pair.split(' ')).some(
    ([eaten, eater]) => partsOf(source).includes(eater) && partsOf(target).includes(eaten),
  );
}

/** Whether a row names two ends, though it does not say "source" and "target". */
export function namesPair(names: readonly string[]): boolean {
  const first = names.slice(0, 12);
  const isWordy = (name: string): boolean => namesNode(name) || partsOf(name).some(isHeaderWord);
  return first.some((name, i) => isWordy(name) && first.some((_, j) => isPair(first, i, j)));
}

/** What R writes over columns that have no names. */
export function startsAsRDoes(names: readonly string[]): boolean {
  return /^(V1,V2|X1,X2|Var1,Var2)(,|$)/.test(names.join());
}

export function readsLikeHeader(names: readonly string[]): boolean {
  return (
    startsAsRDoes(names) || names.slice(0, 12).filter(isHeaderWord).length > 1 || namesPair(names)
  );
}

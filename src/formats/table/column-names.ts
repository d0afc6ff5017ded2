const SOURCE =
  /^(sources?|src|from|pre|presynaptic|origin|sender|fbus|regulator|tf|quelle|von|origen)$/;
const TARGET =
  /^(targets?|tgt|trg|dst|dest|destination|to|post|postsynaptic|receiver|recipient|tbus|ziel|nach|destino)$/;
/** Words that may stand beside one of those in the name of a column of nodes. */
const OF_NODE =
  /^(nodes?|vertex|id|ids|name|label|index|idx|neuron|cell|body|root|pt|bus|gene|region|area|number|no|synaptic)$/;
/** Names that come in pairs and say no more than "first end" and "second end". */
const PAIR =
  /^(node|vertex|gene|protein|neuron|id|name|region|item|var|bus|endnodes)[ _.]?[12ab]$/i;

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

export function namesPair(names: readonly string[]): boolean {
  return names.length >= 2 && PAIR.test(names[0]) && PAIR.test(names[1]);
}

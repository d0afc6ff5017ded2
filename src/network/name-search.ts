import { labelOf, type EdgeEnds, type NetworkDocument, type NetworkNode } from './document';

/** How well a name fits what was typed: 0 is best, and Infinity is no fit. */
export function misfit(name: string, typed: string): number {
  if (name === typed) return 0;
  const [text, wanted] = [name.toLowerCase(), typed.toLowerCase()];
  if (text === wanted) return 1;
  if (text.startsWith(wanted)) return 2;
  return text.includes(wanted) ? 3 : Infinity;
}

/** The items that fit at all, best first. Equals stay in their order. */
export function bestFirst<T>(items: readonly T[], misfitOf: (item: T) => number): T[] {
  return items
    .map((item) => ({ item, misfit: misfitOf(item) }))
    .filter((entry) => entry.misfit < Infinity)
    .sort((a, b) => a.misfit - b.misfit)
    .map(({ item }) => item);
}

/** A label comes before an id that fits as well, because labels are what the screen shows. */
export function nodeMisfit(node: NetworkNode, typed: string): number {
  return Math.min(misfit(labelOf(node), typed), misfit(node.id, typed) + 0.5);
}

export function searchNodes({ nodes }: NetworkDocument, typed: string): NetworkNode[] {
  return bestFirst(nodes, (node) => nodeMisfit(node, typed));
}

const ARROW = /\s*(?:-+>|→|↔)\s*/g;
/** Without an arrow, any of these may separate the two ends, or be part of a name. */
const GAP = /\s+(?:(?:to|[-–])\s+)?|\s*[,–]\s*/g;

/**
 * The edges, present or not, that text such as `AVAL AVAR` or `AVAL->AVAR` may mean, best first.
 * With one end left out, as in `AVAL->`, they are the present edges at the other, strongest first.
 */
export function searchEdges(document: NetworkDocument, typed: string, most: number): EdgeEnds[] {
  const arrows = [...typed.matchAll(ARROW)];
  const splits = (arrows.length > 0 ? arrows : [...typed.matchAll(GAP)]).map((match) => [
    typed.slice(0, match.index),
    typed.slice(match.index + match[0].length),
  ]);
  const candidates = (name: string): NetworkNode[] => searchNodes(document, name).slice(0, most);
  const [from, to] = splits[0] ?? [];
  if (arrows.length === 1 && !from !== !to) {
    const [end, id] = [from ? 'source' : 'target', candidates(from || to)[0]?.id] as const;
    return document.edges
      .filter((edge) => edge[end] === id)
      .sort((a, b) => Math.abs(b.weight) - Math.abs(a.weight))
      .slice(0, most);
  }
  const pairs = splits.flatMap(([first, second]) => {
    if (!first || !second) return [];
    const targets = candidates(second);
    return candidates(first).flatMap((source) =>
      targets.map((target) => ({
        ends: { source: source.id, target: target.id },
        misfit: nodeMisfit(source, first) + nodeMisfit(target, second),
      })),
    );
  });
  const ranked = bestFirst(pairs, (pair) => pair.misfit).map(({ ends }) => ends);
  return [...new Map(ranked.map((ends) => [JSON.stringify(ends), ends])).values()].slice(0, most);
}

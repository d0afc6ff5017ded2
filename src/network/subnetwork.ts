// Copying a part of a network, and inserting the copy into a network.
import { emptyDocument, labelOf, MAX_INPUTS, MAX_NODES, withLowestVersion } from './document';
import type { NetworkDocument, NetworkNode } from './document';
import { edgeKey, reversed, type Parts } from './edits';
import { InputError } from './input-error';
import { SPACING, type Point } from './positions';
import { makeUndirected } from './symmetry';

/**
 * The chosen nodes with the edges among them, their inputs and their place among the outputs.
 * A chosen edge brings its two ends, and a chosen input the nodes that it drives.
 */
export function subnetworkOf(document: NetworkDocument, parts: Parts): NetworkDocument {
  const { symmetric } = document;
  const [chosen, chosenInputs] = [new Set(parts.nodes), new Set(parts.inputs)];
  const keys = new Set(
    [...parts.edges, ...(symmetric ? parts.edges.map(reversed) : [])].map(edgeKey),
  );
  const edges = document.edges.filter(
    (edge) => keys.has(edgeKey(edge)) || (chosen.has(edge.source) && chosen.has(edge.target)),
  );
  const inputs = document.inputs.flatMap((input) => {
    const drives = input.drives.filter(
      ({ node }) => chosenInputs.has(input.id) || chosen.has(node),
    );
    return drives.length > 0 ? [{ ...input, drives }] : [];
  });
  const ids = new Set([
    ...chosen,
    ...edges.flatMap(({ source, target }) => [source, target]),
    ...inputs.flatMap(({ drives }) => drives.map(({ node }) => node)),
  ]);
  const nodes = document.nodes.filter(({ id }) => ids.has(id));
  const outputs = document.outputs?.filter((id) => ids.has(id));
  return withLowestVersion({ ...emptyDocument(), nodes, edges, inputs, outputs, symmetric });
}

/**
 * Returns the function that names a copy. A name that is free is kept. Otherwise "3" and "u3" count
 * on, and "V1" becomes "V1 copy".
 */
function namer(existing: readonly string[], copied: readonly string[]): (name: string) => string {
  const [clashing, taken] = [new Set(existing), new Set([...existing, ...copied])];
  return (name) => {
    if (!clashing.has(name)) return name;
    const [, prefix, digits] = /^(u?)(\d{1,9})$/.exec(name) ?? [];
    const candidate = (k: number): string =>
      digits ? `${prefix}${Number(digits) + k}` : `${name} copy${k > 1 ? ` ${k}` : ''}`;
    let k = 1;
    while (taken.has(candidate(k))) k++;
    taken.add(candidate(k));
    return candidate(k);
  };
}

function requireRoom(count: number, limit: number, noun: string): void {
  if (count > limit)
    throw new InputError(`A network can have at most ${limit.toLocaleString('en')} ${noun}.`);
}

/**
 * Adds a copy of `piece`, moved by `offset`, and gives the new nodes' ids. In an undirected network
 * the copy is undirected too. An empty network takes the piece's kind.
 */
export function insertSubnetwork(
  document: NetworkDocument,
  piece: NetworkDocument,
  offset: Point,
): { document: NetworkDocument; added: string[] } {
  requireRoom(document.nodes.length + piece.nodes.length, MAX_NODES, 'nodes');
  requireRoom(document.inputs.length + piece.inputs.length, MAX_INPUTS, 'inputs');
  const namesOf = ({ nodes }: NetworkDocument): string[] =>
    nodes.flatMap((node) => [node.id, labelOf(node)]);
  const inputsOf = ({ inputs }: NetworkDocument): string[] => inputs.map(({ id }) => id);
  const nodeName = namer(namesOf(document), namesOf(piece));
  const inputName = namer(inputsOf(document), inputsOf(piece));
  const ids = new Map(piece.nodes.map(({ id }) => [id, nodeName(id)]));
  const idOf = (id: string): string => ids.get(id)!;

  const nodes = piece.nodes.map(({ id, label, x = 0, y = 0, ...rest }): NetworkNode => ({
    id: idOf(id),
    ...(label !== undefined && { label: label === id ? idOf(id) : nodeName(label) }),
    x: Math.round(x + offset.x),
    y: Math.round(y + offset.y),
    ...rest,
  }));
  const symmetric = document.symmetric || (document.nodes.length === 0 && piece.symmetric);
  const edges = (symmetric ? makeUndirected(piece) : piece).edges.map(
    ({ source, target, weight }) => ({ source: idOf(source), target: idOf(target), weight }),
  );
  const inputs = piece.inputs.map((input) => ({
    ...input,
    id: inputName(input.id),
    drives: input.drives.map(({ node, gain }) => ({ node: idOf(node), gain })),
  }));
  return {
    added: [...ids.values()],
    document: withLowestVersion({
      ...document,
      nodes: [...document.nodes, ...nodes],
      edges: [...document.edges, ...edges],
      inputs: [...document.inputs, ...inputs],
      outputs: [...(document.outputs ?? []), ...(piece.outputs ?? []).map(idOf)],
      symmetric,
    }),
  };
}

function extentOf({ nodes }: NetworkDocument, axis: keyof Point): { middle: number; size: number } {
  const places = nodes.map((node) => node[axis] ?? 0);
  const [low, high] = [Math.min(...places), Math.max(...places)];
  return { middle: (low + high) / 2, size: high - low };
}

/**
 * How far to move a piece so that its middle is at `centre`, or else stays where it was. If it would
 * then cover a node, it moves on by its own size: downward if it is wide, and otherwise to the right.
 */
export function offsetFor(
  document: NetworkDocument,
  piece: NetworkDocument,
  centre?: Point,
): Point {
  const [across, down] = [extentOf(piece, 'x'), extentOf(piece, 'y')];
  const covers = (offset: Point): boolean =>
    piece.nodes.some(({ x: copyX = 0, y: copyY = 0 }) =>
      document.nodes.some(
        ({ x = 0, y = 0 }) =>
          Math.max(Math.abs(copyX + offset.x - x), Math.abs(copyY + offset.y - y)) < SPACING / 3,
      ),
    );
  let [x, y] = centre ? [centre.x - across.middle, centre.y - down.middle] : [0, 0];
  while (covers({ x, y })) {
    if (across.size > down.size) y += down.size + SPACING;
    else x += across.size + SPACING;
  }
  return { x, y };
}

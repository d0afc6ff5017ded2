import { attributeOf, type NetworkDocument, type NetworkNode } from '../network/document';
import { InputError } from '../network/input-error';
import { placeMissing } from '../network/layouts';
import type { NodeTable } from './nodes/import-nodes';
import { quoted } from './phrases';
import { withReadableLayout } from './readable-layout';

/** Draws the nodes as a scatter plot of two attributes, on one scale so that a map keeps its shape. */
export function placeByAttributes(
  document: NetworkDocument,
  across: string,
  up: string,
): NetworkDocument {
  const nodes = document.nodes.map((node) => {
    const [x, y] = [attributeOf(node, across), attributeOf(node, up)];
    // On screen, y grows downward.
    if (typeof x === 'number' && typeof y === 'number') return { ...node, x, y: 0 - y };
    const unplaced: NetworkNode = { ...node };
    delete unplaced.x;
    delete unplaced.y;
    return unplaced;
  });
  const counts = new Map<string, number>();
  for (const { x, y } of nodes) {
    if (x !== undefined) counts.set(`${x} ${y}`, (counts.get(`${x} ${y}`) ?? 0) + 1);
  }
  if (2 * [...counts.values()].filter((count) => count === 1).length <= nodes.length) {
    throw new InputError(
      `${quoted(across)} and ${quoted(up)} do not give most nodes a place of their own.`,
    );
  }
  return placeMissing(withReadableLayout({ ...document, nodes }));
}

/** Positions that are the attributes x and y came from a node table, in which y grows upward. */
export function withUprightPositions(document: NetworkDocument): NetworkDocument {
  const isFromTable = (node: NetworkNode): boolean =>
    node.x === attributeOf(node, 'x') && node.y === attributeOf(node, 'y');
  if (!document.nodes.every(isFromTable)) return document;
  const nodes = document.nodes.map((node) => (node.y ? { ...node, y: -node.y } : node));
  return { ...document, nodes };
}

/** The network with a node table's nodes, drawn at the table's positions if those can be used. */
export function withNodeTable(document: NetworkDocument, table: NodeTable): NetworkDocument {
  const nodes = document.nodes.map((node, k) => {
    const { label, attributes } = table.nodes[k];
    return { ...node, ...(label && { label }), ...(attributes && { attributes }) };
  });
  const described = { ...document, nodes };
  try {
    return table.axes ? placeByAttributes(described, ...table.axes) : described;
  } catch (error) {
    if (error instanceof InputError) return described;
    throw error;
  }
}

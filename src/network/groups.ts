import { attributeOf, type NetworkDocument } from './document';

/** The nodes, divided by their values of one attribute. */
export interface Groups {
  /** The values, rising if all are numbers, and otherwise in the order in which they first appear. */
  readonly names: readonly string[];
  /** Each node's place in `names`, or −1 if it has no value. */
  readonly groupOfNode: readonly number[];
}

type Nodes = Pick<NetworkDocument, 'nodes'>;

export function attributeNames({ nodes }: Nodes): string[] {
  return [...new Set(nodes.flatMap(({ attributes = {} }) => Object.keys(attributes)))];
}

export function groupsOf({ nodes }: Nodes, attribute: string): Groups {
  const values = nodes.map((node) => String(attributeOf(node, attribute) ?? ''));
  const names = [...new Set(values)].filter((name) => name !== '');
  if (names.every((name) => Number.isFinite(Number(name))))
    names.sort((a, b) => Number(a) - Number(b));
  const places = new Map(names.map((name, place) => [name, place]));
  return { names, groupOfNode: values.map((name) => places.get(name) ?? -1) };
}

import { attributeOf, type NetworkDocument } from './document';

/** The nodes, divided by their values of one attribute. */
export interface Groups {
  /** The values, in the order in which they first appear. */
  readonly names: readonly string[];
  /** Each node's place in `names`, or −1 if it has no value. */
  readonly groupOfNode: readonly number[];
}

type Nodes = Pick<NetworkDocument, 'nodes'>;

export function attributeNames({ nodes }: Nodes): string[] {
  return [...new Set(nodes.flatMap(({ attributes = {} }) => Object.keys(attributes)))];
}

export function groupsOf({ nodes }: Nodes, attribute: string): Groups {
  const places = new Map<string, number>();
  const groupOfNode = nodes.map((node) => {
    const name = String(attributeOf(node, attribute) ?? '');
    if (name === '') return -1;
    if (!places.has(name)) places.set(name, places.size);
    return places.get(name)!;
  });
  return { names: [...places.keys()], groupOfNode };
}

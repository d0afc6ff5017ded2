import type { AttributeValue } from '../../network/attributes';
import type { NetworkNode } from '../../network/document';

/** An attribute as GraphML and GEXF declare it. */
export interface AttributeKey {
  readonly id: string;
  readonly name: string;
  readonly type: 'long' | 'double' | 'string';
}

export interface KeyedAttributes {
  readonly keys: AttributeKey[];
  valuesOf(node: NetworkNode): { id: string; value: AttributeValue }[];
}

/** An attribute with both numbers and text is declared once for each, so every value keeps its type. */
export function keyedAttributes(nodes: readonly NetworkNode[]): KeyedAttributes {
  const keys = new Map<string, AttributeKey>();
  const kindOf = (name: string, value: AttributeValue): string => `${typeof value} ${name}`;
  for (const [name, value] of nodes.flatMap(({ attributes = {} }) => Object.entries(attributes))) {
    const known = keys.get(kindOf(name, value));
    const isWhole = Number.isSafeInteger(value) && known?.type !== 'double';
    const type = typeof value === 'string' ? 'string' : isWhole ? 'long' : 'double';
    keys.set(kindOf(name, value), { id: known?.id ?? `a${keys.size}`, name, type });
  }
  return {
    keys: [...keys.values()],
    valuesOf: ({ attributes = {} }) =>
      Object.entries(attributes).map(([name, value]) => ({
        id: keys.get(kindOf(name, value))!.id,
        value,
      })),
  };
}

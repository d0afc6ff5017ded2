// Pure edits of the nodes' attributes, and of the labels and positions that can be taken from them.
import { attributeOf, labelOf, type NetworkDocument, type NetworkNode } from './document';
import { attributeNames } from './groups';

export type AttributeValue = string | number;

/** A number where it would be written back the same, so that "007" and "1e3" stay text. */
export function valueOfText(text: string): AttributeValue {
  const number = Number(text);
  return Number.isFinite(number) && String(number) === text ? number : text;
}

/** An empty or undefined value removes the attribute. */
export function withAttribute(
  node: NetworkNode,
  name: string,
  value: AttributeValue | undefined,
): NetworkNode {
  const { attributes = {}, ...bare } = node;
  const values = new Map(Object.entries(attributes));
  if (value === undefined || value === '') values.delete(name);
  else values.set(name, value);
  return values.size > 0 ? { ...bare, attributes: Object.fromEntries(values) } : bare;
}

/** Gives these nodes one value, and leaves the others as they are. */
export function setAttribute(
  document: NetworkDocument,
  name: string,
  ids: readonly string[],
  value: AttributeValue,
): NetworkDocument {
  const chosen = new Set(ids);
  const nodes = document.nodes.map((node) =>
    chosen.has(node.id) ? withAttribute(node, name, value) : node,
  );
  return { ...document, nodes };
}

/** Replaces an attribute on every node. `values` is in the nodes' order. */
export function replaceAttribute(
  document: NetworkDocument,
  name: string,
  values: readonly (AttributeValue | undefined)[],
): NetworkDocument {
  const nodes = document.nodes.map((node, k) => withAttribute(node, name, values[k]));
  return { ...document, nodes };
}

/** `wanted`, with a number after it if an attribute has that name already. */
export function freeAttributeName(document: NetworkDocument, wanted: string): string {
  const taken = new Set(attributeNames(document));
  let name = wanted;
  for (let k = 2; taken.has(name); k++) name = `${wanted} ${k}`;
  return name;
}

/** A node's label if the attribute named the nodes. A node without a value goes by its id. */
function labelFrom(node: NetworkNode, attribute: string | null): string {
  return String((attribute === null ? undefined : attributeOf(node, attribute)) ?? '') || node.id;
}

/** The attribute that the labels repeat, null if they are the ids, and undefined otherwise. */
export function labelSource(document: NetworkDocument): string | null | undefined {
  return [null, ...attributeNames(document)].find((attribute) =>
    document.nodes.every((node) => labelOf(node) === labelFrom(node, attribute)),
  );
}

/** Names the nodes by an attribute, or by id for null. Labels that would be lost become an attribute. */
export function labelByAttribute(
  document: NetworkDocument,
  attribute: string | null,
): NetworkDocument {
  const labels = document.nodes.map(({ label }) => label);
  const kept =
    labelSource(document) === undefined
      ? replaceAttribute(document, freeAttributeName(document, 'name'), labels)
      : document;
  const nodes = kept.nodes.map((node) => {
    const renamed: NetworkNode = { ...node, label: labelFrom(node, attribute) };
    if (renamed.label === node.id) delete renamed.label;
    return renamed;
  });
  return { ...document, nodes };
}

/** The attributes whose values are all numbers. */
export function numericAttributes(document: NetworkDocument): string[] {
  return attributeNames(document).filter((name) =>
    document.nodes.every((node) => typeof attributeOf(node, name) !== 'string'),
  );
}

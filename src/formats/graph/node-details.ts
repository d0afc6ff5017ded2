import type { AttributeValue } from '../../network/attributes';
import { numberIn } from '../text/file-number';
import type { NodeDetails } from './graph-builder';

export type NodeFields = Map<string, AttributeValue>;

/** The names of the fields that may hold each part, in lower case and in order of preference. */
type Roles = Partial<Record<'label' | 'x' | 'y', readonly string[]>>;

/** In GraphML, this marks an attribute that would otherwise be taken for the label or the position. */
export const ATTRIBUTE_MARK = 'attribute:';

/** A value as its declared type in GraphML or GEXF says. */
export function typedValue(text: string, type = 'string'): AttributeValue {
  const number = /^(int|integer|long|short|float|double)$/i.test(type) ? numberIn(text) : undefined;
  const losesDigits = /^-?\d{16,}$/.test(text) && String(number) !== text;
  return number === undefined || losesDigits ? text : number;
}

/** The label and the position among a node's fields. The other fields are its attributes. */
export function detailsOf(fields: NodeFields, roles: Roles): NodeDetails {
  const keys = [...fields.keys()].filter((key) => fields.get(key) !== '');
  const [label, x, y] = [roles.label, roles.x, roles.y].map((names = []) =>
    names.flatMap((name) => keys.filter((key) => key.toLowerCase() === name)).at(0),
  );
  const textOf = (key?: string): string | undefined => key && String(fields.get(key));
  const isPlaced = [x, y].every((key) => numberIn(textOf(key) ?? '') !== undefined);
  const used = isPlaced ? [label, x, y] : [label];
  return {
    label: textOf(label),
    x: textOf(x),
    y: textOf(y),
    attributes: [...fields].filter(([key]) => !used.includes(key)),
  };
}

import { SaxesParser } from 'saxes';
import { InputError } from '../../network/input-error';
import { checkDepth } from '../limits';

export interface XmlElement {
  /** Without its namespace prefix: real files misspell their namespaces. */
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly parent?: XmlElement;
  readonly place: string;
  /** Its own text, without its children's. Complete once it closes. */
  text: string;
}

interface Visitor {
  open(element: XmlElement): void;
  close(element: XmlElement): void;
}

/** Streams the elements. Entities that a DOCTYPE defines are never expanded or fetched. */
export function walkXml(text: string, visitor: Visitor): void {
  const parser = new SaxesParser();
  let current: XmlElement | undefined;
  let depth = 0;
  const append = (piece: string): void => {
    if (current) current.text += piece;
  };
  parser.on('error', ({ message }) => {
    const cause = message.replace(/^\d+:\d+: /, '').replace(/\.$/, '');
    throw new InputError(`Line ${parser.line}: the XML is broken or cut short (${cause}).`);
  });
  parser.on('opentag', ({ name, attributes }) => {
    const place = `Line ${parser.line}`;
    checkDepth(++depth, place);
    current = {
      name: name.slice(name.indexOf(':') + 1),
      attributes,
      parent: current,
      place,
      text: '',
    };
    visitor.open(current);
  });
  parser.on('text', append);
  parser.on('cdata', append);
  parser.on('closetag', () => {
    visitor.close(current!);
    current = current!.parent;
    depth--;
  });
  // The declaration has served for decoding, and is an error anywhere but at the very start.
  const blanked = text.replace(/^\s*<\?xml\s[^>]*>/, (found) => found.replace(/[^\n]/g, ''));
  parser.write(blanked).close();
}

export function requireAttribute({ name, attributes, place }: XmlElement, key: string): string {
  const value = attributes[key];
  if (value === undefined) throw new InputError(`${place}: this <${name}> has no ${key}.`);
  return value;
}

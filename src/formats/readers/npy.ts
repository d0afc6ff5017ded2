import { InputError } from '../../network/input-error';
import { ByteReader, startsWith } from '../binary/byte-reader';
import { isNumberType, numberArray, type NumberArray } from '../binary/number-array';
import type { Content, Variable } from '../content';
import { complexVariable, denseVariables } from '../matrix/array-variables';
import { quoted } from '../phrases';

const MAX_TEXTS = 100_000;

export interface NpyArray {
  shape: number[];
  columnMajor: boolean;
  /** A dtype without its byte order, as `f8`; `V` for records. */
  type: string;
  littleEndian: boolean;
  /** The bytes of all items, which have `itemSize` each. */
  data(itemSize: number): Uint8Array;
}

export function parseNpy(bytes: Uint8Array, subject: string): NpyArray {
  const reader = new ByteReader(bytes, true, subject);
  const version = reader.take(8)[6];
  if (!startsWith(bytes, '\x93NUMPY') || version < 1 || version > 3) {
    throw new InputError(`${subject} is not a NumPy array of version 1 to 3.`);
  }
  const header = new TextDecoder().decode(
    reader.take(version === 1 ? reader.uint16() : reader.uint32()),
  );
  const descr = /['"]descr['"]\s*:\s*(?:['"]([<>|=]?)([^'"]+)['"]|\[)/.exec(header);
  const order = /['"]fortran_order['"]\s*:\s*(True|False)/.exec(header);
  const sizes = /['"]shape['"]\s*:\s*\(([\d\s,L]*)\)/.exec(header);
  if (!descr || !order || !sizes) {
    throw new InputError(`${subject} has a damaged header: ${quoted(header.trim())}.`);
  }
  const shape = (sizes[1].match(/\d+/g) ?? []).map(Number);
  const count = shape.reduce((all, size) => all * size, 1);
  const start = reader.offset;
  return {
    shape,
    columnMajor: order[1] === 'True',
    type: descr[2] ?? 'V',
    littleEndian: descr[1] !== '>',
    data(itemSize) {
      reader.offset = start;
      const data = reader.take(count * itemSize);
      if (reader.remaining === 0 || startsWith(reader.take(reader.remaining), '\x93NUMPY')) {
        return data;
      }
      throw new InputError(`${subject} is damaged: it has more data than its header declares.`);
    },
  };
}

export function numbersOf({ type, data, littleEndian }: NpyArray): NumberArray {
  if (!isNumberType(type)) throw new InputError(`The type ${quoted(type)} is not a real number.`);
  return numberArray(data(Number(type.slice(1))), type, littleEndian);
}

/** Items of a fixed length, padded with NULs: UTF-32 for `U`, bytes for `S`. */
export function textsOf({ type, data, littleEndian }: NpyArray): string[] {
  const size = Number(type.slice(1)) * (type[0] === 'U' ? 4 : 1);
  const bytes = data(size);
  const count = Math.min(MAX_TEXTS, size && bytes.length / size);
  return Array.from({ length: count }, (_, k) => {
    const item = bytes.subarray(k * size, (k + 1) * size);
    if (type[0] === 'S') return new TextDecoder().decode(item).replaceAll('\0', '');
    const codes = numberArray(item, 'u4', littleEndian);
    let text = '';
    for (let at = 0; at < codes.length && codes.at(at) > 0; at++) {
      text += String.fromCodePoint(Math.min(codes.at(at), 0x10ffff));
    }
    return text;
  });
}

export function npyVariables(name: string, array: NpyArray): Variable[] {
  const { type, shape, columnMajor, littleEndian } = array;
  if (/^[US]\d+$/.test(type)) return [{ kind: 'texts', name, texts: textsOf(array) }];
  let values: NumberArray;
  if (type === 'c8' || type === 'c16') {
    const size = Number(type.slice(1));
    const parts = numberArray(array.data(size), `f${size / 2}`, littleEndian);
    for (let k = 1; k < parts.length; k += 2) if (parts.at(k) !== 0) return [complexVariable(name)];
    values = { length: parts.length / 2, at: (index) => parts.at(2 * index) };
  } else if (isNumberType(type)) {
    values = numbersOf(array);
  } else {
    const what = type[0] === 'O' ? 'pickled Python objects' : `the type ${quoted(type)}`;
    const reason = `holds ${what}: save it again after astype(float), or astype(str) for names`;
    return [{ kind: 'unreadable', name, reason }];
  }
  const layerName = (axis: number, index: number): string =>
    name ? `${name}[${axis ? ':,:,' : ''}${index}]` : String(index);
  return denseVariables({ name, shape, columnMajor, values, layerName });
}

export function read(bytes: Uint8Array): Content {
  return { kind: 'variables', variables: npyVariables('', parseNpy(bytes, 'The file')) };
}

import { zipSync } from 'fflate';
import { concatenate } from '../binary/inflate';
import { bytesOf, type ArrayValue } from './arrays';

function npy(descr: string, shape: number[], data: ArrayBufferView): Uint8Array {
  const sizes = shape.map((size) => `${size},`).join(' ');
  const dictionary = `{'descr': '${descr}', 'fortran_order': False, 'shape': (${sizes}), }`;
  // Ten bytes precede the header, and the data starts at a multiple of 64.
  const header = `${dictionary.padEnd(Math.ceil((dictionary.length + 11) / 64) * 64 - 11)}\n`;
  const start = `\x93NUMPY\x01\0${String.fromCharCode(header.length, 0)}${header}`;
  return concatenate([Uint8Array.from(start, (mark) => mark.charCodeAt(0)), bytesOf(data)]);
}

function textNpy(texts: string[], shape: number[]): Uint8Array {
  const items = texts.map((text) => Array.from(text, (character) => character.codePointAt(0)!));
  const width = Math.max(1, ...items.map((item) => item.length));
  const codes = new Uint32Array(items.length * width);
  items.forEach((item, k) => codes.set(item, k * width));
  return npy(`<U${width}`, shape, codes);
}

function npyOf(value: ArrayValue): Uint8Array {
  if (typeof value === 'number') return npy('<f8', [], Float64Array.of(value));
  if (typeof value === 'string') return textNpy([value], []);
  if (Array.isArray(value)) return textNpy(value, [value.length]);
  return npy('<f8', [value.rows, value.cols], value.data);
}

/** `numpy.load` needs no pickle for it. */
export function npzBytes(arrays: Map<string, ArrayValue>): Uint8Array {
  const files = Array.from(arrays, ([name, value]) => [`${name}.npy`, npyOf(value)]);
  return zipSync(Object.fromEntries(files), { level: 1 });
}

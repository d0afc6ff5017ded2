import { InputError } from '../../network/input-error';

/** Numbers as they lie in a file, decoded one at a time. */
export interface NumberArray {
  readonly length: number;
  at(index: number): number;
}

type Getter = (view: DataView, offset: number, littleEndian: boolean) => number;

function halfFloat(bits: number): number {
  const [exponent, fraction] = [(bits >> 10) & 31, (bits & 1023) / 1024];
  const sign = bits >> 15 ? -1 : 1;
  if (exponent === 31) return fraction ? NaN : sign * Infinity;
  return sign * (exponent ? 2 ** (exponent - 15) * (1 + fraction) : 2 ** -14 * fraction);
}

/** By NumPy's codes: a kind, then the size in bytes. */
const GETTERS = new Map<string, Getter>([
  ['b1', (view, at) => (view.getUint8(at) ? 1 : 0)],
  ['i1', (view, at) => view.getInt8(at)],
  ['u1', (view, at) => view.getUint8(at)],
  ['i2', (view, at, little) => view.getInt16(at, little)],
  ['u2', (view, at, little) => view.getUint16(at, little)],
  ['i4', (view, at, little) => view.getInt32(at, little)],
  ['u4', (view, at, little) => view.getUint32(at, little)],
  ['i8', (view, at, little) => Number(view.getBigInt64(at, little))],
  ['u8', (view, at, little) => Number(view.getBigUint64(at, little))],
  ['f2', (view, at, little) => halfFloat(view.getUint16(at, little))],
  ['f4', (view, at, little) => view.getFloat32(at, little)],
  ['f8', (view, at, little) => view.getFloat64(at, little)],
]);

export function isNumberType(type: string): boolean {
  return GETTERS.has(type);
}

export function numberArray(bytes: Uint8Array, type: string, littleEndian: boolean): NumberArray {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [get, size] = [GETTERS.get(type)!, Number(type.slice(1))];
  const length = Math.floor(bytes.length / size);
  return {
    length,
    at(index) {
      if (index >= 0 && index < length) return get(view, index * size, littleEndian);
      throw new InputError(`The file is damaged: an array of ${length} has no entry ${index + 1}.`);
    },
  };
}

export function valuesOf(array: NumberArray): number[] {
  return Array.from({ length: array.length }, (_, index) => array.at(index));
}

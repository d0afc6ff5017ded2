import { InputError } from '../../network/input-error';
import type { ByteReader } from './byte-reader';
import { numberArray, type NumberArray } from './number-array';

export const MAT_TYPE = {
  int8: 1,
  uint8: 2,
  int32: 5,
  uint32: 6,
  double: 9,
  matrix: 14,
  compressed: 15,
  utf8: 16,
};
export const MAT_CLASS = {
  cell: 1,
  struct: 2,
  char: 4,
  sparse: 5,
  double: 6,
  uint64: 15,
  opaque: 17,
};

/** How each type of element stores its numbers or code units. */
const STORAGE: Record<number, string | undefined> = {
  1: 'i1',
  2: 'u1',
  3: 'i2',
  4: 'u2',
  5: 'i4',
  6: 'u4',
  7: 'f4',
  9: 'f8',
  12: 'i8',
  13: 'u8',
  17: 'u2',
  18: 'u4',
};
/** Longer text is no list of labels. */
const MAX_CHARACTERS = 1_000_000;

interface Element {
  readonly type: number;
  readonly bytes: Uint8Array;
}

/** Type, length and data padded to 8 bytes; or, for up to 4 bytes of data, all three in 8 bytes. */
export function nextElement(reader: ByteReader): Element {
  const tag = reader.uint32();
  if (tag >>> 16) return { type: tag & 0xffff, bytes: reader.take(4).subarray(0, tag >>> 16) };
  const bytes = reader.take(reader.uint32());
  if (tag !== MAT_TYPE.compressed) reader.skip(Math.min(reader.remaining, -bytes.length & 7));
  return { type: tag, bytes };
}

/** The stored type need not be the array's class: MATLAB keeps small whole doubles as bytes. */
export function numbersIn(reader: ByteReader, element = nextElement(reader)): NumberArray {
  const storage = STORAGE[element.type];
  if (storage) return numberArray(element.bytes, storage, reader.littleEndian);
  throw new InputError(`The file is damaged: ${element.type} is not a type of number.`);
}

/** A char matrix is stored by columns, and pads its rows with spaces. */
export function textRows(codes: NumberArray, rows: number): string[] {
  if (codes.length > MAX_CHARACTERS) return [];
  const texts = new Array<string>(Math.min(rows, codes.length)).fill('');
  for (let k = 0; k < codes.length; k++) {
    const code = codes.at(k);
    texts[k % rows] += code > 0 && code <= 0x10ffff ? String.fromCodePoint(Math.floor(code)) : ' ';
  }
  return texts.map((text) => text.trimEnd());
}

export function rowsOfText(reader: ByteReader, rows: number): string[] {
  const element = nextElement(reader);
  if (element.type !== MAT_TYPE.utf8) return textRows(numbersIn(reader, element), rows);
  if (element.bytes.length > MAX_CHARACTERS) return [];
  const characters = [...new TextDecoder().decode(element.bytes)];
  return textRows({ length: characters.length, at: (k) => characters[k].codePointAt(0)! }, rows);
}

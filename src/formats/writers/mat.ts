import { zlibSync } from 'fflate';
import { transpose } from '../../linalg/entrywise';
import { concatenate } from '../binary/inflate';
import { MAT_CLASS, MAT_TYPE } from '../binary/mat-elements';
import { bytesOf, type ArrayValue } from './arrays';

const utf8 = (text: string): Uint8Array => new TextEncoder().encode(text);

function element(type: number, data: ArrayBufferView): Uint8Array {
  const padding = new Uint8Array(type === MAT_TYPE.compressed ? 0 : -data.byteLength & 7);
  return concatenate([bytesOf(Uint32Array.of(type, data.byteLength)), bytesOf(data), padding]);
}

function array(name: string, kind: number, shape: number[], parts: Uint8Array[]): Uint8Array {
  const header = [
    element(MAT_TYPE.uint32, Uint32Array.of(kind, 0)),
    element(MAT_TYPE.int32, Int32Array.from(shape)),
    element(MAT_TYPE.int8, utf8(name)),
  ];
  return element(MAT_TYPE.matrix, concatenate([...header, ...parts]));
}

function variable(name: string, value: ArrayValue): Uint8Array {
  if (typeof value === 'string') {
    const shape = [value ? 1 : 0, [...value].length];
    return array(name, MAT_CLASS.char, shape, [element(MAT_TYPE.utf8, utf8(value))]);
  }
  if (Array.isArray(value)) {
    const cells = value.map((text) => variable('', text));
    return array(name, MAT_CLASS.cell, [value.length, 1], cells);
  }
  const matrix =
    typeof value === 'number' ? { rows: 1, cols: 1, data: Float64Array.of(value) } : value;
  const columns = element(MAT_TYPE.double, transpose(matrix).data);
  return array(name, MAT_CLASS.double, [matrix.rows, matrix.cols], [columns]);
}

/** A compressed level 5 MAT-file, as `save -v7` writes. */
export function matBytes(arrays: Map<string, ArrayValue>): Uint8Array {
  const header = `${'MATLAB 5.0 MAT-file, written by ECM Studio'.padEnd(124)}\0\x01IM`;
  const variables = Array.from(arrays, ([name, value]) =>
    element(MAT_TYPE.compressed, zlibSync(variable(name, value), { level: 1 })),
  );
  return concatenate([utf8(header), ...variables]);
}

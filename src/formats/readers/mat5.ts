import type { Matrix } from '../../linalg/matrix';
import { InputError } from '../../network/input-error';
import { ByteReader } from '../binary/byte-reader';
import { inflate } from '../binary/inflate';
import { MAT_CLASS, MAT_TYPE, nextElement, numbersIn, rowsOfText } from '../binary/mat-elements';
import { valuesOf, type NumberArray } from '../binary/number-array';
import type { Content, Variable } from '../content';
import { checkDepth } from '../limits';
import {
  addEntry,
  complexVariable,
  declaredMatrix,
  denseVariables,
  eachCompressed,
} from '../matrix/array-variables';
import { quoted } from '../phrases';

const HEADER_SIZE = 128;
const COMPLEX = 0x800;
const LOGICAL = 0x200;
/** A cell array or struct with more members is a data set, not a network with its labels. */
const MAX_MEMBERS = 20_000;

const textIn = (bytes: Uint8Array): string => new TextDecoder().decode(bytes).split('\0')[0];
const product = (sizes: number[]): number => sizes.reduce((all, size) => all * size, 1);

function isAllZero(values: NumberArray): boolean {
  for (let k = 0; k < values.length; k++) if (values.at(k) !== 0) return false;
  return true;
}

function sparseVariable(body: ByteReader, name: string, shape: number[], flags: number): Variable {
  const [rows, cols] = shape;
  const [indices, starts] = [numbersIn(body), numbersIn(body)];
  // MATLAB labels the values of a logical matrix as doubles, but stores a byte for each.
  const stored = nextElement(body);
  const isBytes = flags & LOGICAL && stored.bytes.length < 2 * starts.at(cols);
  const values = numbersIn(body, isBytes ? { ...stored, type: MAT_TYPE.uint8 } : stored);
  if (flags & COMPLEX && !isAllZero(numbersIn(body))) return complexVariable(name);
  const read = (): Matrix => {
    const matrix = declaredMatrix(rows, cols);
    eachCompressed(starts, cols, (col, k) => addEntry(matrix, indices.at(k), col, values.at(k)));
    return matrix;
  };
  return { kind: 'numbers', name, rows, cols, read };
}

function memberNames(body: ByteReader, name: string, count: number, isCell: boolean): string[] {
  if (isCell) return Array.from({ length: count }, (_, k) => `${name}{${k + 1}}`);
  const width = numbersIn(body).at(0);
  const { bytes } = nextElement(body);
  const fields = width > 0 ? Math.floor(bytes.length / width) : 0;
  return Array.from({ length: Math.min(count * fields, MAX_MEMBERS) }, (_, k) => {
    const field = textIn(bytes.subarray((k % fields) * width, ((k % fields) + 1) * width));
    return `${name}${count > 1 ? `(${Math.floor(k / fields) + 1})` : ''}.${field}`;
  });
}

/** The variables within one array element. Members of cells and structs take their `path` as a name. */
function variablesIn(bytes: Uint8Array, little: boolean, depth: number, path?: string): Variable[] {
  if (bytes.length === 0) return [];
  const subject = path ? `The variable ${quoted(path)}` : 'A variable';
  checkDepth(depth, subject);
  const body = new ByteReader(bytes, little, subject);
  const flags = numbersIn(body).at(0);
  const kind = flags & 0xff;
  const shape = kind === MAT_CLASS.opaque ? [] : valuesOf(numbersIn(body));
  const ownName = textIn(nextElement(body).bytes);
  const name = path ?? ownName;
  const count = product(shape);
  if (
    (shape.length < 2 && kind !== MAT_CLASS.opaque) ||
    shape.some((size) => !Number.isInteger(size) || size < 0)
  ) {
    throw new InputError(
      `The variable ${quoted(name)} is damaged: its size is ${shape.join(' × ')}.`,
    );
  }
  // The nameless array at the end is MATLAB's own store for objects.
  if (name === '') return [];

  if (kind === MAT_CLASS.sparse) return [sparseVariable(body, name, shape, flags)];
  if (kind === MAT_CLASS.char) {
    return [{ kind: 'texts', name, texts: count ? rowsOfText(body, shape[0]) : [''] }];
  }
  if (kind >= MAT_CLASS.double && kind <= MAT_CLASS.uint64) {
    const values = numbersIn(body);
    if (values.length !== count) {
      throw new InputError(
        `The variable ${quoted(name)} is damaged: it has ${values.length} numbers for ${shape.join(' × ')}.`,
      );
    }
    if (flags & COMPLEX && !isAllZero(numbersIn(body))) return [complexVariable(name)];
    const layerName = (axis: number, k: number): string =>
      axis ? `${name}(:,:,${k + 1})` : `${name}(${k + 1},:,:)`;
    return denseVariables({ name, shape, columnMajor: true, values, layerName });
  }
  const isCell = kind === MAT_CLASS.cell;
  if (!isCell && kind !== MAT_CLASS.struct) {
    const reason =
      'is a MATLAB object: save cellstr(x) for strings, table2array(x) for a table, or ' +
      "adjacency(x, 'weighted') for a graph";
    return [{ kind: 'unreadable', name, reason }];
  }
  if (count > MAX_MEMBERS) return [{ kind: 'unreadable', name, reason: 'has too many members' }];
  const members = memberNames(body, name, count, isCell).flatMap((member) =>
    variablesIn(nextElement(body).bytes, little, depth + 1, member),
  );
  const texts = members.flatMap((member) => (member.kind === 'texts' ? member.texts : []));
  const isList = isCell && texts.length === count && members.length === count;
  return isList ? [{ kind: 'texts', name, texts }] : members;
}

/** MAT-file level 5, which MATLAB's -v6 and -v7 write. */
export async function read(bytes: Uint8Array): Promise<Content> {
  const little = bytes[HEADER_SIZE - 2] === 'I'.charCodeAt(0);
  const file = new ByteReader(bytes, little, 'The file');
  file.skip(HEADER_SIZE);
  const variables: Variable[][] = [];
  let unpacked = 0;
  while (file.remaining > 0) {
    const start = file.offset;
    let element = nextElement(file);
    if (element.type === MAT_TYPE.compressed) {
      const inner = await inflate(element.bytes, 'deflate', unpacked);
      unpacked += inner.length;
      element = nextElement(new ByteReader(inner, little, 'A compressed variable'));
    }
    if (element.type !== MAT_TYPE.matrix) {
      throw new InputError(`The file is damaged: no variable starts at byte ${start}.`);
    }
    if (variables.push(variablesIn(element.bytes, little, 1)) > MAX_MEMBERS) {
      throw new InputError(`The file has more than ${MAX_MEMBERS} variables.`);
    }
  }
  return { kind: 'variables', variables: variables.flat() };
}

import { InputError } from '../../network/input-error';
import { valuesOf, type NumberArray } from '../binary/number-array';
import { unzip } from '../binary/unzip';
import { matrixVariable, type Content, type Variable } from '../content';
import { addEntry, declaredMatrix, eachCompressed } from '../matrix/array-variables';
import { quoted } from '../phrases';
import { npyVariables, numbersOf, parseNpy, textsOf, type NpyArray } from './npy';

/** What `scipy.sparse.save_npz` writes: one matrix, spread over several arrays. */
function sparseVariable(arrays: Map<string, NpyArray>): Variable {
  const part = (name: string): NumberArray => {
    if (!arrays.has(name)) throw new InputError(`The sparse matrix lacks its array "${name}".`);
    return numbersOf(arrays.get(name)!);
  };
  const [format = ''] = textsOf(arrays.get('format')!);
  const [rows, cols = 1] = valuesOf(part('shape'));
  const matrix = declaredMatrix(rows, cols);
  const data = part('data');
  if (format === 'coo') {
    const [down, across] = [part('row'), part('col')];
    for (let k = 0; k < data.length; k++) addEntry(matrix, down.at(k), across.at(k), data.at(k));
  } else if (format === 'csr' || format === 'csc') {
    const indices = part('indices');
    eachCompressed(part('indptr'), format === 'csr' ? rows : cols, (line, k) => {
      const [row, col] = format === 'csr' ? [line, indices.at(k)] : [indices.at(k), line];
      addEntry(matrix, row, col, data.at(k));
    });
  } else {
    throw new InputError(
      `The sparse format ${quoted(format)} is not read. Save A.tocsr() instead.`,
    );
  }
  return matrixVariable('', matrix);
}

export async function read(bytes: Uint8Array): Promise<Content> {
  const arrays = new Map<string, NpyArray>();
  for (const [path, file] of await unzip(bytes, /^(?!__MACOSX\/).*\.npy$/)) {
    arrays.set(path.replace(/\.npy$/, ''), parseNpy(file, quoted(path)));
  }
  const isSparse = /^[US]\d+$/.test(arrays.get('format')?.type ?? '') && arrays.has('shape');
  const variables = isSparse
    ? [sparseVariable(arrays)]
    : [...arrays].flatMap(([name, array]) => npyVariables(name, array));
  return { kind: 'variables', variables };
}

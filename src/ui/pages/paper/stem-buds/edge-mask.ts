import type { Matrix } from '../../../../api/model';

/** A matrix with a 1 at [target][source] for each edge that passes the test. */
export function edgeMask(size: number, test: (source: number, target: number) => boolean): Matrix {
  const data = new Float64Array(size * size).map((_, at) =>
    Number(test(at % size, Math.floor(at / size))),
  );
  return { rows: size, cols: size, data };
}

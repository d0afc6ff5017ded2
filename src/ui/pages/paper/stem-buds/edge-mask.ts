import type { Matrix } from '../../../../api/model';

/** 1 at [target][source] for the edges that pass the test. */
export function edgeMask(size: number, test: (source: number, target: number) => boolean): Matrix {
  const data = new Float64Array(size * size).map((_, at) =>
    Number(test(at % size, Math.floor(at / size))),
  );
  return { rows: size, cols: size, data };
}

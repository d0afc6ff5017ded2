import type { Block } from '../../linalg/arithmetic/block';
import { frobenius } from '../../linalg/entrywise';
import type { Matrix } from '../../linalg/matrix';
import type { Run } from './run';
import { Setback } from '../numerical-failure';

/** A result as doubles, provided that its norm is in their range. */
export function doublesOf({ setting, isWide }: Run, block: Block): Matrix {
  const matrix = setting.arithmetic.toDoubles(block);
  const norm = frobenius(matrix);
  if (!(norm < Infinity)) throw new Setback('overflow', isWide);
  if (norm < (isWide ? 1e-307 : 1e-280) && block.data.some((part) => part !== 0)) {
    throw new Setback('underflow', isWide);
  }
  return matrix;
}

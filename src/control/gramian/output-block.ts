// With output nodes S, the outputs are y = Cx, where C has a row of the identity for each node of S.
// Their Gramian is CWCᵀ, the block of W on S, and every metric is taken of that block.
import {
  blockAt,
  rowsAt,
  transposed,
  withRowsAt,
  type Operand,
} from '../../linalg/arithmetic/operand';
import type { Form } from './form';

/** CWCᵀ. A square-root factor Y of W gives the factor CY. */
export function outputBlock(form: Form, W: Operand, outputs: readonly number[]): Operand {
  return form.isSquareRoot ? form.sum([rowsAt(W, outputs)]) : blockAt(W, outputs);
}

/** CᵀPC, which is P padded with zeros. If P is the gradient at CWCᵀ, this is the gradient at W. */
export function padded(form: Form, P: Operand, outputs: readonly number[], n: number): Operand {
  const CtP = withRowsAt(P, outputs, n);
  return form.isSquareRoot ? CtP : transposed(withRowsAt(transposed(CtP), outputs, n));
}

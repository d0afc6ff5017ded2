import type { Arithmetic } from '../../linalg/arithmetic/arithmetic';
import { diagonalOf, place, rowOf, transposed } from '../../linalg/arithmetic/operand';
import type { Operand } from '../../linalg/arithmetic/operand';

/**
 * An undirected edge changes A[j][i] and A[i][j] together, so its centrality is Θ[j][i] + Θ[i][j].
 * A self-loop is one entry of A, and keeps Θ[i][i]. Every slope is still twice an entry.
 */
export function undirectedCentrality({ add }: Arithmetic, ecm: Operand): Operand {
  const sum = add(ecm, transposed(ecm));
  const loops = diagonalOf(ecm);
  for (let node = 0; node < ecm.rows; node++) place(sum, node, node, rowOf(loops, node));
  return sum;
}

import { useMemo } from 'react';
import type { Matrix } from '../../../api/model';
import { useDocument } from '../../../state/document';
import { commonDecay } from '../graph/decay';
import { withoutDiagonal } from '../hooks/use-color-scale';

export function diagonalOf({ rows, data }: Matrix): number[] {
  return Array.from({ length: rows }, (_, k) => data[k * (rows + 1)]);
}

/** The weight of the decay that the nodes have in common, if they have one. */
export function useDecay(): number | undefined {
  const document = useDocument((state) => state.document);
  return useMemo(() => commonDecay(document)?.weight, [document]);
}

/** The edges to outline. A common decay is stated once, so self-loops are then not among them. */
export function useOutlinedEdges(A: Matrix): Matrix {
  const decays = useDecay() !== undefined;
  return useMemo(() => (decays ? withoutDiagonal(A) : A), [A, decays]);
}

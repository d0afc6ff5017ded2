import type { Matrix } from '../../linalg/matrix';
import type { Edge, NetworkNode } from '../../network/document';
import { InputError } from '../../network/input-error';
import { chooseUndirected, type Graph } from '../graph/graph-builder';
import { MissingValues } from '../missing-values';
import { quoted } from '../phrases';
import type { Rows } from '../read-options';
import type { Reading } from '../reading';
import { distinctNames } from '../text/names';

export const ROWS_QUESTION = {
  option: 'rows',
  title: 'Rows are',
  answers: [
    { value: 'sources', label: 'Sources' },
    { value: 'targets', label: 'Targets' },
  ],
} as const;

/** Names serve as ids where they can; a repeated name is a label that two nodes share. */
export function nodesNamed(names: readonly string[]): NetworkNode[] {
  const filled = names.map((name, k) => name || String(k + 1));
  return distinctNames(filled).map((id, k) =>
    id === filled[k] ? { id } : { id, label: filled[k] },
  );
}

export function numberedNodes(count: number): NetworkNode[] {
  return Array.from({ length: count }, (_, k) => ({ id: String(k + 1) }));
}

export function notSquare(rows: number, cols: number): string {
  return `is ${rows} × ${cols}, and an adjacency matrix must be square`;
}

/** Correlation and tractography tools write NaN all along the diagonal to say "no self-loops". */
function hasBlankDiagonal({ rows, data }: Matrix): boolean {
  for (let k = 0; k < rows; k++) if (!Number.isNaN(data[k * rows + k])) return false;
  return rows > 1;
}

function shapeOf({ rows: n, data }: Matrix): {
  symmetric: boolean;
  triangular: boolean;
  oneWay: boolean;
} {
  let [symmetric, oneWay, above, below] = [true, true, false, false];
  for (let r = 0; r < n; r++) {
    for (let c = 0; c < r; c++) {
      symmetric &&= data[r * n + c] === data[c * n + r];
      oneWay &&= data[r * n + c] === 0 || data[c * n + r] === 0;
      below ||= data[r * n + c] !== 0;
      above ||= data[c * n + r] !== 0;
    }
  }
  return { symmetric, triangular: above !== below, oneWay };
}

/** Sets the entries that are not finite to 0, where the file or the user allows it. */
function clearMissing(matrix: Matrix, reading: Reading): void {
  const { rows: n, data } = matrix;
  if (hasBlankDiagonal(matrix)) {
    reading.note('The diagonal holds no numbers, and is read as no self-loops.');
    for (let k = 0; k < n; k++) data[k * n + k] = 0;
  }
  const missing = new MissingValues(reading);
  data.forEach((value, at) => {
    if (Number.isFinite(value)) return;
    const place = `Row ${Math.floor(at / n) + 1}, column ${(at % n) + 1}`;
    const message = `${place}: ${quoted(String(value))} is not a finite number. Write 0 where there is no edge.`;
    data[at] = missing.zeroOr(() => new InputError(message));
  });
  missing.report();
}

/**
 * The network of a square matrix whose rows and columns both follow `nodes`. `isHalf` says that the
 * file is of a kind that gives each undirected edge once.
 */
export function matrixNetwork(
  matrix: Matrix,
  nodes: NetworkNode[],
  reading: Reading,
  stated?: Rows,
  isHalf = false,
): Graph {
  const { rows: n, data } = matrix;
  clearMissing(matrix, reading);
  const { symmetric, oneWay, ...shape } = shapeOf(matrix);
  const isOneHalf = isHalf && oneWay && !symmetric;
  const triangular = shape.triangular || isOneHalf;
  const rows = reading.choose({
    ...ROWS_QUESTION,
    preferred: stated ?? 'sources',
    settled:
      symmetric ||
      (triangular && (reading.options.direction ?? (isOneHalf && 'undirected')) === 'undirected'),
    doubt: stated
      ? undefined
      : 'The matrix is not symmetric, and is read with rows as sources. In the A of ' +
        'x(t+1) = Ax + Bu, rows are targets.',
  });
  const halfDoubt = isOneHalf
    ? 'The file gives one half of the matrix, which is mirrored.'
    : 'The matrix is triangular, so it may be one half of an undirected network.';
  const mirror =
    triangular &&
    chooseUndirected(reading, stated && !isOneHalf ? undefined : halfDoubt, false, isOneHalf);
  if (!triangular && !symmetric && reading.options.direction === 'undirected') {
    throw new InputError(
      'The matrix is neither symmetric nor triangular, so it is not undirected.',
    );
  }

  const edges: Edge[] = [];
  for (let s = 0; s < n; s++) {
    for (let t = 0; t < n; t++) {
      const [r, c] = rows === 'sources' ? [s, t] : [t, s];
      const weight = data[r * n + c] + (mirror && r !== c ? data[c * n + r] : 0);
      if (weight === 0) continue;
      edges.push({ source: nodes[s].id, target: nodes[t].id, weight });
    }
  }
  return { nodes, edges };
}

import { useMemo, type ReactElement } from 'react';
import { isPredicted, type Exploration } from '../../../../api/paper';
import type { Matrix } from '../../../../api/model';
import { edgeName } from '../../../../state/model';
import { Heatmap } from '../../../kit/heatmap/Heatmap';
import type { HeatmapData } from '../../../kit/heatmap/heatmap-data';
import { edgeMask } from './edge-mask';

interface PatternProps {
  name: string;
  diagonals: Exploration['diagonals'];
  ecm: Matrix;
  labels: readonly string[];
  stale?: boolean;
  bare?: boolean;
}

/** The ECM's non-zero entries over the diagonals that the theorem allows. */
export function Pattern({ diagonals, ecm, labels, ...rest }: PatternProps): ReactElement {
  const data = useMemo((): HeatmapData => {
    const where = edgeMask(ecm.rows, (source, target) => isPredicted(diagonals, source, target));
    return {
      matrix: ecm,
      labels,
      scale: null,
      quantity: 'Centrality',
      shading: { where, meaning: 'predicted' },
    };
  }, [diagonals, ecm, labels]);
  return (
    <Heatmap
      {...rest}
      data={data}
      describe={({ row, column }) =>
        `${edgeName(labels, { source: column, target: row })}: ` +
        `${ecm.data[row * ecm.cols + column] === 0 ? 'zero' : 'not zero'}, ` +
        `${isPredicted(diagonals, column, row) ? 'on' : 'off'} the predicted diagonals`
      }
    />
  );
}

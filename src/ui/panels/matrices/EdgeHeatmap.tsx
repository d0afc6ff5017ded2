import type { ReactElement } from 'react';
import type { EdgeIndex } from '../../../api/model';
import { edgeEndsIn, edgeIndexIn, edgeName } from '../../../state/model';
import { hoverEdge, selectEdge, useSelectedEdge, useSelection } from '../../../state/selection';
import type { Cell } from '../../kit/heatmap/heatmap-data';
import { NodeHeatmap, type NodeHeatmapProps } from './NodeHeatmap';

interface EdgeHeatmapProps extends Omit<
  NodeHeatmapProps,
  'describe' | 'selected' | 'hovered' | 'onSelect' | 'onHover'
> {
  /** An entry in words; the edge's name goes before it. */
  describe(value: number, edge: EdgeIndex): string;
}

const edgeOf = ({ row, column }: Cell): EdgeIndex => ({ source: column, target: row });
const cellOf = (edge: EdgeIndex | null): Cell | null =>
  edge && { row: edge.target, column: edge.source };

/** A heatmap whose cells are edges, and so share the app's one selection. */
export function EdgeHeatmap({ model, describe, ...rest }: EdgeHeatmapProps): ReactElement {
  const selected = useSelectedEdge();
  const hovered = useSelection((selection) => selection.hovered);
  const { matrix, labels } = rest.data;
  const { symmetric } = model.system;
  return (
    <NodeHeatmap
      {...rest}
      model={model}
      mirrored={symmetric}
      describe={(cell) =>
        `${edgeName(labels, edgeOf(cell), symmetric)}: ${describe(matrix.data[cell.row * matrix.cols + cell.column], edgeOf(cell))}`
      }
      selected={cellOf(edgeIndexIn(model, selected))}
      hovered={cellOf(edgeIndexIn(model, hovered))}
      onSelect={(cell) => selectEdge(edgeEndsIn(model, edgeOf(cell)))}
      onHover={(cell) => hoverEdge(cell && edgeEndsIn(model, edgeOf(cell)))}
    />
  );
}

import { ChevronLeft } from 'lucide-react';
import { useEffect, useMemo, useState, type ReactElement } from 'react';
import { useGroups } from '../../../state/groups';
import type { Model } from '../../../state/model';
import { useNodeOrder } from '../../../state/node-order';
import { useReveal } from '../../../state/reveal';
import { useSelection } from '../../../state/selection';
import { useView } from '../../../state/view';
import { Button } from '../../kit/controls/Button';
import { Heatmap, type HeatmapProps } from '../../kit/heatmap/Heatmap';
import type { Cell, Region } from '../../kit/heatmap/heatmap-data';
import type { Focus } from '../../kit/heatmap/use-zoom';
import { useArranged } from './arrangement';
import { useCollapsed } from './use-collapsed';

export interface NodeHeatmapProps extends Omit<HeatmapProps, 'focus' | 'markedNodes' | 'tools'> {
  /** The model that the matrix is about. The data and all cells are in its order of nodes. */
  model: Model;
  /** A mean of entries in words. With this, the heatmap can be collapsed to groups. */
  describeMean?(mean: number): string;
}

const spanOf = (places: number[]): Region['rows'] => [Math.min(...places), Math.max(...places) + 1];

/** A matrix over the network's nodes, shown in the view's order and groups. */
export function NodeHeatmap({ model, describeMean, ...props }: NodeHeatmapProps): ReactElement {
  const { name, data, describe, onSelect, onHover, onActivate, stale, bare, mirrored } = props;
  const [order, groups] = [useNodeOrder(model), useGroups(model)];
  const { groupBy, nodeOrder, collapsed } = useView();
  const collapsible = collapsed && nodeOrder === 'group' && describeMean !== undefined;
  const arranged = useArranged(data, order, groups);
  const means = useCollapsed(data, collapsible ? groups : null);

  // A focus holds row and column positions, which refer to other nodes once the order changes.
  const blockEnds = means && arranged.grouping?.bands.map(({ end }) => end);
  const arrangement = `${groupBy} ${nodeOrder} ${model.ids.length} ${blockEnds}`;
  const [visit, setVisit] = useState<{ arrangement: string; focus: Focus }>();
  if (visit && visit.arrangement !== arrangement) setVisit(undefined);

  const placeOf = useMemo(() => {
    const places = new Map(order?.map((node, place) => [node, place]));
    return (node: number): number => places.get(node) ?? node;
  }, [order]);
  const placesOf = useMemo(
    () => (ids: readonly string[]) => ids.flatMap((id) => model.index.get(id) ?? []).map(placeOf),
    [model.index, placeOf],
  );
  const selectedNodes = useSelection((selection) => selection.nodes);
  const markedNodes = useMemo(() => placesOf(selectedNodes), [placesOf, selectedNodes]);

  useEffect(
    () =>
      useReveal.subscribe(() => {
        const { nodes, edges } = useSelection.getState();
        const rows = placesOf([...nodes, ...edges.map(({ target }) => target)]);
        const columns = placesOf([...nodes, ...edges.map(({ source }) => source)]);
        if (rows.length === 0 || columns.length === 0) return;
        setVisit({
          arrangement,
          focus: { rows: spanOf(rows), columns: spanOf(columns), alone: false },
        });
      }),
    [placesOf, arrangement],
  );

  if (means && !visit) {
    const { labels, matrix } = means;
    const open = ({ row, column }: Cell): void => {
      const [rows, columns] = [row, column].map((group): Region['rows'] => {
        const { start, end } = arranged.grouping!.bands[group];
        return [start, end];
      });
      setVisit({ arrangement, focus: { rows, columns, alone: true } });
    };
    const describeBlock = ({ row, column }: Cell): string => {
      const mean = matrix.data[row * matrix.cols + column];
      const pair = `${labels[column]} ${data.axes || mirrored ? '–' : '→'} ${labels[row]}`;
      return `${pair}: ${Number.isNaN(mean) ? (data.hatching ? 'no mean' : 'no pair of nodes') : `mean ${describeMean!(mean)}`}. Click to open.`;
    };
    return (
      <Heatmap {...{ name, stale, bare }} data={means} describe={describeBlock} onActivate={open} />
    );
  }

  const toNodes = ({ row, column }: Cell): Cell =>
    order ? { row: order[row], column: order[column] } : { row, column };
  const toPlaces = (cell?: Cell | null): Cell | null =>
    cell ? { row: placeOf(cell.row), column: placeOf(cell.column) } : null;
  return (
    <Heatmap
      {...props}
      data={arranged}
      focus={visit?.focus}
      markedNodes={markedNodes}
      selected={toPlaces(props.selected)}
      hovered={toPlaces(props.hovered)}
      describe={(cell) => describe(toNodes(cell))}
      onSelect={onSelect && ((cell) => onSelect(toNodes(cell)))}
      onHover={onHover && ((cell) => onHover(cell && toNodes(cell)))}
      onActivate={onActivate && ((cell, key) => onActivate(toNodes(cell), key))}
      tools={
        means && (
          <Button
            icon={ChevronLeft}
            aria-label="Back to the groups"
            onClick={() => setVisit(undefined)}
          >
            Groups
          </Button>
        )
      }
    />
  );
}

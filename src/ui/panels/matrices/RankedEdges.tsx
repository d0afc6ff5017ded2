import { useId, useMemo, useState, type KeyboardEvent, type ReactElement } from 'react';
import { rankEdges, type RankingOptions } from '../../../api/analysis';
import type { Matrix } from '../../../api/model';
import { sameEdge } from '../../../network/edits';
import { useDocument } from '../../../state/document';
import { useGroups } from '../../../state/groups';
import { edgeEndsIn, edgeName, type Model } from '../../../state/model';
import { revealSelection } from '../../../state/reveal';
import { hoverEdge, selectEdge, useSelectedEdge, useSelection } from '../../../state/selection';
import { setView, useView } from '../../../state/view';
import { Button } from '../../kit/controls/Button';
import { Segmented } from '../../kit/controls/Segmented';
import { countOf } from '../../kit/text/numbers';
import { colorOf, type ColorScale } from '../../kit/theme/color-scale';
import { usePalette } from '../../kit/theme/use-theme';
import { nodesFiltered } from './ranking-filter';

const FIRST_LISTED = 30;
/** With no more nodes than this, a node's edges are found by eye, and no filter is offered. */
const FEW_NODES = 12;
const AMONG = [
  { value: 'all', label: 'All' },
  { value: 'existing', label: 'Existing' },
  { value: 'absent', label: 'Absent' },
] as const;

export interface RankedEdgesProps {
  scores: Matrix;
  order: RankingOptions['order'];
  model: Model;
  labels: readonly string[];
  scale: ColorScale;
  format(value: number): string;
  /** The word beside an edge that the network does not have. */
  absentTag?: string;
}

/** The list is one stop for Tab; the arrow keys move within it. */
function moveFocus(event: KeyboardEvent): void {
  const row = (event.target as HTMLElement).closest('li');
  const other = { ArrowDown: row?.nextElementSibling, ArrowUp: row?.previousElementSibling }[
    event.key
  ]?.querySelector('button');
  if (!other) return;
  event.preventDefault();
  other.focus();
  other.click();
}

/** The positions of the nodes that the filter's text stands for. Null if there is no text. */
function useFilteredNodes({ index }: Model, text: string): Set<number> | null {
  const [document, groupBy] = [
    useDocument((state) => state.document),
    useView((view) => view.groupBy),
  ];
  return useMemo(
    () =>
      text === ''
        ? null
        : new Set(nodesFiltered(document, groupBy, text).flatMap((id) => index.get(id) ?? [])),
    [document, groupBy, text, index],
  );
}

export function AmongChoice(): ReactElement {
  return (
    <Segmented
      label="Edges to rank"
      value={useView((view) => view.among)}
      options={AMONG}
      onChange={(among) => setView({ among })}
    />
  );
}

/** The first edges by a score, under a filter. They share the app's one selection. */
export function RankedEdges(props: RankedEdgesProps): ReactElement {
  const { scores, order, model, labels, scale, format, absentTag = 'new' } = props;
  const { A, symmetric } = model.system;
  const { among, selfLoops } = useView();
  const [palette, groups, suggestions] = [usePalette(), useGroups(model), useId()];
  const [selected, hovered] = [useSelectedEdge(), useSelection((selection) => selection.hovered)];
  const [listed, setListed] = useState(FIRST_LISTED);
  const [filter, setFilter] = useState('');
  const nodes = useFilteredNodes(model, filter.trim());
  const found = useMemo(() => {
    const accepts = nodes
      ? (from: number, to: number) => nodes.has(from) || nodes.has(to)
      : undefined;
    // One edge more than is listed tells whether the list goes on.
    return rankEdges(scores, A, { among, order, selfLoops, symmetric, accepts }, listed + 1);
  }, [scores, A, among, order, selfLoops, symmetric, nodes, listed]);
  const ranked = found.slice(0, listed).map((edge) => ({ ...edge, ends: edgeEndsIn(model, edge) }));
  const tabStop = Math.max(
    0,
    ranked.findIndex(({ ends }) => sameEdge(ends, selected)),
  );

  return (
    <>
      {(labels.length > FEW_NODES || filter !== '') && (
        <span className="text-field ranking-filter" data-filled={filter !== ''}>
          <input
            type="search"
            aria-label="Filter the ranking"
            placeholder={groups ? 'Node or group…' : 'Filter by node…'}
            list={suggestions}
            autoComplete="off"
            spellCheck={false}
            value={filter}
            onChange={({ target }) => setFilter(target.value)}
          />
          <datalist id={suggestions}>
            {groups?.names.map((name) => (
              <option key={name} value={name} />
            ))}
          </datalist>
        </span>
      )}
      {nodes && (
        <p className="muted small" role="status">
          {nodes.size === 0
            ? 'No node or group has that name.'
            : `Edges at ${nodes.size === 1 ? labels[[...nodes][0]] : countOf(nodes.size, 'node')}`}
        </p>
      )}
      {ranked.length === 0 && nodes?.size !== 0 && (
        <p className="muted small">There is no such edge.</p>
      )}
      <div className="ranking-scroll">
        <ol className="ranking" onKeyDown={moveFocus} onPointerLeave={() => hoverEdge(null)}>
          {ranked.map(({ ends, present, value, ...edge }, place) => (
            <li key={place}>
              <button
                aria-pressed={sameEdge(ends, selected)}
                data-hovered={sameEdge(ends, hovered)}
                tabIndex={place === tabStop ? 0 : -1}
                onClick={() => selectEdge(ends)}
                onDoubleClick={revealSelection}
                onPointerEnter={() => hoverEdge(ends)}
              >
                <span className="ranking-name">{edgeName(labels, edge, symmetric)}</span>
                {!present && <span className="ranking-new">{absentTag}</span>}
                <span className="ranking-value">{format(value)}</span>
                <i
                  style={{
                    scale: `${scale.max && Math.min(1, Math.abs(value) / scale.max)} 1`,
                    background: colorOf(scale, value, palette),
                  }}
                />
              </button>
            </li>
          ))}
        </ol>
        {found.length > listed && (
          <Button variant="quiet" onClick={() => setListed(2 * listed)}>
            Show more
          </Button>
        )}
      </div>
    </>
  );
}

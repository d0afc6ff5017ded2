import { SlidersHorizontal } from 'lucide-react';
import { memo, useMemo, type KeyboardEvent, type ReactElement } from 'react';
import { rankEdges } from '../../../api/analysis';
import type { Matrix } from '../../../api/model';
import { sameEdge } from '../../../network/edits';
import { edgeEndsIn, edgeName, type Model } from '../../../state/model';
import { hoverEdge, selectEdge, useSelectedEdge, useSelection } from '../../../state/selection';
import { setView, useView } from '../../../state/view';
import { IconButton } from '../../kit/controls/Button';
import { Checkbox } from '../../kit/controls/Checkbox';
import { Field } from '../../kit/controls/Field';
import { Popover } from '../../kit/controls/Popover';
import { Segmented } from '../../kit/controls/Segmented';
import { colorOf, placeOn, type ColorScale } from '../../kit/theme/color-scale';
import { usePalette } from '../../kit/theme/use-theme';

const LISTED = 30;
const AMONG = [
  { value: 'all', label: 'All' },
  { value: 'existing', label: 'Existing' },
  { value: 'absent', label: 'Absent' },
] as const;
const ORDERS = [
  { value: 'highest', label: 'Most positive', title: 'Best edges' },
  { value: 'lowest', label: 'Most negative', title: 'Most negative' },
  { value: 'size', label: 'Largest size', title: 'Largest in size' },
] as const;

interface RankingProps {
  ecm: Matrix;
  model: Model;
  labels: readonly string[];
  scale: ColorScale;
  format(value: number): string;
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

export const Ranking = memo(function Ranking({
  ecm,
  model,
  labels,
  scale,
  format,
}: RankingProps): ReactElement {
  const { among, order, selfLoops } = useView();
  const palette = usePalette();
  const [selected, hovered] = [useSelectedEdge(), useSelection((selection) => selection.hovered)];
  const ranked = useMemo(
    () =>
      rankEdges(ecm, model.system.A, { among, order, selfLoops }, LISTED).map((edge) => ({
        ...edge,
        ends: edgeEndsIn(model, edge),
      })),
    [ecm, model, among, order, selfLoops],
  );
  const tabStop = Math.max(
    0,
    ranked.findIndex(({ ends }) => sameEdge(ends, selected)),
  );
  const { title } = ORDERS.find(({ value }) => value === order)!;

  return (
    <>
      <header className="row">
        <h3 className="spacer">{title}</h3>
        <Popover
          label="Ranking options"
          trigger={<IconButton label="Ranking options" icon={SlidersHorizontal} />}
        >
          <Field caption="First in the list">
            <Segmented
              label="Order"
              value={order}
              options={ORDERS}
              onChange={(order) => setView({ order })}
            />
          </Field>
          <Checkbox checked={selfLoops} onChange={(selfLoops) => setView({ selfLoops })}>
            Include self-loops
          </Checkbox>
        </Popover>
      </header>
      <Segmented
        label="Edges to rank"
        value={among}
        options={AMONG}
        onChange={(among) => setView({ among })}
      />
      {ranked.length === 0 && <p className="muted small">There is no such edge.</p>}
      <ol
        className="ranking"

        onKeyDown={moveFocus}
        onPointerLeave={() => hoverEdge(null)}
      >
        {ranked.map(({ ends, present, value, ...edge }, place) => (
          <li key={place}>
            <button
              aria-pressed={sameEdge(ends, selected)}
              data-hovered={sameEdge(ends, hovered)}
              tabIndex={place === tabStop ? 0 : -1}
              title={edgeName(labels, edge)}
              onClick={() => selectEdge(ends)}
              onPointerEnter={() => hoverEdge(ends)}
            >
              <span className="truncate">{edgeName(labels, edge)}</span>
              {!present && <span className="ranking-new">new</span>}
              <span className="ranking-value">{format(value)}</span>
              <i
                style={{
                  scale: `${Math.abs(placeOn(scale, value))} 1`,
                  background: colorOf(scale, value, palette),
                }}
              />
            </button>
          </li>
        ))}
      </ol>{' '}
    </>
  );
});

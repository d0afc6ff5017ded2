import { SlidersHorizontal } from 'lucide-react';
import type { ReactElement } from 'react';
import { useDocument } from '../../../state/document';
import { useLocked } from '../../../state/mode';
import { MOST_DRAWN_EDGES, setView, useView } from '../../../state/view';
import { IconButton } from '../../kit/controls/Button';
import { Menu, MenuHeading, MenuItem, MenuRule } from '../../kit/controls/Menu';
import { drawableOf } from './choose-edges';
import { UndirectedSwitch } from './UndirectedSwitch';

const COUNTS = [10, 50, 250, 1000];

/** A small graph draws every edge, so it has nothing to choose. */
function EdgeChoices(): ReactElement | null {
  const { edgeCount, edgesBy } = useView();
  const document = useDocument((state) => state.document);
  const { total, isLarge } = drawableOf(document, []);
  if (!isLarge) return null;
  const labelOf = (count: number | null): string => {
    if (count === null) return 'Automatic';
    return count >= total ? `All ${total.toLocaleString('en')}` : count.toLocaleString('en');
  };
  const chosen = edgeCount !== null && edgeCount >= total ? MOST_DRAWN_EDGES : edgeCount;
  return (
    <>
      <MenuHeading>Draw the edges of</MenuHeading>
      {(['score', 'weight'] as const).map((by) => (
        <MenuItem key={by} checked={edgesBy === by} onSelect={() => setView({ edgesBy: by })}>
          Largest {by}
        </MenuItem>
      ))}
      <MenuHeading>How many</MenuHeading>
      {[null, ...COUNTS.filter((count) => count < total), MOST_DRAWN_EDGES].map((count) => (
        <MenuItem
          key={String(count)}
          checked={count === chosen}
          onSelect={() => setView({ edgeCount: count })}
        >
          {labelOf(count)}
        </MenuItem>
      ))}
      <MenuRule />
    </>
  );
}

export function DrawingMenu(): ReactElement {
  const [paint, locked] = [useView((view) => view.paint), useLocked()];
  return (
    <Menu trigger={<IconButton label="Drawing options" icon={SlidersHorizontal} />}>
      <EdgeChoices />
      <MenuItem checked={paint} onSelect={() => setView({ paint: !paint })}>
        Colour the edges by their score
      </MenuItem>
      {!locked && <UndirectedSwitch />}
    </Menu>
  );
}

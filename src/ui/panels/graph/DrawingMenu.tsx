import { SlidersHorizontal } from 'lucide-react';
import type { ReactElement } from 'react';
import { useDocument } from '../../../state/document';
import { MOST_DRAWN_EDGES, setView, useView } from '../../../state/view';
import { IconButton } from '../../kit/controls/Button';
import { Checkbox } from '../../kit/controls/Checkbox';
import { Field } from '../../kit/controls/Field';
import { Popover } from '../../kit/controls/Popover';
import { Segmented } from '../../kit/controls/Segmented';
import { Select } from '../../kit/controls/Select';
import { drawableOf } from './choose-edges';

const AUTOMATIC = 0;
const COUNTS = [10, 25, 50, 100, 250, 500, 1000, 2500, 5000];
const CRITERIA = [
  { value: 'score', label: 'Score' },
  { value: 'weight', label: 'Weight' },
] as const;

function EdgeChoice(): ReactElement | null {
  const { edgeCount, edgesBy } = useView();
  const { total, crowded } = drawableOf(
    useDocument((state) => state.document),
    [],
  );
  if (!crowded) return null;
  const counts = new Set([...COUNTS.filter((count) => count < total), edgeCount, MOST_DRAWN_EDGES]);
  const labelOf = (count: number): string =>
    count === MOST_DRAWN_EDGES && total <= count
      ? `All ${total.toLocaleString('en')}`
      : count.toLocaleString('en');
  const options = [...counts]
    .filter((count) => count !== null)
    .sort((a, b) => a - b)
    .map((value) => ({ value, label: labelOf(value) }));
  return (
    <Field caption="Edges to draw, largest first">
      <Select
        label="Edges to draw"
        value={edgeCount ?? AUTOMATIC}
        options={[{ value: AUTOMATIC, label: 'Automatic' }, ...options]}
        onChange={(count) => setView({ edgeCount: count === AUTOMATIC ? null : count })}
      />
      <Segmented
        label="Choose edges by"
        value={edgesBy}
        options={CRITERIA}
        onChange={(edgesBy) => setView({ edgesBy })}
      />
    </Field>
  );
}

export function DrawingMenu(): ReactElement {
  const paint = useView((view) => view.paint);
  return (
    <Popover
      label="Drawing options"
      trigger={<IconButton label="Drawing options" icon={SlidersHorizontal} />}
    >
      <EdgeChoice />
      <Checkbox checked={paint} onChange={(paint) => setView({ paint })}>
        Colour the edges by their score
      </Checkbox>
    </Popover>
  );
}

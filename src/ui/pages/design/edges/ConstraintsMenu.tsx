import { SlidersHorizontal } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import { DEFAULT_MAX_RADIUS, type EdgeKind } from '../../../../api/design';
import { setEdgeSettings, useDesign } from '../../../../state/design';
import { designDefaults, evenCap } from '../../../../state/design-defaults';
import { useModel } from '../../../../state/model';
import { Button } from '../../../kit/controls/Button';
import { Checkbox } from '../../../kit/controls/Checkbox';
import { NumberField } from '../../../kit/controls/NumberField';
import { Popover } from '../../../kit/controls/Popover';
import { Segmented } from '../../../kit/controls/Segmented';
import type { Option } from '../../../kit/controls/Select';

const KINDS: Option<EdgeKind>[] = [
  { value: 'all', label: 'Any edge' },
  { value: 'existing', label: 'Existing only' },
  { value: 'new', label: 'New only' },
];

const SWITCHES = [
  ['keepSigns', 'Keep the signs of the weights'],
  ['symmetric', 'Change both directions alike, as one edge'],
  ['selfLoops', 'Let self-loops change too'],
] as const;

export function ConstraintsMenu(): ReactElement {
  const settings = useDesign(({ edges }) => edges);
  const { system } = useModel();
  const usual = useMemo(
    () => ({ ...designDefaults(system), symmetric: false, selfLoops: false }),
    [system],
  );
  const switches = SWITCHES.filter(([field]) => !(field === 'symmetric' && system.symmetric));
  const isOn = (field: (typeof SWITCHES)[number][0]): boolean => settings[field] ?? usual[field];
  const { only, cap, budget = usual.budget, edges, maxRadius } = settings;
  const active = [
    only !== 'all',
    cap !== undefined,
    maxRadius !== DEFAULT_MAX_RADIUS,
    ...switches.map(([field]) => isOn(field) !== usual[field]),
  ].filter(Boolean).length;
  return (
    <Popover
      label="Constraints"
      trigger={
        <Button variant="quiet" icon={SlidersHorizontal} className={active ? 'engaged' : ''}>
          Constraints{active > 0 && ` (${active})`}
        </Button>
      }
    >
      <Segmented
        label="Edges that may change"
        value={only}
        options={KINDS}
        onChange={(kind) => setEdgeSettings({ only: kind })}
      />
      <div className="design-switches">
        {switches.map(([field, text]) => (
          <Checkbox
            key={field}
            checked={isOn(field)}
            onChange={(on) => setEdgeSettings({ [field]: on })}
          >
            {text}
          </Checkbox>
        ))}
        <div className="row">
          <Checkbox
            checked={cap !== undefined}
            onChange={(on) => setEdgeSettings({ cap: on ? evenCap({ budget, edges }) : undefined })}
          >
            Change no edge by more than
          </Checkbox>
          <NumberField
            label="Cap per edge"
            value={cap}
            positive
            onChange={(size) => setEdgeSettings({ cap: size })}
          />
        </div>
        <div className="row">
          <span>
            Spectral radius{' '}
            {system.time === 'continuous' && (
              <>
                of e<sup>A</sup>{' '}
              </>
            )}
            at most
          </span>
          <NumberField
            label="Largest spectral radius"
            value={maxRadius}
            positive
            onChange={(radius) => setEdgeSettings({ maxRadius: radius })}
          />
        </div>
      </div>
    </Popover>
  );
}

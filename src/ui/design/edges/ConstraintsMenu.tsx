import { Lock, SlidersHorizontal, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { DEFAULT_MAX_RADIUS, type EdgeKind } from '../../../control/design/request';
import { edgeKey, sameEdge } from '../../../network/edits';
import { lockEdges, setEdgeSettings, useDesign } from '../../../state/design';
import { edgeIndexIn, edgeName, useLabels, useModel } from '../../../state/model';
import { useSelection } from '../../../state/selection';
import { Button } from '../../controls/Button';
import { Checkbox } from '../../controls/Checkbox';
import { NumberField } from '../../controls/NumberField';
import { Popover } from '../../controls/Popover';
import { Segmented } from '../../controls/Segmented';
import type { Option } from '../../controls/Select';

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

function LockedEdges(): ReactElement {
  const locked = useDesign(({ edges }) => edges.locked);
  const selected = useSelection(({ edges }) => edges);
  const model = useModel();
  const labels = useLabels(model);
  return (
    <div className="row design-locks">
      <Button icon={Lock} disabled={selected.length === 0} onClick={() => lockEdges(selected)}>
        Lock the selected {selected.length > 1 ? 'edges' : 'edge'}
      </Button>
      {locked.map((ends) => {
        const edge = edgeIndexIn(model, ends);
        const others = (): typeof locked => locked.filter((other) => !sameEdge(other, ends));
        return (
          edge && (
            <Button
              key={edgeKey(ends)}
              className="engaged"
              aria-label={`Unlock ${edgeName(labels, edge)}`}
              onClick={() => setEdgeSettings({ locked: others() })}
            >
              <span className="truncate">{edgeName(labels, edge)}</span>
              <X aria-hidden />
            </Button>
          )
        );
      })}
    </div>
  );
}

export function ConstraintsMenu(): ReactElement {
  const settings = useDesign(({ edges }) => edges);
  const { time } = useModel().system;
  const { only, cap, budget, edges, maxRadius, locked } = settings;
  const active = [
    only !== 'all',
    cap !== undefined,
    maxRadius !== DEFAULT_MAX_RADIUS,
    locked.length > 0,
    ...SWITCHES.map(([field]) => settings[field]),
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
        {SWITCHES.map(([field, text]) => (
          <Checkbox
            key={field}
            checked={settings[field]}
            onChange={(on) => setEdgeSettings({ [field]: on })}
          >
            {text}
          </Checkbox>
        ))}
        <div className="row">
          <Checkbox
            checked={cap !== undefined}
            onChange={(on) =>
              setEdgeSettings({ cap: on ? Number((budget / edges).toPrecision(2)) : undefined })
            }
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
            {time === 'continuous' && (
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
      <LockedEdges />
    </Popover>
  );
}

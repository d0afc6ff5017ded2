import { ShieldAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { MAX_CHANGED_EDGES, type DesignRequest } from '../../../../api/design';
import { definitionOf, type Metric } from '../../../../api/model';
import { setRole } from '../../../../network/input-edits';
import { setEdgeSettings, useDesign } from '../../../../state/design';
import { editDocument, useDocument } from '../../../../state/document';
import { Button } from '../../../kit/controls/Button';
import { Checkbox } from '../../../kit/controls/Checkbox';
import { NumberField } from '../../../kit/controls/NumberField';
import { Popover } from '../../../kit/controls/Popover';
import { Segmented } from '../../../kit/controls/Segmented';
import { Select, type Option } from '../../../kit/controls/Select';
import { inputNames } from '../../../kit/text/inputs';
import { titleOf } from '../../../kit/text/metrics';
import { ConstraintsMenu } from './ConstraintsMenu';

const SENSES = [
  { value: 'raise', label: 'Raise' },
  { value: 'lower', label: 'Lower' },
];

/** Attackers rarely control the whole network, and these two need no controllability. */
const ATTACKER_METRICS = (['trace', 'eigenvalue:1'] as const).map((value): Option<Metric> => ({
  value,
  label: definitionOf(value).symbol,
}));

function AttackerChoices(): ReactElement {
  const document = useDocument((state) => state.document);
  const names = inputNames(document);
  return (
    <>
      <p className="design-advice">
        {names.length > 0
          ? 'Mark the inputs that are malicious. The design then works against them.'
          : 'Add an input first; then it can be marked malicious here.'}
      </p>
      <ul className="design-choices">
        {document.inputs.map(({ id, role }, k) => (
          <li key={id}>
            <Checkbox
              checked={role === 'malicious'}
              onChange={(on) => editDocument((d) => setRole(d, [id], on ? 'malicious' : 'control'))}
            >
              {names[k]}
            </Checkbox>
          </li>
        ))}
      </ul>
    </>
  );
}

/** The request as a sentence, with its numbers in place. */
export function RequestBar({ request }: { request: DesignRequest }): ReactElement {
  const { objective, attackers } = request;
  const settings = useDesign(({ edges }) => edges);
  const inputCount = useDocument(({ document }) => document.inputs.length);
  const hasControl = (attackers?.inputs.length ?? 0) < inputCount;
  return (
    <div className="design-bar">
      <div className="design-sentence">
        {attackers ? (
          <span className="row">
            {hasControl ? (
              <>
                Raise our <strong>{titleOf(objective)}</strong> less
                <NumberField
                  label="Weight of the attackers"
                  value={settings.attackerWeight}
                  positive
                  onChange={(attackerWeight) => setEdgeSettings({ attackerWeight })}
                />
                ×
              </>
            ) : (
              'Lower'
            )}
            <span className="design-attackers">the attackers’</span>
            <Select
              label="Metric of the attackers"
              value={settings.attackerMetric}
              options={ATTACKER_METRICS}
              onChange={(attackerMetric) => setEdgeSettings({ attackerMetric })}
            />
          </span>
        ) : (
          <span className="row">
            <Segmented
              label="Direction"
              value={settings.minimize ? 'lower' : 'raise'}
              options={SENSES}
              onChange={(sense) => setEdgeSettings({ minimize: sense === 'lower' })}
            />
            <strong>{titleOf(objective)}</strong>
          </span>
        )}
        <span className="row">
          with up to
          <NumberField
            className="design-count"
            label="Most edges to change"
            value={settings.edges}
            integer
            min={1}
            max={MAX_CHANGED_EDGES}
            onChange={(edges) => setEdgeSettings({ edges })}
          />
          {settings.edges === 1 ? 'edge' : 'edges'} and a budget of
          <NumberField
            label="Budget: the total size of the changes"
            value={request.budget}
            positive
            onChange={(budget) => setEdgeSettings({ budget })}
          />
        </span>
      </div>
      <div className="design-menus">
        <ConstraintsMenu />
        <Popover
          label="Attackers"
          trigger={
            <Button variant="quiet" icon={ShieldAlert} className={attackers ? 'engaged' : ''}>
              Attackers
            </Button>
          }
        >
          <AttackerChoices />
        </Popover>
      </div>
    </div>
  );
}

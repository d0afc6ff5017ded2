import { useEffect, useMemo, useState, type ReactElement } from 'react';
import type { NetworkDocument } from '../../../network/document';
import { GENERATORS } from '../../../network/generators';
import type { Engine } from '../../../worker/engine.worker';
import { createEngineWorker } from '../../../worker/workers';
import { Button } from '../../kit/controls/Button';
import { Field } from '../../kit/controls/Field';
import { Message } from '../../kit/controls/Message';
import { NumberField } from '../../kit/controls/NumberField';
import { Select } from '../../kit/controls/Select';
import { Working } from '../../kit/controls/Working';
import { useJob, type Task } from '../../panels/hooks/use-job';
import { countOf } from '../../kit/text/numbers';
import { Thumbnail } from './Thumbnail';

const worker = createEngineWorker();
const KINDS = GENERATORS.map(({ id, name }) => ({ value: id, label: name }));

export function GeneratorForm({
  onOpen,
}: {
  onOpen(document: NetworkDocument): void;
}): ReactElement {
  const [{ kind, values }, setChoice] = useState({
    kind: KINDS[0].value,
    values: {} as Record<string, number>,
  });
  const task = useMemo(
    (): Task<Engine, NetworkDocument> => (api) => api.generate(kind, values),
    [kind, values],
  );
  const { value: document, current, running, error } = useJob(worker, task);
  // The click that leaves a field also changes the network, so opening waits for the new one.
  const [wanted, setWanted] = useState(false);
  useEffect(() => {
    if (wanted && error) setWanted(false);
    else if (wanted && current && document) onOpen(document);
  }, [wanted, current, document, error, onOpen]);
  return (
    <div className="generator">
      <div className="stack">
        <Field caption="Kind">
          <Select
            label="Kind of network"
            value={kind}
            options={KINDS}
            onChange={(next) => setChoice({ kind: next, values: {} })}
          />
        </Field>
        <div className="row">
          {GENERATORS.find(({ id }) => id === kind)!.parameters.map(
            ({ id, label, min, max, step, default: initial }) => (
              <Field key={`${kind} ${id}`} caption={label}>
                <NumberField
                  label={label}
                  value={values[id] ?? initial}
                  min={min}
                  max={max}
                  integer={step === 1}
                  onChange={(value) => setChoice({ kind, values: { ...values, [id]: value } })}
                />
              </Field>
            ),
          )}
        </div>
        <div className="row">
          <Button variant="primary" disabled={error !== undefined} onClick={() => setWanted(true)}>
            Open this network
          </Button>
          {running && <Working />}
        </div>
      </div>
      {error ? (
        <Message>{error}</Message>
      ) : (
        document && (
          <figure data-stale={!current}>
            <Thumbnail document={document} />
            <figcaption className="muted small">
              {countOf(document.nodes.length, 'node')}, {countOf(document.edges.length, 'edge')},{' '}
              {countOf(document.inputs.length, 'input')}
            </figcaption>
          </figure>
        )
      )}
    </div>
  );
}

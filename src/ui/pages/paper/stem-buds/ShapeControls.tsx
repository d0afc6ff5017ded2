import type { ReactElement } from 'react';
import { MAX_HORIZON } from '../../../../network/document';
import { Button } from '../../../kit/controls/Button';
import { Field } from '../../../kit/controls/Field';
import { NumberField } from '../../../kit/controls/NumberField';
import { Slider } from '../../../kit/controls/Slider';
import {
  resized,
  setShape,
  withEqualWeights,
  withInputToggled,
  withJunction,
  type Shape,
} from './shape';

/** With more nodes than this, single weights and inputs are better set in the editor. */
const MOST_NODES = 24;

const notZero = (weight: number): string | undefined =>
  weight === 0 ? 'A weight of 0 would remove the edge.' : undefined;

export function ShapeControls({ shape, labels }: { shape: Shape; labels: string[] }): ReactElement {
  const { size, junction, weights, closingWeight, inputs, horizon } = shape;
  const edges = weights.map((weight, k) => ({
    name: `${labels[k]} → ${labels[k + 1]}`,
    weight,
    set: (next: number) => setShape({ ...shape, weights: weights.with(k, next) }),
  }));
  if (junction > 0) {
    edges.push({
      name: `${labels[size - 1]} → ${labels[junction - 1]}`,
      weight: closingWeight,
      set: (next) => setShape({ ...shape, closingWeight: next }),
    });
  }
  const isEqual = edges.every(({ weight }) => weight === weights[0]);
  const junctionText = ['line', 'ring'][junction] ?? String(junction);
  return (
    <>
      <div className="slider-rows">
        <span className="field-caption">Nodes</span>
        <Slider
          label="Nodes"
          value={size}
          min={2}
          max={Math.max(size, MOST_NODES)}
          step={1}
          onChange={(next) => setShape(resized(shape, next))}
        />
        <span>{size}</span>
        <span className="field-caption">Junction</span>
        <Slider
          label="Junction"
          value={junction}
          valueText={junctionText}
          min={0}
          max={size - 1}
          step={1}
          onChange={(next) => setShape(withJunction(shape, next))}
        />
        <span>{junctionText}</span>
      </div>
      <div className="row">
        <Field inline caption="All weights">
          <NumberField
            label="All weights"
            placeholder="mixed"
            value={isEqual ? weights[0] : undefined}
            refuse={notZero}
            onChange={(weight) => setShape(withEqualWeights(shape, weight))}
          />
        </Field>
        <Field inline caption="Steps">
          <NumberField
            label="Steps of the stem-bud’s horizon"
            placeholder="∞"
            integer
            min={1}
            max={MAX_HORIZON}
            value={horizon === 'infinite' ? undefined : horizon}
            onChange={(steps) => setShape({ ...shape, horizon: steps })}
          />
        </Field>
      </div>
      {size <= MOST_NODES && (
        <>
          <Field caption="Inputs at">
            <div className="node-toggles">
              {labels.map((label, k) => (
                <Button
                  key={k}
                  aria-label={`Input at ${label}`}
                  aria-pressed={inputs.includes(k + 1)}
                  onClick={() => setShape(withInputToggled(shape, k + 1))}
                >
                  <span className="truncate">{label}</span>
                </Button>
              ))}
            </div>
          </Field>
          <div className="field-grid">
            {edges.map(({ name, weight, set }, k) => (
              <Field key={k} caption={name}>
                <NumberField
                  label={`Weight of ${name}`}
                  value={weight}
                  refuse={notZero}
                  onChange={set}
                />
              </Field>
            ))}
          </div>
        </>
      )}
    </>
  );
}

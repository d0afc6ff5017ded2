import type { ReactElement } from 'react';
import { definitionOf } from '../../../api/model';
import { useModel } from '../../../state/model';
import { setView, useView } from '../../../state/view';
import { Field } from '../../kit/controls/Field';
import { Formula } from '../../kit/controls/Formula';
import { NumberField } from '../../kit/controls/NumberField';

const GRAMIANS = {
  discrete: 'W = \\sum_{t=0}^{T-1} A^t B B^\\top (A^\\top)^t',
  continuous: 'W = \\int_0^T e^{At} B B^\\top e^{A^\\top t}\\,dt',
};

export function Definitions(): ReactElement {
  const { metric, epsilon } = useView();
  const { name, meaning, tex } = definitionOf(metric);
  return (
    <>
      <p>
        <strong>{name}.</strong> {meaning} Larger is better.
      </p>
      <p>
        It is a measure of the controllability Gramian W, which says how far the inputs can move the
        state within the horizon, for one unit of energy.
      </p>
      <Formula block tex={GRAMIANS[useModel().system.time]} />
      <p>An edge’s centrality is half the derivative of the metric with respect to its weight.</p>
      <Formula
        block
        tex={`\\Theta_{ji} = \\frac12 \\frac{\\partial\\,(${tex})}{\\partial w_{i \\to j}}`}
      />
      <Field inline caption="Measure W + εI, with ε =">
        <NumberField
          label="ε"
          min={0}
          value={epsilon}
          onChange={(next) => setView({ epsilon: next })}
        />
      </Field>
      <p className="muted small">
        With ε above 0 every metric is defined, even for a network that is not controllable.
      </p>
    </>
  );
}

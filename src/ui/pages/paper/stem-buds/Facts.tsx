import type { ReactElement } from 'react';
import { setText, type Exploration } from '../../../../api/paper';
import { Button } from '../../../kit/controls/Button';
import { Formula } from '../../../kit/controls/Formula';
import { Symbols } from '../../../kit/controls/Symbols';
import { formatBound, formatNumber } from '../../../kit/text/numbers';
import { Diagram } from './Diagram';
import { setShape, withEqualWeights } from './shape';

const USUAL_WEIGHT = 0.8;

const tex = String.raw;

interface FactsProps {
  found: Exploration;
  labels: string[];
  stale: boolean;
}

export function Facts({ found, labels, stale }: FactsProps): ReactElement {
  const { diagonals, equalWeights: equal, shape } = found;
  const { budLength, kSub, kSup, sub, sup } = diagonals;
  return (
    <section
      className="plate stem-bud-facts"
      aria-label="What the theorems predict"
      data-stale={stale}
    >
      <Diagram shape={shape} labels={labels} />
      <dl>
        <dt>Bud length</dt>
        <dd>
          <Symbols>{`L_b = ${budLength ?? '∞'}`}</Symbols>
        </dd>
        <dt>Sub-diagonals</dt>
        <dd>
          <Symbols>{`k_sub = ${kSub}, N_sub = ${setText(sub)}`}</Symbols>
        </dd>
        <dt>Super-diagonals</dt>
        <dd>
          <Symbols>{`k_sup = ${kSup}, N_sup = ${setText(sup)}`}</Symbols>
        </dd>
      </dl>
      {equal.ok ? (
        <dl>
          {equal.budLimit !== null && (
            <>
              <dt>Safe on the bud</dt>
              <dd>
                <Formula tex={tex`w < (1-a^{L_b})/a^{L_b-1}`} /> ={' '}
                {formatBound('down', equal.budLimit)}
              </dd>
            </>
          )}
          <dt>Input at {labels[0]} alone</dt>
          <dd>
            tr W {equal.trace.ok && `= ${formatNumber(equal.trace.value, equal.trace.digits)} `}≤{' '}
            {formatBound('up', equal.traceBound)}, from
          </dd>
          <dd className="wide">
            <Formula
              tex={
                budLength === null
                  ? tex`\sum_{k<n}a^{2k}`
                  : tex`\sum_{k<y-1}a^{2k}+\sum_{y-1\le k<n}a^{2k}/(1-a^{L_b})^2`
              }
            />
          </dd>
        </dl>
      ) : (
        <div className="stem-bud-offer">
          <p className="muted small">{equal.problem.message}</p>
          <Button onClick={() => setShape(withEqualWeights(shape, USUAL_WEIGHT))}>
            Set all to {USUAL_WEIGHT}
          </Button>
        </div>
      )}
    </section>
  );
}

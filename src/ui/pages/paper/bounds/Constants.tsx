import type { ReactElement } from 'react';
import { TRACE_BOUND_NAMES, type BoundsReport } from '../../../../api/paper';
import { Formula } from '../../../kit/controls/Formula';
import { Symbols } from '../../../kit/controls/Symbols';
import { formatBound } from '../../../kit/text/numbers';

const tex = String.raw;

const DEFINITIONS = [
  ['pathTrace', tex`\operatorname{tr}H`],
  ['maxWeight', tex`w_{\max} = 1/\max_{i\ne j}X_{ij}`],
  ['alpha', tex`\alpha = \max_{i\ne j}\alpha_{ij}`],
  ['edgeAlpha', tex`\alpha_{ij} = |w|/(1-|w|X_{ij})`],
  ['beta', tex`\beta = 1/w_{\max} + \max(1/w_{\max},\sqrt\gamma)`],
  ['gamma', tex`\gamma = \max_k \lVert Xe_k\rVert^2`],
  ['gammaBar', tex`\bar\gamma = \max_k H_{kk}`],
] as const;

const BOUNDS = [
  [
    TRACE_BOUND_NAMES.paper,
    tex`\tau = (1+\alpha\beta)\operatorname{tr}H + \alpha^2\gamma\bar\gamma`,
  ],
  [TRACE_BOUND_NAMES['per-edge'], tex`\tau \text{ with } \alpha_{ij} \text{ for } \alpha`],
  [TRACE_BOUND_NAMES['path-sum'], tex`\tau = \operatorname{tr}H \text{ of } |A| + |w|e_je_i^\top`],
  [TRACE_BOUND_NAMES.earlier, tex`\tau = \operatorname{tr}BB^\top / (1-\lambda_1(AA^\top))`],
  ['log det W', tex`\le \sigma n\log(\tau/n^{1/\sigma})`],
  ['log det W, AM–GM', tex`\le n\log(\tau/n)`],
  ['tr W⁻¹', tex`\ge n^2/\tau`],
];

export function Constants({
  constants,
  stale,
}: {
  constants: BoundsReport['constants'];
  stale: boolean;
}): ReactElement {
  return (
    <div className="stack bounds-constants">
      <p>
        Every bound starts from a bound τ on the trace. Here <Formula tex={tex`X = (I-|A|)^{-1}`} />{' '}
        and <Formula tex={tex`H = X|B||B|^\top X^\top`} />; σ is 1 for a trace up to 1, and 2 above.
      </p>
      <table className="table compact" aria-label="Formulas">
        <tbody>
          {BOUNDS.map(([name, formula]) => (
            <tr key={name}>
              <th scope="row">{name}</th>
              <td>
                <Formula tex={formula} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {constants.ok ? (
        <table className="table compact" aria-label="Constants" data-stale={stale}>
          <tbody>
            {DEFINITIONS.map(([key, formula]) => (
              <tr key={key}>
                <th scope="row">
                  <Formula tex={formula} />
                </th>
                <td className="number">
                  {constants[key] === null
                    ? 'none'
                    : formatBound(key === 'maxWeight' ? 'down' : 'up', constants[key])}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      ) : (
        <p>
          <Symbols>{constants.problem.message}</Symbols>
        </p>
      )}
    </div>
  );
}

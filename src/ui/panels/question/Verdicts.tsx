import { Check, TriangleAlert } from 'lucide-react';
import { memo, type ComponentType, type ReactElement } from 'react';
import { useDocument } from '../../../state/document';
import { useLabels } from '../../../state/model';
import { useResult, useResults } from '../../../state/results';
import { useSelection } from '../../../state/selection';
import { Button } from '../../kit/controls/Button';
import { Popover } from '../../kit/controls/Popover';
import { Working } from '../../kit/controls/Working';
import { whyUncontrollable } from '../problems/controllability-words';
import { NormalizeForm } from '../problems/NormalizeButton';
import { Remedies } from '../problems/Remedies';
import { stabilityWord } from '../problems/stability-words';
import { countOf, formatNumber } from '../../kit/text/numbers';

function StabilityDetails(): ReactElement {
  const { value, model } = useResult('stability')!;
  const { marginal, undecided, radiusOrAbscissa, digits } = value;
  const discrete = model.system.time === 'discrete';
  // A spectral radius very close to 1 must not be printed as 1.000.
  const shown =
    discrete && !marginal
      ? Math.max(4, 1 - Math.floor(Math.log10(Math.abs(1 - radiusOrAbscissa))))
      : 4;
  return (
    <>
      <p>
        {discrete ? 'The spectral radius' : 'The greatest real part of an eigenvalue'} is{' '}
        <strong>{formatNumber(radiusOrAbscissa, digits.radiusOrAbscissa, shown)}</strong>. Below{' '}
        {discrete ? 1 : 0}, the network is stable, which means that its state decays to zero without
        input.
      </p>
      {marginal && (
        <p>
          This network is on that boundary, to within the rounding of its weights, like a random
          walk or a Laplacian. Its Gramian exists only at a finite horizon.
        </p>
      )}
      {undecided && <p>Its eigenvalues are too ill conditioned to tell on which side it is.</p>}
      <NormalizeForm />
    </>
  );
}

function ControllabilityDetails(): ReactElement {
  const { value, model } = useResult('controllability')!;
  const why = whyUncontrollable(value, useLabels(model));
  const steps =
    model.system.time === 'discrete' ? `, in ${countOf(value.stepsNeeded, 'step')} or more` : '';
  return (
    <>
      <p>
        {why ??
          `The ${model.system.outputs ? 'output ' : ''}controllability matrix has full rank, ${value.rank}, so the inputs can steer ${model.system.outputs ? 'the outputs to any values' : 'the network to any state'}${steps}. This is exact, for the weights as they are written.`}
      </p>
      {why && (
        <div className="row">
          <Remedies kind={value.controllable ? 'short-horizon' : 'uncontrollable'} />
        </div>
      )}
    </>
  );
}

interface VerdictProps {
  good: boolean;
  word: string;
  Details: ComponentType;
}

const Verdict = memo(function Verdict({ good, word, Details }: VerdictProps): ReactElement {
  const trigger = (
    <Button
      variant="quiet"
      className={good ? 'verdict good' : 'verdict bad'}
      icon={good ? Check : TriangleAlert}
    >
      {word}
    </Button>
  );
  return (
    <Popover label={word} trigger={trigger}>
      <Details />
    </Popover>
  );
});

function StabilityVerdict(): ReactElement | null {
  const result = useResult('stability');
  if (!result) return null;
  const { stable } = result.value;
  return (
    <div data-stale={!result.current}>
      <Verdict good={stable} word={stabilityWord(result.value)} Details={StabilityDetails} />
    </div>
  );
}

function ControllabilityVerdict(): ReactElement | null {
  const result = useResult('controllability');
  if (!result) return null;
  const good = !whyUncontrollable(result.value, result.model.ids);
  const word = good
    ? 'controllable'
    : result.value.controllable
      ? 'short horizon'
      : 'uncontrollable';
  return (
    <div data-stale={!result.current}>
      <Verdict good={good} word={word} Details={ControllabilityDetails} />
    </div>
  );
}

export function Verdicts(): ReactElement {
  const empty = useDocument(({ document }) => document.nodes.length === 0);
  const previewing = useSelection(({ added }) => added !== 0);
  const [busy, progress] = [
    useResults((results) => results.busy),
    useResults((results) => results.progress),
  ];
  return (
    <div className="verdicts" aria-busy={busy}>
      <div className="activity">
        {previewing && <span className="tag preview-tag">preview</span>}
        {busy && <Working progress={progress} />}
      </div>
      {!empty && (
        <div className="verdict-pair" data-spot="verdicts">
          <StabilityVerdict />
          <ControllabilityVerdict />
        </div>
      )}
    </div>
  );
}

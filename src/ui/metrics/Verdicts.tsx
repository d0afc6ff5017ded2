import { Check, TriangleAlert } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { useLabels, useModel } from '../../state/model';
import { useResult, useResults } from '../../state/results';
import { Button } from '../controls/Button';
import { Popover } from '../controls/Popover';
import { Working } from '../controls/Working';
import { whyUncontrollable } from '../problems/controllability-words';
import { NormalizeForm } from '../problems/NormalizeButton';
import { Remedies } from '../problems/Remedies';
import { countOf, formatNumber } from '../text/numbers';

function Verdict({
  good,
  word,
  stale,
  children,
}: {
  good: boolean;
  word: string;
  stale: boolean;
  children: ReactNode;
}): ReactElement {
  const trigger = (
    <Button
      variant="quiet"
      className={good ? 'verdict good' : 'verdict bad'}
      icon={good ? Check : TriangleAlert}
      data-stale={stale}
    >
      {word}
    </Button>
  );
  return (
    <Popover label={word} trigger={trigger}>
      {children}
    </Popover>
  );
}

function StabilityVerdict(): ReactElement | null {
  const result = useResult('stability');
  if (!result) return null;
  const { stable, growth } = result.value;
  const discrete = result.model.system.time === 'discrete';
  // A radius a hair under 1 must not be printed as 1.000.
  const shown =
    discrete && stable ? Math.max(4, Math.min(12, 1 - Math.floor(Math.log10(1 - growth)))) : 4;
  return (
    <Verdict good={stable} word={stable ? 'stable' : 'unstable'} stale={!result.current}>
      <p>
        {discrete ? 'The spectral radius' : 'The greatest real part of an eigenvalue'} is{' '}
        <strong>{formatNumber(growth, Infinity, shown)}</strong>. Below {discrete ? 1 : 0}, the
        network comes to rest when its inputs stop.
      </p>
      <NormalizeForm />
    </Verdict>
  );
}

function ControllabilityVerdict(): ReactElement | null {
  const result = useResult('controllability');
  const model = useModel();
  const labels = useLabels(result?.model ?? model);
  if (!result) return null;
  const { controllable, stepsNeeded } = result.value;
  const why = whyUncontrollable(result.value, labels);
  const steps =
    result.model.system.time === 'discrete' ? `, in ${countOf(stepsNeeded, 'step')} or more` : '';
  return (
    <Verdict
      good={!why}
      word={!why ? 'controllable' : controllable ? 'short horizon' : 'uncontrollable'}
      stale={!result.current}
    >
      <p>
        {why ??
          `The inputs can steer the network to any state${steps}. This is exact, for the weights as they are written.`}
      </p>
      {why && (
        <div className="row">
          <Remedies kind={controllable ? 'short-horizon' : 'uncontrollable'} />
        </div>
      )}
    </Verdict>
  );
}

export function Verdicts(): ReactElement {
  const empty = useModel().ids.length === 0;
  const [busy, progress] = [
    useResults((results) => results.busy),
    useResults((results) => results.progress),
  ];
  return (
    <div className="verdicts" data-spot="verdicts" aria-busy={busy}>
      {!empty && <StabilityVerdict />}
      {!empty && <ControllabilityVerdict />}
      {busy && <Working progress={progress} />}
    </div>
  );
}

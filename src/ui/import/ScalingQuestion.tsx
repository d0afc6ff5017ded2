import type { ReactElement } from 'react';
import type { Normalization } from '../../control/normalize';
import { formatPlain } from '../text/numbers';
import { Question } from './Question';

export type Scaling = 'keep' | 'radius' | 'offset';

export const NORMALIZATIONS: Record<Scaling, Normalization | undefined> = {
  keep: undefined,
  radius: { radius: 0.9 },
  offset: { offset: 1 },
};

const OPTIONS = [
  { value: 'keep', label: 'As they are' },
  { value: 'radius', label: 'Scale to ρ = 0.9' },
  { value: 'offset', label: 'A / (1 + ρ)' },
] as const;

interface ScalingProps {
  value: Scaling;
  onChange(value: Scaling): void;
  stability?: { stable: boolean; spectralRadius: number };
}

function verdictOn({ stability, value }: Omit<ScalingProps, 'onChange'>): string {
  if (!stability) return 'Checking whether the network is stable…';
  const radius = `spectral radius ρ = ${formatPlain(stability.spectralRadius)}`;
  if (stability.stable) return `The network is stable as it comes (${radius}).`;
  const effect =
    value === 'keep'
      ? 'Its Gramian will grow without bound, and may overflow.'
      : 'Dividing every weight by one number makes it stable.';
  return `The network is unstable as it comes (${radius}). ${effect}`;
}

export function ScalingQuestion({ value, onChange, stability }: ScalingProps): ReactElement {
  const urgent = stability?.stable === false && value === 'keep';
  return (
    <Question label="Weights" value={value} options={OPTIONS} onChange={onChange} urgent={urgent}>
      {verdictOn({ stability, value })}
    </Question>
  );
}

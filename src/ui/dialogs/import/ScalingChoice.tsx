import type { ReactElement } from 'react';
import type { Stability } from '../../../api/analysis';
import type { Scaling } from '../../../api/files';
import { stabilityWord } from '../../panels/problems/stability-words';
import { formatPlain } from '../../kit/text/numbers';
import { ImportChoice } from './ImportChoice';

type Options = { value: Scaling; label: string }[];

const BY_RADIUS: Options = [
  { value: 'keep', label: 'As they are' },
  { value: 'radius', label: 'Scale to ρ = 0.9' },
  { value: 'offset', label: 'A / (1 + ρ)' },
];
const WITHOUT_RADIUS: Options = [
  BY_RADIUS[0],
  { value: 'largest', label: 'Scale the largest to 1' },
];

interface ScalingProps {
  /** It is undefined until the user has chosen. */
  chosen?: Scaling;
  onChange(value: Scaling): void;
  stability?: Stability;
}

function verdictOn(stability: ScalingProps['stability'], value: Scaling): string {
  if (!stability) return 'Checking whether the network is stable…';
  const { stable, spectralRadius: radius } = stability;
  const digits = Math.min(4, stability.digits.spectralRadius);
  const known = digits > 0 ? ` (spectral radius ρ = ${formatPlain(radius, digits)})` : '';
  const verdict = `With these weights, the network is ${stabilityWord(stability)}${known}.`;
  if (radius === 0) return `${verdict} Weights above 1 still multiply along its paths.`;
  if (value === 'keep') {
    return stable ? verdict : `${verdict} Its Gramian grows without bound, and may overflow.`;
  }
  if (digits < 4) return `${verdict} The radius is too uncertain to scale by.`;
  const divisor = formatPlain(value === 'radius' ? radius / 0.9 : 1 + radius);
  return `${verdict} Every weight is divided by ${divisor}${stable ? '' : ', which makes it stable'}.`;
}

export function ScalingChoice({ chosen, onChange, stability }: ScalingProps): ReactElement {
  const options = stability?.spectralRadius === 0 ? WITHOUT_RADIUS : BY_RADIUS;
  const usual = stability?.stable ? 'keep' : 'radius';
  const value = options.find((option) => option.value === chosen)?.value ?? usual;
  const urgent = stability?.stable === false && value === 'keep';
  return (
    <ImportChoice
      label="Weights"
      value={value}
      options={options}
      onChange={onChange}
      urgent={urgent}
    >
      {verdictOn(stability, value)}
    </ImportChoice>
  );
}

import { useMemo, type ReactElement } from 'react';
import { useLabels, useModel } from '../../../../state/model';
import { Select } from '../../../kit/controls/Select';

interface NodeSelectProps {
  label: string;
  /** Undefined until one is chosen. */
  node: number | undefined;
  onChange(node: number): void;
}

const UNCHOSEN = { value: -1, label: '…' };

export function NodeSelect({ label, node, onChange }: NodeSelectProps): ReactElement {
  const labels = useLabels(useModel());
  const nodes = useMemo(() => labels.map((name, value) => ({ value, label: name })), [labels]);
  const options = node === undefined ? [UNCHOSEN, ...nodes] : nodes;
  return (
    <Select label={label} value={node ?? UNCHOSEN.value} options={options} onChange={onChange} />
  );
}

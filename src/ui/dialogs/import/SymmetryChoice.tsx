import type { ReactElement } from 'react';
import type { Summary } from '../../../api/files';
import { ImportChoice } from './ImportChoice';

const KINDS = [
  { value: 'undirected', label: 'Undirected' },
  { value: 'directed', label: 'Directed' },
];

interface SymmetryProps {
  symmetry: NonNullable<Summary['symmetry']>;
  isUndirected: boolean;
  onChange(isUndirected: boolean): void;
}

function reasonFor({ symmetry, isUndirected }: Omit<SymmetryProps, 'onChange'>): string {
  const finding = `The weights are the same both ways${symmetry === 'exact' ? '' : ', to rounding'}.`;
  if (!isUndirected) return `${finding} Each direction is an edge that can change alone.`;
  const mean = symmetry === 'exact' ? '' : ', with the mean of its two weights';
  return `${finding} Each pair is one edge${mean}, and every change goes both ways.`;
}

/** Whether a symmetric file opens as an undirected network. */
export function SymmetryChoice({ onChange, ...state }: SymmetryProps): ReactElement {
  return (
    <ImportChoice
      label="Network"
      value={state.isUndirected ? 'undirected' : 'directed'}
      options={KINDS}
      onChange={(kind) => onChange(kind === 'undirected')}
    >
      {reasonFor(state)}
    </ImportChoice>
  );
}

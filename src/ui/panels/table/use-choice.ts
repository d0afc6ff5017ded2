import { useMemo, useState } from 'react';
import { labelOf } from '../../../network/document';
import { useDocument } from '../../../state/document';
import type { ChoiceProps } from '../../kit/controls/Select';

export function useNodeLabels(): Map<string, string> {
  const nodes = useDocument(({ document }) => document.nodes);
  return useMemo(() => new Map(nodes.map((node) => [node.id, labelOf(node)])), [nodes]);
}

/**
 * The props of a Select among ids. If the chosen id is deleted, it falls back on one that exists.
 */
export function useChoice(
  label: string,
  names: ReadonlyMap<string, string>,
  start = 0,
): ChoiceProps<string> {
  const [chosen, onChange] = useState<string>();
  const options = useMemo(
    () => [...names].map(([value, name]) => ({ value, label: name })),
    [names],
  );
  const value =
    chosen !== undefined && names.has(chosen)
      ? chosen
      : ((options[start] ?? options[0])?.value ?? '');
  return { label, value, options, onChange };
}

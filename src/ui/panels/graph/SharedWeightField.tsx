import { useMemo, type ReactElement } from 'react';
import { edgesAmong, setWeights } from '../../../network/edge-edits';
import { editDocument, useDocument } from '../../../state/document';
import { useSelection } from '../../../state/selection';
import { NumberField } from '../../kit/controls/NumberField';
import type { TextFieldProps } from '../../kit/controls/TextField';

/** One weight for all the selected edges. It is empty while their weights differ. */
export function SharedWeightField(
  props: Pick<TextFieldProps, 'autoFocus' | 'firstKey' | 'onDone'>,
): ReactElement {
  const [document, edges] = [useDocument((state) => state.document), useSelection((s) => s.edges)];
  const weights = useMemo(
    () => [...new Set(edgesAmong(document, edges).map(({ weight }) => weight))],
    [document, edges],
  );
  return (
    <NumberField
      label="Weight of the selected edges"
      placeholder="mixed"
      value={weights.length === 1 ? weights[0] : undefined}
      onChange={(weight) => editDocument((before) => setWeights(before, edges, weight))}
      {...props}
    />
  );
}

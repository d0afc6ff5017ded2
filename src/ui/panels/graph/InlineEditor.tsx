import type { Core } from 'cytoscape';
import type { ReactElement } from 'react';
import { labelOf } from '../../../network/document';
import { renameNode, setWeight, weightOf } from '../../../network/edits';
import { setGain } from '../../../network/input-edits';
import { editDocument, useDocument } from '../../../state/document';
import { NumberField } from '../../kit/controls/NumberField';
import { TextField } from '../../kit/controls/TextField';
import { toScreen } from './camera';
import { SharedWeightField } from './SharedWeightField';
import type { Typing } from './typing';

/** A field on top of the weight, gain or name that it changes. */
export function InlineEditor({
  cy,
  typing,
  onDone,
}: {
  cy: Core;
  typing: Typing;
  onDone(): void;
}): ReactElement {
  const document = useDocument((state) => state.document);
  const { x, y } = toScreen(cy, typing.at);
  const shared = { autoFocus: true, firstKey: typing.firstKey, onDone };

  function field(): ReactElement | undefined {
    if (typing.kind === 'node') {
      const node = document.nodes.find(({ id }) => id === typing.id);
      const rename = (label: string): void =>
        void editDocument((before) => renameNode(before, typing.id, label));
      return (
        node && <TextField label="Node name" value={labelOf(node)} onCommit={rename} {...shared} />
      );
    }
    if (typing.kind === 'selected edges') return <SharedWeightField {...shared} />;
    const { ends } = typing;
    if (typing.kind === 'edge') {
      const reweight = (weight: number): boolean =>
        editDocument((before) => setWeight(before, ends, weight));
      return (
        <NumberField
          label="Weight"
          value={weightOf(document, ends)}
          onChange={reweight}
          {...shared}
        />
      );
    }
    const drive = document.inputs
      .find(({ id }) => id === ends.source)
      ?.drives.find(({ node }) => node === ends.target);
    const regain = (gain: number): boolean =>
      editDocument((before) => setGain(before, ends.source, ends.target, gain));
    return <NumberField label="Gain" value={drive?.gain} onChange={regain} {...shared} />;
  }

  return (
    <div className="graph-editor" style={{ left: x, top: y }}>
      {field()}
    </div>
  );
}

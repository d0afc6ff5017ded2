import type { ReactElement } from 'react';
import type { StudySettings } from '../../../../api/paper';
import { readTypedNumber } from '../../../../network/typed-number';
import { changeDraft, useRandomStudy } from '../../../../state/random-study';
import { Field } from '../../../kit/controls/Field';
import { TextField } from '../../../kit/controls/TextField';

type Change = Partial<StudySettings>;

/** A comma with no space after it may be a decimal mark, so it cannot also separate. */
function commitWeights(text: string): string | void {
  const weights = text
    .trim()
    .replace(/[,;]$/, '')
    .split(/[,;]?\s+|;/)
    .map(readTypedNumber);
  if (weights.every((weight) => weight !== undefined)) return changeDraft({ weights });
  return 'Write numbers with spaces between them, such as 0.5 1 1.5.';
}

export function SettingsForm(): ReactElement {
  const draft = useRandomStudy((study) => study.draft);
  const disabled = useRandomStudy((study) => study.running !== null);
  const [low, high] = draft.radius;
  // A new size keeps the share of nodes that have an input.
  const inputsFor = (nodes: number): number => Math.ceil((draft.inputs * nodes) / draft.nodes);
  const field = (label: string, value: number, change: (next: number) => Change): ReactElement => (
    <Field caption={label}>
      <TextField
        className="number-field"
        label={label}
        disabled={disabled}
        value={String(value)}
        onCommit={(text) => {
          if (/^[1-9]\d*,\d{3}$/.test(text.trim()))
            return 'Write it with no separator, as in 1000.';
          const next = readTypedNumber(text);
          return next === undefined
            ? `“${text.slice(0, 20)}” is not a number.`
            : changeDraft(change(next));
        }}
      />
    </Field>
  );
  return (
    <>
      <div className="field-grid">
        {field('Nodes', draft.nodes, (nodes) => ({ nodes, inputs: inputsFor(nodes) }))}
        {field('Inputs', draft.inputs, (inputs) => ({ inputs }))}
        {field('Density', draft.density, (density) => ({ density }))}
        {field('Smallest radius', low, (least) => ({ radius: [least, Math.max(least, high)] }))}
        {field('Largest radius', high, (most) => ({ radius: [Math.min(low, most), most] }))}
        {field('Seed', draft.seed, (seed) => ({ seed }))}
      </div>
      <div className="field-grid">
        <div className="two-columns">
          <Field caption="Added weights">
            <TextField
              label="Added weights"
              disabled={disabled}
              value={draft.weights.join('  ')}
              onCommit={commitWeights}
            />
          </Field>
        </div>
        {field('Networks', draft.networks, (networks) => ({ networks }))}
      </div>
    </>
  );
}

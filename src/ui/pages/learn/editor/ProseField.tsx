import type { ReactElement } from 'react';
import { MAX_TEXT_LENGTH } from '../../../../state/lessons/written-lesson';
import { spansOf } from '../markup';
import { Paragraphs } from '../Prose';

interface ProseFieldProps {
  label: string;
  value: string;
  placeholder?: string;
  onChange(value: string): void;
}

/** A field for a lesson's words. Once they have emphasis or a formula, it shows how they will look. */
export function ProseField({ label, value, placeholder, onChange }: ProseFieldProps): ReactElement {
  return (
    <div className="prose-field">
      <textarea
        aria-label={label}
        placeholder={placeholder}
        maxLength={MAX_TEXT_LENGTH}
        value={value}
        onChange={({ target }) => onChange(target.value)}
      />
      {spansOf(value).some(({ kind }) => kind !== 'text') && (
        <div className="prose-preview">
          <Paragraphs text={value} />
        </div>
      )}
    </div>
  );
}

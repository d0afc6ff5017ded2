import type { ReactElement, ReactNode } from 'react';
import type { Opened, ReadOptions } from '../../../api/files';
import { Working } from '../../kit/controls/Working';
import type { JobState } from '../../panels/hooks/use-job';
import { ImportChoice } from './ImportChoice';

interface FindingsProps<T> {
  job: Pick<JobState<Opened<T>>, 'value' | 'current' | 'error'>;
  options: ReadOptions;
  onOptions(options: ReadOptions): void;
  /** The summary of a file that could be read. */
  children(value: T, format: string): ReactNode;
}

/** What a reading of the file found, or why it failed, and its open questions. */
export function Findings<T>({ job, options, onOptions, children }: FindingsProps<T>): ReactElement {
  const { value: opened, current, error } = job;
  const failure = error ?? (opened?.ok === false ? opened.message : undefined);
  if (!opened && !failure) return <Working stage="Reading" />;

  // Another sheet or variable holds different data, so the later answers no longer apply.
  const answer = (option: keyof ReadOptions, value: string): void => {
    const { encoding, rows } = options;
    const kept = option === 'sheet' || option === 'variable' ? { encoding, rows } : options;
    const stale = option === 'header' || option === 'table' ? { weightField: undefined } : {};
    onOptions({ ...kept, ...stale, [option]: value });
  };
  return (
    <>
      <div data-stale={!current && !error} role="status">
        {failure ? (
          <p className="import-error">
            {failure} <span className="muted">Your network is as it was.</span>
          </p>
        ) : (
          opened?.ok && (
            <div className="import-summary">{children(opened.value, opened.format)}</div>
          )
        )}
      </div>
      {opened?.ok && opened.notes.length > 0 && (
        <ul className="import-notes small muted" data-stale={!current}>
          {opened.notes.map((note) => (
            <li key={note}>{note}</li>
          ))}
        </ul>
      )}
      {opened?.choices.map(({ option, title, answers, chosen, doubt, guessed }) => (
        <ImportChoice
          key={option}
          label={title}
          value={options[option] ?? chosen}
          options={answers}
          urgent={guessed}
          onChange={(value) => answer(option, value)}
        >
          {doubt}
        </ImportChoice>
      ))}
    </>
  );
}

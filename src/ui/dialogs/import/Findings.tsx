import type { ReactElement, ReactNode } from 'react';
import type { Opened, ReadOptions } from '../../../api/files';
import { Checkbox } from '../../kit/controls/Checkbox';
import { Working } from '../../kit/controls/Working';
import type { JobState } from '../../panels/hooks/use-job';
import { GRID_OPTIONS, withAnswer } from './answers';
import { ImportChoice } from './ImportChoice';
import { TableReading } from './TableReading';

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

  const grid = opened?.grid;
  const choices = opened?.choices ?? [];
  const answer = (option: keyof ReadOptions, value?: string): void =>
    onOptions(withAnswer(options, option, value));
  return (
    <>
      <div data-stale={!current && !error} role="status">
        {failure ? (
          <p className="import-error">
            {failure} <span className="muted">Your network is unchanged.</span>
          </p>
        ) : (
          opened?.ok && (
            <div className="import-summary">{children(opened.value, opened.format)}</div>
          )
        )}
      </div>
      {grid && (
        <TableReading grid={grid} choices={choices} options={options} onOptions={onOptions} />
      )}
      {opened?.ok && opened.notes.length > 0 && (
        <ul className="import-notes small muted" data-stale={!current}>
          {opened.notes.map((note) => (
            <li key={note}>{note}</li>
          ))}
        </ul>
      )}
      {choices.map(({ option, title, answers, chosen, doubt, guessed, isOffer }) =>
        isOffer ? (
          <div key={option} className="import-choice">
            <span>{title}</span>
            <Checkbox
              checked={options[option] === answers[0].value}
              onChange={(isTaken) => answer(option, isTaken ? answers[0].value : undefined)}
            >
              {answers[0].label}
            </Checkbox>
            {opened?.ok && doubt && <p className="small muted">{doubt}</p>}
          </div>
        ) : (
          !(grid && GRID_OPTIONS.includes(option)) && (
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
          )
        ),
      )}
    </>
  );
}

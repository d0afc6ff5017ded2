import { useState, type ReactElement } from 'react';
import { Button } from '../../kit/controls/Button';
import { Prose } from './Prose';
import type { Prompt } from './tutor';

interface AnswerFormProps {
  prompt: Prompt;
  /** Answers already found wrong. */
  missed: readonly string[];
  onAnswer(answer: string): void;
}

export function AnswerForm({ prompt, missed, onAnswer }: AnswerFormProps): ReactElement {
  const [typed, setTyped] = useState('');
  if (prompt.kind === 'choice') {
    return (
      <div className="lesson-choices" role="group" aria-label="Answers">
        {prompt.choices.map((label) => (
          <Button key={label} data-missed={missed.includes(label)} onClick={() => onAnswer(label)}>
            <span>
              <Prose text={label} />
            </span>
          </Button>
        ))}
      </div>
    );
  }
  return (
    <form
      className="row"
      onSubmit={(event) => {
        event.preventDefault();
        onAnswer(typed);
      }}
    >
      {prompt.kind === 'number' && (
        <span className="text-field">
          <input
            aria-label="Your answer"
            placeholder="Your answer"
            autoComplete="off"
            value={typed}
            onChange={({ target }) => setTyped(target.value)}
          />
        </span>
      )}
      <Button type="submit" variant="primary">
        Check
      </Button>
    </form>
  );
}
